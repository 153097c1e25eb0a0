use std::rc::Rc;

use fastrand::Rng;
use serde_json::Value;

use crate::huffman::{Bit, Bits, Fill, Leaf, QueueKind, Rules, Side, Ties, Weight};
use crate::lesson::settings::SETTINGS;
use crate::lesson::{Prose, Solution};
use crate::link::encode_form;
use crate::state::State;

/// Runs `property` with the seeds `0..runs`, and names the seed that fails.
pub fn for_seeds(runs: u64, property: impl Fn(&mut Rng)) {
    for seed in 0..runs {
        let run = std::panic::AssertUnwindSafe(|| property(&mut Rng::with_seed(seed)));
        assert!(std::panic::catch_unwind(run).is_ok(), "the property fails with seed {seed}");
    }
}

pub fn bits(digits: &str) -> Bits {
    digits.chars().map(|digit| Bit::from_digit(digit).unwrap()).collect()
}

pub fn leaves(weights: &[Weight]) -> Vec<Leaf> {
    weights.iter().enumerate().map(|(rank, &weight)| Leaf { weight, rank }).collect()
}

/// From all equal to all different.
pub fn random_weights(rng: &mut Rng, most: usize) -> Vec<Weight> {
    let heaviest = [1, 3, 10, 1000][rng.usize(..4)];
    (0..rng.usize(1..=most)).map(|_| rng.u128(1..=heaviest)).collect()
}

pub fn all_rules() -> Vec<Rules> {
    let mut all = Vec::new();
    for first in [Side::Left, Side::Right] {
        all.push(Rules { first, queue: QueueKind::Two, ..Rules::default() });
        for ties in [Ties::Oldest, Ties::MergedFirst, Ties::Alphabetical, Ties::Java, Ties::Cpp, Ties::Python]
        {
            for fill in [Fill::Insert, Fill::Heapify] {
                all.push(Rules { ties, fill, first, queue: QueueKind::Heap });
            }
        }
    }
    all
}

/// Text made of the pieces that break readers and writers.
pub fn awkward_text(rng: &mut Rng, most_pieces: usize) -> String {
    const PIECES: [&str; 64] = [
        "a",
        "b",
        "Z",
        "0",
        "1",
        "5",
        "12",
        "0.5",
        "1,000",
        "1e9",
        "1/3",
        "%",
        " ",
        " ",
        "\n",
        "\n",
        "\t",
        "\r",
        ",",
        ";",
        ":",
        "=",
        "|",
        "\"",
        "'",
        "\\",
        "{",
        "}",
        "[",
        "]",
        "(",
        ")",
        "#",
        "&",
        "+",
        "-",
        "@",
        "$",
        "<b>",
        "*",
        "_",
        "`",
        "space",
        "total",
        "weight",
        "symbol",
        "code",
        "EOF",
        "é",
        "e\u{301}",
        "\u{301}",
        "👩‍💻",
        "🇩🇪",
        "\u{200d}",
        "\u{feff}",
        "\u{202e}",
        "א",
        "中",
        "␣",
        "İ",
        "\0",
        "“",
        "→",
        "\u{600}",
    ];
    (0..rng.usize(1..=most_pieces)).map(|_| PIECES[rng.usize(..PIECES.len())]).collect()
}

pub fn solve(fragment: &str) -> Rc<Solution> {
    let state = State::of_fragment(fragment);
    state.solution().unwrap_or_else(|| panic!("{fragment}: {:?}", state.input.outcome.error)).clone()
}

/// The `link` object of a case file as a fragment.
pub fn fragment_of(link: &Value) -> String {
    let parameters: Vec<_> = link
        .as_object()
        .unwrap()
        .iter()
        .map(|(name, value)| (name.as_str(), value.as_str().unwrap()))
        .collect();
    encode_form(&parameters)
}

pub fn table_link(weights: &[Weight]) -> String {
    let rows: Vec<_> =
        weights.iter().enumerate().map(|(index, weight)| format!("s{index}:{weight}")).collect();
    format!("table={}", rows.join(",+"))
}

/// A random text under random conventions.
pub fn random_link(rng: &mut Rng, most_pieces: usize) -> String {
    let text = awkward_text(rng, most_pieces);
    let mut parameters = vec![("text", text.as_str())];
    parameters.extend(
        SETTINGS
            .iter()
            .map(|setting| (setting.name, setting.choices[rng.usize(..setting.choices.len())].value)),
    );
    encode_form(&parameters)
}

/// Each symbol with its code, in leaf order.
pub fn code_table(solution: &Solution) -> Vec<(String, String)> {
    solution
        .tree()
        .leaves()
        .map(|leaf| (solution.exercise.entry(leaf).symbol.raw(), solution.codes.code(leaf).to_string()))
        .collect()
}

/// As plain text, with ordinary spaces.
pub fn said(prose: &Prose) -> String {
    prose.to_string().replace('\u{a0}', " ")
}
