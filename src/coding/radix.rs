//! Huffman's algorithm for codes with more than two digits: merge the `radix` lightest trees.
//!
//! Each merge leaves `radix − 1` fewer trees, so the last one may find too few. That would waste
//! the shortest codes. Padding symbols of weight 0 move the waste to the longest codes instead.

use std::collections::VecDeque;

use super::{CodeTree, Id, lightest_first};
use crate::huffman::{Rules, Side, Ties, Weight};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Merged {
    /// The symbols in leaf order, then the padding, then a node for each merge in the order made.
    pub tree: CodeTree,
    /// Every node in the order in which it leaves the queue, which is lightest first.
    pub taken: Vec<Id>,
}

impl Merged {
    pub fn root(&self) -> Id {
        self.tree.node_count() - 1
    }

    pub fn cost(&self) -> Weight {
        self.tree.cost(self.root())
    }
}

/// How many padding symbols let the last merge take a full `radix` trees.
pub fn padding_for(symbols: usize, radix: usize) -> usize {
    (symbols - 1).next_multiple_of(radix - 1) - (symbols - 1)
}

/// The best code with `radix` digits. `weights` is in leaf order and not empty; `radix` is 2 or more.
pub fn build(weights: &[Weight], radix: usize, rules: Rules) -> Merged {
    let mut padded = weights.to_vec();
    padded.resize(weights.len() + padding_for(weights.len(), radix), 0);
    merge(&padded, radix, rules)
}

/// Merges with no thought for padding. At a tie the oldest tree goes first, unless `rules` asks for
/// the newest merged one. The lightest child gets the digit 0, or the highest with [`Side::Right`].
pub fn merge(weights: &[Weight], radix: usize, rules: Rules) -> Merged {
    let mut tree = CodeTree::of_leaves(weights);
    let mut queue = VecDeque::from(lightest_first(weights));
    let mut taken = Vec::new();

    while queue.len() >= 2 {
        let mut lightest: Vec<Id> = queue.drain(..radix.min(queue.len())).collect();
        taken.extend(&lightest);
        if rules.first == Side::Right {
            lightest.reverse();
        }
        let parent = tree.join(&lightest);
        let place = queue.partition_point(|&waiting| match rules.ties_in_force() {
            Ties::MergedFirst => tree.weight(waiting) < tree.weight(parent),
            _ => tree.weight(waiting) <= tree.weight(parent),
        });
        queue.insert(place, parent);
    }
    taken.extend(queue);
    Merged { tree, taken }
}

/// The least sum of weight × depth that any tree with up to `radix` children a node can have.
pub fn least_cost(weights: &[Weight], radix: usize) -> Weight {
    build(weights, radix, Rules::default()).cost()
}
