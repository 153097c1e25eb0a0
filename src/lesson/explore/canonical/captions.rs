//! What is said as the codes are counted up, the table is filled and the bits are decoded.

use std::ops::Range;

use super::{CanonicalLesson, Step};
use crate::coding::canonical::{Zeros, plus_one};
use crate::input::plural;
use crate::lesson::{Caption, Prose, prose};

impl CanonicalLesson {
    pub(super) fn caption(&self, step: &Step) -> Caption {
        let cost = Prose::strong(&self.cast.bits(self.cast.cost(&self.tree)));
        match step {
            Step::Lengths => Caption::new(
                "lengths",
                prose!["The cost depends only on how long each code is, not on its bits."],
                prose![
                    "So send just the lengths. Sender and decoder then make up the same codes, by a rule that both know."
                ],
            ),
            Step::Sort => Caption::new(
                "sort",
                prose![
                    "Sort the symbols by length, ",
                    if self.zeros == Zeros::Shortest { "shortest" } else { "longest" },
                    " first."
                ],
                prose![
                    "Symbols of equal length keep their order. The weights play no part, since the decoder does not have them."
                ],
            ),
            Step::Assign(places) => self.assign(places),
            Step::SameCost => Caption::new(
                "compare",
                prose!["This is the canonical tree. It takes ", cost, ", as Huffman’s did."],
                prose!["Nodes only changed places on their own level, so every symbol kept its length."],
            ),
            Step::Fill(places) => self.fill(places),
            Step::Decode(lookups) => self.decode(lookups),
            Step::Result => Caption::new(
                "result",
                prose!["The lengths alone give a code as short as Huffman’s: ", cost, "."],
                prose![
                    "Its table has ",
                    self.table.rows.len(),
                    " rows, and each bit more in the longest code doubles that. So formats cap the length: that is next."
                ],
            ),
        }
    }

    fn assign(&self, places: &Range<usize>) -> Caption {
        if places.len() > 1 {
            return Caption::new(
                "assign",
                prose!["Give the other ", places.len(), " symbols their codes in the same way."],
                prose!["Count up by 1, and shift wherever the length changes."],
            );
        }
        let leaf = self.canonical.order[places.start];
        let code = self.code(leaf);
        let name = self.cast.cards[leaf].name();
        let moved = match self.reshaping.swaps[places.start].is_empty() {
            true => prose!["Its leaf is there already."],
            false => prose!["Its leaf slides there, and stays on its level."],
        };
        let Some(before) = places.start.checked_sub(1).map(|place| self.code(self.canonical.order[place]))
        else {
            let headline =
                prose![name, " is first, and has length ", code.len(), ". It gets all zeros: ", code, "."];
            return Caption::new("assign", headline, moved);
        };
        let sum = prose!["Count up: ", before, " + 1 = ", plus_one(before)];
        let zeros = plural(code.len().abs_diff(before.len()), "zero");
        let (headline, why) = match code.len().cmp(&before.len()) {
            std::cmp::Ordering::Equal => {
                (prose![sum, ", the code of ", name, "."], "The length is the same, so that is all. ")
            }
            std::cmp::Ordering::Greater => (
                prose![sum, ". ", name, " needs a longer code, so add ", zeros, ": ", code, "."],
                "That is a shift. As we counted up first, no earlier code is the start of this one. ",
            ),
            std::cmp::Ordering::Less => (
                prose![sum, ". ", name, " needs a shorter code, so drop ", zeros, ": ", code, "."],
                "That is a shift. As we counted up first, this is the start of no earlier code. ",
            ),
        };
        Caption::new("assign", headline, prose![why, moved])
    }

    fn fill(&self, places: &Range<usize>) -> Caption {
        let width = self.table.width;
        let is_cut = width < self.solution.measures.longest;
        if places.len() > 1 {
            let note = match is_cut {
                true => prose![
                    "A code of more than ",
                    width,
                    " bits does not fit. Its row only says to look further."
                ],
                false => {
                    prose!["Canonical codes are in order, so each symbol’s rows follow those of the last."]
                }
            };
            return Caption::new(
                "fill",
                prose!["Fill in the other ", places.len(), " symbols in the same way."],
                note,
            );
        }
        let leaf = self.canonical.order[places.start];
        let code = self.code(leaf);
        let name = self.cast.cards[leaf].name();
        let fills = match self.table.rows_of(code).len() {
            _ if code.len() > width => prose![name, " has too long a code for a row of its own."],
            1 => prose![name, " gets the row ", code, "."],
            rows => prose![name, " gets the ", rows, " rows that start with ", code, "."],
        };
        if places.start > 0 {
            return Caption::new(
                "fill",
                fills,
                prose!["Whatever bits follow a code, the row must name its symbol."],
            );
        }
        let reason =
            if is_cut { "More would make it huge. " } else { "That is the length of the longest code. " };
        Caption::new(
            "fill",
            prose![
                "To decode quickly, make a table with a row for whatever the next ",
                plural(width, "bit"),
                " may be."
            ],
            prose![reason, fills],
        )
    }

    fn decode(&self, lookups: &Range<usize>) -> Caption {
        if lookups.len() > 1 {
            let steps: usize = self.lookups.iter().map(|lookup| self.code(lookup.symbol).len()).sum();
            let first =
                if lookups.end < self.solution.exercise.message.len() { "the first " } else { "all " };
            return Caption::new(
                "decode",
                prose![
                    "Go on: ",
                    first,
                    lookups.end,
                    " symbols take ",
                    Prose::strong(&plural(lookups.end, "read")),
                    " of the table."
                ],
                prose!["Walking down the tree, a bit at a time, takes ", steps, " steps."],
            );
        }
        let lookup = self.lookups[lookups.start];
        let name = self.cast.cards[lookup.symbol].name();
        let length = self.code(lookup.symbol).len();
        let look = prose!["Look at ", self.table.bits_of(lookup.row), ". Row ", lookup.row, " says "];
        if self.table.rows[lookup.row].is_none() {
            return Caption::new(
                "decode",
                prose![look, "that the code is longer. A search finds ", name, "."],
                prose!["Real decoders keep a second table for such rare codes."],
            );
        }
        let last = self.lookups[self.lookups.len() - 1];
        let runs_out = lookup.position + self.table.width > last.position + self.code(last.symbol).len();
        Caption::new(
            "decode",
            prose![look, name, ", so move on by ", plural(length, "bit"), "."],
            prose![
                "One read of the table, where the walk down the tree takes ",
                plural(length, "step"),
                ".",
                if runs_out { " Zeros stand in for the bits past the end." } else { "" }
            ],
        )
    }
}
