//! The question on the length of the student's code: its total where weights are counts, and else its average.

use super::{Feedback, Practice, Tone};
use crate::huffman::{NodeId, Weight};
use crate::input::{Notation, Origin, decimal, read_value};
use crate::lesson::{Prose, prose};

/// An average is asked for to two decimals.
const ROUNDING: f64 = 0.005 + 1e-9;

pub(super) struct Length<'a>(pub &'a Practice<'a>);

impl Length<'_> {
    fn notation(&self) -> Notation {
        self.0.solution.exercise.notation
    }

    fn of_code(&self, leaf: NodeId) -> usize {
        self.0.tree.path_to(leaf).len()
    }

    fn total(&self) -> Weight {
        let tree = &self.0.tree;
        tree.leaves().map(|leaf| tree.weight(leaf) * self.of_code(leaf) as Weight).sum()
    }

    fn all(&self) -> Weight {
        self.0.tree.weight(self.0.tree.root())
    }

    fn average(&self) -> f64 {
        self.total() as f64 / self.all() as f64
    }

    /// The weights are not counts, and yet do not add up to 1.
    fn needs_division(&self) -> bool {
        !self.notation().is_whole() && self.all() != self.notation().denominator
    }

    fn term(&self, leaf: NodeId) -> String {
        format!("{} × {}", self.notation().amount(self.0.tree.weight(leaf)), self.of_code(leaf))
    }

    pub fn prompt(&self) -> (Prose, Prose) {
        let (headline, how) = match self.0.solution.exercise.origin {
            Origin::Text => ("How many bits does the whole text take with your tree?", "Type the total."),
            _ if self.notation().is_whole() => (
                "What is the total length with your tree, in bits?",
                "Each symbol occurs as often as its weight says.",
            ),
            _ => ("What is the average length with your tree?", "In bits a symbol, to two decimals."),
        };
        let so_far =
            self.0.score_before_now().map(|score| format!(" So far: {score} right at the first try."));
        (prose![headline], prose![how, so_far.unwrap_or_default()])
    }

    pub fn hint(&self) -> Feedback {
        let leaf = self.0.solution.table_order[0];
        let text = prose![
            "Multiply each weight by the length of its code, as ",
            self.term(leaf),
            " for ",
            self.0.names().node(leaf),
            ", and add them up.",
            if self.needs_division() { " Then divide by the sum of the weights." } else { "" }
        ];
        Feedback { marker: Some(leaf), ..Feedback::new(Tone::Plain, text) }
    }

    pub fn outcome(&self) -> Prose {
        const MOST_TERMS: usize = 8;
        let leaves = &self.0.solution.table_order;
        let mut terms: Vec<String> = leaves.iter().take(MOST_TERMS).map(|&leaf| self.term(leaf)).collect();
        terms.extend((leaves.len() > MOST_TERMS).then(|| "…".into()));
        let total = self.notation().amount(self.total());
        let sum = prose![terms.join(" + "), " = ", Prose::strong(&total)];
        if self.notation().is_whole() {
            prose![sum, " bits."]
        } else if self.needs_division() {
            let all = self.notation().amount(self.all());
            prose![
                sum,
                ". Divided by ",
                all,
                ", that is about ",
                decimal(self.average(), 3),
                " bits a symbol."
            ]
        } else {
            prose![sum, " bits a symbol."]
        }
    }

    pub fn mistake(&self, typed: &str) -> Option<Feedback> {
        // A unit may follow, as in “44 bits”.
        let number: String =
            typed.split(char::is_alphabetic).next().unwrap_or("").split_whitespace().collect();
        let Some(value) = read_value(&number) else {
            let example = if self.notation().is_whole() { "42" } else { "2.35" };
            return Some(Feedback::new(Tone::Plain, prose!["Type one number, such as ", example, "."]));
        };
        let is_right = if self.notation().is_whole() {
            is_written_as(&number, self.total())
        } else {
            (value - self.average()).abs() <= ROUNDING
        };
        (!is_right).then(|| Feedback::new(Tone::Wrong, prose![self.diagnosis(value)]))
    }

    /// Names the slip that gives this value, if it is one of the usual ones.
    fn diagnosis(&self, value: f64) -> &'static str {
        let tree = &self.0.tree;
        let is = |other: f64| (value - other).abs() <= ROUNDING;
        let lengths = tree.leaves().map(|leaf| self.of_code(leaf)).sum::<usize>() as f64;
        if self.notation().is_whole() && is(self.average()) {
            "That is the average for one symbol. The question asks for the bits of all of them."
        } else if is(lengths) || is(lengths / tree.leaf_count() as f64) {
            "That counts each code once. A code counts as much as its symbol weighs."
        } else if self.needs_division() && is(self.total() as f64 / self.notation().denominator as f64) {
            "These weights do not add up to 1, so divide by their sum."
        } else if (value - self.average()).abs() <= 10.0 * ROUNDING {
            "Close, but not right to two decimals."
        } else {
            "Not that. Each symbol adds its weight times the length of its code."
        }
    }
}

/// Exactly, as `1234`, `1,234`, `1.234` or `1234.0`.
fn is_written_as(number: &str, total: Weight) -> bool {
    let (number, grouped) = (number.replace('.', ","), crate::input::grouped(total));
    let whole = number.trim_end_matches('0').strip_suffix(',');
    [Some(number.as_str()), whole]
        .into_iter()
        .flatten()
        .any(|typed| typed == grouped || typed == total.to_string())
}
