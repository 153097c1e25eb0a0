//! Marks a student's own code table, and says why.

mod departure;
mod forest;
mod lengths;
mod radix;
mod readings;

pub(super) use lengths::excess;
pub use readings::all_readings;

use super::clash::{explain_ambiguity, explain_clash};
use super::{Caption, Names, Prose, Sided, Solution, prose};
use crate::huffman::{Bits, Flaw, NodeId, PrefixFault, Tree, Verdict, WrongMerge, judge, prefix_fault};
use crate::input::{Answer, Conventions, InputError, Remarks, Symbol, grouped, isolated, read_answer};
use lengths::{average_length, explain_kraft, extra_length};

const MOST_SYMBOLS: usize = 256;

/// A verdict's name and its headline.
type Outcome = (&'static str, &'static str);
const HUFFMAN: Outcome = ("huffman", "Right: this is a Huffman code");
const OPTIMAL: Outcome = ("optimal", "As short as Huffman’s, but built another way");
const SUBOPTIMAL: Outcome = ("suboptimal", "A prefix code, but not the shortest");
const NOT_PREFIX: Outcome = ("not-prefix", "Not a prefix code");

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    /// `huffman`, `optimal`, `suboptimal` or `not-prefix`. None while symbols are missing or unknown.
    pub verdict: Option<&'static str>,
    pub headline: &'static str,
    pub reasons: Vec<Prose>,
    /// Reasons that wait behind “More”.
    pub more: Vec<Prose>,
    pub remarks: Remarks,
    /// The symbols that the exercise lacks, with their codes.
    pub unknown: Vec<(Symbol, String)>,
    pub radix: usize,
    /// The digits of each code, in leaf order, and none where a symbol has no code.
    pub codes: Vec<String>,
    /// The paths to the nodes that the reasons speak of.
    pub marked: Vec<String>,
    /// Conventions under which the algorithm gives exactly this code, and how they differ from now.
    pub reproduction: Option<(Conventions, String)>,
}

/// Why this exercise cannot be checked, if it cannot.
pub fn refusal(solution: &Solution) -> Option<String> {
    let count = solution.tree().leaf_count();
    (count > MOST_SYMBOLS).then(|| {
        format!(
            "Check takes up to {MOST_SYMBOLS} different symbols, and this input has {}.",
            grouped(count as u128)
        )
    })
}

/// What to say while there is no answer.
pub fn request(solution: &Solution) -> Prose {
    let leaves: Vec<NodeId> = solution.tree().leaves().collect();
    prose!["Give a code to each of ", solution.names().list(&leaves, 40), "."]
}

pub fn caption(report: Option<&Report>) -> Caption {
    let (headline, note) = match report.map(|report| report.radix) {
        Some(2) => (
            "Your code as a tree.",
            prose![Sided("Each symbol stands at the end of its code: 0 is left, 1 is right.")],
        ),
        Some(_) => (
            "Your code as a tree.",
            prose!["Each symbol stands at the end of its code, with a branch for each digit."],
        ),
        None => (
            "Is your answer right?",
            prose![
                "Put the exercise in the box on top and your answer under “Your codes”. Every right answer is accepted."
            ],
        ),
    };
    Caption::new("check", prose![headline], note)
}

