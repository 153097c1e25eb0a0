//! A list of symbols and a list of values of the same length pair up, wherever they stand:
//! in a sentence, in two vectors, in a matrix, or one item to a line.

use unicode_segmentation::UnicodeSegmentation;

use super::runs::{Kind, Run, runs};
use super::{Layout, transposed};
use crate::input::table::cell::{Cell, Row};
use crate::input::table::headings;
use crate::input::table::sought::Sought;
use crate::input::table::spelling::{is_quoted, unquoted};

pub(super) fn arrange(tokens: &[Cell], sought: Sought) -> Option<Layout> {
    const MOST_COLUMNS: usize = 8;
    let runs = runs(tokens);
    let is_values = |run: &&Run| {
        run.kind == Kind::Number
            && 2 * run.cells.iter().filter(|cell| cell.is_value).count() > run.cells.len()
    };
    let length =
        runs.iter().filter(is_values).map(|run| run.cells.len()).max().filter(|&length| length > 1)?;
    let is_column = |run: &&Run| run.kind == Kind::Number && run.cells.len() == length;
    let mut columns: Vec<Run> = runs.iter().filter(is_column).take(MOST_COLUMNS).cloned().collect();

    let symbols = listed(&runs, length)
        .or_else(|| numbering(&mut columns, sought))
        .or_else(|| spelled_out(tokens, length))
        .or_else(|| nearly_listed(&runs, length));
    let has_symbols = symbols.is_some();
    let is_plain = columns.iter().any(|run| run.is_bracketed) || columns.len() == 1;
    if !is_plain && !has_symbols || !stands_out(&columns[0], has_symbols, tokens, sought) {
        return None;
    }
    let mut header = Row::default();
    if let Some(symbols) = &symbols {
        header.cells.push(Cell::word(&format!("Symbol {}", symbols.name.text), symbols.name.line));
    }
    header.cells.extend(columns.iter().map(|run| run.name.clone()));
    let columns: Vec<&[Cell]> = symbols.iter().chain(&columns).map(|run| &run.cells[..]).collect();
    let layout = Layout { header, ..Layout::of_rows(transposed(&columns)) };
    Some(if has_symbols { layout } else { layout.with_supplied_symbols(sought) })
}

/// Any text has a few numbers in a row, and so has each line of a table with several columns.
fn stands_out(values: &Run, has_symbols: bool, tokens: &[Cell], sought: Sought) -> bool {
    let length = values.cells.len();
    let numbers = tokens.iter().filter(|token| token.is_numeric).count();
    let is_announced = values.is_bracketed || headings::names_values(&values.name.text, sought);
    let is_csv = tokens.last().is_some_and(|last| &*last.text == ",")
        && values.cells[0].line < values.cells[length - 1].line;
    match has_symbols {
        true => true,
        false => {
            !is_csv
                && tokens.len() < 40 * length
                && (is_announced && 3 * length > numbers || length > 2 && 2 * length > numbers)
        }
    }
}

/// A run of `length` symbols. Letters are more likely meant than words.
fn listed(runs: &[Run], length: usize) -> Option<Run> {
    let of_letters = |run: &&Run| matches!(run.kind, Kind::Letter | Kind::Indexed);
    let of_words = |run: &&Run| run.kind == Kind::Word && (length > 2 || run.is_bracketed);
    let fitted = |run: &Run| {
        // A comma draws in the next word of the sentence: `a, b, c, respectively`.
        let runs_on = run.cells.len() == length + 1
            && run.kind != Kind::Word
            && run.cells[length].text.chars().count() > 5;
        (run.cells.len() == length || runs_on)
            .then(|| Run { cells: run.cells[..length].to_vec(), ..run.clone() })
    };
    runs.iter().filter(of_letters).chain(runs.iter().filter(of_words)).find_map(fitted)
}

/// Symbols that are one or two too many or too few. Pairing them up anyway shows what is missing.
fn nearly_listed(runs: &[Run], length: usize) -> Option<Run> {
    let is_near = |run: &&Run| run.cells.len().abs_diff(length) < run.cells.len().min(3);
    runs.iter()
        .filter(|run| matches!(run.kind, Kind::Letter | Kind::Indexed) && run.cells.len() > 1)
        .find(is_near)
        .cloned()
}

/// Takes the list that numbers the symbols out of several lists of numbers.
fn numbering(columns: &mut Vec<Run>, sought: Sought) -> Option<Run> {
    let holds_values =
        |run: &Run| headings::names_values(&run.name.text, sought) || headings::is_variable(&run.name.text);
    let is_rising = |run: &Run| {
        let numbers: Option<Vec<i64>> =
            run.cells.iter().map(|cell| unquoted(&cell.text).parse().ok()).collect();
        numbers.is_some_and(|numbers| numbers.is_sorted_by(|lower, higher| lower < higher))
    };
    let is_clear = columns.iter().any(|run| run.is_bracketed || holds_values(run));
    let named = columns.iter().position(|run| headings::names_symbols(&run.name.text));
    let index =
        named.or_else(|| columns.iter().position(|run| is_clear && !holds_values(run) && is_rising(run)));
    index.filter(|_| columns.len() > 1).map(|index| columns.remove(index))
}

/// Symbols written in short: MATLAB's `1:4`, the string in `s = "abcd"`, or `abcd` in alphabetical order.
fn spelled_out(tokens: &[Cell], length: usize) -> Option<Run> {
    (0..tokens.len()).find_map(|index| {
        let text = |back: usize| index.checked_sub(back).map_or("", |place| &tokens[place].text);
        let symbols: Vec<String> = if text(1) == ":" && ["=", "[", "("].contains(&text(3)) {
            let first: usize = text(2).parse().ok()?;
            let last: usize = text(0).parse().ok()?;
            (last.checked_sub(first)? == length - 1)
                .then(|| (first..=last).map(|number| number.to_string()).collect())?
        } else {
            let is_string = is_quoted(text(0)) && ["=", "("].contains(&text(1));
            let is_alphabet = length > 2
                && text(0)
                    .as_bytes()
                    .windows(2)
                    .all(|two| two[0].is_ascii_alphabetic() && two[0] + 1 == two[1]);
            (is_string || is_alphabet)
                .then(|| unquoted(text(0)).graphemes(true).map(|letter| format!("'{letter}'")).collect())?
        };
        let cells: Vec<Cell> = symbols.iter().map(|symbol| Cell::word(symbol, tokens[index].line)).collect();
        (cells.len() == length).then(|| Run {
            cells,
            kind: Kind::Letter,
            name: Cell::default(),
            is_bracketed: false,
        })
    })
}
