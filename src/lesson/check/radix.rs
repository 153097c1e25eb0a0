//! Marks a code with more than two digits.

use super::lengths::{average_length, extra_length};
use super::{HUFFMAN, NOT_PREFIX, OPTIMAL, Report, SUBOPTIMAL};
use crate::coding::radix::padding_for;
use crate::coding::radix_judge::{Flaw, Verdict, cost, judge};
use crate::huffman::{NodeId, Weight};
use crate::input::plural;
use crate::lesson::{Prose, Solution, prose};

impl Report {
    /// Every symbol has a code.
    pub(super) fn explain_in_radix(&mut self, solution: &Solution) {
        let weights: Vec<Weight> = solution.exercise.entries.iter().map(|entry| entry.weight).collect();
        let average = average_length(solution, cost(&weights, &self.codes), "digit");
        let outcome = match judge(&weights, &self.codes, self.radix) {
            Verdict::Huffman => {
                self.reasons.push(average);
                HUFFMAN
            }
            Verdict::Optimal => {
                self.reasons.push(average);
                self.reasons
                    .push(prose!["No code is shorter, but no run of the algorithm builds this tree."]);
                OPTIMAL
            }
            Verdict::Suboptimal { extra, flaw } => {
                self.reasons.push(extra_length(solution, extra, "digit"));
                self.explain_flaw(flaw);
                SUBOPTIMAL
            }
            Verdict::NotPrefix(clash) => {
                let [first, second] = clash.map(|leaf| {
                    prose![solution.names().node(NodeId::at(leaf)), ", ", Prose::strong(&self.codes[leaf])]
                });
                self.reasons.push(prose![
                    "The code of ",
                    first,
                    ", is the start of the code of ",
                    second,
                    "."
                ]);
                self.marked.extend(clash.map(|leaf| self.codes[leaf].clone()));
                NOT_PREFIX
            }
        };
        self.conclude(outcome);
    }

    fn explain_flaw(&mut self, flaw: Flaw) {
        let padding = padding_for(self.codes.len(), self.radix);
        match flaw {
            Flaw::UnusedBranch(path) => {
                self.reasons.push(prose![
                    "The branch ",
                    Prose::strong(&path),
                    " is unused, and a longer code could move there."
                ]);
                if padding > 0 {
                    self.reasons.push(prose![
                        "Add ",
                        plural(padding, "padding symbol"),
                        " of weight 0 before the first merge, so that the gap comes at the longest codes."
                    ]);
                }
                self.marked.push(path);
            }
            Flaw::WrongMerge(path) => {
                self.reasons.push(prose![
                    "The merge that makes the marked node passes over a lighter tree. Each takes the ",
                    self.radix,
                    " lightest."
                ]);
                if padding > 0 {
                    self.reasons.push(prose![
                        "Padding counts too: it weighs 0, so the unused branches belong in the first merge."
                    ]);
                }
                self.marked.push(path);
            }
            Flaw::Gaps => self
                .reasons
                .push(prose!["So many branches are unused that one of the longest codes could be shorter."]),
        }
    }
}
