//! Ways to cut lines into cells. Line ends are already `\n`.

use super::Row;
use super::cell::quoted_len;
use super::number::is_number;

/// More cells than any table within the limits has. Splitting stops here, so a refusal is quick.
pub(super) const MOST_CELLS: usize = 200_000;

const SEPARATORS: [char; 4] = [',', ';', '，', '；'];
const JOINERS: [&str; 7] = ["：", "->", "=>", ":=", "→", ":", "="];

/// Keeps the rows that have anything in them.
fn gather(rows: &mut dyn Iterator<Item = Row>) -> Vec<Row> {
    let mut cells_so_far = 0;
    let is_rule = |row: &Row| {
        let is_drawn = |cell: &String| cell.chars().all(|character| "-=:+|_─ ".contains(character));
        row.cells.iter().all(is_drawn) && row.cells.iter().map(String::len).sum::<usize>() >= 3
    };
    rows.filter(|row| row.cells.iter().any(|cell| !cell.trim().is_empty()) && !is_rule(row))
        .take_while(|row| {
            let has_room = cells_so_far <= MOST_CELLS;
            cells_so_far += row.cells.len();
            has_room
        })
        .collect()
}

fn by_line(text: &str, split: fn(&str) -> Vec<Vec<String>>) -> Vec<Row> {
    let rows_of = |(index, line): (usize, &str)| {
        split(line.trim()).into_iter().map(move |cells| Row { line: index + 1, cells })
    };
    gather(&mut text.lines().enumerate().flat_map(rows_of))
}

/// CSV and its relatives.
pub(super) fn delimited(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let mut record = csv::ByteRecord::new();
    gather(&mut std::iter::from_fn(|| {
        let start = reader.position().clone();
        reader.read_byte_record(&mut record).ok()?.then_some(())?;
        // The reader's position is before any empty lines that it goes on to skip.
        let empty_lines =
            text.as_bytes()[start.byte() as usize..].iter().take_while(|&&byte| byte == b'\n').count();
        let cell = |bytes: &[u8]| {
            let cell = String::from_utf8_lossy(bytes);
            let is_one_blank = cell.trim().is_empty() && cell.chars().count() == 1;
            if is_one_blank { cell.into_owned() } else { cell.trim().to_owned() }
        };
        Some(Row {
            line: start.line() as usize + empty_lines,
            cells: record.iter().take(MOST_CELLS + 1).map(cell).collect(),
        })
    }))
}

/// `| a | 5 |`, as in Markdown.
pub(super) fn piped(text: &str) -> Vec<Row> {
    by_line(text, |line| {
        let inner = line.strip_prefix('|').unwrap_or(line);
        let mut cells = vec![String::new()];
        let mut characters = inner.chars().peekable();
        while let Some(character) = characters.next().filter(|_| cells.len() <= MOST_CELLS) {
            let escaped = characters.next_if(|next| character == '\\' && next.is_ascii_punctuation());
            match (character, cells.last_mut()) {
                ('|', _) | (_, None) => cells.push(String::new()),
                (_, Some(cell)) => cell.push(escaped.unwrap_or(character)),
            }
        }
        let plain = |cell: &String| {
            let cell = cell.trim();
            cell.strip_prefix("**").and_then(|bold| bold.strip_suffix("**")).unwrap_or(cell).to_owned()
        };
        cells.pop_if(|last| last.is_empty());
        vec![cells.iter().map(plain).collect()]
    })
}

/// `a:5, b:9` or `a = 5`: any number of pairs on a line, each a row of its own.
pub(super) fn keyed(text: &str) -> Vec<Row> {
    by_line(text, |line| {
        let mut rows: Vec<Vec<String>> = Vec::new();
        let mut rest = without_bullet(line);
        let mut is_after_separator = false;
        while !rest.is_empty() && rows.len() <= MOST_CELLS {
            // The first character is always the key's, so that `::5` gives the colon a weight.
            let shortest = quoted_len(rest).unwrap_or_else(|| rest.chars().next().map_or(0, char::len_utf8));
            let joined = rest.char_indices().find_map(|(index, _)| {
                Some((&rest[..index], after_joiner(&rest[index..]).filter(|_| index >= shortest)?))
            });
            let Some((key, after)) = joined else {
                match rows.last_mut().and_then(|row| row.last_mut()) {
                    // `b = 1 0` and `a: 1 000` have one value.
                    Some(value)
                        if rest.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ')
                            && !is_after_separator =>
                    {
                        *value += &format!(" {rest}")
                    }
                    Some(_) if !rest.contains(SEPARATORS) => rows.push(words(rest)),
                    _ => rows.push(vec![rest.to_owned()]),
                }
                break;
            };
            let (value, after) = after.split_at(value_len(after));
            rows.push(vec![key.trim().to_owned(), value.trim_end_matches('.').to_owned()]);
            is_after_separator = after.trim_start().starts_with(SEPARATORS);
            rest = after_conjunction(after_separator(after));
        }
        rows
    })
}

/// `- a: 5` and `1. a: 5` are items of a list, but `- 5` and `- : 5` give the hyphen a weight.
fn without_bullet(line: &str) -> &str {
    let after_number = line.trim_start_matches(|character: char| character.is_ascii_digit());
    let bullets: &[&str] =
        if after_number.len() < line.len() { &[". ", ") "] } else { &["- ", "* ", "• "] };
    let item = bullets.iter().find_map(|bullet| after_number.strip_prefix(bullet)).map(str::trim_start);
    item.filter(|item| {
        after_joiner(item).is_none() && !is_number(item) && item.contains([' ', '\t', ':', '='])
    })
    .unwrap_or(line)
}

