//! Fano's code, other radixes, blocks and the exchange argument, against brute force.

use super::support::{all_rules, for_seeds, leaves, random_weights};
use crate::coding::blocks::{Excess, Source};
use crate::coding::exchange::{Move, Rival, prove};
use crate::coding::{CodeTree, fano, radix};
use crate::huffman::{Rules, Tree, Weight, build};

/// Tries all lengths that Kraft's inequality allows.
fn cheapest(weights: &[Weight], radix: u128) -> Weight {
    fn search(weights: &[Weight], radix: u128, longest: u32, room: u128) -> Option<Weight> {
        let Some((weight, rest)) = weights.split_first() else { return Some(0) };
        let with_length = |length: u32| {
            let room = room.checked_sub(radix.pow(longest - length))?;
            Some(weight * Weight::from(length) + search(rest, radix, longest, room)?)
        };
        (0..=longest).filter_map(with_length).min()
    }
    let longest = weights.len() as u32 - 1;
    search(weights, radix, longest, radix.pow(longest)).unwrap()
}

fn weight_times_depth(tree: &CodeTree, weights: &[Weight]) -> Weight {
    weights.iter().enumerate().map(|(leaf, weight)| weight * tree.depth(leaf) as Weight).sum()
}

fn huffman(weights: &[Weight]) -> Tree {
    build(&leaves(weights), Rules::default()).unwrap().tree
}

#[test]
fn every_radix_is_optimal() {
    for_seeds(200, |rng| {
        let weights = random_weights(rng, 6);
        let radix = rng.usize(2..=10);
        let merged = radix::build(&weights, radix, rng.choice(all_rules()).unwrap());
        assert_eq!(merged.cost(), cheapest(&weights, radix as u128));
        assert_eq!(merged.cost(), weight_times_depth(&merged.tree, &weights));
        assert!(
            merged
                .tree
                .walk(merged.root())
                .all(|node| [0, radix].contains(&merged.tree.children(node).len()))
        );
        assert!(merged.taken.is_sorted_by_key(|&node| merged.tree.weight(node)));
    });
}

#[test]
fn forgetting_the_padding_costs() {
    let weights = [25, 30, 10, 5, 12, 18];
    assert_eq!(radix::least_cost(&weights, 3), 160);
    assert_eq!(radix::merge(&weights, 3, Rules::default()).cost(), 197);
}

#[test]
fn the_losses_of_fanos_cuts_add_up_to_its_distance_from_huffman() {
    for_seeds(300, |rng| {
        let weights = random_weights(rng, 30);
        let fano = fano::build(&weights, if rng.bool() { fano::Tie::Early } else { fano::Tie::Late });
        let lost: Weight = fano.cuts.iter().map(|cut| fano.loss(cut)).sum();
        assert_eq!(
            weight_times_depth(&fano.tree, &weights),
            Rival::copy_of(&huffman(&weights)).cost() + lost
        );
        assert_eq!(fano.tree.leaves_under(fano.root).collect::<Vec<_>>(), fano.sorted);
    });
    let fano = fano::build(&[15, 7, 6, 6, 5], fano::Tie::Early);
    assert_eq!(fano.cuts.iter().map(|cut| fano.loss(cut)).collect::<Vec<_>>(), [2, 0, 0, 0]);
}

#[test]
fn shannons_lengths_are_exact_at_powers_of_two() {
    assert_eq!([15, 7, 6, 5].map(|weight| fano::shannon_length(weight, 39)), [2, 3, 3, 3]);
    let total = 1 << 90;
    assert_eq!(
        [total, total / 4, total / 4 - 1].map(|weight| fano::shannon_length(weight, total)),
        [0, 2, 3]
    );
}

#[test]
fn blocks_come_within_a_bit_a_block_of_the_entropy() {
    for_seeds(60, |rng| {
        let weights = random_weights(rng, 4);
        let total: Weight = weights.iter().sum();
        let shares = weights.iter().map(|&weight| weight as f64 / total as f64);
        let entropy: f64 = shares.map(|share| -share * share.log2()).sum();
        let source = Source::of(&weights);
        for size in 1..=4 {
            let waste = source.bits_a_symbol(size) - entropy;
            assert!((-1e-9..=1.0 / size as f64 + 1e-9).contains(&waste));
            let block = rng.usize(..source.block_weights(size).len());
            assert_eq!(source.block_of(source.spell(block, size).into_iter(), size), block);
        }
    });
}

#[test]
fn blocks_know_their_limit() {
    assert_eq!(Source::of(&[900, 100]).limit(), (13, Excess::Blocks));
    assert_eq!(Source::of(&[999, 1]).limit(), (10, Excess::Digits));
    assert_eq!(Source::of(&[1; 10_000]).limit(), (1, Excess::Blocks));
    assert_eq!(Source::of(&[7]).limit(), (16, Excess::Size));
}

#[test]
fn any_rival_becomes_huffmans_tree_without_getting_dearer() {
    for_seeds(300, |rng| {
        let weights = random_weights(rng, 14);
        let huffman = build(&leaves(&weights), rng.choice(all_rules()).unwrap()).unwrap().tree;
        let goal = Rival::copy_of(&huffman);
        let mut rival = goal.clone();
        for _ in 0..20 {
            let before = rival.cost() as i128;
            let swap = rival.swap(rng.usize(..=rival.root()), rng.usize(..=rival.root()));
            let after = weight_times_depth(&rival.tree, &weights) as i128;
            assert_eq!(after - before, swap.map_or(0, |swap| swap.change));
        }
        for step in prove(rival.clone(), &huffman) {
            let before = rival.cost();
            if let Move::Find { lightest, deepest } = step {
                let heavier = rival.tree.weight(lightest[0]).max(rival.tree.weight(lightest[1]));
                for &symbol in &rival.symbols {
                    assert!(lightest.contains(&symbol) || rival.tree.weight(symbol) >= heavier);
                    assert!(rival.tree.depth(symbol) <= rival.tree.depth(deepest[0]));
                }
                assert!(deepest.iter().all(|node| rival.symbols.contains(node)));
            }
            rival.make(step);
            assert!(rival.cost() <= before);
        }
        assert_eq!(rival.settled_cost(), goal.cost());
        assert!((0..weights.len()).all(|leaf| rival.tree.code(leaf) == goal.tree.code(leaf)));
    });
}

#[test]
fn there_is_a_worse_tree_unless_all_trees_tie() {
    for_seeds(300, |rng| {
        let weights = random_weights(rng, 9);
        let all_tie = weights.len() < 3 || weights == [weights[0]; 3];
        let tree = huffman(&weights);
        assert_eq!(Rival::worse_than(&tree).cost() > Rival::copy_of(&tree).cost(), !all_tie, "{weights:?}");
    });
}
