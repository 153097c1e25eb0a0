//! A table of codes on its own, with no weights.

use super::doubts::{Remarks, read_pairs};
use super::pairs::{Pair, symbols_of};
use super::sought::{Sought, read_code};
use super::spelling::cite;
use crate::huffman::{Bits, prefix_fault};
use crate::input::{Entry, Exercise, InputError, Notation, Origin, grouped};

/// Longer than any code that the algorithm can give within the limits.
const LONGEST_CODE: usize = 200;
const MOST_CODES: usize = 300;

#[derive(Debug)]
pub struct CodeTable {
    /// The symbols in the order given, each with the weight 1, and no message.
    pub exercise: Exercise,
    pub codes: Vec<Bits>,
    pub remarks: Remarks,
}

pub fn read_codes(typed: &str) -> Result<CodeTable, InputError> {
    let (pairs, remarks) = read_pairs(typed, Sought::BITS)?;
    if pairs.len() > MOST_CODES {
        let count = grouped(pairs.len() as u128);
        return Err(InputError(format!(
            "A given code may have up to {MOST_CODES} symbols, and this one has {count}."
        )));
    }
    let codes = pairs
        .iter()
        .map(|pair| Ok(Bits::of_digits(&code_of(pair, 2)?)))
        .collect::<Result<_, InputError>>()?;
    let entry = |(position, symbol)| Entry { symbol, weight: 1, written: None, position };
    let entries = symbols_of(&pairs)?.into_iter().enumerate().map(entry).collect();
    let exercise =
        Exercise { origin: Origin::Table, entries, notation: Notation::WHOLE, message: Vec::new() };
    Ok(CodeTable { exercise, codes, remarks })
}

pub(super) fn code_of(Pair { line, symbol, value, .. }: &Pair, radix: usize) -> Result<String, InputError> {
    let problem = match read_code(value, radix) {
        Some(code) if code.len() <= LONGEST_CODE => return Ok(code),
        Some(_) => format!("the code is longer than the limit of {LONGEST_CODE} bits"),
        None if value.is_empty() && symbol.len() > 1 && read_code(symbol, radix).is_some() => {
            "there are bits but no symbol. Write each symbol with its code, such as “a = 01”".into()
        }
        None if value.is_empty() => format!("{} has no code yet", cite(symbol)),
        None if radix == 2 => format!("{} is not a code. A code has only the digits 0 and 1", cite(value)),
        None => {
            format!("{} is not a code in radix {radix}, whose digits are 0 to {}", cite(value), radix - 1)
        }
    };
    Err(InputError(format!("On line {line}, {problem}.")))
}

/// Whether a table meant as weights has only bits, and more of a code about it than `1, 10, 100` has.
pub fn looks_like_codes(typed: &str) -> bool {
    const LONGEST: usize = 10_000;
    let Some((pairs, _)) = (typed.len() < LONGEST).then(|| read_pairs(typed, Sought::Weights).ok()).flatten()
    else {
        return false;
    };
    let Some(codes) = pairs
        .iter()
        .map(|pair| Some(Bits::of_digits(&read_code(&pair.value, 2)?)))
        .collect::<Option<Vec<Bits>>>()
    else {
        return false;
    };
    let has_leading_zero = pairs.iter().any(|pair| pair.value.starts_with('0'));
    (2..=MOST_CODES).contains(&codes.len())
        && (has_leading_zero || codes.len() > 2 && prefix_fault(&codes).is_none())
}
