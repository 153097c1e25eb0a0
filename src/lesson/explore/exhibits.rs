//! What any topic can put beside its picture, as plain data.

use std::rc::Rc;

use crate::input::{decimal, plural};
use crate::lesson::{Group, Prose, Row, Solution};

/// The code that a topic arrives at, and how it compares with plain Huffman.
#[derive(Clone, PartialEq)]
pub struct Ending {
    /// The code table, heaviest first.
    pub rows: Rc<Vec<Row>>,
    /// The heading over [`Row::bits_spent`], which a topic may fill with something else.
    pub last_column: &'static str,
    /// The encoded message. It is empty for a table that has none.
    pub sent: Strip,
    pub average: f64,
    /// Of the average, such as “bits a symbol”.
    pub unit: &'static str,
    pub bars: Vec<Bar>,
    /// What the bars leave unsaid.
    pub remark: Prose,
}

/// A message, with all that is sent for each of its symbols.
#[derive(Clone)]
pub struct Strip {
    pub title: &'static str,
    pub count: usize,
    /// Asked only for the groups in sight, so a book costs no more than a page.
    pub group: Rc<dyn Fn(usize) -> Group>,
    /// The group that this step is about.
    pub current: Option<usize>,
}

impl Strip {
    pub fn encoded(count: usize, group: impl Fn(usize) -> Group + 'static) -> Strip {
        Strip { title: "Encoded", count, group: Rc::new(group), current: None }
    }

    /// Whether it is too long to have an element for each group.
    pub fn is_long(&self) -> bool {
        let digits = || (0..self.count).map(|index| (self.group)(index).code.len()).sum();
        Group::are_many(self.count, 0) || Group::are_many(self.count, digits())
    }
}

impl PartialEq for Strip {
    fn eq(&self, other: &Strip) -> bool {
        Rc::ptr_eq(&self.group, &other.group) && self.current == other.current
    }
}

/// One of the amounts that are compared.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub label: String,
    /// In any unit that all bars share.
    pub length: f64,
    pub amount: String,
    /// It is the topic's own code.
    pub is_own: bool,
}

impl Bar {
    pub fn new(label: &str, length: f64, amount: String) -> Bar {
        Bar { label: label.into(), length, amount, is_own: false }
    }

    pub fn bits_a_symbol(label: &str, average: f64) -> Bar {
        Bar::new(label, average, decimal(average, 3))
    }

    pub fn bytes(label: &str, count: usize) -> Bar {
        Bar::new(label, count as f64, plural(count, "byte"))
    }

    pub fn huffman(solution: &Solution) -> Bar {
        Bar::bits_a_symbol("Huffman", solution.measures.average)
    }

    pub fn entropy(solution: &Solution) -> Bar {
        Bar::bits_a_symbol("Entropy", solution.measures.entropy)
    }

    pub fn own(self) -> Bar {
        Bar { is_own: true, ..self }
    }
}

/// A table of working, as a teacher would keep it on the board.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Board {
    pub title: &'static str,
    pub columns: Vec<&'static str>,
    pub rows: Vec<BoardRow>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BoardRow {
    pub cells: Vec<Prose>,
    /// This step is about it.
    pub is_current: bool,
    /// A line is drawn under it.
    pub is_ruled: bool,
}
