//! Finds the symbol and the value in each row, and picks the way of splitting that explains most.

use std::collections::HashMap;

use super::cell::{cite, cite_symbol, read_symbol, unquoted};
use super::shape::{
    first_data_row, holds_several_pairs, is_footer, is_header, is_list_of_weights, is_remark, is_subheading,
    rows_across,
};
use super::split::{self, MOST_CELLS};
use super::{Row, Values, headings, literal};
use crate::huffman::WeightError;
use crate::input::{InputError, MAX_TEXT_BYTES, Symbol, clean_text};

/// A symbol and its value, both as typed.
#[derive(Debug)]
pub(super) struct Pair {
    pub line: usize,
    pub symbol: String,
    pub value: String,
}

#[derive(Debug, Default)]
pub(super) struct Pairs {
    pub pairs: Vec<Pair>,
    pub header_line: Option<usize>,
    /// What was skipped, and what could have been read otherwise.
    pub notices: Vec<String>,
    skipped: Vec<usize>,
    /// All rows were equally wide, which chance seldom brings about.
    is_rectangular: bool,
    has_invented_symbols: bool,
    is_cut_short: bool,
}

pub(super) fn read_pairs(typed: &str, values: Values) -> Result<Pairs, InputError> {
    if typed.len() > MAX_TEXT_BYTES {
        return Err(InputError::too_long("The table", typed.len() as u64));
    }
    let text = clean_text(typed);
    let words = text.as_bytes().split(|byte| b" \t\n,;".contains(byte)).filter(|word| !word.is_empty());
    if words.count() > MOST_CELLS {
        return Err(WeightError::TooManySymbols.into());
    }

    let mut best = best_reading(&text, values)?;
    if best.pairs.is_empty() {
        let example = if values == Values::Weights { "a: 5" } else { "a = 01" };
        let line = best.skipped.first().unwrap_or(&1);
        return Err(InputError(format!(
            "Line {line} has no {}. Write one symbol a line, such as “{example}”.",
            values.noun()
        )));
    }
    best.name_skipped_lines(&text);
    Ok(best)
}

/// Where two ways of splitting explain as much, the earlier one wins.
fn best_reading(text: &str, values: Values) -> Result<Pairs, WeightError> {
    let mut best = Pairs::default();
    if let Some(literal) = literal::read(text, values) {
        best = Pairs { skipped: literal.outside, ..best }.of_rows(literal.rows, values);
    }
    // Balanced brackets around values are no accident.
    if best.value_count(values) < 2 {
        let mut best_score = best.score(values);
        let mut consider = |applies: bool, split: &dyn Fn() -> Vec<Row>| {
            if applies {
                let reading = Pairs::default().of_rows(split(), values);
                let score = reading.score(values);
                if best.pairs.is_empty() || score > best_score {
                    (best, best_score) = (reading, score);
                }
            }
        };
        consider(text.contains([':', '：', '=', '→', '>']), &|| split::keyed(text));
        consider(text.contains('|'), &|| split::piped(text));
        for delimiter in *b"\t;," {
            consider(text.as_bytes().contains(&delimiter), &|| split::delimited(text, delimiter));
        }
        consider(true, &|| split::spaced(text));
    }
    if best.is_cut_short { Err(WeightError::TooManySymbols) } else { Ok(best) }
}

impl Pairs {
    /// Each pair's symbol. They must be there, and differ.
    pub fn symbols(&self) -> Result<Vec<Symbol>, InputError> {
        let mut symbols = Vec::new();
        let mut first_lines: HashMap<Symbol, usize> = HashMap::new();
        for Pair { line, symbol, .. } in &self.pairs {
            let Some(symbol) = read_symbol(symbol) else {
                return Err(InputError(format!(
                    "The symbol is missing on line {line}. For a space, write “space”."
                )));
            };
            if let Some(first) = first_lines.insert(symbol.clone(), *line) {
                let places =
                    if first == *line { format!("line {line}") } else { format!("lines {first} and {line}") };
                return Err(InputError(format!(
                    "{} is listed twice, on {places}. Keep one.",
                    cite_symbol(&symbol)
                )));
            }
            symbols.push(symbol);
        }
        Ok(symbols)
    }

    fn value_count(&self, values: Values) -> usize {
        self.pairs.iter().filter(|pair| values.include(&pair.value)).count()
    }

