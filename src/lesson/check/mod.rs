//! Marks a student's own code table, and says why.

mod departure;
mod forest;
mod radix;
mod readings;

pub use readings::all_readings;

use super::clash::{explain_ambiguity, explain_clash};
use super::{Caption, Names, Prose, Sided, Solution, prose};
use crate::huffman::{
    Bits, Flaw, NodeId, PrefixFault, Tree, Verdict, Weight, WrongMerge, judge, kraft_sum, prefix_fault,
};
use crate::input::{
    Answer, Conventions, InputError, Notation, Remarks, Style, Symbol, decimal, grouped, isolated,
    read_answer,
};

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

/// `total` is the sum of weight × length, and `unit` is “bit” or “digit”.
fn average_length(solution: &Solution, total: Weight, unit: &str) -> Prose {
    let tree = solution.tree();
    let exact = total as f64 / tree.weight(tree.root()) as f64;
    let average = decimal(exact, 3);
    let about = if average == decimal(exact, 9) { "" } else { "about " };
    let in_all = match solution.exercise.notation.is_whole() {
        true => format!(", and your total {}", counted(&grouped(total), unit)),
        false => String::new(),
    };
    prose![
        "Your average length is ",
        about,
        Prose::strong(&counted(&average, unit)),
        " a symbol",
        in_all,
        "."
    ]
}

fn extra_length(solution: &Solution, extra: Weight, unit: &str) -> Prose {
    prose![
        "It decodes, but takes ",
        Prose::strong(&excess(solution, extra, unit)),
        " more than Huffman’s code."
    ]
}

pub(super) fn excess(solution: &Solution, extra: Weight, unit: &str) -> String {
    let tree = solution.tree();
    if solution.exercise.notation.is_whole() {
        return counted(&grouped(extra), unit);
    }
    match extra as f64 / tree.weight(tree.root()) as f64 {
        ..0.0001 => format!("under 0.0001 {unit}s a symbol"),
        average => format!("{} a symbol", counted(&decimal(average, 4), unit)),
    }
}

fn counted(number: &str, unit: &str) -> String {
    format!("{number} {unit}{}", if number == "1" { "" } else { "s" })
}

fn explain_kraft(codes: &[Bits]) -> Prose {
    let (whole, digits) = kraft_sum(codes);
    let sum = if digits.len() <= 30 {
        let numerator = digits.iter().fold(whole as Weight, |sum, &digit| 2 * sum + Weight::from(digit));
        Notation { denominator: 1 << digits.len(), style: Style::Fraction }.write(numerator)
    } else {
        let fraction = digits.iter().rev().fold(0.0, |sum, &digit| (sum + f64::from(digit)) / 2.0);
        format!("about {}", decimal(whole as f64 + fraction, 6))
    };
    let meaning = match (whole, digits.is_empty()) {
        (0, _) => "Below 1, the lengths leave room for more codes.",
        (1, true) => "Exactly 1 means that the lengths could be those of a full tree.",
        _ => "Above 1, the codes are too short to be told apart, whatever their bits.",
    };
    prose![
        "The Kraft sum (½ for a 1-bit code, ¼ for a 2-bit code, and so on) is ",
        Prose::strong(&sum),
        ". ",
        meaning
    ]
}
