//! A student's table of codes, matched to the symbols of the exercise.

use std::collections::HashMap;

use super::Values;
use super::cell::{cite, cite_symbol, read_symbol, unquoted};
use super::pairs::{Pair, read_pairs};
use crate::huffman::{Bit, Bits, NodeId};
use crate::input::{Case, Exercise, InputError, Symbol};

/// Longer than any code that the algorithm can give within the limits.
const LONGEST_CODE: usize = 200;

#[derive(Debug, PartialEq, Eq)]
pub struct Answer {
    /// In leaf order. `None` where the table lacks the symbol.
    pub codes: Vec<Option<Bits>>,
    /// Symbols in the table that the exercise does not have.
    pub unknown: Vec<Symbol>,
    pub notices: Vec<String>,
}

/// Bits, perhaps in quotes or after `0b`.
pub(super) fn read_code(cell: &str) -> Option<Bits> {
    let cell = unquoted(cell.trim());
    let digits = cell.strip_prefix("0b").or(cell.strip_prefix('\'')).unwrap_or(cell);
    digits
        .chars()
        .filter(|&digit| digit != ' ')
        .map(Bit::from_digit)
        .collect::<Option<Bits>>()
        .filter(|code| !code.is_empty())
}

pub fn read_answer(typed: &str, exercise: &Exercise, case: Case) -> Result<Answer, InputError> {
    let found = read_pairs(typed, Values::Codes)?;
    let leaves: HashMap<Symbol, usize> =
        exercise.entries.iter().map(|entry| entry.symbol.clone()).zip(0..).collect();
    let mut answer =
        Answer { codes: vec![None; leaves.len()], unknown: Vec::new(), notices: found.notices.clone() };
    let codes = found.pairs.iter().map(code_of).collect::<Result<Vec<Bits>, InputError>>()?;

    let symbols = found.symbols()?;
    let mut is_case_ignored = false;
    for ((symbol, code), pair) in symbols.iter().cloned().zip(codes).zip(&found.pairs) {
        let raw = symbol.raw();
        let without_weight = raw
            .strip_suffix(')')
            .and_then(|start| start.rsplit_once('('))
            .map_or("", |(bare, _)| bare.trim());
        // As typed comes first: where the exercise has a symbol called `space` or `␣`, that one is meant.
        let spellings =
            [Some(Symbol::Text(pair.symbol.clone())), Some(symbol.clone()), read_symbol(without_weight)];
        let exact = spellings.iter().flatten().find_map(|spelling| leaves.get(spelling));
        let other_case = [Case::Fold.apply(&raw).into_owned(), raw.to_ascii_uppercase()].map(Symbol::Text);
        let lenient = other_case
            .iter()
            .find_map(|spelling| leaves.get(spelling))
            .filter(|_| !other_case.iter().any(|other| *other != symbol && symbols.contains(other)));
        is_case_ignored |= exact.is_none() && lenient.is_some();
        match exact.or(lenient) {
            Some(&index) if answer.codes[index].is_some() => {
                let twice = cite_symbol(&exercise.entry(NodeId::at(index)).symbol);
                return Err(InputError(format!(
                    "On line {}, {twice} gets a second code. Keep one.",
                    pair.line
                )));
            }
            Some(&index) => answer.codes[index] = Some(code),
            None => answer.unknown.push(symbol),
        }
    }
    if is_case_ignored && case == Case::Keep {
        answer.notices.push("Capitals and small letters were matched to the exercise’s.".into());
    }
    Ok(answer)
}

fn code_of(Pair { line, symbol, value }: &Pair) -> Result<Bits, InputError> {
    let problem = match read_code(value) {
        Some(code) if code.len() <= LONGEST_CODE => return Ok(code),
        Some(_) => format!("the code is longer than the limit of {LONGEST_CODE} bits"),
        None if value.is_empty() && symbol.len() > 1 && read_code(symbol).is_some() => {
            "there are bits but no symbol. Write each symbol with its code, such as “a = 01”".into()
        }
        None if value.is_empty() => format!("{} has no code yet", cite(symbol)),
        None => format!("{} is not a code. A code has only the digits 0 and 1", cite(value)),
    };
    Err(InputError(format!("On line {line}, {problem}.")))
}
