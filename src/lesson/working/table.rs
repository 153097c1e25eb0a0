//! The code table, with the columns that the sums are made from.

use super::numbers::Numbers;
use crate::huffman::NodeId;
use crate::lesson::Row;

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// Heaviest first, as the terms of the sums are.
    pub lines: Vec<Line>,
    pub sum_of_weights: String,
    pub total: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    pub row: Row,
    pub probability: String,
}

impl Table {
    pub const HEADINGS: [&str; 6] =
        ["Symbol", "Weight w", "Probability p", "Code", "Length ℓ", "Weight × length"];

    pub(super) fn of(numbers: Numbers<'_>) -> Table {
        let solution = numbers.solution;
        let line =
            |&leaf: &NodeId| Line { row: Row::of(solution, leaf), probability: probability(numbers, leaf) };
        Table {
            lines: solution.table_order.iter().map(line).collect(),
            sum_of_weights: solution.exercise.notation.write(numbers.all()),
            total: numbers.amount(solution.measures.total),
        }
    }

    /// The row under the others.
    pub fn sums(&self) -> [&str; 6] {
        ["Sum", &self.sum_of_weights, "1", "", "", &self.total]
    }
}

/// A fraction comes with its decimal.
fn probability(numbers: Numbers<'_>, leaf: NodeId) -> String {
    let exact = numbers.probability(leaf);
    let decimal = numbers.as_decimal(numbers.weight(leaf), numbers.all());
    if exact == decimal.text { exact } else { format!("{exact} {} {}", decimal.sign(), decimal.text) }
}
