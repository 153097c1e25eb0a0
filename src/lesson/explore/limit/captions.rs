//! What is said of the cap, of each row, and of the outcome.

use super::{LimitLesson, Step};
use crate::coding::package_merge::Item;
use crate::huffman::NodeId;
use crate::input::{grouped, plural};
use crate::lesson::{Caption, Prose, prose};

const MOST_NAMED: usize = 6;

impl LimitLesson {
    pub(super) fn caption(&self, step: Step) -> Caption {
        match step {
            Step::Why => self.why(),
            Step::Cap => self.cap(),
            Step::Merge(1) => Caption::new(
                "merge",
                prose!["Think of buying bits. Each takes a symbol one level down, and costs its weight."],
                prose![
                    "Row 1 offers the deepest level, cheapest first. There is a row for each level, and ",
                    plural(self.rows, "row"),
                    " in all, so no symbol can buy more bits than that."
                ],
            ),
            Step::Package(row) => self.package(row),
            Step::Merge(row) => Caption::new(
                "merge",
                prose![
                    "Merge the packages with a fresh set of the symbols, by weight. That is row ",
                    row,
                    "."
                ],
                match row == self.rows {
                    true => prose!["This is the last row. It stands for the level just under the root."],
                    false => prose![
                        "Each row stands for one level higher in the tree, where a node is a leaf or holds two from below."
                    ],
                },
            ),
            Step::Choose(row) => self.choose(row),
            Step::Result => self.result(),
        }
    }

    fn why(&self) -> Caption {
        let longest = self.solution.measures.longest;
        let rows = if longest < 40 { grouped(1 << longest) } else { format!("2^{longest}") };
        Caption::new(
            "start",
            prose![
                "Huffman’s longest code here has ",
                Prose::strong(&plural(longest, "bit")),
                ", so a lookup table needs ",
                rows,
                " rows."
            ],
            prose![
                "Very uneven weights can make codes far longer. So formats set a cap: 15 bits in gzip and PNG, 16 in JPEG."
            ],
        )
    }

    fn cap(&self) -> Caption {
        let is_too_long = |leaf: &NodeId| self.solution.codes.code(*leaf).len() > self.cap;
        let too_long: Vec<NodeId> = self.solution.tree().leaves().filter(is_too_long).collect();
        let cap = prose!["With a cap of ", Prose::strong(&plural(self.cap, "bit")), ", "];
        if too_long.is_empty() {
            let note = match self.prices().len() {
                1 => {
                    "No smaller cap has enough codes for these symbols. The example has more uneven weights."
                }
                _ => {
                    "Package-merge will find a code that costs the same. Choose a smaller cap to see a change."
                }
            };
            return Caption::new("cap", prose![cap, "Huffman’s code fits as it is."], prose![note]);
        }
        Caption::new(
            "cap",
            prose![cap, self.solution.names().list(&too_long, MOST_NAMED), " are too deep."],
            prose!["To lift them, others must sink. A method called package-merge finds the cheapest way."],
        )
    }

    fn package(&self, row: usize) -> Caption {
        let items = self.run.row(row - 1).len();
        let odd = if items % 2 == 1 { " The heaviest item has no partner, and is left out." } else { "" };
        Caption::new(
            "package",
            prose![
                "Pair the items of row ",
                row - 1,
                ", lightest first, into ",
                plural(items / 2, "package"),
                "."
            ],
            prose![
                "No node lacks a sibling, so places on a level are sold in pairs. A package costs the sum of its two.",
                odd
            ],
        )
    }

    fn choose(&self, row: usize) -> Caption {
        let chosen = self.run.chosen(self.rows)[self.rows - row];
        let leaves: Vec<NodeId> = chosen.iter().filter_map(Item::symbol).collect();
        let names = self.solution.names().list(&leaves, MOST_NAMED);
        let gain = match leaves.len() {
            0 => prose!["No symbol is among them."],
            1 => prose![names, " gets one more bit."],
            count if count == self.cast.cards.len() => prose!["Every symbol gets one bit."],
            _ => prose![names, " each get one more bit."],
        };
        if row == self.rows {
            return Caption::new(
                "choose",
                prose![
                    "Buy the ",
                    Prose::strong(&grouped(chosen.len() as u128)),
                    " cheapest items of the last row. ",
                    gain
                ],
                prose![
                    "A tree with ",
                    self.cast.cards.len(),
                    " leaves has ",
                    chosen.len(),
                    " nodes under its root, and each item bought pays for one."
                ],
            );
        }
        let note = match row {
            1 => prose![
                "Row 1 has no packages, so we are done. A symbol’s length is the number of times that it was bought."
            ],
            _ => prose![
                "Packages were made lightest first, so what they hold is always the start of the row before."
            ],
        };
        let headline = match chosen.len() {
            0 => prose!["No package is left to open, so nothing is bought from row ", row, "."],
            count => {
                prose!["Open the packages. They hold the first ", count, " items of row ", row, ". ", gain]
            }
        };
        Caption::new("choose", headline, note)
    }

    fn result(&self) -> Caption {
        let cost = self.run.cost(self.rows);
        let best = self.solution.measures.total;
        let against = match cost == best {
            true => prose![", as Huffman’s does."],
            false => prose![", against Huffman’s ", self.cast.bits(best), "."],
        };
        Caption::new(
            "result",
            prose![
                "With a cap of ",
                plural(self.cap, "bit"),
                ", the best code takes ",
                Prose::strong(&self.cast.bits(cost)),
                against
            ],
            prose![
                "A cap costs little until it is tight, as it moves rare symbols first. Now we have all that a real gzip file needs."
            ],
        )
    }
}
