use serde_json::Value;

use super::support::{all_rules, bits, for_seeds, leaves, random_weights};
use crate::huffman::*;

/// The least total of any prefix code, found without merging: level by level, either the next
/// heaviest symbol takes a free node, or all free nodes split and every symbol left pays a bit.
fn optimum(weights: &[Weight]) -> Weight {
    let mut sorted = weights.to_vec();
    sorted.sort_by(|a, b| b.cmp(a));
    let count = sorted.len();
    let mut cost = vec![vec![0; count + 2]; count + 1];
    for placed in (0..count).rev() {
        let (left, unplaced) = (count - placed, sorted[placed..].iter().sum::<Weight>());
        cost[placed][0] = Weight::MAX / 2;
        for free in (1..=left).rev() {
            let split = if free < left { unplaced + cost[placed][left.min(2 * free)] } else { Weight::MAX };
            cost[placed][free] = split.min(cost[placed + 1][free - 1]);
        }
    }
    weights.iter().sum::<Weight>() + cost[0][count.min(2)]
}

#[test]
fn every_convention_gives_an_optimal_prefix_code_that_round_trips() {
    for_seeds(60, |rng| {
        let weights = random_weights(rng, 24);
        let message: Vec<_> = (0..40).map(|_| NodeId::at(rng.usize(..weights.len()))).collect();
        for rules in all_rules() {
            let tree = build(&leaves(&weights), rules).unwrap().tree;
            let codes = CodeBook::of(&tree);
            assert_eq!(Measures::of(&tree, &codes).total, optimum(&weights));
            for a in tree.leaves() {
                assert!(tree.leaves().all(|b| a == b || !codes.code(b).starts_with(codes.code(a))));
            }
            let encoded: Bits = codes.encode(&message).collect();
            let decoded = decode(&tree, &encoded);
            assert_eq!((&decoded.message, decoded.ending), (&message, Ending::Complete));
        }
    });
}

#[test]
fn two_queues_build_the_tree_of_the_oldest_rule_in_linear_time() {
    for_seeds(200, |rng| {
        let leaves = leaves(&random_weights(rng, 40));
        let two = build(&leaves, Rules { queue: QueueKind::Two, ..Rules::default() }).unwrap();
        assert_eq!(two.tree, build(&leaves, Rules::default()).unwrap().tree);
        assert!(two.log.comparisons() <= 2 * two.merge_count());
    });
}

#[test]
fn tie_rules_match_the_real_libraries() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/ties.json")).unwrap();
    assert!(!cases.is_empty());
    for case in cases {
        let rows = case["weights"].as_array().unwrap();
        let leaf = |row: &Value| Leaf {
            weight: row[1].as_u64().unwrap().into(),
            rank: rows.iter().filter(|other| other[0].as_str() < row[0].as_str()).count(),
        };
        let leaves: Vec<_> = rows.iter().map(leaf).collect();
        for (name, expected) in case["codes"].as_object().unwrap() {
            let ties = match name.split('/').next().unwrap() {
                "oldest" => Ties::Oldest,
                "merged-first" => Ties::MergedFirst,
                "alphabetical" => Ties::Alphabetical,
                "java" => Ties::Java,
                "cpp" => Ties::Cpp,
                "python" => Ties::Python,
                other => panic!("unknown rule {other}"),
            };
            let fill = if name.ends_with("heapify") { Fill::Heapify } else { Fill::Insert };
            let tree = build(&leaves, Rules { ties, fill, ..Rules::default() }).unwrap().tree;
            let codes: Vec<_> = tree.leaves().map(|leaf| tree.path_to(leaf).to_string()).collect();
            assert_eq!(codes.join(" "), expected.as_str().unwrap(), "{name} on {rows:?}");
        }
    }
}

#[test]
fn fibonacci_weights_give_codes_longer_than_a_word() {
    let mut weights = vec![1, 1];
    (2..70).for_each(|index| weights.push(weights[index - 1] + weights[index - 2]));
    let tree = build(&leaves(&weights), Rules::default()).unwrap().tree;
    assert_eq!(Measures::of(&tree, &CodeBook::of(&tree)).longest, 69);
}

#[test]
fn bad_weights_are_refused() {
    let refusal = |weights: &[Weight]| build(&leaves(weights), Rules::default()).unwrap_err();
    assert_eq!(refusal(&[]), WeightError::NoSymbols);
    assert_eq!(refusal(&[1, 0]), WeightError::ZeroWeight);
    assert_eq!(refusal(&[Weight::MAX, Weight::MAX]), WeightError::TotalTooLarge);
    assert_eq!(refusal(&[1; MAX_LEAVES + 1]), WeightError::TooManySymbols);
}

#[test]
fn decoding_says_where_bits_go_wrong() {
    let tree = build(&leaves(&[1, 1, 2]), Rules::default()).unwrap().tree;
    assert_eq!(decode(&tree, &bits("01")).ending, Ending::InsideCode(NodeId(3)));
    let lone = build(&leaves(&[4]), Rules::default()).unwrap().tree;
    let decoded = decode(&lone, &bits("001"));
    assert_eq!((decoded.message, decoded.ending), (vec![NodeId(0); 2], Ending::DeadEnd(2)));
}

#[test]
fn measures_of_a_small_code() {
    let tree = build(&leaves(&[2, 1, 1]), Rules::default()).unwrap().tree;
    assert_eq!(
        Measures::of(&tree, &CodeBook::of(&tree)),
        Measures { total: 6, average: 1.5, entropy: 1.5, variance: 0.25, longest: 2, fixed_length: 2 }
    );
}