/// With no `radix`, the answer shows which it has.
pub fn check(solution: &Solution, typed: &str, radix: Option<usize>) -> Result<Report, InputError> {
    let exercise = &solution.exercise;
    let Answer { radix, codes, unknown, remarks } =
        read_answer(typed, exercise, solution.conventions.case, radix)?;
    let codes: Vec<String> = codes.into_iter().map(Option::unwrap_or_default).collect();
    let missing: Vec<NodeId> =
        solution.tree().leaves().filter(|leaf| codes[leaf.index()].is_empty()).collect();
    let mut report = Report { headline: "Not complete yet", radix, codes, remarks, ..Report::default() };

    if !missing.is_empty() {
        report.reasons.push(prose!["Missing: no code for ", solution.names().list(&missing, 40), "."]);
    }
    if !unknown.is_empty() {
        let names: Vec<Prose> = unknown
            .iter()
            .take(20)
            .map(|(symbol, _)| prose!["“", isolated(&symbol.label().text), "”"])
            .collect();
        report.reasons.push(prose![
            "Unknown: the exercise has no ",
            Prose::list(&names, unknown.len() - names.len()),
            "."
        ]);
        if unknown.iter().any(|(symbol, _)| *symbol == Symbol::Eof) {
            report
                .reasons
                .push(prose!["If your course adds an end-of-file symbol, turn it on under Conventions."]);
        }
        report.headline = "These are not the exercise’s symbols";
    }
    let is_complete = missing.is_empty() && unknown.is_empty();
    report.unknown = unknown;
    if radix > 2 {
        if is_complete {
            report.explain_in_radix(solution);
        }
        return Ok(report);
    }
    let bits = report.bits();
    if is_complete {
        report.explain(solution, judge(Tree::of_leaves(&exercise.leaves())?, &bits, solution.measures.total));
    } else if let Some(fault) = prefix_fault(&bits) {
        report.explain(solution, Verdict::NotPrefix(fault));
    }
    // The sum is over the exercise's symbols, which would surprise whoever typed others.
    if report.unknown.is_empty() {
        report.more.push(explain_kraft(&bits));
    }
    Ok(report)
}

impl Report {
    /// The codes of an answer in radix 2.
    fn bits(&self) -> Vec<Bits> {
        self.codes.iter().map(|code| Bits::of_digits(code)).collect()
    }

    fn conclude(&mut self, (name, headline): Outcome) {
        self.verdict = Some(name);
        self.headline = headline;
    }

    fn explain(&mut self, solution: &Solution, verdict: Verdict) {
        let average = average_length(solution, solution.measures.total, "bit");
        let outcome = match verdict {
            Verdict::Huffman(tree) => {
                self.reasons.push(average);
                self.explain_departure(solution, &tree);
                HUFFMAN
            }
            Verdict::Optimal(merge) => {
                self.reasons.push(average);
                self.reasons
                    .push(prose!["No code is shorter, but no run of the algorithm builds this tree."]);
                self.explain_merge(solution, merge);
                OPTIMAL
            }
            Verdict::Suboptimal { extra, flaw } => {
                self.reasons.push(extra_length(solution, extra, "bit"));
                match flaw {
                    Flaw::WrongMerge(merge) => self.explain_merge(solution, merge),
                    Flaw::UnusedBranch(path) => {
                        self.reasons.push(prose![
                            "The branch ",
                            path,
                            " is unused, so every code on the branch beside it could be a bit shorter."
                        ]);
                        self.marked.push(path.to_string());
                    }
                }
                SUBOPTIMAL
            }
            Verdict::NotPrefix(fault) => {
                self.explain_clash(solution.names(), fault);
                NOT_PREFIX
            }
        };
        self.conclude(outcome);
    }

    fn explain_merge(&mut self, solution: &Solution, merge: WrongMerge) {
        let names = Names { exercise: &solution.exercise, tree: &merge.forest };
        let [left, right] = merge.joined.map(|node| names.weighed(node));
        let lighter = names.weighed(merge.passed_over);
        self.reasons.push(prose![
            "Your tree joins ",
            left,
            " and ",
            right,
            ". The algorithm would not, since ",
            lighter,
            " is lighter and still waiting."
        ]);
        self.marked.push(merge.path.to_string());
    }

    fn explain_clash(&mut self, names: Names<'_>, PrefixFault { clash, ambiguity }: PrefixFault) {
        let spell = |symbols: &[NodeId]| names.spell(symbols);
        let bits = self.bits();
        self.reasons.push(explain_clash(&bits, clash, &spell));
        self.reasons.push(explain_ambiguity(&bits, ambiguity.as_ref(), &spell));
        self.marked.extend(clash.map(|leaf| self.codes[leaf.index()].clone()));
    }
}
