//! Marks a student's own code table, and says why.

mod departure;
mod forest;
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
    pub unknown: Vec<(Symbol, Bits)>,
    /// In leaf order, and empty where a symbol has none.
    pub codes: Vec<Bits>,
    /// The paths to the nodes that the reasons speak of.
    pub marked: Vec<Bits>,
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

pub fn caption(has_tree: bool) -> Caption {
    let (headline, note) = match has_tree {
        true => (
            "Your code as a tree.",
            prose![Sided("Each symbol stands at the end of its code: 0 is left, 1 is right.")],
        ),
        false => (
            "Is your answer right?",
            prose![
                "Put the exercise in the box on top and your answer under “Your codes”. Every right answer is accepted."
            ],
        ),
    };
    Caption::new("check", prose![headline], note)
}

pub fn check(solution: &Solution, typed: &str) -> Result<Report, InputError> {
    let exercise = &solution.exercise;
    let Answer { codes, unknown, remarks } = read_answer(typed, exercise, solution.conventions.case)?;
    let codes: Vec<Bits> = codes.into_iter().map(Option::unwrap_or_default).collect();
    let missing: Vec<NodeId> =
        solution.tree().leaves().filter(|leaf| codes[leaf.index()].is_empty()).collect();
    let mut report = Report { headline: "Not complete yet", codes, remarks, ..Report::default() };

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
    if missing.is_empty() && unknown.is_empty() {
        let verdict = judge(Tree::of_leaves(&exercise.leaves())?, &report.codes, solution.measures.total);
        report.explain(solution, verdict);
    } else if let Some(fault) = prefix_fault(&report.codes) {
        report.explain(solution, Verdict::NotPrefix(fault));
    }
    // The sum is over the exercise's symbols, which would surprise whoever typed others.
    if unknown.is_empty() {
        report.more.push(explain_kraft(&report.codes));
    }
    report.unknown = unknown;
    Ok(report)
}

impl Report {
    fn explain(&mut self, solution: &Solution, verdict: Verdict) {
        let (name, headline) = match verdict {
            Verdict::Huffman(tree) => {
                self.reasons.push(average_length(solution));
                self.explain_departure(solution, &tree);
                ("huffman", "Right: this is a Huffman code")
            }
            Verdict::Optimal(merge) => {
                self.reasons.push(average_length(solution));
                self.reasons
                    .push(prose!["No code is shorter, but no run of the algorithm builds this tree."]);
                self.explain_merge(solution, merge);
                ("optimal", "As short as Huffman’s, but built another way")
            }
            Verdict::Suboptimal { extra, flaw } => {
                self.reasons.push(prose![
                    "It decodes, but takes ",
                    Prose::strong(&extra_bits(solution, extra)),
                    " more than Huffman’s code."
                ]);
                match flaw {
                    Flaw::WrongMerge(merge) => self.explain_merge(solution, merge),
                    Flaw::UnusedBranch(path) => {
                        self.reasons.push(prose![
                            "The branch ",
                            path,
                            " is unused, so every code on the branch beside it could be a bit shorter."
                        ]);
                        self.marked.push(path);
                    }
                }
                ("suboptimal", "A prefix code, but not the shortest")
            }
            Verdict::NotPrefix(fault) => {
                self.explain_clash(solution.names(), fault);
                ("not-prefix", "Not a prefix code")
            }
        };
        (self.verdict, self.headline) = (Some(name), headline);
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
        self.marked.push(merge.path);
    }

    fn explain_clash(&mut self, names: Names<'_>, PrefixFault { clash, ambiguity }: PrefixFault) {
        let spell = |symbols: &[NodeId]| names.spell(symbols);
        self.reasons.push(explain_clash(&self.codes, clash, &spell));
        self.reasons.push(explain_ambiguity(&self.codes, ambiguity.as_ref(), &spell));
        self.marked.extend(clash.map(|leaf| self.codes[leaf.index()].clone()));
    }
}

/// Of a code that is as short as Huffman's.
fn average_length(solution: &Solution) -> Prose {
    let (tree, total) = (solution.tree(), solution.measures.total);
    let exact = total as f64 / tree.weight(tree.root()) as f64;
    let average = decimal(exact, 3);
    let about = if average == decimal(exact, 9) { "" } else { "about " };
    let unit = if average == "1" { "bit" } else { "bits" };
    let in_all = match solution.exercise.notation.is_whole() {
        true => format!(", and your total {} {}", grouped(total), if total == 1 { "bit" } else { "bits" }),
        false => String::new(),
    };
    prose![
        "Your average length is ",
        about,
        Prose::strong(&format!("{average} {unit}")),
        " a symbol",
        in_all,
        "."
    ]
}

pub(super) fn extra_bits(solution: &Solution, extra: Weight) -> String {
    let tree = solution.tree();
    if solution.exercise.notation.is_whole() {
        return format!("{} {}", grouped(extra), if extra == 1 { "bit" } else { "bits" });
    }
    match extra as f64 / tree.weight(tree.root()) as f64 {
        ..0.0001 => "under 0.0001 bits a symbol".into(),
        average => format!("{} bits a symbol", decimal(average, 4)),
    }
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
