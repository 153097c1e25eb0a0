//! The lengths of a student's code, in words: the average, the excess and the Kraft sum.

use crate::huffman::{Bits, Weight, kraft_sum};
use crate::input::{Notation, Style, decimal, grouped};
use crate::lesson::{Prose, Solution, prose};

/// `total` is the sum of weight × length, and `unit` is “bit” or “digit”.
pub(super) fn average_length(solution: &Solution, total: Weight, unit: &str) -> Prose {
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

pub(super) fn extra_length(solution: &Solution, extra: Weight, unit: &str) -> Prose {
    prose![
        "It decodes, but takes ",
        Prose::strong(&excess(solution, extra, unit)),
        " more than Huffman’s code."
    ]
}

pub fn excess(solution: &Solution, extra: Weight, unit: &str) -> String {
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

pub(super) fn explain_kraft(codes: &[Bits]) -> Prose {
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
