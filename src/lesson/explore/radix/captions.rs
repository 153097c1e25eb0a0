//! What is said of the padding and of each merge.

use super::{RadixLesson, Step};
use crate::coding::radix::Merged;
use crate::input::{decimal, plural};
use crate::lesson::{Caption, Prose, prose};

impl RadixLesson {
    pub(super) fn caption(&self, step: Step) -> Caption {
        let radix = self.radix;
        match step {
            Step::Start => Caption::new(
                "start",
                prose![
                    "With the digits 0 to ",
                    radix - 1,
                    ", a node has ",
                    radix,
                    " branches. So each merge takes ",
                    radix,
                    " trees."
                ],
                prose![
                    "The number of digits is called the radix. All else is as before: the lightest go first, and end up deepest."
                ],
            ),
            Step::Pad => self.pad(),
            Step::Take(index) => self.take(index),
            Step::Merge(index) => Caption::new(
                "merge",
                prose!["Merge them under a new node: ", Prose::strong(&self.sum(index)), "."],
                match self.merge_count() - index {
                    1 => prose!["One tree remains, and its root uses all ", radix, " branches."],
                    _ => prose!["Each branch gets a digit. The new tree goes back among the others."],
                },
            ),
            Step::Forget => Caption::new(
                "forget",
                prose![
                    "Forget the padding, and the code takes ",
                    self.digits(&self.unpadded),
                    " a symbol, not ",
                    self.average(&self.merged),
                    "."
                ],
                prose![
                    "The last merge runs short, so the gap is at the root, where it wastes the shortest codes. Padding moves it to the longest."
                ],
            ),
            Step::Result => Caption::new(
                "result",
                prose![
                    "The best code with ",
                    radix,
                    " digits takes ",
                    self.digits(&self.merged),
                    " a symbol."
                ],
                match self.padding.len() {
                    0 => prose!["A symbol’s code is its path from the root, as before."],
                    _ => prose![
                        "A symbol’s code is its path from the root. The padding’s codes are never sent."
                    ],
                },
            ),
        }
    }

    /// As in `0 + 5 + 10 = 15`.
    pub(super) fn sum(&self, index: usize) -> String {
        let weight = |&node: &usize| self.cast.weight(&self.merged.tree, node);
        let terms: Vec<String> = self.taken_by(index).iter().map(weight).collect();
        format!("{} = {}", terms.join(" + "), weight(&(self.padding.end + index)))
    }

    fn pad(&self) -> Caption {
        let symbols = self.padding.start;
        let rule = prose![
            "A merge turns ",
            self.radix,
            " trees into 1, so the count goes ",
            self.countdown(symbols)
        ];
        let (headline, note) = match self.padding.len() {
            0 if symbols == 1 => {
                (prose!["A lone symbol needs no merge, and no padding."], prose!["It gets the code 0."])
            }
            0 => (prose![symbols, " symbols need no padding."], prose![rule, ": every merge is full."]),
            count if symbols < self.radix => (
                prose!["First add ", Prose::strong(&plural(count, "padding symbol")), " of weight 0."],
                prose![symbols, " symbols are too few for a full merge of ", self.radix, "."],
            ),
            count => (
                prose!["First add ", Prose::strong(&plural(count, "padding symbol")), " of weight 0."],
                prose![
                    rule,
                    ": too few for a full last merge. With padding it goes ",
                    self.countdown(self.padding.end),
                    "."
                ],
            ),
        };
        Caption::new("pad", headline, note)
    }

    /// How many trees there are after each full merge.
    fn countdown(&self, start: usize) -> String {
        let mut counts: Vec<String> =
            (1..=start).rev().step_by(self.radix - 1).map(|count| count.to_string()).collect();
        if counts.len() > 5 {
            counts.splice(2..counts.len() - 2, ["…".into()]);
        }
        counts.join(" → ")
    }

    fn take(&self, index: usize) -> Caption {
        const MOST_NAMED: usize = 4;
        let (padding, trees): (Vec<usize>, Vec<usize>) =
            self.taken_by(index).iter().partition(|node| self.padding.contains(node));
        let mut named: Vec<Prose> =
            trees.iter().take(MOST_NAMED).map(|&tree| self.cast.weighed(&self.merged.tree, tree)).collect();
        let more = trees.len() - named.len();
        if !padding.is_empty() {
            named.insert(0, prose!["the padding"]);
        }
        let note = match index {
            0 if !self.padding.is_empty() => "Padding weighs nothing, so it goes first and ends up deepest.",
            _ => "Every symbol in them is about to get one more digit, which costs least for the lightest.",
        };
        let list = Prose::list(&named, more);
        Caption::new("extract", prose!["Take the ", self.radix, " lightest: ", list, "."], prose![note])
    }

    fn average(&self, merged: &Merged) -> String {
        decimal(self.cast.average(&merged.tree), 3)
    }

    fn digits(&self, merged: &Merged) -> Prose {
        let average = self.average(merged);
        Prose::strong(&format!("{average} {}", if average == "1" { "digit" } else { "digits" }))
    }
}
