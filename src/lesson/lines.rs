//! A symbol as one item of a list. Plain data, so that the page can tell which items a change has left alone.

use super::Solution;
use crate::figure::Chip;
use crate::huffman::NodeId;
use crate::input::text_columns;

/// A row of a code table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// Tells it from the other rows, and lasts while the user types on.
    pub key: usize,
    pub chip: Chip,
    pub raw: String,
    pub weight: String,
    pub plain_weight: String,
    pub code: String,
    pub bits_spent: String,
}

impl Row {
    pub fn of(solution: &Solution, leaf: NodeId) -> Row {
        let (names, entry) = (solution.names(), solution.exercise.entry(leaf));
        Row {
            key: entry.position,
            chip: names.chip(leaf),
            raw: entry.symbol.raw(),
            weight: names.weight(leaf),
            plain_weight: names.plain_weight(leaf),
            code: solution.codes.code(leaf).to_string(),
            bits_spent: solution.exercise.notation.amount(solution.bits_spent(leaf)),
        }
    }

    /// How many columns the symbols and the weights of these rows need.
    pub fn column_widths(rows: &[Row]) -> [usize; 2] {
        const UNDER_THE_HEADINGS: [usize; 2] = [6, 5];
        rows.iter().fold(UNDER_THE_HEADINGS, |[symbols, weights], row| {
            [symbols.max(text_columns(&row.chip.label.text)), weights.max(row.weight.len())]
        })
    }
}

/// A symbol of a message, with its code above it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    pub chip: Chip,
    pub code: String,
    pub progress: Progress,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// It waits to be counted or encoded.
    Pending,
    Counted,
    Coded,
    /// Its code is not decoded yet, and this many of its bits are read.
    Unread(usize),
}

impl Group {
    /// Whether a message is too long to have an element for each symbol.
    pub fn are_many(symbols: usize, bits: usize) -> bool {
        symbols > 400 || bits > 1600
    }

    /// In rem, from the sizes in watch.css.
    pub fn least_width(&self) -> f64 {
        const CHIP: f64 = 1.22;
        const PADDING: f64 = 0.43;
        let bits = 0.59 * self.code.len() as f64;
        match self.progress {
            Progress::Unread(_) => bits,
            Progress::Coded => bits.max(CHIP) + PADDING,
            Progress::Pending | Progress::Counted => CHIP + PADDING,
        }
    }
}
