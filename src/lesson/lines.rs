//! A symbol as one item of a list: a row of the code table, or a group in the strip of bits.

use super::{Chapter, Chip, Solution, Strip};
use crate::huffman::{Bits, NodeId};

/// Plain data, so that the page can tell which items a change has left alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// Tells it from the other items of its list.
    pub key: usize,
    pub chip: Chip,
    pub code: Bits,
    pub is_current: bool,
    pub is_lit: bool,
    /// It cannot be seen without scrolling.
    pub is_ahead: bool,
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
            is_ahead: false,
            kind,
        }
    }

    pub fn keyed(self) -> (usize, Line) {
        (self.key, self)
    }

    /// How many characters the symbols and the weights of these rows need.
    pub fn column_widths(rows: &[Line]) -> [usize; 2] {
        const UNDER_THE_HEADINGS: [usize; 2] = [6, 5];
        rows.iter().fold(UNDER_THE_HEADINGS, |[symbols, weights], row| match &row.kind {
            LineKind::Row { weight, .. } => {
                [symbols.max(row.chip.label.text.chars().count()), weights.max(weight.len())]
            }
            _ => [symbols, weights],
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
