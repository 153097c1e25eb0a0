use fastrand::Rng;

use crate::huffman::{Bit, Bits, Fill, Leaf, QueueKind, Rules, Side, Ties, Weight};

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
