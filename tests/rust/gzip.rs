//! The .gz file, opened by an inflater that is not ours.

use std::cell::Cell;
use std::io::Read;

use flate2::read::GzDecoder;

use super::support::{all_rules, awkward_text, for_seeds};
use crate::coding::gzip::{Gzip, LITERAL_CAP, RUN_CAP, pack, runs};
use crate::coding::packed::Meaning;
use crate::huffman::Rules;

/// The inflater checks the checksum and the count too.
fn round_trip(text: &[u8], rules: Rules) -> Gzip {
    let gzip = pack(text, rules);
    let mut inflated = Vec::new();
    GzDecoder::new(&gzip.file.bytes[..]).read_to_end(&mut inflated).unwrap();
    assert!(inflated == text);
    gzip
}

#[test]
fn texts_inflate_under_any_rules() {
    for_seeds(200, |rng| {
        let text = awkward_text(rng, 200);
        round_trip(text.as_bytes(), rng.choice(all_rules()).unwrap());
    });
}

#[test]
fn one_symbol_and_all_256_inflate() {
    for text in [vec![b'a'], vec![b'a'; 1000], vec![0], vec![255; 3], (0..=255).collect()] {
        round_trip(&text, Rules::default());
    }
}

#[test]
fn fibonacci_counts_are_capped_at_15_bits() {
    let mut text = Vec::new();
    let mut counts = [1, 2];
    for byte in b'a'..=b't' {
        text.extend(vec![byte; counts[0]]);
        counts = [counts[1], counts[0] + counts[1]];
    }
    let code = round_trip(&text, Rules::default()).literal_code;
    assert_eq!(code.longest_uncapped, 20);
    assert_eq!(code.lengths.iter().max(), Some(&LITERAL_CAP));
}

#[test]
fn run_codes_are_capped_at_7_bits() {
    let capped = Cell::new(0);
    for_seeds(100, |rng| {
        let mut text = Vec::new();
        for byte in 0..=255 {
            let count = rng.f64().powf(-1.2).min(2000.0) as usize - rng.usize(..2);
            text.extend(vec![byte; count]);
        }
        let code = round_trip(&text, Rules::default()).run_code;
        assert!(code.lengths.iter().all(|&length| length <= RUN_CAP));
        capped.set(capped.get() + usize::from(code.longest_uncapped > RUN_CAP));
    });
    assert!(capped.get() >= 5, "only {} inputs needed the cap", capped.get());
}

#[test]
fn there_are_two_distance_codes_of_one_bit() {
    let gzip = pack(b"go go gophers", Rules::default());
    let lengths: Vec<usize> = gzip.runs.iter().flat_map(|run| vec![run.length; run.covers.len()]).collect();
    assert_eq!(lengths[257..], [1, 1]);
    let count = gzip.file.fields.iter().find(|field| field.meaning == Meaning::DistanceCount).unwrap();
    assert_eq!(gzip.file.value(count) + 1, 2);
}

#[test]
fn the_checksum_is_the_standard_one() {
    let file = pack(b"123456789", Rules::default()).file;
    assert_eq!(file.bytes[file.bytes.len() - 8..][..4], 0xcbf43926_u32.to_le_bytes());
}

#[test]
fn runs_are_as_long_as_they_may_be() {
    let lengths = [vec![0; 140], vec![5; 9], vec![0; 10], vec![4; 3], vec![0; 11]].concat();
    let found: Vec<_> = runs::encode(&lengths).iter().map(|run| (run.symbol, run.covers.len())).collect();
    let expected = [
        (18, 138),
        (0, 1),
        (0, 1),
        (5, 1),
        (16, 6),
        (5, 1),
        (5, 1),
        (17, 10),
        (4, 1),
        (4, 1),
        (4, 1),
        (18, 11),
    ];
    assert_eq!(found, expected);
}
