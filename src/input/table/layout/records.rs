//! A table that has lost its rows: one cell to a line, all on one line, or `((a 5) (b 9))`.
//! Words and numbers still follow each other in a pattern that repeats, and each repeat is a row.

use std::ops::Range;

use super::Layout;
use super::margins::is_header;
use crate::input::table::cell::{Cell, Row};
use crate::input::table::cut::is_mark;
use crate::input::table::headings;
use crate::input::table::sought::Sought;
use crate::input::table::spelling::is_plainly_symbol;

const WIDEST: usize = 10;

pub(super) fn arrange(tokens: &[Cell], sought: Sought) -> Option<Layout> {
    let cells: Vec<Cell> = (0..tokens.len())
        .filter(|&index| is_content(tokens, index))
        .map(|index| tokens[index].clone())
        .collect();
    let longest = (2..=WIDEST)
        .rev()
        .filter_map(|width| Some((width, repeating(&cells, width)?)))
        .max_by_key(|(width, span)| span.len() / width);
    let (width, mut span) = longest?;

    // `Exercise 3` and `Total 26` fit the pattern.
    let is_letters = span.len() > 2 * width && is_plainly_symbol(&cells[span.start + width].text);
    let first = &cells[span.start];
    let ends_a_sentence = span.start > 0 && cells[span.start - 1].line == first.line;
    if is_letters
        && !is_plainly_symbol(&first.text)
        && (ends_a_sentence || headings::names_title(&first.text))
    {
        span.start += width;
    }
    let last = &cells[span.end - width].text;
    if headings::names_total(last) || is_letters && headings::names_result(last) {
        span.end -= width;
    }

    let rows: Vec<Row> = cells[span.clone()].chunks(width).map(Row::of).collect();
    let is_one_to_a_line = rows.iter().all(|row| row.line() == row.cells[width - 1].line)
        && rows.windows(2).all(|two| two[0].line() < two[1].line());
    let height = |row: &Row| row.cells[width - 1].line - row.line();
    let is_by_chance = !is_letters && rows.iter().any(|row| height(row) != height(&rows[0]));
    if is_one_to_a_line || is_by_chance || has_entry(&cells[..span.start]) || has_entry(&cells[span.end..]) {
        return None;
    }
    let header = header_before(&cells[..span.start], width, sought).unwrap_or_default();
    Some(Layout { header, ..Layout::of_rows(rows) })
}

/// A mark is a symbol only where it has a line to itself. The last `and` of a list is no symbol.
fn is_content(tokens: &[Cell], index: usize) -> bool {
    let token = &tokens[index];
    let before = index.checked_sub(1).map(|before| &tokens[before]);
    let after = tokens.get(index + 1);
    if is_mark(&token.text) {
        return before.is_none_or(|before| before.line < token.line)
            && after.is_some_and(|after| after.line > token.line && after.is_numeric);
    }
    let follows_letter =
        before.is_some_and(|before| before.text.strip_prefix(char::is_alphabetic) == Some(""));
    &*token.text != "and" || !follows_letter && after.is_some_and(|after| after.is_numeric)
}

/// The longest stretch of rows of this width that have their numbers in the same places.
fn repeating(cells: &[Cell], width: usize) -> Option<Range<usize>> {
    let mut longest: Option<Range<usize>> = None;
    let mut start = 0;
    for end in width..=cells.len() {
        if cells.get(end).is_some_and(|cell| cell.is_numeric == cells[end - width].is_numeric) {
            continue;
        }
        let stretch = &cells[start..end];
        let pattern = &stretch[..width];
        if pattern.iter().any(|cell| cell.is_numeric) && !pattern.iter().all(|cell| cell.is_numeric) {
            // A row ends with its numbers, unless the whole input or a last letter says otherwise.
            let is_whole = stretch.len() == cells.len() && cells.len().is_multiple_of(width);
            let ends_in_symbol = width == 2 && end == cells.len() && goes_from_word_to_letter(stretch);
            let trailing = if is_whole || ends_in_symbol {
                0
            } else {
                stretch.iter().rev().take_while(|cell| !cell.is_numeric).count()
            };
            let length = (stretch.len() - trailing) / width * width;
            if length >= 2 * width && longest.as_ref().is_none_or(|span| length > span.len()) {
                longest = Some(end - trailing - length..end - trailing);
            }
        }
        start = end + 1 - width;
    }
    longest
}

/// As `are 5 a, 9 b` does.
fn goes_from_word_to_letter(cells: &[Cell]) -> bool {
    let [first, .., last] = cells else { return false };
    !first.is_numeric && !last.is_numeric && !is_plainly_symbol(&first.text) && is_plainly_symbol(&last.text)
}

/// Whether a symbol with a number is among these cells. Then a slip broke the pattern, and must be named.
fn has_entry(cells: &[Cell]) -> bool {
    let is_entry = |two: &[Cell]| {
        is_plainly_symbol(&two[0].text)
            && !two[0].is_numeric
            && !headings::is_variable(&two[0].text)
            && two[1].text.starts_with(char::is_numeric)
    };
    cells.windows(2).any(is_entry)
}

/// The last `width` cells, or the last `width` lines, if they are headings.
fn header_before(cells: &[Cell], width: usize, sought: Sought) -> Option<Row> {
    let lines: Vec<Cell> = cells
        .chunk_by(|left, right| left.line == right.line)
        .map(|line| Cell::joined(line, sought))
        .collect();
    let candidates = if lines.len() >= width { &lines } else { cells };
    Some(Row::of(&candidates[candidates.len().checked_sub(width)?..])).filter(|row| is_header(row, sought))
}
