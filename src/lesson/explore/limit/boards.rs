//! The rows as they pile up, and the lengths as they are tallied.

use super::LimitLesson;
use crate::coding::package_merge::Item;
use crate::huffman::NodeId;
use crate::lesson::explore::stretches::window;
use crate::lesson::explore::{Board, BoardRow};
use crate::lesson::{Prose, prose};

const MOST_ROWS: usize = 8;
const MOST_ITEMS: usize = 24;
const MOST_SYMBOLS: usize = 64;

impl LimitLesson {
    /// A symbol is shown by its name, and a package by its weight.
    pub(super) fn row_board(&self, made: usize) -> Board {
        let row = |index: usize| {
            let items = self.run.row(index + 1);
            let mut line = Prose::strong(&format!("Row {}: ", index + 1));
            for (place, item) in items.iter().enumerate().take(MOST_ITEMS) {
                let weight = self.cast.notation.write(self.run.weight(index + 1, place));
                line = match item {
                    Item::Symbol(leaf) => prose![line, self.cast.cards[leaf.index()].name(), " "],
                    Item::Package(_) => prose![line, "(", weight, ") "],
                };
            }
            if items.len() > MOST_ITEMS {
                line = prose![line, "…"];
            }
            BoardRow { cells: vec![line], is_current: index + 1 == made, is_ruled: false }
        };
        let shown = window(made, made, MOST_ROWS);
        let rows = shown.clone().map(row).collect();
        Board { title: "The rows", columns: vec!["Symbols and (packages), lightest first"], rows }
            .excerpt(shown, made)
    }

    /// With the bits that are chosen from the last row down to `row`, if choosing has begun.
    pub(super) fn length_board(&self, row: Option<usize>) -> Board {
        let chosen = self.run.chosen(self.rows);
        let so_far = &chosen[..row.map_or(0, |row| self.rows + 1 - row)];
        let lengths = self.run.tally(so_far);
        let line = |leaf: usize| {
            let card = &self.cast.cards[leaf];
            let huffman = self.solution.codes.code(NodeId::at(leaf)).len();
            let length =
                if row.is_some() { Prose::strong(&lengths[leaf].to_string()) } else { Prose::default() };
            BoardRow {
                cells: vec![card.name(), prose![card.weight], prose![huffman], length],
                is_current: so_far
                    .last()
                    .is_some_and(|items| items.contains(&Item::Symbol(NodeId::at(leaf)))),
                is_ruled: false,
            }
        };
        let shown = window(lengths.len(), 0, MOST_SYMBOLS);
        let rows = self.run.symbols()[shown.clone()].iter().map(|leaf| line(leaf.index())).collect();
        Board {
            title: "Code lengths", columns: vec!["Symbol", "Weight", "Huffman’s", "Bought so far"], rows
        }
        .excerpt(shown, lengths.len())
    }
}
