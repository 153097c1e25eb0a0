//! A table of weights, scaled to whole numbers.

use std::collections::HashMap;

use super::doubts::{Remarks, read_pairs};
use super::number::{NumberError, Ratio, is_number, read_number};
use super::pairs::{Pair, symbols_of};
use super::sought::Sought;
use super::spelling::{cite, cite_symbol};
use crate::huffman::{MAX_LEAVES, MAX_TOTAL, Weight, WeightError};
use crate::input::notation::gcd;
use crate::input::{Case, Conventions, Entry, Exercise, InputError, Notation, Origin, Style, Symbol};

#[derive(Debug)]
pub struct Table {
    /// Without a message.
    pub exercise: Exercise,
    pub remarks: Remarks,
}

pub fn read_table(typed: &str, conventions: Conventions) -> Result<Table, InputError> {
    let (pairs, mut remarks) = read_pairs(typed, Sought::Weights)?;
    let pairs = &pairs;
    let notices = &mut remarks.notices;
    let mark = decimal_mark(pairs, notices)?;
    let ratios =
        pairs.iter().map(|pair| read_weight(pair, mark)).collect::<Result<Vec<Ratio>, InputError>>()?;
    let symbols = symbols_of(pairs)?;
    let (weights, denominator) = scaled(pairs, &ratios)?;
    let notation = Notation { denominator, style: style_of(pairs, mark) };

    let mut entries: Vec<Entry> = Vec::new();
    let mut unused = Vec::new();
    for ((symbol, weight), pair) in symbols.into_iter().zip(weights).zip(pairs) {
        match weight {
            0 => unused.push(cite_symbol(&symbol)),
            _ => entries.push(Entry {
                symbol,
                weight,
                written: Some(pair.value.clone()),
                position: entries.len(),
            }),
        }
    }
    match unused.as_slice() {
        [] => {}
        [one] => notices.push(format!("{one} has weight 0, so it gets no code.")),
        several => notices.push(format!("{} have weight 0, so they get no code.", several.join(", "))),
    }
    if conventions.case == Case::Fold {
        entries = folded(entries);
    }
    if entries.len() > MAX_LEAVES {
        return Err(WeightError::TooManySymbols.into());
    }
    notices.extend(remark_on_shares(pairs, &entries, notation));
    let exercise =
        Exercise { origin: Origin::Table, entries, notation, message: Vec::new() }.arranged(conventions)?;
    Ok(Table { exercise, remarks })
}

/// Whether this table writes a half as `0.5` or `0,5`. A number that reads only one way decides.
fn decimal_mark(pairs: &[Pair], notices: &mut Vec<String>) -> Result<char, InputError> {
    let reads = |pair: &Pair, mark: char| read_number(&pair.value, mark).ok();
    let needs = |mark: char, other: char| {
        pairs.iter().any(|pair| reads(pair, mark).is_some() && reads(pair, other).is_none())
    };
    if needs('.', ',') {
        return Ok('.');
    } else if needs(',', '.') {
        return Ok(',');
    }
    let open = |mark: char| {
        pairs.iter().find(|pair| pair.value.contains(mark) && reads(pair, '.') != reads(pair, ','))
    };
    if let Some(Pair { line, value, .. }) = open(',') {
        let (thousands, decimal) = (value.replace(',', ""), value.replace(',', "."));
        return Err(InputError(format!(
            "On line {line}, {} can be read two ways: as {thousands}, with a comma for thousands, or as {decimal}, with a decimal comma. Write the one you mean.",
            cite(value)
        )));
    }
    if let Some(Pair { line, value, .. }) = open('.') {
        notices.push(format!(
            "On line {line}, {} is read as a decimal. For thousands, write {}.",
            cite(value),
            value.replace('.', "")
        ));
    }
    Ok('.')
}

