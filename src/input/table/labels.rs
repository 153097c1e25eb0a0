//! The wording around a symbol in its cell: the `P(…)` of `P(a)`, or the gloss of `" " (space)`.

use super::cut::is_ideograph;
use super::headings;
use super::spelling::{is_one_character, is_plainly_symbol, is_quoted};

/// The symbols of a column, without what all its cells have before and after them.
pub(super) fn bare_symbols<'a>(cells: &[&'a str]) -> Vec<&'a str> {
    let inner = without_shared_wording(cells).unwrap_or_else(|| cells.to_vec());
    let bare: Vec<&str> = inner.iter().map(|cell| without_backticks(without_gloss(cell))).collect();
    // In `a (small)` and `a (capital)` the gloss tells two symbols apart.
    let differ = bare.iter().collect::<std::collections::HashSet<_>>().len() == bare.len();
    if differ { bare } else { inner }
}

fn without_shared_wording<'a>(cells: &[&'a str]) -> Option<Vec<&'a str>> {
    let [first, _, ..] = cells else { return None };
    if cells.iter().any(|cell| is_quoted(cell)) || cells.iter().all(|cell| cell == first) {
        return None;
    }
    let shared_start =
        |cell: &&str| first.bytes().zip(cell.bytes()).take_while(|(ours, theirs)| ours == theirs).count();
    let shared_end = |cell: &&str| {
        first.bytes().rev().zip(cell.bytes().rev()).take_while(|(ours, theirs)| ours == theirs).count()
    };
    let start = &first[..first.floor_char_boundary(cells.iter().map(shared_start).min()?)];
    let end = &first[first.ceil_char_boundary(first.len() - cells.iter().map(shared_end).min()?)..];
    // The `s` of `s1` and the quote of `'a'` belong to the symbol.
    let is_edge = |character: char| " :：=([{}])（）,".contains(character) || is_ideograph(character);
    let start = start.trim_end_matches(|character| !is_edge(character));
    let end = end.trim_start_matches(|character| !is_edge(character));

    let inner: Vec<&str> =
        cells.iter().map(|cell| cell.get(start.len()..cell.len() - end.len()).unwrap_or("").trim()).collect();
    let is_wording = is_wording(start.trim(), end.trim(), &inner);
    is_wording
        .then(|| inner.into_iter().map(|symbol| if symbol.is_empty() { "' '" } else { symbol }).collect())
}

/// `New York` and `New Delhi`, or `x(1)` and `x(2)`, are symbols as they stand.
fn is_wording(start: &str, end: &str, inner: &[&str]) -> bool {
    let around = format!("{start} {end}");
    let word_count =
        around.split(|character: char| !character.is_alphabetic()).filter(|word| !word.is_empty()).count();
    let are_letters = inner
        .iter()
        .all(|symbol| (is_plainly_symbol(symbol) || is_quoted(symbol)) && !symbol.contains(is_ideograph));
    let are_numbers = inner.iter().any(|symbol| symbol.starts_with(|first: char| first.is_ascii_digit()));
    let is_call = start.ends_with(['(', '[', '（']);
    word_count > 0
        && !around.contains(char::is_numeric)
        && (start.contains([':', '：', '='])
            || is_call && (!are_numbers || headings::is_variable(start))
            || headings::names_a_column(&around) && (are_letters || word_count > 1)
            || are_letters
                && (word_count > 1
                    || !end.is_empty() && !are_numbers
                    || inner.iter().all(|symbol| is_quoted(symbol))))
}

/// Markdown's backticks may stand around a symbol in quotes.
fn without_backticks(cell: &str) -> &str {
    let code = cell.strip_prefix('`').and_then(|rest| rest.strip_suffix('`'));
    code.filter(|code| code.len() > 2 && is_quoted(code)).unwrap_or(cell)
}

fn without_gloss(cell: &str) -> &str {
    let Some((symbol, gloss)) =
        cell.strip_suffix([')', '）']).and_then(|start| start.rsplit_once(['(', '（']))
    else {
        return cell;
    };
    let (symbol, gloss) = (symbol.trim(), gloss.trim());
    let is_sign = |text: &str| {
        is_quoted(text)
            || is_one_character(text) && !text.contains(char::is_alphanumeric)
            || text.starts_with('\\')
    };
    if headings::names_the_space(gloss) && (symbol.is_empty() || is_sign(symbol) || is_plainly_symbol(symbol))
    {
        "' '"
    } else if is_quoted(symbol)
        || !symbol.is_empty() && is_sign(symbol) && gloss.starts_with(char::is_alphabetic)
    {
        symbol
    } else if !gloss.is_empty() && is_sign(gloss) && symbol.chars().nth(1).is_some_and(char::is_alphabetic) {
        gloss
    } else {
        cell
    }
}