fn after_joiner(text: &str) -> Option<&str> {
    JOINERS.iter().find_map(|joiner| text.strip_prefix(joiner)).map(str::trim_start)
}

/// Where the value after a joiner ends. The comma in `0,25` is the value's; in `1:5,2:9` it is not.
fn value_len(text: &str) -> usize {
    let ends_value = |&(index, character): &(usize, char)| {
        let (before, after) = (&text[..index], &text[index + character.len_utf8()..]);
        match character {
            ';' | '，' | '；' => true,
            ',' => {
                let after_digits = after.trim_start_matches(|next: char| next.is_alphanumeric());
                !after.starts_with(|next: char| next.is_ascii_digit())
                    || after_joiner(after_digits.trim_start()).is_some()
            }
            _ => is_gap(character) && !continues_number(before, after),
        }
    };
    quoted_len(text)
        .unwrap_or_else(|| text.char_indices().find(ends_value).map_or(text.len(), |(index, _)| index))
}

/// Narrow spaces group the digits of a number and separate nothing.
fn is_gap(character: char) -> bool {
    character.is_whitespace() && !matches!(character, '\u{202f}' | '\u{2009}')
}

/// Whether the gap between `before` and `after` is inside `40 %` or `1 / 3`.
fn continues_number(before: &str, after: &str) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    let is_percent = after.strip_prefix('%').is_some_and(|rest| after_joiner(rest.trim_start()).is_none());
    let is_stroke = after.strip_prefix("/ ").is_some_and(|rest| rest.starts_with(is_digit));
    (before.ends_with(is_digit) && (is_percent || is_stroke))
        || (before.ends_with(" /") && after.starts_with(is_digit))
}

fn after_separator(text: &str) -> &str {
    let text = text.trim_start();
    text.strip_prefix(SEPARATORS).unwrap_or(text).trim_start()
}

/// For what follows a value: `a 5, b 9 and c 12`, but not `a 5, and 9`.
fn after_conjunction(text: &str) -> &str {
    let is_conjunction =
        |rest: &&str| !rest.starts_with(|next: char| next.is_ascii_digit() || ":=.".contains(next));
    text.strip_prefix("and ").filter(is_conjunction).unwrap_or(text)
}

/// Cells set apart by spaces, with or without commas: `a 5`, `a - 5`, `a-5`, `a 5, b 9`.
pub(super) fn spaced(text: &str) -> Vec<Row> {
    by_line(text, |line| vec![words(without_bullet(line.trim_end_matches("\\\\")))])
}

fn words(mut rest: &str) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    while !rest.is_empty() && cells.len() <= MOST_CELLS {
        let (word, after) = rest.split_at(word_len(rest));
        let is_second = cells.len() == 1;
        let is_label = |last: &&mut String| last.len() > 3 && !is_number(last);
        match (word.split_once(['-', '–']), cells.last_mut()) {
            (_, Some(_))
                if ["-", "–", "—", "&", ":", "=", "->", "→"].contains(&word) && !after.is_empty() => {}
            // `a is 5`. Anywhere else the word is a symbol.
            _ if word == "is"
                && is_second
                && after.trim_start().starts_with(|next: char| next.is_ascii_digit()) => {}
            // `Frequency (in thousands)` is one label.
            (_, last) if word.starts_with('(') && last.as_ref().is_some_and(is_label) => {}
            (Some((symbol, value)), _)
                if symbol.chars().count() == 1 && !is_number(symbol) && is_number(value) =>
            {
                cells.extend([symbol.into(), value.into()])
            }
            _ => cells.push(word.to_owned()),
        }
        rest = after_separator(after);
        if is_number(word) {
            rest = after_conjunction(rest);
        }
    }
    // `new york 5` has one symbol, but `a 1O b 9` has a slip.
    match cells.as_slice() {
        [words @ .., last]
            if words.len() > 1
                && is_number(last)
                && !words.iter().any(|word| {
                    word.starts_with(|first: char| first.is_ascii_digit()) || is_number(word)
                }) =>
        {
            vec![words.join(" "), last.clone()]
        }
        _ => cells,
    }
}

fn word_len(text: &str) -> usize {
    let digits = text
        .find(|character: char| !character.is_ascii_digit() && !".,-".contains(character))
        .unwrap_or(text.len());
    let ends_word = |&(index, character): &(usize, char)| {
        let (before, after) = (&text[..index], &text[index + character.len_utf8()..]);
        match character {
            ';' | '，' | '；' => true,
            ',' => index >= digits || !after.starts_with(|next: char| next.is_ascii_digit()),
            _ => is_gap(character) && !continues_number(before, after),
        }
    };
    let bracketed = text
        .strip_prefix('(')
        .filter(|inside| inside.starts_with(|first: char| first.is_ascii_alphabetic()))
        .and_then(|inside| inside.bytes().take(30).position(|byte| byte == b')'));
    quoted_len(text)
        .or(bracketed.map(|len| len + 2))
        .unwrap_or_else(|| text.char_indices().skip(1).find(ends_word).map_or(text.len(), |(index, _)| index))
}
