//! `a: 5, b: 9` or `a = 5`: any number of pairs on a line, each a row of its own.

use super::spaced::{SEPARATORS, after_conjunction, after_separator, ends_word, without_bullet, words};
use super::{MOST_CELLS, is_ideograph};
use crate::input::table::headings;
use crate::input::table::spelling::{is_plainly_symbol, quoted_len};

const JOINERS: [&str; 7] = ["：", "->", "=>", ":=", "→", ":", "="];

pub(super) fn pairs(line: &str) -> Vec<Vec<String>> {
    let mut rows: Vec<Vec<String>> = Vec::new();
    let mut rest = after_lead_in(without_bullet(line));
    while !rest.is_empty() && rows.len() <= MOST_CELLS {
        let Some((keys, after)) = keys_of(rest) else {
            let is_pair = !rows.is_empty() && !rest.contains(SEPARATORS);
            rows.push(if is_pair { words(rest) } else { vec![rest.to_owned()] });
            break;
        };
        let (value, after) = after.split_at(restated_value_len(after));
        let (more_digits, after) = after.split_at(spaced_digits_len(after));
        for key in keys {
            let cells =
                [key, value.trim_end_matches(['.', '。'])].into_iter().chain(more_digits.split_whitespace());
            rows.push(cells.map(str::to_owned).collect());
        }
        rest = after_conjunction(after_separator(after));
    }
    rows
}

/// `Let P(a) = 0.4, P(b) = 0.6` has its first key where the second shows it to be.
/// `Counts: a = 5` has it after the label.
fn after_lead_in(line: &str) -> &str {
    let trimmed = || {
        let (first, after) = key_of(line)?;
        let word = first.rsplit(|character| " {".contains(character) || is_ideograph(character)).next()?;
        let is_chain = !after.starts_with(|start: char| start.is_numeric() || start == '.');
        let (second, _) =
            key_of(if is_chain { after } else { after_separator(&after[restated_value_len(after)..]) })?;
        let is_call = |key: &str| key.ends_with([')', ']']) && !key.contains(' ');
        let are_alike =
            is_plainly_symbol(word) && is_plainly_symbol(second) || is_call(word) && is_call(second);
        let is_label = is_chain
            && line[first.len()..].starts_with([':', '：'])
            && after[second.len()..].trim_start().starts_with('=');
        if is_chain
            && !are_alike
            && (is_plainly_symbol(second) || is_call(second))
            && (is_label || headings::names_a_column(first))
        {
            return Some(after);
        }
        (are_alike && word.starts_with(char::is_alphanumeric)).then(|| &line[first.len() - word.len()..])
    };
    trimmed().unwrap_or(line)
}

/// The key and what follows its joiner. In `P(a) = P(b) = 0.1` two keys share the value.
fn keys_of(text: &str) -> Option<(Vec<&str>, &str)> {
    // Each key gets a copy of the value.
    const LONGEST_CHAIN: usize = 100;
    let (first, mut rest) = key_of(text)?;
    let mut keys = vec![first];
    while keys.len() < LONGEST_CHAIN
        && text[..text.len() - rest.len()].trim_end().ends_with('=')
        && let Some(next) =
            rest.get(..key_len(rest, first.len() + 3)).filter(|next| is_another_key(first, next))
        && let Some(after) = rest[next.len()..].strip_prefix('=')
    {
        keys.push(next.trim());
        rest = after.trim_start();
    }
    Some((keys, rest))
}

fn is_another_key(first: &str, next: &str) -> bool {
    next.starts_with(|start: char| start.is_alphabetic() || "'\"".contains(start))
        && first.len() <= next.trim().len() + 2
        && !next.contains(SEPARATORS)
        && next.trim().matches(' ').count() <= first.matches(' ').count()
}

fn key_of(text: &str) -> Option<(&str, &str)> {
    let len = key_len(text, text.len());
    Some((text[..len].trim(), after_joiner(&text[len..])?))
}

/// Up to the next joiner, or about `most` bytes.
fn key_len(text: &str, most: usize) -> usize {
    // The first character is always the key's, so that `::5` gives the colon a weight.
    let first = text.chars().next().map_or(0, char::len_utf8);
    let shortest = quoted_len(text).or_else(|| call_len(text)).unwrap_or(first);
    let is_end =
        |&index: &usize| index >= shortest && (index >= most || after_joiner(&text[index..]).is_some());
    text.char_indices().map(|(index, _)| index).find(is_end).unwrap_or(text.len())
}

/// The length of `P(X = a)`, whose equals sign joins nothing.
fn call_len(text: &str) -> Option<usize> {
    let name = text.bytes().take(5).take_while(u8::is_ascii_alphabetic).count();
    let close = text.bytes().take(20).position(|byte| byte == b')')?;
    let is_call =
        name > 0 && text[name..].starts_with('(') && after_joiner(text[close + 1..].trim_start()).is_some();
    is_call.then_some(close + 1)
}

pub(super) fn after_joiner(text: &str) -> Option<&str> {
    JOINERS.iter().find_map(|joiner| text.strip_prefix(joiner)).map(str::trim_start)
}

/// The length of the ` 000` in `a: 1 000, b: 5`. Digits before a joiner are the next key.
fn spaced_digits_len(text: &str) -> usize {
    const LONGEST: usize = 500;
    let len = text.bytes().take(LONGEST).take_while(|byte| byte.is_ascii_digit() || *byte == b' ').count();
    if len == text.len() || text[len..].starts_with(SEPARATORS) { len } else { 0 }
}

/// The length of the value, with what restates it: `1/4 = 0.25`.
fn restated_value_len(text: &str) -> usize {
    let mut len = value_len(text);
    let is_fraction = text[..len].contains('/');
    while is_fraction
        && let Some(again) = text[len..].trim_start().strip_prefix(['=', '≈']).map(str::trim_start)
        && again.starts_with(|first: char| first.is_ascii_digit() || first == '.')
    {
        len = text.len() - again.len() + value_len(again);
    }
    len
}

/// The comma in `0,25` is the value's; in `1:5,2:9` it is not.
fn value_len(text: &str) -> usize {
    let ends_value = |&(index, character): &(usize, char)| {
        if character != ',' {
            return ends_word(text, index, character);
        }
        let after = &text[index + 1..];
        let after_digits = after.trim_start_matches(char::is_alphanumeric);
        !after.starts_with(|next: char| next.is_ascii_digit())
            || after_joiner(after_digits.trim_start()).is_some()
    };
    quoted_len(text)
        .unwrap_or_else(|| text.char_indices().find(ends_value).map_or(text.len(), |(index, _)| index))
}
