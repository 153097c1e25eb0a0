//! The whole answer to an exercise, written out as on paper.
//! It is plain data, so that the page, Markdown and LaTeX all say the same.

mod calculation;
mod entropy;
mod lengths;
mod merges;
mod numbers;
mod savings;
mod table;

pub use calculation::{Calculation, Section};
pub use merges::Merge;
pub use table::Table;

use super::{Prose, Solution, prose, settings, sheet, sizes};
use crate::huffman::Bits;
use crate::input::{decimal, grouped, plural};
use numbers::Numbers;

pub const TITLE: &str = "Huffman coding: worked solution";
pub const START: &str = "Start with the leaves, lightest first:";

/// Past this many symbols, the merges, the tree and the terms of the sums are left out.
const MOST_WRITTEN_OUT: usize = sheet::MOST_SYMBOLS;
const MOST_ROWS: usize = 256;

#[derive(Clone, Debug, PartialEq)]
pub struct Working {
    pub problem: Problem,
    /// What a large alphabet goes without.
    pub left_out: Option<String>,
    /// The leaves with their weights, lightest first. There are none where the merges are left out.
    pub start: Vec<Prose>,
    pub merges: Vec<Merge>,
    pub has_tree: bool,
    pub table: Option<Table>,
    pub totals: String,
    /// What the letters in the formulas stand for.
    pub legend: String,
    pub sections: Vec<Section>,
    pub encoded: Option<Encoded>,
    pub work_done: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub task: String,
    pub message: Prose,
    pub conventions: String,
}

/// As much of the message as is printed, in bits.
#[derive(Clone, Debug, PartialEq)]
pub struct Encoded {
    pub codes: Vec<Bits>,
    pub size: String,
}

impl Working {
    pub fn of(solution: &Solution) -> Working {
        let symbols = solution.tree().leaf_count();
        let is_written_out = symbols <= MOST_WRITTEN_OUT;
        let numbers = Numbers { solution, is_written_out };
        Working {
            problem: Problem::of(solution),
            left_out: left_out(symbols),
            start: if is_written_out { merges::start(solution) } else { Vec::new() },
            merges: if is_written_out { merges::all(solution) } else { Vec::new() },
            has_tree: is_written_out,
            table: (symbols <= MOST_ROWS).then(|| Table::of(numbers)),
            totals: totals(numbers),
            legend: legend(numbers),
            sections: [lengths::section(numbers), entropy::section(numbers)]
                .into_iter()
                .chain(savings::sections(numbers))
                .collect(),
            encoded: Encoded::of(solution),
            work_done: sizes::work_done(solution),
        }
    }

    pub fn start_in_words(&self) -> Prose {
        prose![START, " ", Prose::list(&self.start, 0), "."]
    }
}

impl Problem {
    pub fn of(solution: &Solution) -> Problem {
        Problem {
            task: sheet::task(solution),
            message: solution.names().spell(sheet::message(solution)),
            conventions: settings::for_paper(solution.conventions, solution.exercise.origin),
        }
    }
}

impl Encoded {
    fn of(solution: &Solution) -> Option<Encoded> {
        let message = sheet::message(solution);
        let bits = plural(solution.codes.encoded_len(message), "bit");
        let size = if message.len() < solution.exercise.message.len() {
            let all = grouped(solution.message_bits() as u128);
            format!("The first {} symbols take these {bits}, of {all} in all.", message.len())
        } else {
            format!("That is {bits}.")
        };
        let codes = message.iter().map(|&leaf| solution.codes.code(leaf).clone()).collect();
        (!message.is_empty()).then_some(Encoded { codes, size })
    }
}

fn left_out(symbols: usize) -> Option<String> {
    let count = grouped(symbols as u128);
    let steps = format!(
        "With {count} different symbols, the merges, the tree and the terms of each sum are left out: they are written out for up to {MOST_WRITTEN_OUT}."
    );
    if symbols > MOST_ROWS {
        Some(format!("{steps} So is the table, which takes {MOST_ROWS}. Export saves all of it as CSV."))
    } else {
        (symbols > MOST_WRITTEN_OUT).then_some(steps)
    }
}

fn totals(numbers: Numbers<'_>) -> String {
    let measures = &numbers.solution.measures;
    let average = numbers.with_mark(decimal(measures.average, 3));
    let bits = if average == "1" { "bit" } else { "bits" };
    format!("Total: {}. Average: {average} {bits} a symbol.", numbers.amount(measures.total))
}

fn legend(numbers: Numbers<'_>) -> String {
    format!(
        "A symbol has weight w, probability p = w/W, and a code of length ℓ. The number of different symbols is d = {}, and their weights add up to W = {}. Results after = are exact, and after ≈ rounded.",
        numbers.solution.tree().leaf_count(),
        numbers.amount(numbers.all())
    )
}
