//! The chapter on the header: other forms of it, and when it pays for itself.

use super::FileLesson;
use crate::coding::huf::COUNT_BITS;
use crate::coding::huf::headers::{NumberTable, break_even, post_order};
use crate::huffman::{Bit, Bits, NodeId};
use crate::input::{decimal, grouped, plural};
use crate::lesson::explore::{Board, BoardRow};
use crate::lesson::{Caption, Prose, prose};

impl FileLesson {
    pub(super) fn header_sizes(&self) -> Caption {
        let [tree, counts, lengths] =
            [self.tree_bits(), self.numbers(COUNT_BITS).bits, self.numbers(self.length_width()).bits]
                .map(|bits| Prose::strong(&grouped(bits as u128)));
        Caption::new(
            "compare",
            prose![
                "As a tree the code takes ",
                tree,
                " bits, as counts ",
                counts,
                ", as lengths ",
                lengths,
                "."
            ],
            prose![
                "From counts, a decoder must build the tree again and break every tie as we did. Lengths need a rule, which is the next topic."
            ],
        )
    }

    pub(super) fn header_board(&self) -> Board {
        let row = |name: &str, how: Prose, bits: usize| BoardRow {
            cells: vec![Prose::strong(name), how, prose![bits]],
            ..BoardRow::default()
        };
        let symbols = self.solution().tree().leaf_count();
        let numbers = |name: &str, width: usize| {
            let table = self.numbers(width);
            let how = match table.names_symbols {
                true => prose!["8 bits for how many, then ", symbols, " × (8 for the byte + ", width, ")"],
                false => prose![width, " bits for each of the 256 bytes"],
            };
            row(name, how, table.bits)
        };
        let tree = prose![plural(self.stored.len(), "node"), " × 1 bit, and ", symbols, " × 8 for the bytes"];
        Board {
            title: "Three ways to send the code",
            columns: vec!["As", "Made of", "Bits"],
            rows: vec![
                BoardRow { is_current: true, ..row("Tree", tree, self.tree_bits()) },
                numbers("Counts", COUNT_BITS),
                numbers("Lengths", self.length_width()),
            ],
        }
    }

    pub(super) fn post_order() -> Caption {
        Caption::new(
            "post-order",
            prose!["If your course differs: some write each node after its children, in post-order."],
            prose![
                "Their reader keeps a stack: a 1 pushes a leaf, and a 0 joins the top two. One more 0, with only one tree left, ends it."
            ],
        )
    }

    pub(super) fn order_board(&self) -> Board {
        let solution = self.solution();
        let written = |nodes: &[NodeId]| {
            let mut line = Prose::default();
            for &node in nodes {
                line.0.extend(match solution.tree().is_leaf(node) {
                    true => prose![Bits(vec![Bit::One]), solution.names().node(node), " "].0,
                    false => prose![Bits(vec![Bit::Zero]), " "].0,
                });
            }
            line
        };
        let post = prose![written(&post_order(solution.tree())), Bits(vec![Bit::Zero])];
        let row = |name: &str, line: Prose, is_current: bool| BoardRow {
            cells: vec![prose![Prose::strong(name), line]],
            is_current,
            is_ruled: false,
        };
        Board {
            title: "The same tree in two orders",
            columns: Vec::new(),
            rows: vec![row("Post-order: ", post, true), row("Pre-order: ", written(&solution.walk), false)],
        }
    }

    pub(super) fn break_even(&self) -> Caption {
        let body = &self.dump.file.body;
        let length = self.dump.text.bytes.len();
        let saving = decimal(8.0 - body.len() as f64 / length as f64, 2);
        let headline = match break_even(body.start, length, body.len()) {
            Some(least) => prose![
                "A text like this pays for its header from ",
                Prose::strong(&format!("{} bytes", grouped(least.into()))),
                " on. Yours has ",
                length,
                "."
            ],
            None => prose!["These codes save nothing, so no length would pay for the header."],
        };
        let note = prose![
            "With the same mix of symbols, the header stays at ",
            body.start,
            " bits, while each byte saves ",
            saving,
            " of its 8."
        ];
        Caption::new("break-even", headline, note)
    }

    fn numbers(&self, width: usize) -> NumberTable {
        NumberTable::of(self.solution().tree().leaf_count(), width)
    }

    /// Four bits hold any length that gzip allows. A longer code needs more.
    fn length_width(&self) -> usize {
        (self.solution().measures.longest.ilog2() as usize + 1).max(4)
    }
}
