//! One weight as typed: a count, a decimal, a percentage or a fraction, read exactly.

use super::spelling::unquoted;
use crate::huffman::Weight;
use crate::input::notation::gcd;

/// In lowest terms, with a denominator above 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Ratio {
    pub numerator: Weight,
    pub denominator: Weight,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NumberError {
    NotANumber,
    Negative,
    DivisionByZero,
    OutOfRange,
}

/// Whether the cell is meant as a number, even one that cannot be a weight.
pub(super) fn is_number(cell: &str) -> bool {
    let cell = unquoted(cell);
    cell.contains(char::is_numeric)
        && ['.', ','].into_iter().any(|mark| read_number(cell, mark) != Err(NumberError::NotANumber))
}

/// Reads `typed` with `mark` as the decimal mark. The other of `.` and `,` may group thousands.
pub(super) fn read_number(typed: &str, mark: char) -> Result<Ratio, NumberError> {
    let typed = typed.trim();
    if typed.len() > 200 {
        let is_digits = typed.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        return Err(if is_digits { NumberError::OutOfRange } else { NumberError::NotANumber });
    }
    // Chinese and Japanese keyboards type full-width digits and signs.
    let narrow = |character: char| {
        u32::from(character)
            .checked_sub(0xfee0)
            .and_then(char::from_u32)
            .filter(char::is_ascii_graphic)
            .unwrap_or(character)
    };
    let typed: &str = &typed.chars().map(narrow).collect::<String>();
    let size = typed.strip_prefix(['-', '−', '–']);
    let unsigned = size.or(typed.strip_prefix('+')).unwrap_or(typed);
    let (top, bottom) = match (unsigned.strip_suffix('%'), unsigned.split_once(['/', '⁄'])) {
        (Some(percent), _) => (percent, "100"),
        (None, Some(fraction)) => fraction,
        (None, None) => vulgar_fraction(unsigned).unwrap_or((unsigned, "1")),
    };
    let (top, bottom) = match (read_decimal(top.trim(), mark), read_decimal(bottom.trim(), mark)) {
        (_, Err(NumberError::NotANumber)) => return Err(NumberError::NotANumber),
        (top, bottom) => (top?, bottom?),
    };
    if bottom.numerator == 0 {
        return Err(NumberError::DivisionByZero);
    } else if size.is_some() && top.numerator > 0 {
        return Err(NumberError::Negative);
    }
    ratio(top.numerator.checked_mul(bottom.denominator), top.denominator.checked_mul(bottom.numerator))
}

fn vulgar_fraction(typed: &str) -> Option<(&'static str, &'static str)> {
    let fractions = [
        ("½", "1", "2"),
        ("⅓", "1", "3"),
        ("⅔", "2", "3"),
        ("¼", "1", "4"),
        ("¾", "3", "4"),
        ("⅕", "1", "5"),
        ("⅖", "2", "5"),
        ("⅙", "1", "6"),
        ("⅛", "1", "8"),
        ("⅜", "3", "8"),
    ];
    fractions.into_iter().find(|(sign, ..)| *sign == typed).map(|(_, top, bottom)| (top, bottom))
}

/// `None` stands for an overflow.
fn ratio(numerator: Option<Weight>, denominator: Option<Weight>) -> Result<Ratio, NumberError> {
    let (numerator, denominator) = numerator.zip(denominator).ok_or(NumberError::OutOfRange)?;
    let common = gcd(numerator, denominator);
    Ok(Ratio { numerator: numerator / common, denominator: denominator / common })
}

fn read_decimal(typed: &str, mark: char) -> Result<Ratio, NumberError> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    if let Some((base, exponent)) = typed.split_once("^-") {
        return negative_power(base, exponent);
    }
    let (mantissa, exponent) = typed.split_once(['e', 'E']).unwrap_or((typed, "0"));
    let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let whole = ungrouped(whole).ok_or(NumberError::NotANumber)?;
    let exponent_digits = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    if whole.len() + fraction.len() == 0
        || exponent_digits.is_empty()
        || ![&whole, fraction, exponent_digits].into_iter().all(is_digits)
    {
        return Err(NumberError::NotANumber);
    }
    let fraction = fraction.trim_end_matches('0');
    let digits: Weight = format!("0{whole}{fraction}").parse().map_err(|_| NumberError::OutOfRange)?;
    let exponent: i16 = exponent.parse().map_err(|_| NumberError::OutOfRange)?;
    let shift = i32::from(exponent) - fraction.len() as i32;
    let power = Weight::checked_pow(10, shift.unsigned_abs());
    if shift >= 0 {
        ratio(power.and_then(|power| digits.checked_mul(power)), Some(1))
    } else {
        ratio(Some(digits), power)
    }
}

/// `2^-3`
fn negative_power(base: &str, exponent: &str) -> Result<Ratio, NumberError> {
    match (base.parse::<Weight>(), exponent.parse()) {
        (Ok(base @ 1..), Ok(exponent)) => ratio(Some(1), base.checked_pow(exponent)),
        _ => Err(NumberError::NotANumber),
    }
}

/// `1,234,567` without its separators, if they are where thousands put them.
fn ungrouped(whole: &str) -> Option<String> {
    let is_separator = |character: char| ".,'’_".contains(character) || character.is_whitespace();
    let groups: Vec<&str> = whole.split(is_separator).collect();
    let is_regular = match groups.as_slice() {
        [first, rest @ ..] if !rest.is_empty() => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && rest.iter().all(|group| group.len() == 3)
        }
        _ => true,
    };
    is_regular.then(|| groups.concat())
}

/// A number that is typed as an answer: `2.25`, `2,25` or `9/4`.
pub fn read_value(typed: &str) -> Option<f64> {
    let marks = if typed.rfind(',') > typed.rfind('.') { [',', '.'] } else { ['.', ','] };
    let (sign, size) = typed.strip_prefix('-').map_or((1.0, typed), |size| (-1.0, size));
    let ratio = marks.into_iter().find_map(|mark| read_number(size, mark).ok())?;
    Some(sign * ratio.numerator as f64 / ratio.denominator as f64)
}
