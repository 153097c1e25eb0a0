//! Tells the parts of a table apart: title, header, body, total, and which way it runs.

use super::cell::unquoted;
use super::{Row, Values, headings};

fn value_count(row: &Row, values: Values) -> usize {
    row.cells.iter().filter(|cell| values.include(cell)).count()
}

fn filled(row: &Row) -> impl Iterator<Item = &str> {
    row.cells.iter().map(String::as_str).filter(|cell| !cell.is_empty())
}

fn first_filled(row: &Row) -> &str {
    filled(row).next().unwrap_or("")
}

fn is_one_character(cell: &str) -> bool {
    unquoted(cell).chars().nth(1).is_none()
}

/// A comment, a code fence, or Excel's `sep=;`. But `# 5` gives the symbol # a weight.
pub(super) fn is_remark(row: &Row, values: Values) -> bool {
    let first = row.cell(0);
    let is_marked = ["#", "//", "```", "\\hline"].iter().any(|mark| first.starts_with(mark));
    let is_pair = !first.contains(' ') && values.include(row.cell(1));
    (is_marked && !is_pair && !is_header(row, values))
        || (row.line == 1 && first.starts_with("sep") && value_count(row, values) == 0)
}

pub(super) fn is_header(row: &Row, values: Values) -> bool {
    let names_values = filled(row).any(|cell| headings::names_values(cell, values));
    let names_symbols = filled(row).any(headings::names_symbols);
    let width = filled(row).count();
    width >= 2
        && value_count(row, values) == 0
        && if width == 2 { names_symbols || names_values } else { names_symbols && names_values }
}

/// Under a header: a second one, or a row of units such as `-, (%)`.
pub(super) fn is_subheading(row: &Row, values: Values) -> bool {
    is_header(row, values)
        || (row.cells.len() > 1
            && filled(row).all(|cell| cell == "-" || cell == "%" || cell.starts_with(['(', '['])))
}

/// Where the body starts in a table with no header that we know.
pub(super) fn first_data_row(rows: &[Row], values: Values) -> usize {
    let usual_width = rows.get(rows.len() / 2).map_or(0, |row| filled(row).count());
    let is_title = |(index, row): (usize, &Row)| {
        let first = first_filled(row);
        if value_count(row, values) == 0 {
            // `a n/a` is a mistake to point out, not a title to skip.
            let shares_its_line = rows.get(index + 1).is_some_and(|next| next.line == row.line);
            return (!is_one_character(first) || filled(row).count() > usual_width) && !shares_its_line;
        }
        // `Exercise 3` has the shape of a row, and is set apart by an empty line or by its length.
        let stands_apart = |next: &Row| next.line > row.line + 1 || is_one_character(first_filled(next));
        let is_prose =
            filled(row).count() > usual_width && value_count(row, values) == 1 && !is_one_character(first);
        let has_line_alone = rows.get(index + 1).is_some_and(|next| next.line > row.line);
        rows.len() > index + 2
            && has_line_alone
            && (is_prose
                || headings::names_title(first) && stands_apart(&rows[index + 1])
                || headings::names_symbols(first) && is_one_character(first_filled(&rows[index + 1])))
    };
    rows.iter().enumerate().take_while(|&row| is_title(row)).count()
}

/// A total, or a sentence under the table.
pub(super) fn is_footer(row: &Row, values: Values) -> bool {
    let words: usize = filled(row).map(|cell| cell.split(' ').count()).sum();
    let is_sentence = words >= 3
        && value_count(row, values) == 0
        && !is_one_character(first_filled(row).split(' ').next().unwrap_or(""));
    headings::names_total(first_filled(row)) || is_sentence
}

/// `5 9 12`, in a row or in a column.
pub(super) fn is_list_of_weights(body: &[Row]) -> bool {
    let is_weight = |cell: &String| Values::Weights.include(cell);
    match body {
        [] => false,
        [row] if row.cells.len() > 2 && headings::names_values(row.cell(0), Values::Weights) => {
            row.cells[1..].iter().all(is_weight)
        }
        [row] => row.cells.iter().all(is_weight),
        _ => body.iter().all(|row| matches!(row.cells.as_slice(), [only] if is_weight(only))),
    }
}

/// `a 5 b 9` on one line.
pub(super) fn holds_several_pairs(body: &[Row], values: Values) -> bool {
    let alternates = |row: &Row| {
        (0..4).all(|column| values.include(row.cell(column)) == (column % 2 == 1)) && !row.cell(2).is_empty()
    };
    matches!(body, [row] if filled(row).count() > 2) || body.iter().any(alternates)
}

/// If the table runs across the page: which row has the symbols, and which the values.
pub(super) fn rows_across(rows: &[Row], values: Values) -> Option<(usize, usize)> {
    let heads_two_columns =
        |row: &Row| is_header(row, values) && filled(row).any(|cell| headings::names_values(cell, values));
    if rows.len() > 8 || rows.iter().any(heads_two_columns) {
        return None;
    }
    let is_all_values =
        |row: &Row| value_count(row, values) >= 2 && value_count(row, values) + 1 >= filled(row).count();
    let labelled = (1..rows.len()).find(|&index| {
        headings::names_values(rows[index].cell(0), values) && value_count(&rows[index], values) >= 2
    });
    if let Some(below) = labelled {
        let top = rows[..below].iter().position(|row| headings::names_symbols(row.cell(0)));
        return Some((top.unwrap_or(below - 1), below));
    }
    let [.., top, below] = rows else { return None };
    let lists_symbols = 2 * value_count(top, values) + 1 < filled(top).count() && !is_header(top, values);
    let is_all_numbers = rows.len() == 2
        && top.cells.len() > 2
        && [top, below].iter().all(|row| value_count(row, values) == row.cells.len());
    (is_all_values(below) && (lists_symbols || is_all_numbers)).then_some((rows.len() - 2, rows.len() - 1))
}