fn read_weight(pair: &Pair, mark: char) -> Result<Ratio, InputError> {
    let Pair { line, symbol, value, .. } = pair;
    read_number(value, mark).map_err(|error| {
        let (symbol, weight) = (cite(symbol), cite(value));
        InputError(match error {
            NumberError::NotANumber if value.is_empty() => format!("On line {line}, {symbol} has no weight."),
            NumberError::NotANumber if is_number(value) => {
                format!("On line {line}, {weight} has another decimal mark than the other weights. Use “{mark}” in all.")
            }
            NumberError::NotANumber => format!("On line {line}, {weight} is not a number. Write a weight such as 5, 0.25, 25% or 1/4."),
            NumberError::Negative => format!("On line {line}, {weight} is negative. A weight says how often a symbol occurs."),
            NumberError::DivisionByZero => format!("On line {line}, {weight} divides by zero."),
            NumberError::OutOfRange => return out_of_range(pair),
        })
    })
}

fn out_of_range(Pair { line, value, .. }: &Pair) -> InputError {
    InputError(format!(
        "On line {line}, {} is past the limit: over their common denominator, the weights may add up to 10^30.",
        cite(value)
    ))
}

/// The numerators over the least common denominator, and that denominator.
fn scaled(pairs: &[Pair], ratios: &[Ratio]) -> Result<(Vec<Weight>, Weight), InputError> {
    let within = |value: Option<Weight>, pair: &Pair| {
        value.filter(|&value| value <= MAX_TOTAL).ok_or_else(|| out_of_range(pair))
    };
    let mut common: Weight = 1;
    for (ratio, pair) in ratios.iter().zip(pairs) {
        common = within((common / gcd(common, ratio.denominator)).checked_mul(ratio.denominator), pair)?;
    }
    let mut weights = Vec::new();
    let mut total: Weight = 0;
    for (ratio, pair) in ratios.iter().zip(pairs) {
        let weight = within(ratio.numerator.checked_mul(common / ratio.denominator), pair)?;
        total = within(Some(total + weight), pair)?;
        weights.push(weight);
    }
    Ok((weights, common))
}

fn is_percent(pair: &Pair) -> bool {
    pair.value.ends_with(['%', '％'])
}

fn style_of(pairs: &[Pair], mark: char) -> Style {
    let places = |pair: &Pair| {
        pair.value
            .split_once(mark)
            .map_or(0, |(_, after)| after.bytes().take_while(u8::is_ascii_digit).count())
    };
    if pairs.iter().any(|pair| {
        pair.value.contains(['/', '⁄']) || pair.value.starts_with(|first: char| ('¼'..='⅞').contains(&first))
    }) {
        Style::Fraction
    } else if pairs.iter().all(is_percent) {
        Style::Percent { mark }
    } else {
        Style::Decimal { mark, places: pairs.iter().map(places).min().unwrap_or(0).min(30) }
    }
}

/// Rows that differ only in case become one, with the sum of their weights.
fn folded(entries: Vec<Entry>) -> Vec<Entry> {
    let mut merged: Vec<Entry> = Vec::new();
    let mut positions: HashMap<Symbol, usize> = HashMap::new();
    for mut entry in entries {
        if let Symbol::Text(text) = &mut entry.symbol {
            *text = Case::Fold.apply(text).into_owned();
        }
        if let Some(&position) = positions.get(&entry.symbol) {
            merged[position].weight += entry.weight;
            merged[position].written = None;
        } else {
            positions.insert(entry.symbol.clone(), merged.len());
            merged.push(Entry { position: merged.len(), ..entry });
        }
    }
    merged
}

fn remark_on_shares(pairs: &[Pair], entries: &[Entry], notation: Notation) -> Option<String> {
    let total: Weight = entries.iter().map(|entry| entry.weight).sum();
    let are_shares = !notation.is_whole() && entries.iter().all(|entry| entry.weight <= notation.denominator);
    if let Some(bare) =
        pairs.iter().find(|pair| !is_percent(pair)).filter(|_| !are_shares && pairs.iter().any(is_percent))
    {
        return Some(format!(
            "On line {}, {} has no % sign, so it is not read as a percentage.",
            bare.line,
            cite(&bare.value)
        ));
    }
    let whole = if matches!(notation.style, Style::Percent { .. }) { "100%" } else { "1" };
    (are_shares && total != notation.denominator).then(|| {
        format!("The weights add up to {}, not {whole}. They are used in proportion.", notation.write(total))
    })
}
