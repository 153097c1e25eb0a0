//! What Huffman's code saves against the plain ways to store the same symbols.

use super::calculation::{Calculation, Section, Step};
use super::numbers::{Numbers, bracketed};
use crate::huffman::Weight;
use crate::lesson::{prose, sizes};

const SYMBOLS_IN_A_BYTE: usize = 256;

pub(super) fn sections(numbers: Numbers<'_>) -> Vec<Section> {
    let utf8 = sizes::text_bytes(numbers.solution).filter(|&bytes| bytes != numbers.all());
    let mut sections = vec![against_fixed_length(numbers), against_eight_bits(numbers)];
    sections.extend(utf8.map(|bytes| against_utf8(numbers, bytes)));
    sections
}

fn against_fixed_length(numbers: Numbers<'_>) -> Section {
    let symbols = numbers.solution.tree().leaf_count();
    let length = numbers.solution.measures.fixed_length;
    let fewest = if symbols == 1 {
        Calculation::new("Fixed length", "F").remark(prose!["Even a lone symbol needs a bit."])
    } else {
        Calculation::new("Fixed length", "F = ⌈log₂ d⌉")
            .equals(format!("⌈log₂ {symbols}⌉"))
            .remark(prose!["The fewest bits that give each symbol a code of its own, all of one length."])
    };
    let mut calculations = vec![fewest.equals(length.to_string()).in_bits_a_symbol()];
    let plain = length as Weight * numbers.all();
    if numbers.are_probabilities() {
        calculations.extend([saving(numbers, "1 − L/F", plain), ratio(numbers, "F/L", plain)]);
    } else {
        calculations.push(size(numbers, "S = F × W", length));
        calculations.extend([saving(numbers, "1 − B/S", plain), ratio(numbers, "S/B", plain)]);
    }
    Section { title: "Against a fixed-length code", calculations }
}

fn against_eight_bits(numbers: Numbers<'_>) -> Section {
    let plain = 8 * numbers.all();
    let mut calculations = if numbers.are_probabilities() {
        vec![saving(numbers, "1 − L/8", plain), ratio(numbers, "8/L", plain)]
    } else {
        vec![size(numbers, "S = 8 × W", 8), saving(numbers, "1 − B/S", plain), ratio(numbers, "S/B", plain)]
    };
    if numbers.solution.tree().leaf_count() > SYMBOLS_IN_A_BYTE {
        calculations[0].remark = prose!["In truth, 8 bits tell only ", SYMBOLS_IN_A_BYTE, " symbols apart."];
    }
    Section { title: "Against 8 bits a symbol", calculations }
}

fn against_utf8(numbers: Numbers<'_>, bytes: Weight) -> Section {
    let plain = 8 * bytes;
    let size = Calculation::new("Size", "S")
        .equals(format!("8 × {bytes}"))
        .equals(plain.to_string())
        .in_bits()
        .remark(prose!["A file of this text does not have one byte for each symbol."]);
    let calculations = vec![size, saving(numbers, "1 − B/S", plain), ratio(numbers, "S/B", plain)];
    Section { title: "Against the text in UTF-8", calculations }
}

/// Of all the symbols, at `length` bits each.
fn size(numbers: Numbers<'_>, formula: &'static str, length: usize) -> Calculation {
    let product = Calculation::new("Size", formula)
        .equals(format!("{length} × {}", bracketed(&numbers.amount(numbers.all()))))
        .equals(numbers.amount(length as Weight * numbers.all()));
    if numbers.solution.exercise.notation.is_whole() { product.in_bits() } else { product }
}

fn saving(numbers: Numbers<'_>, formula: &'static str, plain: Weight) -> Calculation {
    let total = numbers.solution.measures.total;
    let sign = if total > plain { "−" } else { "" };
    let signed = |step: Step| Step { text: format!("{sign}{}", step.text), ..step };
    Calculation::new("Saving", formula)
        .equals(format!("1 − {}", numbers.divided(total, plain)))
        .then(numbers.percentage(plain.abs_diff(total), plain).into_iter().map(signed))
}

fn ratio(numbers: Numbers<'_>, formula: &'static str, plain: Weight) -> Calculation {
    let total = numbers.solution.measures.total;
    let value = numbers.as_decimal(plain, total);
    let inverse =
        numbers.percentage(total, plain).pop().map(|share| format!("{} {}", share.sign(), share.text));
    Calculation::new("Compression ratio", formula)
        .equals(numbers.divided(plain, total))
        .then([Step { text: format!("{} : 1", value.text), ..value }])
        .remark(prose![
            "Some books turn it over: ",
            numbers.divided(total, plain),
            " ",
            inverse.unwrap_or_default(),
            "."
        ])
}
