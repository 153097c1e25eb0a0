//! Tables copied from a program: JSON, a Python dict, a list of pairs, two parallel arrays.
//!
//! A JSON parser would refuse all but the first, round the numbers, and hide a repeated key,
//! so this scans for the innermost brackets and keeps each token as it was typed.

use super::cell::quoted_len;
use super::split::MOST_CELLS;
use super::{Row, Values, headings};

/// What one pair of innermost brackets holds: an item for each comma, a cell for each side of a colon.
type Group = Vec<Row>;

pub(super) struct Literal {
    pub rows: Vec<Row>,
    /// The lines of entries that stand beside the table, such as `"title": "Week 6"`.
    pub outside: Vec<usize>,
}

pub(super) fn read(text: &str, values: Values) -> Option<Literal> {
    // Backticks are the fence of a Markdown code block.
    if !text.trim_end_matches([';', ',', '`', ' ', '\t', '\n']).ends_with([']', '}', ')']) {
        return None;
    }
    let (groups, outside) = innermost_groups(text)?;
    let is_keyed = |group: &Group| group.iter().any(|item| item.cells.len() > 1);
    let is_record = |group: &Group| {
        let names_a_column = |item: &Row| {
            headings::names_symbols(item.cell(0)) || headings::names_values(item.cell(0), values)
        };
        groups.len() > 1 && group.len() > 1 && group.iter().any(names_a_column)
    };

    let mut rows = Vec::new();
    let keys: Vec<String> = groups.first()?.iter().take(20).map(|item| item.cell(0).to_owned()).collect();
    for group in &groups {
        let line = group[0].line;
        if !is_keyed(group) {
            rows.push(Row { line, cells: group.iter().map(|item| item.cell(0).to_owned()).collect() });
        } else if is_record(&groups[0]) {
            if rows.is_empty() {
                rows.push(Row { line, cells: keys.clone() });
            }
            let value_of = |key: &String| {
                group.iter().find(|item| item.cell(0) == key).map_or("", |item| item.cell(1)).to_owned()
            };
            rows.push(Row { line, cells: keys.iter().map(value_of).collect() });
        } else {
            rows.extend(group.iter().cloned());
        }
    }
    // In `a 5 (50%)` the brackets are a remark.
    let is_remark =
        |row: &Row| row.cell(0).rsplit_once([' ', '\t']).is_some_and(|(_, end)| values.include(end));
    (!rows.iter().any(is_remark)).then_some(Literal { rows, outside })
}

/// `None` if the brackets do not balance.
fn innermost_groups(text: &str) -> Option<(Vec<Group>, Vec<usize>)> {
    let (mut groups, mut outside) = (Vec::new(), Vec::new());
    let mut items = Group::new();
    let mut cells: Vec<String> = Vec::new();
    let (mut depth, mut line, mut item_line, mut cell_count) = (0_usize, 1, 1, 0);
    let mut is_innermost = false;
    let mut before_bracket: Option<String> = None;
    let mut rest = text;

    while let Some(next) = rest.chars().next().filter(|_| cell_count <= MOST_CELLS) {
        let mut len = next.len_utf8();
        let opens = "[{(".contains(next);
        let closes = "]})".contains(next);
        if (closes || next == ',') && !cells.is_empty() {
            items.push(Row { line: item_line, cells: std::mem::take(&mut cells) });
        }
        if opens || closes {
            if closes && is_innermost && !items.is_empty() {
                // `e(12)` is a symbol with its weight.
                if let ([item], Some(symbol)) = (items.as_mut_slice(), before_bracket.take())
                    && item.cells.len() == 1
                {
                    item.cells.insert(0, symbol);
                }
                groups.push(std::mem::take(&mut items));
            }
            outside.extend(items.drain(..).map(|item| item.line));
            before_bracket = cells.pop().filter(|_| opens && depth == 0);
            cells.clear();
            depth = if opens { depth + 1 } else { depth.checked_sub(1)? };
            is_innermost = opens;
        } else if next == '\n' {
            line += 1;
        } else if !next.is_whitespace() && !",:=;>".contains(next) {
            let bare_len = || rest.find(|character| ",:=;[]{}()\n".contains(character)).unwrap_or(rest.len());
            len = quoted_len(rest).unwrap_or_else(bare_len);
            if cells.is_empty() {
                item_line = line;
            }
            cells.push(rest[..len].trim_end().to_owned());
            cell_count += 1;
        }
        rest = &rest[len..];
    }
    (depth == 0).then_some((groups, outside))
}
