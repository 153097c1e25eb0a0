//! A symbol as one item of a list: a row of the code table, or a group in the strip of bits.

use super::{Chapter, Chip, Solution, Strip};
use crate::huffman::{Bits, NodeId};

/// A longer row wraps when it is drawn in full, which would push the rows below it away.
const LONGEST_SKETCHED_ROW: usize = 32;

/// Plain data, so that the page can tell which items a change has left alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// Tells it from the other items of its list.
    pub key: usize,
    pub chip: Chip,
    pub code: Bits,
    pub is_current: bool,
    pub is_lit: bool,
    /// It is out of sight, so [`Line::sketch`] may stand for it.
    pub is_hidden: bool,
    pub kind: LineKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LineKind {
    Row {
        raw: String,
        weight: String,
        plain_weight: String,
        bits_spent: String,
    },
    /// In the strip: a symbol that waits to be counted or encoded.
    Pending,
    Counted,
    Coded,
    /// In the strip: a code that is not decoded yet, with how many of its bits are read.
    Unread(usize),
}

impl Line {
    fn of(solution: &Solution, key: usize, leaf: NodeId, kind: LineKind) -> Line {
        Line {
            key,
            chip: solution.names().chip(leaf),
            code: solution.codes.code(leaf).clone(),
            is_current: false,
            is_lit: false,
            is_hidden: false,
            kind,
        }
    }

    /// All that a hidden item says, as one piece of text.
    pub fn sketch(&self) -> Option<String> {
        let (symbol, code) = (self.is_hidden.then_some(&self.chip.label.text)?, self.code.to_string());
        match &self.kind {
            LineKind::Row { weight, bits_spent, .. } => {
                let row = [symbol, weight, &code, bits_spent].map(String::as_str).join("   ");
                (row.len() <= LONGEST_SKETCHED_ROW).then_some(row)
            }
            LineKind::Coded => Some([&code, " ", symbol].concat()),
            _ => None,
        }
    }

    /// How many characters the weights and the bits of these rows need.
    pub fn widest_numbers(rows: &[Line]) -> [usize; 2] {
        // Short numbers all fit, and a width that does not change spares the page a layout.
        const NARROWEST: usize = 4;
        rows.iter().fold([NARROWEST; 2], |[weights, bits], row| match &row.kind {
            LineKind::Row { weight, bits_spent, .. } => {
                [weights.max(weight.len()), bits.max(bits_spent.len())]
            }
            _ => [weights, bits],
        })
    }

    pub fn row(solution: &Solution, leaf: NodeId, current: Option<NodeId>, lit: Option<NodeId>) -> Line {
        let (names, entry) = (solution.names(), solution.exercise.entry(leaf));
        let kind = LineKind::Row {
            raw: entry.symbol.raw(),
            weight: names.weight(leaf),
            plain_weight: names.plain_weight(leaf),
            bits_spent: solution.exercise.notation.plain(solution.bits_spent(leaf)),
        };
        Line {
            is_current: current == Some(leaf),
            is_lit: lit == Some(leaf),
            ..Line::of(solution, entry.position, leaf, kind)
        }
    }

    /// The symbol at `index` of the message.
    pub fn in_strip(
        solution: &Solution,
        chapter: Chapter,
        strip: Strip,
        index: usize,
        lit: Option<NodeId>,
    ) -> Line {
        let (leaf, is_current) = (solution.exercise.message[index], strip.current == Some(index));
        let kind = match (chapter, index < strip.done) {
            (Chapter::Decode, false) => LineKind::Unread(if is_current { strip.bits_read } else { 0 }),
            (_, false) => LineKind::Pending,
            (Chapter::Encode | Chapter::Decode | Chapter::Result, true) => LineKind::Coded,
            (_, true) => LineKind::Counted,
        };
        let is_lit = lit == Some(leaf) && !matches!(kind, LineKind::Unread(_));
        Line { is_current, is_lit, ..Line::of(solution, index, leaf, kind) }
    }
}
