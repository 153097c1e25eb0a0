//! The figures that follow from the lengths of the codes.

use super::calculation::{Calculation, Hook, Section, Step};
use super::numbers::{Numbers, bracketed};
use crate::huffman::{MAX_TOTAL, NodeId, Weight};
use crate::lesson::prose;

pub(super) fn section(numbers: Numbers<'_>) -> Section {
    let lengths = || numbers.solution.tree().leaves().map(|leaf| numbers.length(leaf));
    let calculations = vec![
        total(numbers),
        average(numbers),
        extreme(numbers, Calculation::new("Longest code", "max ℓ"), lengths().max().unwrap_or(0)),
        extreme(numbers, Calculation::new("Shortest code", "min ℓ"), lengths().min().unwrap_or(0)),
        variance(numbers),
    ];
    Section { title: "The length of the code", calculations }
}

fn total(numbers: Numbers<'_>) -> Calculation {
    let total = numbers.solution.measures.total;
    let term = |leaf: NodeId| {
        format!("{} × {}", bracketed(&numbers.amount(numbers.weight(leaf))), numbers.length(leaf))
    };
    let sum = Calculation::new("Total length", "B = Σ w × ℓ")
        .then(numbers.sum(term).map(Step::exact))
        .equals(numbers.amount(total))
        .remark(prose!["Also called the cost, or the weighted path length, of the tree."]);
    // Other weights do not count anything, and so their total is no number of bits.
    if numbers.solution.exercise.notation.is_whole() {
        Calculation { hook: Some(Hook { name: "total-bits", value: total.to_string() }), ..sum.in_bits() }
    } else {
        sum
    }
}

fn average(numbers: Numbers<'_>) -> Calculation {
    let (measures, all) = (&numbers.solution.measures, numbers.all());
    Calculation::new("Average length", "L = Σ p × ℓ = B/W")
        .then((!numbers.are_probabilities()).then(|| Step::exact(numbers.divided(measures.total, all))))
        .then(numbers.quotient(measures.total, all))
        .in_bits_a_symbol()
        .remark(prose!["Also called the expected length. No prefix code for these symbols has a lower one."])
        .hook("average-bits", measures.average)
}

fn extreme(numbers: Numbers<'_>, named: Calculation, length: usize) -> Calculation {
    const MOST_NAMED: usize = 8;
    let mut leaves = numbers.solution.table_order.clone();
    leaves.retain(|&leaf| numbers.length(leaf) == length);
    let symbols = numbers.solution.names().list(&leaves, MOST_NAMED);
    named.equals(length.to_string()).in_bits().remark(prose!["For ", symbols, "."])
}

fn variance(numbers: Numbers<'_>) -> Calculation {
    let measures = &numbers.solution.measures;
    let average = numbers.exactly(measures.total, numbers.all());
    let term = |leaf: NodeId| {
        format!("{} ({} − {average})²", bracketed(&numbers.probability(leaf)), numbers.length(leaf))
    };
    let rounded = || vec![Step::about(numbers.rounded(measures.variance))];
    Calculation::new("Variance", "σ² = Σ p (ℓ − L)²")
        .then(numbers.sum(term).map(Step::exact))
        .then(exact_variance(numbers).unwrap_or_else(rounded))
        .remark(prose![
            "How far the lengths spread. Breaking ties another way can change it, and the longest code, but never the average."
        ])
}

/// As (W × Σ w ℓ² − B²) / W². `None` where the weights are too large to square.
fn exact_variance(numbers: Numbers<'_>) -> Option<Vec<Step>> {
    let (all, total) = (numbers.all(), numbers.solution.measures.total);
    let bottom = all.checked_mul(all).filter(|&square| square <= MAX_TOTAL)?;
    let square = |leaf: NodeId| numbers.weight(leaf) * numbers.length(leaf).pow(2) as Weight;
    let squares: Weight = numbers.solution.tree().leaves().map(square).sum();
    Some(numbers.quotient(all * squares - total * total, bottom))
}