    /// Twice the number of different symbols explained, less one for a reading that should lose a tie.
    fn score(&self, values: Values) -> usize {
        let trusts_shape = self.is_rectangular && 2 * self.value_count(values) > self.pairs.len();
        let explained = self.pairs.iter().filter(|pair| trusts_shape || values.include(&pair.value));
        let symbols: HashMap<Symbol, usize> =
            explained.filter_map(|pair| Some((read_symbol(&pair.symbol)?, pair.line))).collect();
        // `a 0,25` cut at the comma.
        let cuts_a_number =
            |pair: &Pair| pair.symbol.rsplit_once(' ').is_some_and(|(_, end)| values.include(end));
        let is_doubtful =
            self.has_invented_symbols || (self.header_line.is_none() && self.pairs.iter().any(cuts_a_number));
        (2 * symbols.len()).saturating_sub(usize::from(is_doubtful))
    }

    fn of_rows(mut self, mut rows: Vec<Row>, values: Values) -> Pairs {
        self.is_cut_short = rows.iter().map(|row| row.cells.len()).sum::<usize>() > MOST_CELLS;
        self.skip_where(&mut rows, &|row| is_remark(row, values));
        let rows = self.upright(rows, values);
        let header = rows.iter().take(10).position(|row| is_header(row, values));
        let start = header.map_or_else(|| first_data_row(&rows, values), |header| header + 1);
        self.skipped.extend(rows[..header.unwrap_or(start)].iter().map(|row| row.line));
        let header = header.map(|index| &rows[index]);
        self.header_line = header.map(|row| row.line);

        let mut body = rows[start..].to_vec();
        if header.is_some() && body.len() > 1 && is_subheading(&body[0], values) {
            self.skipped.push(body.remove(0).line);
        }
        while body.len() > 1
            && let Some(row) = body.pop_if(|row| is_footer(row, values))
        {
            self.skipped.push(row.line);
        }
        if values == Values::Weights && header.is_none() && is_list_of_weights(&body) {
            return self.with_invented_symbols(&body);
        }
        self.is_rectangular = body
            .iter()
            .chain(header)
            .all(|row| row.cells.len() == body.first().map_or(0, |first| first.cells.len()));
        if header.is_none() && holds_several_pairs(&body, values) {
            let in_twos = |row: &Row| {
                row.cells
                    .chunks(2)
                    .map(|two| Row { line: row.line, cells: two.to_vec() })
                    .collect::<Vec<Row>>()
            };
            body = body.iter().flat_map(in_twos).collect();
            self.is_rectangular = false;
        }
        if header.is_none() {
            self.join_spaced_values(&mut body, values);
        }
        self.pick_columns(&body, header, values);
        self
    }

    fn skip_where(&mut self, rows: &mut Vec<Row>, is_skipped: &dyn Fn(&Row) -> bool) {
        self.skipped.extend(rows.iter().filter(|row| is_skipped(row)).map(|row| row.line));
        rows.retain(|row| !is_skipped(row));
    }

    /// Turns a table that runs across the page, as books print it, into one with a row for each symbol.
    fn upright(&mut self, mut rows: Vec<Row>, values: Values) -> Vec<Row> {
        let Some((top, below)) = rows_across(&rows, values) else { return rows };
        let (top, below) = (rows[top].clone(), rows[below].clone());
        self.skip_where(&mut rows, &|row| *row != top && *row != below);
        let has_labels =
            below.cells.first().is_some_and(|label| !values.include(label) && label.chars().nth(1).is_some());
        let has_corner =
            has_labels && top.cells.len() + 1 != below.cells.len() || headings::names_symbols(top.cell(0));
        let (symbols, found) =
            (&top.cells[usize::from(has_corner)..], &below.cells[usize::from(has_labels)..]);
        let column = |index: usize| Row {
            line: below.line,
            cells: [symbols, found].map(|cells| cells.get(index).cloned().unwrap_or_default()).to_vec(),
        };
        (0..symbols.len().max(found.len())).map(column).filter(|row| row.cells != ["", ""]).collect()
    }

