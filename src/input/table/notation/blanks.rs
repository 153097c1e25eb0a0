//! A program that prints each symbol as it is leaves a blank for the space, and an empty line for the newline.

use super::Plain;
use crate::input::table::cell::Cell;
use crate::input::table::sought::Sought;

const SEPARATORS: [&str; 8] = ["->", "=>", ":", "：", "=", "→", "|", "-"];

/// A line as `symbol separator values`, of which the first two may be missing.
#[derive(Clone, Copy)]
struct Shape {
    indent: usize,
    separator: Option<&'static str>,
    value_count: usize,
}

/// Writes the name of the symbol into lines that are like the others but for their missing symbol.
pub(super) fn name_bare_blanks(text: String, sought: Sought) -> Plain {
    let rows: Vec<Shape> = text.lines().filter_map(|line| shape_with_symbol(line, sought)).take(9).collect();
    let Some(&usual) = rows.get(rows.len() / 2) else { return Plain { text, bare_space: None } };
    let is_like_others = |shape: &Shape| {
        shape.separator == usual.separator
            && shape.value_count == usual.value_count
            && (shape.value_count == 1 || rows.len() > 1)
    };
    let expects = |symbol: &str| sought.known().map_or(symbol == " ", |known| known.has(symbol));

    let mut plain = Plain { text: String::new(), bare_space: None };
    let mut above: Option<&str> = None;
    let mut lines = (1..).zip(text.lines()).peekable();
    while let Some((number, mut line)) = lines.next() {
        if let Some(shape) = shape_of(line, sought).filter(is_like_others) {
            let below = lines.peek().map(|&(_, below)| below);
            let is_beside_a_row = [above, below]
                .into_iter()
                .flatten()
                .any(|beside| shape_with_symbol(beside, sought).is_some());
            // Where nothing else sets the values apart, one blank does that and is not the symbol.
            let has_blank = shape.indent > usual.indent + usize::from(shape.separator.is_none());
            let has_separator = shape.indent > 0 || shape.separator.is_some();
            if above.is_some_and(|above| above.trim().is_empty())
                && !has_blank
                && has_separator
                && expects("\n")
            {
                plain.text.push_str("newline ");
            } else if has_blank && is_beside_a_row && expects(" ") && plain.bare_space.is_none() {
                plain.bare_space = Some(number);
                plain.text.push_str("space");
                line = line.strip_prefix(' ').filter(|rest| rest.starts_with('\t')).unwrap_or(line);
            }
        }
        plain.text.extend([line, "\n"]);
        above = Some(line);
    }
    plain
}

/// `None` unless the line has only values, perhaps after a separator.
fn shape_of(line: &str, sought: Sought) -> Option<Shape> {
    let rest = line.trim_start();
    let separator = SEPARATORS.into_iter().find(|separator| rest.starts_with(separator));
    let mut value_count = 0;
    for word in
        rest[separator.map_or(0, str::len)..].split_whitespace().filter(|word| Some(*word) != separator)
    {
        Cell::new(word, 0, sought).is_numeric.then_some(())?;
        value_count += 1;
    }
    (value_count > 0).then_some(Shape { indent: line.len() - rest.len(), separator, value_count })
}

/// The shape of a line that starts with a one-letter symbol.
fn shape_with_symbol(line: &str, sought: Sought) -> Option<Shape> {
    let rest = line.trim_start();
    let after_symbol =
        rest.strip_prefix(char::is_alphabetic).filter(|after| !after.starts_with(char::is_alphanumeric))?;
    Some(Shape { indent: line.len() - rest.len(), ..shape_of(after_symbol, sought)? })
}
