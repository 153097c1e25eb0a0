//! What programs print around their values: NumPy's types, MATLAB's cells, Scheme's characters.

/// Each is followed by one value and a closing bracket.
const WRAPPERS: [&str; 6] = ["np.int64(", "np.int32(", "np.float64(", "np.float32(", "np.str_(", "Decimal("];

pub(super) fn strip(text: &str) -> String {
    let has_cells = text.contains("{[") && text.contains("]}") && !text.contains("{[\"");
    let has_characters = text.contains("(#\\");
    let mut plain = String::new();
    for line in text.lines() {
        let mut line = if is_chatter(line) { String::new() } else { without_wrappers(line) };
        if has_cells {
            line = without_cells(&line);
        }
        if has_characters {
            line = with_quoted_characters(&line);
        }
        plain.extend([&line, "\n"]);
    }
    plain
}

/// MATLAB's `Columns 1 through 4`, or the `dtype: int64` under a series of pandas.
fn is_chatter(line: &str) -> bool {
    let is_count = |word: &str| word.parse::<usize>().is_ok();
    match line.split_whitespace().take(9).collect::<Vec<&str>>()[..] {
        ["Columns", first, "through", last] => is_count(first) && is_count(last),
        [.., "dtype:", kind] => kind.starts_with(char::is_alphabetic),
        _ => false,
    }
}

fn without_wrappers(line: &str) -> String {
    WRAPPERS
        .iter()
        .fold(line.to_owned(), |line, wrapper| after_each(&line, wrapper, |rest| rest.replacen(')', "", 1)))
}

/// `{'a'} {[1 0 1]}` as `'a' 101`.
fn without_cells(line: &str) -> String {
    let numbers = after_each(line, "{[", |rest| match rest.split_once("]}") {
        Some((inside, after)) if inside.chars().all(|digit| "01 ".contains(digit)) => {
            inside.replace(' ', "") + after
        }
        _ => rest.replacen("]}", "", 1),
    });
    after_each(&numbers, "{'", |rest| format!("'{}", rest.replacen("'}", "'", 1)))
}

/// `#\a` as `'a'`, and `#\space` as `space`.
fn with_quoted_characters(line: &str) -> String {
    after_each(line, "#\\", |rest| {
        let mut characters = rest.chars();
        match characters.next() {
            Some(only) if !characters.as_str().starts_with(char::is_alphabetic) => {
                format!("'{only}'{}", characters.as_str())
            }
            _ => rest.to_owned(),
        }
    })
}

/// Drops each `mark`, and rewrites what follows it up to the next.
fn after_each(line: &str, mark: &str, rewrite: fn(&str) -> String) -> String {
    let mut parts = line.split(mark);
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |done, rest| done + &rewrite(rest))
}
