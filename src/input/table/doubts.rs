//! What is said about a reading: what it left out, and how else the text could be read.

use super::audit;
use super::grid::plain_table;
use super::headings;
use super::layout::letters;
use super::notation::Plain;
use super::number::{Ratio, read_number};
use super::pairs::{Pair, pairs_of};
use super::reading::{Reading, read};
use super::sought::Sought;
use super::spelling::{cite, unquoted};
use crate::input::InputError;

/// Another reading of the input, one click away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    pub notice: String,
    /// The words on the button.
    pub switch: String,
    /// The other reading, as a plain table to put in place of the input.
    pub table: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Remarks {
    pub header_line: Option<usize>,
    /// The headings of columns that were left out where the header leaves no doubt.
    pub spare_columns: Vec<String>,
    pub notices: Vec<String>,
    pub doubts: Vec<Doubt>,
}

impl Remarks {
    /// Whether the table was read with nothing skipped and nothing in doubt.
    pub fn is_plain(&self) -> bool {
        self.notices.is_empty() && self.doubts.is_empty()
    }
}

/// The pairs of the best reading, with what the user should know about it.
pub(super) fn read_pairs(typed: &str, sought: Sought) -> Result<(Vec<Pair>, Remarks), InputError> {
    let (reading, plain) = read(typed, sought)?;
    let fractions = if sought.is_weights() { stacked_fractions(&plain.text, &reading) } else { None };
    let mut remarks = remarks_on(&reading, &plain, sought);
    match fractions {
        Some(fractions) if reading.has_faults() => {
            let notice =
                format!("The numbers are read as fractions that lost their bars: {}.", sample(&fractions));
            return Ok((fractions, Remarks { notices: vec![notice], ..Remarks::default() }));
        }
        Some(fractions) => remarks.doubts.insert(
            0,
            Doubt {
                notice: format!(
                    "These may be fractions that lost their bars in copying: {}.",
                    sample(&fractions)
                ),
                switch: "Read them as fractions".into(),
                table: plain_table(&fractions),
            },
        ),
        None if reading.pairs.is_empty() => {
            if let Some(line) = reading.layout.header_line {
                return Err(InputError(format!(
                    "Line {line} is a header, but no {}s stand under it.",
                    sought.noun()
                )));
            }
            let line = plain.text.lines().position(|line| !line.trim().is_empty()).unwrap_or(0) + 1;
            let example = if sought.is_weights() { "a: 5" } else { "a = 01" };
            return Err(InputError(format!(
                "Line {line} has no {}. Write one symbol a line, such as “{example}”.",
                sought.noun()
            )));
        }
        None => {}
    }
    Ok((reading.pairs, remarks))
}

fn remarks_on(reading: &Reading, plain: &Plain, sought: Sought) -> Remarks {
    let mut remarks = Remarks { header_line: reading.layout.header_line, ..Remarks::default() };
    if reading.pairs.is_empty() {
        return remarks;
    }
    remarks.notices.extend(audit::skipped(&plain.text, &reading.layout));
    remarks.notices.extend(restated_value(reading, sought));
    if let Some(line) = plain.bare_space.filter(|_| sought.known().is_none()) {
        remarks.notices.push(format!("The blank on line {line} is read as the symbol space."));
    }
    if reading.layout.has_supplied_symbols && sought.known().is_some() {
        let pairs: Vec<String> = reading
            .pairs
            .iter()
            .take(3)
            .map(|pair| format!("{} for {}", cite(&pair.value), cite(unquoted(&pair.symbol))))
            .collect();
        let dots = if reading.pairs.len() > pairs.len() { ", and so on" } else { "" };
        remarks.notices.push(format!(
            "The codes have no symbols, so they go in the exercise’s order: {}{dots}.",
            pairs.join(", ")
        ));
    }
    remarks.doubts.extend(count_line(reading).filter(|_| sought.is_weights()));
    remark_on_columns(reading, sought, &mut remarks);
    remarks
}

fn restated_value(reading: &Reading, sought: Sought) -> Option<String> {
    let index = reading.columns.all[reading.columns.values].index;
    reading.layout.rows.iter().filter_map(|row| row.cells.get(index)).find_map(|cell| {
        let value = sought.value_in(&cell.text).filter(|value| value.len() < cell.text.len())?;
        Some(format!(
            "Of cells like {} on line {}, the first part is used: {}.",
            cite(&cell.text),
            cell.line,
            cite(value)
        ))
    })
}

