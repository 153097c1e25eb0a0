//! Finds the lists in a text: runs of numbers, of letters or of words, however they are set apart.

use crate::input::table::cell::Cell;
use crate::input::table::cut::is_mark;
use crate::input::table::headings;
use crate::input::table::spelling::{is_indexed, is_plainly_symbol, is_quoted};

const CONJUNCTIONS: &str = "and or und et en og och y e i и 和 与 及";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    /// A single character, a quoted string, or a name such as `space`.
    Letter,
    /// `s1`
    Indexed,
    Word,
    Heading,
}

/// What stands between two items, from what binds them most to what parts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Space,
    /// A line end or a semicolon.
    Row,
    Comma,
    Stop,
}

struct Item<'a> {
    cell: &'a Cell,
    kind: Kind,
    before: Gap,
    is_bracketed: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Run {
    pub cells: Vec<Cell>,
    /// That of the first cell.
    pub kind: Kind,
    /// The word before the run.
    pub name: Cell,
    pub is_bracketed: bool,
}

pub(super) fn runs(tokens: &[Cell]) -> Vec<Run> {
    let items = without_conjunctions(items(tokens));
    let gap_after = |index: usize| items.get(index + 1).map_or(Gap::Stop, |next| next.before);
    let mut runs: Vec<Run> = Vec::new();
    let mut start = 0;
    let mut length_above = 0;
    while let Some(first) = items.get(start) {
        let goes_on = |&index: &usize| joins(&items[index - 1], &items[index], gap_after(index));
        let end = start + 1 + (start + 1..items.len()).take_while(goes_on).count();
        let cells: Vec<Cell> = items[start..end].iter().map(|item| item.cell.clone()).collect();
        let previous = start.checked_sub(1).map(|previous| &items[previous]);
        let length = cells.len();
        match runs.last_mut().zip(previous) {
            Some((run, previous)) if wraps(previous, first, [length_above, length], gap_after(end - 1)) => {
                run.cells.extend(cells)
            }
            _ => {
                let name = previous.filter(|item| item.kind != Kind::Number).map(|item| item.cell.clone());
                runs.push(Run {
                    cells,
                    kind: first.kind,
                    name: name.unwrap_or_default(),
                    is_bracketed: first.is_bracketed,
                });
            }
        }
        length_above = length;
        start = end;
    }
    runs
}

/// Whether `item` goes on with the list on its line. The words of a sentence are no list.
fn joins(previous: &Item, item: &Item, after: Gap) -> bool {
    let is_symbol = |item: &Item| item.kind != Kind::Number && item.kind != Kind::Heading;
    match item.before {
        Gap::Space => {
            item.kind == previous.kind
                && item.kind != Kind::Heading
                && (item.kind != Kind::Word || item.is_bracketed)
        }
        Gap::Comma if item.kind == previous.kind => true,
        Gap::Comma => {
            is_symbol(item) && is_symbol(previous) && after != Gap::Space && previous.before != Gap::Space
        }
        Gap::Row | Gap::Stop => false,
    }
}

/// Whether the list that ends with `previous` goes on in the next row. Rows of a matrix do not.
fn wraps(previous: &Item, first: &Item, [above, below]: [usize; 2], after: Gap) -> bool {
    let is_share = |item: &Item| item.kind == Kind::Number && item.cell.text.contains(['.', ',', '/', '%']);
    // The number in `Exercise 3` starts no list.
    let is_column = above == 1 && below == 1 && previous.before != Gap::Space;
    match first.kind {
        _ if first.before != Gap::Row || first.kind != previous.kind => false,
        Kind::Heading => false,
        Kind::Word => is_column && previous.before >= Gap::Row && after >= Gap::Row,
        _ => {
            is_column
                || (above > 2 && below < above)
                || (is_share(previous) && is_share(first) && above >= below)
                || (first.is_bracketed && above != below)
        }
    }
}

fn items(tokens: &[Cell]) -> Vec<Item<'_>> {
    let mut items: Vec<Item> = Vec::new();
    let mut depth = 0_usize;
    let mut before = Gap::Stop;
    for (index, cell) in tokens.iter().enumerate() {
        if index > 0 && tokens[index - 1].line < cell.line {
            // MATLAB ends a line that goes on with three dots.
            let goes_on = index > 2 && tokens[index - 3..index].iter().all(|dot| &*dot.text == ".");
            before = if goes_on { Gap::Comma } else { before.max(Gap::Row) };
        }
        let gap = match &*cell.text {
            "," | "，" | "、" => Gap::Comma,
            ";" | "；" => Gap::Row,
            "|" | "&" | "'" => Gap::Space,
            "(" | "[" | "{" | "（" | "［" | "｛" | "【" => {
                depth += 1;
                Gap::Stop
            }
            ")" | "]" | "}" | "）" | "］" | "｝" | "】" => {
                depth = depth.saturating_sub(1);
                Gap::Stop
            }
            mark if is_mark(mark) && !"#$!?*+@-".contains(mark) => Gap::Stop,
            _ => {
                items.push(Item { cell, kind: kind_of(cell), before, is_bracketed: depth > 0 });
                before = Gap::Space;
                continue;
            }
        };
        before = before.max(gap);
    }
    items
}

fn kind_of(cell: &Cell) -> Kind {
    match &*cell.text {
        _ if cell.is_numeric => Kind::Number,
        // A slip such as `1O` stays in its list, to be pointed out.
        text if text.starts_with(|first: char| first.is_ascii_digit()) => Kind::Number,
        text if is_indexed(text) => Kind::Indexed,
        text if headings::names_a_column(text) => Kind::Heading,
        text if is_quoted(text) || is_plainly_symbol(text) || headings::names_the_space(text) => Kind::Letter,
        _ => Kind::Word,
    }
}

/// `a, b and c` is `a, b, c`.
fn without_conjunctions(mut items: Vec<Item>) -> Vec<Item> {
    let mut is_conjunction = vec![false; items.len()];
    for index in 1..items.len().saturating_sub(1) {
        let [previous, item, next] = &items[index - 1..=index + 1] else { continue };
        let text = &*item.cell.text;
        // The Spanish `y` is a symbol too, except near the end of a list with commas.
        let is_placed = match text.len() {
            1 | 2 => matches!(previous.before, Gap::Comma | Gap::Row) && item.before == Gap::Space,
            _ => item.before != Gap::Stop && (previous.kind != Kind::Word || previous.before == Gap::Comma),
        };
        let links_two_alike = previous.kind == next.kind && next.before <= Gap::Row;
        if is_placed && links_two_alike && CONJUNCTIONS.split(' ').any(|conjunction| conjunction == text) {
            is_conjunction[index] = true;
            let follows_semicolon =
                previous.before == Gap::Row && index > 1 && items[index - 2].cell.line == item.cell.line;
            items[index + 1].before = if follows_semicolon { Gap::Row } else { Gap::Comma };
            if let Some(after_list) = items.get_mut(index + 2).filter(|after| after.kind != Kind::Number) {
                after_list.before = Gap::Stop;
            }
        }
    }
    items
        .into_iter()
        .zip(is_conjunction)
        .filter(|(_, is_conjunction)| !is_conjunction)
        .map(|(item, _)| item)
        .collect()
}
