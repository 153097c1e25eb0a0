//! The list in which the codes are counted up, and the lookup table.

use std::ops::Range;

use super::CanonicalLesson;
use crate::coding::Id;
use crate::huffman::NodeId;
use crate::lesson::explore::stretches::window;
use crate::lesson::explore::{Board, BoardRow};
use crate::lesson::{Prose, prose};

const MOST_ROWS: usize = 64;

impl CanonicalLesson {
    /// The first `assigned` of `leaves` have their new codes.
    pub(super) fn code_board(&self, leaves: &[Id], assigned: usize, current: Option<usize>) -> Board {
        let row = |place: usize| {
            let leaf = leaves[place];
            let cells = vec![
                self.cast.cards[leaf].name(),
                prose![self.solution.codes.code(NodeId::at(leaf))],
                prose![self.code(leaf).len()],
                if place < assigned { prose![self.code(leaf)] } else { Prose::default() },
            ];
            BoardRow { cells, is_current: current == Some(place), is_ruled: false }
        };
        let shown = window(leaves.len(), current.unwrap_or(0), MOST_ROWS);
        let board = Board {
            title: "Lengths and codes",
            columns: vec!["Symbol", "Huffman’s", "Length", "Canonical"],
            rows: shown.clone().map(row).collect(),
        };
        board.excerpt(shown, leaves.len())
    }

    /// The first `filled` symbols in canonical order have their rows.
    pub(super) fn lookup_board(&self, filled: usize, current: Range<usize>) -> Board {
        // Rows are in the order of their bits, and so are canonical codes.
        let filled_rows = self.table.rows_of(self.code(self.canonical.order[filled - 1])).end;
        let row = |row: usize| {
            let [symbol, length] = match self.table.rows[row] {
                _ if row >= filled_rows => Default::default(),
                Some(leaf) => [self.cast.cards[leaf].name(), prose![self.code(leaf).len()]],
                None => [prose!["a longer code"], Prose::default()],
            };
            let cells = vec![prose![row], prose![self.table.bits_of(row)], symbol, length];
            BoardRow { cells, is_current: current.contains(&row), is_ruled: false }
        };
        let shown = window(self.table.rows.len(), current.start, MOST_ROWS);
        let board = Board {
            title: "The lookup table",
            columns: vec!["Row", "Next bits", "Symbol", "Length"],
            rows: shown.clone().map(row).collect(),
        };
        board.excerpt(shown, self.table.rows.len())
    }
}
