//! Canonical codes, the lookup table, and codes within a cap.

use super::support::{bits, for_seeds, leaves, random_weights};
use crate::coding::canonical::{Zeros, assign};
use crate::coding::lookup::{LookupTable, WIDEST_TABLE};
use crate::coding::package_merge::{PackageMerge, least_cap};
use crate::coding::reshape::Reshaping;
use crate::huffman::{Bits, CodeBook, MAX_LEAVES, Rules, Tree, Weight, build};

fn huffman(weights: &[Weight]) -> (Tree, Vec<usize>) {
    let tree = build(&leaves(weights), Rules::default()).unwrap().tree;
    let book = CodeBook::of(&tree);
    let lengths = tree.leaves().map(|leaf| book.code(leaf).len()).collect();
    (tree, lengths)
}

fn cost(weights: &[Weight], lengths: &[usize]) -> Weight {
    weights.iter().zip(lengths).map(|(weight, &length)| weight * length as Weight).sum()
}

fn powers_of_two(count: u32) -> Vec<Weight> {
    (0..count).map(|power| 1 << power).collect()
}

#[test]
fn the_example_of_rfc_1951_with_an_unused_symbol() {
    let codes = assign(&[3, 3, 3, 0, 3, 3, 2, 4, 4], Zeros::Shortest).codes;
    assert_eq!(codes, ["010", "011", "100", "", "101", "110", "00", "1110", "1111"].map(bits));
}

#[test]
fn swaps_at_equal_depth_lead_to_the_canonical_tree() {
    for_seeds(200, |rng| {
        let weights = if rng.u8(..50) == 0 { powers_of_two(80) } else { random_weights(rng, 20) };
        let (tree, lengths) = huffman(&weights);
        let canonical = assign(&lengths, rng.choice([Zeros::Shortest, Zeros::Longest]).unwrap());
        assert!(canonical.order.iter().map(|&leaf| &canonical.codes[leaf]).is_sorted());
        let reshaping = Reshaping::of(&tree, &canonical);
        let root = tree.root().index();
        for placed in 0..=weights.len() {
            let shaped = reshaping.after(placed);
            assert!((0..weights.len()).map(|leaf| shaped.code(leaf).len()).eq(lengths.iter().copied()));
            assert_eq!(shaped.cost(root), reshaping.after(0).cost(root));
            for &leaf in &canonical.order[..placed] {
                assert!(canonical.codes[leaf].iter().map(|&bit| bit as u8).eq(shaped.code(leaf)));
            }
        }
    });
}

#[test]
fn the_table_decodes_with_one_read_for_each_code_that_fits() {
    for_seeds(100, |rng| {
        let weights = if rng.u8(..10) == 0 { powers_of_two(20) } else { random_weights(rng, 30) };
        let codes = assign(&huffman(&weights).1, Zeros::Shortest).codes;
        let message: Vec<usize> = (0..30).map(|_| rng.usize(..codes.len())).collect();
        let encoded: Bits = message.iter().flat_map(|&symbol| codes[symbol].0.clone()).collect();
        let table = LookupTable::of(&codes);
        let lookups = table.decode(&encoded);
        assert!(lookups.iter().map(|lookup| lookup.symbol).eq(message));
        for lookup in lookups {
            let fits = codes[lookup.symbol].len() <= WIDEST_TABLE;
            assert_eq!(table.rows[lookup.row], fits.then_some(lookup.symbol));
            assert_eq!(table.bits_of(lookup.row).starts_with(&codes[lookup.symbol]), fits);
        }
    });
}

#[test]
fn the_table_stops_at_an_unfinished_code() {
    let table = LookupTable::of(&["0", "10", "11"].map(bits));
    assert_eq!(table.rows, [Some(0), Some(0), Some(1), Some(2)]);
    assert_eq!(table.decode(&bits("0111")).len(), 2);
}

/// Tries every length for every symbol. `room` counts the free codes of `cap` bits.
fn cheapest(weights: &[Weight], cap: usize, room: usize) -> Option<Weight> {
    let Some((weight, rest)) = weights.split_first() else { return Some(0) };
    let with_length = |length: usize| {
        Some(weight * length as Weight + cheapest(rest, cap, room.checked_sub(1 << (cap - length))?)?)
    };
    (1..=cap).filter_map(with_length).min()
}

#[test]
fn package_merge_equals_brute_force() {
    for_seeds(150, |rng| {
        let mut weights = random_weights(rng, 7);
        if rng.bool() {
            weights = weights.iter().map(|weight| weight << rng.u32(..10)).collect();
        }
        let run = PackageMerge::of(&weights, 5);
        for cap in 1..=5 {
            let best = cheapest(&weights, cap, 1 << cap);
            assert_eq!(best.is_some(), cap >= least_cap(weights.len()));
            let Some(best) = best else { continue };
            let lengths = run.lengths(cap);
            assert_eq!([cost(&weights, &lengths), run.cost(cap)], [best; 2]);
            assert!(lengths.iter().all(|length| (1..=cap).contains(length)));
            let used: usize = lengths.iter().map(|length| 1 << (cap - length)).sum();
            assert!(used == 1 << cap || weights.len() == 1);
            assert!((0..run.row(cap).len()).map(|place| run.weight(cap, place)).is_sorted());
        }
    });
}

#[test]
fn package_merge_copes_with_the_most_symbols_and_very_long_codes() {
    let mut weights = vec![1; MAX_LEAVES - 80];
    weights.extend(powers_of_two(80).iter().map(|weight| weight << 14));
    let lengths = huffman(&weights).1;
    let longest = *lengths.iter().max().unwrap();
    assert_eq!(longest, 94);
    let run = PackageMerge::of(&weights, longest);
    assert_eq!(run.cost(longest), cost(&weights, &lengths));
    assert!((14..longest).all(|cap| run.cost(cap) > run.cost(cap + 1)));
    assert_eq!(run.lengths(14).iter().max(), Some(&14));
}
