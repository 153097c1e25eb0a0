//! Reads tables of weights or codes as people type, paste and save them.
//!
//! `split` and `literal` cut the input into rows of cells in every way that might apply,
//! `pairs` finds the symbol and the value in each row and keeps the reading that explains most,
//! and `weights` and `answer` make sense of the values.

mod answer;
mod cell;
mod headings;
mod literal;
mod message;
mod number;
mod pairs;
mod shape;
mod split;
mod weights;

pub use answer::{Answer, read_answer};
pub use cell::write_symbol;
pub use message::read_message;
pub use weights::{Table, read_table};

/// What stands beside each symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Values {
    Weights,
    Codes,
}

impl Values {
    fn noun(self) -> &'static str {
        match self {
            Values::Weights => "weight",
            Values::Codes => "code",
        }
    }

    fn include(self, cell: &str) -> bool {
        match self {
            Values::Weights => number::is_number(cell),
            Values::Codes => answer::read_code(cell).is_some(),
        }
    }
}

/// Cells that belong together, and the line (from 1) on which they start.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Row {
    line: usize,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}
