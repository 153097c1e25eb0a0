//! Sentences with symbols and bits in them. They are data, never markup, so a typed `<b>` stays text.

use std::fmt;

use crate::huffman::{Bits, NodeId, Tree};
use crate::input::{Exercise, Label, columns, isolated};

/// A symbol as it looks everywhere: its label on its colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chip {
    pub leaf: NodeId,
    pub label: Label,
    /// Below [`Chip::COLOURS`].
    pub colour: usize,
}

impl Chip {
    pub const COLOURS: usize = 12;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span {
    Plain(String),
    Strong(String),
    Bits(Bits),
    Symbol(Chip),
    /// A merged tree, named by its first symbols and the number of those left out.
    Tree {
        chips: Vec<Chip>,
        more: usize,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prose(pub Vec<Span>);

/// Strings together anything that is a [`Phrase`]: `prose!["Take out ", names.node(a), "."]`.
macro_rules! prose {
    ($($phrase:expr),* $(,)?) => { $crate::lesson::Prose::of(&[$(&$phrase),*]) };
}
pub(crate) use prose;

pub trait Phrase {
    fn add_to(&self, prose: &mut Prose);
}

impl Prose {
    pub fn of(phrases: &[&dyn Phrase]) -> Prose {
        let mut prose = Prose::default();
        phrases.iter().for_each(|phrase| phrase.add_to(&mut prose));
        prose
    }

    pub fn strong(text: &str) -> Prose {
        Prose(vec![Span::Strong(text.into())])
    }

    /// `a, b and c`, or `a, b, c and 4 more`.
    pub fn list(items: &[Prose], more: usize) -> Prose {
        let mut list = Prose::default();
        for (index, item) in items.iter().enumerate() {
            let is_last = index + 1 == items.len() && more == 0;
            let joint = if index == 0 {
                ""
            } else if is_last {
                " and "
            } else {
                ", "
            };
            list = prose![list, joint, item];
        }
        if more == 0 { list } else { prose![list, " and ", more, " more"] }
    }
}

impl Phrase for str {
    fn add_to(&self, prose: &mut Prose) {
        match prose.0.last_mut() {
            _ if self.is_empty() => {}
            Some(Span::Plain(text)) => text.push_str(self),
            _ => prose.0.push(Span::Plain(self.into())),
        }
    }
}

impl Phrase for String {
    fn add_to(&self, prose: &mut Prose) {
        self.as_str().add_to(prose);
    }
}

impl Phrase for usize {
    fn add_to(&self, prose: &mut Prose) {
        crate::input::grouped(*self as u128).add_to(prose);
    }
}

impl Phrase for Bits {
    fn add_to(&self, prose: &mut Prose) {
        prose.0.push(Span::Bits(self.clone()));
    }
}

impl Phrase for Prose {
    fn add_to(&self, prose: &mut Prose) {
        for span in &self.0 {
            match span {
                Span::Plain(text) => text.add_to(prose),
                other => prose.0.push(other.clone()),
            }
        }
    }
}

impl<P: Phrase + ?Sized> Phrase for &P {
    fn add_to(&self, prose: &mut Prose) {
        (**self).add_to(prose);
    }
}

/// As plain text, for screen readers, exports and tests.
impl fmt::Display for Prose {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Plain(text) | Span::Strong(text) => out.write_str(text),
            Span::Bits(bits) => write!(out, "{bits}"),
            Span::Symbol(chip) => out.write_str(&isolated(&chip.label.text)),
            Span::Tree { chips, more } => {
                let labels: Vec<String> = chips.iter().map(|chip| isolated(&chip.label.text)).collect();
                write!(out, "[{}{}]", labels.join(" "), if *more > 0 { " …" } else { "" })
            }
        })
    }
}

/// What to call the nodes of a tree for an exercise, be it the algorithm's tree or a student's.
#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub exercise: &'a Exercise,
    pub tree: &'a Tree,
}

impl Names<'_> {
    const SYMBOLS_IN_A_NAME: usize = 4;

    pub fn chip(self, leaf: NodeId) -> Chip {
        let entry = self.exercise.entry(leaf);
        Chip { leaf, label: entry.symbol.label(), colour: entry.position % Chip::COLOURS }
    }

    pub fn weight(self, node: NodeId) -> String {
        self.exercise.write_weight(self.tree, node)
    }

    /// The weight as a number that other programs can read.
    pub fn plain_weight(self, node: NodeId) -> String {
        self.exercise.notation.plain(self.tree.weight(node))
    }

    /// A leaf by its symbol, a merged tree by the symbols in it.
    pub fn node(self, node: NodeId) -> Prose {
        if self.tree.is_leaf(node) {
            return Prose(vec![Span::Symbol(self.chip(node))]);
        }
        let chips = self.first_chips(node);
        let more = self.tree.leaves_under(node) - chips.len();
        Prose(vec![Span::Tree { chips, more }])
    }

    /// The symbols one after another.
    pub fn spell(self, leaves: &[NodeId]) -> Prose {
        Prose(leaves.iter().map(|&leaf| Span::Symbol(self.chip(leaf))).collect())
    }

    /// `a, b and c`, with at most `most` named.
    pub fn list(self, nodes: &[NodeId], most: usize) -> Prose {
        let named: Vec<Prose> = nodes.iter().take(most).map(|&node| self.node(node)).collect();
        Prose::list(&named, nodes.len().saturating_sub(most))
    }

    /// The name and, in brackets, the weight.
    pub fn weighed(self, node: NodeId) -> Prose {
        prose![self.node(node), "\u{a0}(", self.weight(node), ")"]
    }

    /// A name of about `room` columns, for a cell of the heap.
    pub fn short(self, node: NodeId, room: usize) -> String {
        use unicode_segmentation::UnicodeSegmentation;
        let chips = self.first_chips(node);
        let has_words = chips.iter().any(|chip| chip.label.text.graphemes(true).nth(1).is_some());
        let mut name = String::new();
        let mut room_left = room;
        for (index, chip) in chips.iter().enumerate() {
            if index > 0 && has_words {
                name.push('·');
                room_left = room_left.saturating_sub(1);
            }
            let text = &chip.label.text;
            let mut width = 0;
            // The first character always shows, and the dots that follow a cut take a column.
            let mut cut = if index == 0 { text.graphemes(true).next().map_or(0, str::len) } else { 0 };
            for (start, character) in text.grapheme_indices(true) {
                width += columns(character);
                if width > room_left && cut < text.len() {
                    return name + &isolated(&text[..cut]) + "…";
                } else if width < room_left {
                    cut = start + character.len();
                }
            }
            name += &isolated(text);
            room_left = room_left.saturating_sub(width);
        }
        if chips.len() < self.tree.leaves_under(node) { name + "…" } else { name }
    }

    fn first_chips(self, node: NodeId) -> Vec<Chip> {
        let leaves = self.tree.walk(node).filter(|&node| self.tree.is_leaf(node));
        leaves.take(Names::SYMBOLS_IN_A_NAME).map(|leaf| self.chip(leaf)).collect()
    }
}