fn remark_on_columns(reading: &Reading, sought: Sought, remarks: &mut Remarks) {
    const MOST_NOTICES: usize = 3;
    let Reading { layout, columns, .. } = reading;
    let used = columns.name(columns.values);
    let is_headed = headings::names_values(&columns.all[columns.values].heading, sought);
    for place in columns.spare() {
        let column = &columns.all[place];
        let Some(row) = layout.rows.iter().find(|row| !row.text(column.index).trim().is_empty()) else {
            continue;
        };
        let could_be_meant = column.value_count == layout.rows.len();
        let is_rival =
            could_be_meant && !sought.is_weights() && headings::names_values(&column.heading, sought);
        let is_settled = is_headed || !sought.is_weights() && !could_be_meant && !column.heading.is_empty();
        if is_settled && !is_rival || remarks.notices.len() + remarks.doubts.len() > MOST_NOTICES {
            remarks.spare_columns.push(columns.name(place));
            continue;
        }
        let name = match column.heading.as_str() {
            "" => format!("Column {} ({} on line {})", place + 1, cite(row.text(column.index)), row.line()),
            heading => cite(heading),
        };
        let notice = format!("{name} is not used: the {}s are from {used}.", sought.noun());
        if could_be_meant {
            let table =
                plain_table(&pairs_of(layout, columns.all[columns.symbols].index, column.index, sought));
            remarks.doubts.push(Doubt { notice, switch: format!("Use {}", columns.name(place)), table });
        } else {
            remarks.notices.push(notice);
        }
    }
}

/// A program's input often starts with the number of weights that follow.
fn count_line(reading: &Reading) -> Option<Doubt> {
    let [first, rest @ ..] = &reading.pairs[..] else { return None };
    let may_be_count = reading.layout.has_supplied_symbols
        && rest.len() > 1
        && first.line < rest[0].line
        && first.value.parse() == Ok(rest.len());
    may_be_count.then(|| Doubt {
        notice: format!(
            "The first number, {}, is read as a weight. It may be the count of the {0} weights after it.",
            rest.len()
        ),
        switch: "Read it as the count".into(),
        table: plain_table(&lettered(rest.iter().map(|pair| (pair.line, pair.value.clone())))),
    })
}

fn lettered(values: impl Iterator<Item = (usize, String)>) -> Vec<Pair> {
    let pair = |(index, (line, value))| Pair {
        line,
        symbol: format!("'{}'", letters(index)),
        value,
        has_value: true,
    };
    values.enumerate().map(pair).collect()
}

/// A PDF gives a fraction as its numerator, a line end and its denominator.
/// Mended, they must be the whole table, and either add up to 1 or share their lines with each other.
fn stacked_fractions(text: &str, as_typed: &Reading) -> Option<Vec<Pair>> {
    const LONGEST: usize = 5_000;
    let is_digit = |character: char| character.is_ascii_digit();
    let mut mended = String::new();
    let mut bar_count = 0;
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty() && text.len() < LONGEST) {
        let before_number = mended.trim_end_matches(is_digit);
        let is_stacked = before_number.len() < mended.len()
            && !before_number.ends_with(['/', '.'])
            && line.starts_with(is_digit);
        mended.push(if is_stacked { '/' } else { '\n' });
        mended.push_str(line);
        bar_count += usize::from(is_stacked);
    }
    if bar_count < 2 {
        return None;
    }
    let (reading, _) = read(&mended, Sought::Weights).ok()?;
    let proper = |pair: &Pair| {
        read_number(&pair.value, '.')
            .ok()
            .filter(|ratio| pair.value.contains('/') && ratio.numerator < ratio.denominator)
    };
    let ratios: Vec<Ratio> = reading.pairs.iter().map(proper).collect::<Option<_>>()?;
    let sum: f64 = ratios.iter().map(|ratio| ratio.numerator as f64 / ratio.denominator as f64).sum();
    let share_lines =
        as_typed.has_faults() || as_typed.pairs.windows(2).any(|two| two[0].line == two[1].line);
    let is_likely = (sum - 1.0).abs() < 1e-9 || share_lines && mended.contains(',');
    (ratios.len() == bar_count && is_likely && !reading.has_faults()).then_some(reading.pairs)
}

fn sample(pairs: &[Pair]) -> String {
    const MOST: usize = 4;
    let values: Vec<&str> = pairs.iter().take(MOST).map(|pair| pair.value.as_str()).collect();
    values.join(", ") + if pairs.len() > MOST { " and so on" } else { "" }
}
