//! Adaptive coding: round trips, and the sibling property after every symbol.

use fastrand::Rng;

use super::support::for_seeds;
use crate::coding::adaptive::{AdaptiveTree, Fixed, Method, Turn, UNSEEN, Value, decode, encode};
use crate::coding::radix::least_cost;

/// Some symbols are far commoner than others.
fn random_message(rng: &mut Rng, fixed: Fixed) -> Vec<Value> {
    let mut letter = || match fixed {
        Fixed::Utf8 => rng.choice(['\0', 'a', 'b', ' ', 'é', 'ß', '中', '😀', '\u{10ffff}']).unwrap().into(),
        Fixed::Byte => rng.u32(..256),
        Fixed::Letters => rng.lowercase().into(),
    };
    let alphabet: Vec<Value> = (0..30).map(|_| letter()).collect();
    let size = rng.usize(1..=30);
    (0..rng.usize(1..150)).map(|_| alphabet[rng.usize(..size).min(rng.usize(..size))]).collect()
}

#[test]
fn the_receiver_does_exactly_what_the_sender_did() {
    for_seeds(150, |rng| {
        let fixed = rng.choice([Fixed::Utf8, Fixed::Byte, Fixed::Letters]).unwrap();
        let method = rng.choice([Method::Fgk, Method::Vitter]).unwrap();
        let sent = encode(&random_message(rng, fixed), method, fixed);
        let bits: Vec<u8> = sent.iter().flat_map(Turn::bits).collect();
        assert_eq!(decode(&bits, method, fixed), sent);
        assert_eq!(decode(&bits[..bits.len() - 1], method, fixed), sent[..sent.len() - 1]);
    });
}

#[test]
fn the_tree_is_a_huffman_tree_after_every_symbol() {
    for_seeds(150, |rng| {
        let method = rng.choice([Method::Fgk, Method::Vitter]).unwrap();
        let message = random_message(rng, Fixed::Byte);
        let mut tree = AdaptiveTree::default();
        for (index, turn) in encode(&message, method, Fixed::Byte).iter().enumerate() {
            for &change in &turn.changes {
                tree.apply(change);
            }
            let shape = tree.shape();
            let count = message[..=index].iter().filter(|&&value| value == turn.value).count();
            assert_eq!(shape.weight(tree.leaf_of(turn.value).unwrap()), count as u128);

            let by_number: Vec<usize> = [UNSEEN].into_iter().chain(tree.ahead_of(UNSEEN)).collect();
            assert!(by_number.is_sorted_by_key(|&node| shape.weight(node)));
            for pair in by_number.chunks_exact(2) {
                let parent = shape.parent(pair[0]).unwrap();
                assert_eq!(shape.children(parent), pair);
                assert_eq!(shape.weight(parent), shape.weight(pair[0]) + shape.weight(pair[1]));
            }
            if method == Method::Vitter {
                assert!(by_number.is_sorted_by_key(|&node| (shape.weight(node), !shape.is_leaf(node))));
            }
            let weights: Vec<u128> = shape.leaves_under(tree.root()).map(|leaf| shape.weight(leaf)).collect();
            assert_eq!(shape.cost(tree.root()), least_cost(&weights, 2));
        }
    });
}