    fn with_invented_symbols(mut self, body: &[Row]) -> Pairs {
        let weights = body.iter().flat_map(|row| row.cells.iter().map(|cell| (row.line, cell)));
        for (index, (line, value)) in
            weights.filter(|(_, cell)| !headings::names_values(cell, Values::Weights)).enumerate()
        {
            self.pairs.push(Pair {
                line,
                symbol: format!("'{}'", column_name(index)),
                value: unquoted(value).into(),
            });
        }
        self.has_invented_symbols = true;
        self
    }

    /// Where only some rows have more values, those are one value with spaces: `1 000`, or the code `1 0`.
    /// So are lone bits in more rows than a single bit could tell apart.
    fn join_spaced_values(&self, body: &mut [Row], values: Values) {
        let are_lone_bits = values == Values::Codes
            && body.len() > 2
            && body.iter().all(|row| row.cells.iter().skip(1).all(|cell| cell.len() == 1));
        for row in body.iter_mut().filter(|_| !self.is_rectangular || are_lone_bits) {
            if row.cells.len() > 2 && row.cells[1..].iter().all(|cell| values.include(cell)) {
                row.cells = vec![row.cells[0].clone(), row.cells[1..].join(" ")];
            }
        }
    }

    fn pick_columns(&mut self, body: &[Row], header: Option<&Row>, values: Values) {
        const WIDEST: usize = 50;
        let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0).clamp(2, WIDEST);
        let count = |column: usize, test: &dyn Fn(&str) -> bool| {
            body.iter().filter(|row| test(row.cell(column))).count()
        };
        let value_count = |column: usize| count(column, &|cell| values.include(cell));
        let headed = |test: &dyn Fn(&str) -> bool| header?.cells.iter().position(|cell| test(cell));

        let headed_values = headed(&|cell| headings::names_values(cell, values));
        let others = || {
            (0..width).filter(|&column| {
                Some(column) != headed_values && count(column, &|cell| !cell.is_empty()) > 0
            })
        };
        let wordy = others().find(|&column| {
            2 * count(column, &|cell| !cell.is_empty() && !values.include(cell)) > body.len()
        });
        let symbol_column = headed(&headings::names_symbols).or(wordy).or(others().next()).unwrap_or(0);
        // `max_by_key` takes the last of equals: the weight nearest after the symbol, or the last code.
        let mut candidates: Vec<usize> =
            (symbol_column + 1..width).chain(0..symbol_column.min(width)).collect();
        if values == Values::Weights {
            candidates.reverse();
        }
        let value_column =
            headed_values.or(candidates.into_iter().max_by_key(|&column| value_count(column))).unwrap_or(1);

        let noun = values.noun();
        if headed_values.is_none() {
            let is_spare = |column: &usize| ![symbol_column, value_column].contains(column);
            for column in (0..width).filter(is_spare).take(3) {
                if let Some(row) = body.iter().find(|row| !row.cell(column).trim().is_empty()) {
                    self.notices.push(format!(
                        "Column {} ({} on line {}) is not used: the {noun}s are from column {}.",
                        column + 1,
                        cite(row.cell(column)),
                        row.line,
                        value_column + 1
                    ));
                }
            }
        }
        let pair = |row: &Row| Pair {
            line: row.line,
            symbol: row.cell(symbol_column).into(),
            value: unquoted(row.cell(value_column)).trim().into(),
        };
        self.pairs = body.iter().map(pair).collect();
    }

    fn name_skipped_lines(&mut self, text: &str) {
        const MOST_CITED: usize = 6;
        let mut is_skipped = vec![false; text.lines().count() + 2];
        self.skipped.iter().for_each(|&line| is_skipped[line] = true);
        let skipped = (1..).zip(text.lines()).filter(|(line, _)| is_skipped[*line]);
        let name = |(index, (line, content)): (usize, (usize, &str))| {
            if self.pairs.binary_search_by_key(&line, |pair| pair.line).is_ok() {
                format!("a part of line {line}")
            } else if index < MOST_CITED {
                format!("line {line} ({})", cite(content.trim()))
            } else {
                format!("line {line}")
            }
        };
        let names: Vec<String> = skipped.enumerate().map(name).collect();
        if !names.is_empty() {
            self.notices.insert(0, format!("Skipped {}.", names.join(", ")));
        }
    }
}

/// A, B, … Z, AA, AB, as a spreadsheet names its columns.
fn column_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", column_name(index / 26 - 1)) }
}
