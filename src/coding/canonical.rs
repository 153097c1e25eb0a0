//! Canonical codes. They follow from the lengths alone, so a file need not store the tree.

use super::{CodeTree, Id};
use crate::huffman::{Bit, Bits, Trie, Weight};

/// Which code is all zeros.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Zeros {
    /// As in RFC 1951.
    #[default]
    Shortest,
    Longest,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Canonical {
    /// The symbols in the order in which they get their codes, which is the order of the codes too.
    pub order: Vec<usize>,
    /// By symbol. One of length 0 is not in use, and has no bits.
    pub codes: Vec<Bits>,
}

/// `lengths` must be those of a tree with no unused branch, or of a lone symbol.
/// Equal lengths go in the order given.
pub fn assign(lengths: &[usize], zeros: Zeros) -> Canonical {
    let mut order: Vec<usize> = (0..lengths.len()).filter(|&symbol| lengths[symbol] > 0).collect();
    order.sort_by(|&a, &b| match zeros {
        Zeros::Shortest => lengths[a].cmp(&lengths[b]),
        Zeros::Longest => lengths[b].cmp(&lengths[a]),
    });
    let mut codes = vec![Bits::default(); lengths.len()];
    let mut next = Bits::default();
    for &symbol in &order {
        // The shift: zeros are added for a longer code, and dropped for a shorter one.
        next.0.resize(lengths[symbol], Bit::Zero);
        codes[symbol] = next.clone();
        next = plus_one(&next);
    }
    Canonical { order, codes }
}

/// The next binary number of the same width. All ones become all zeros.
pub fn plus_one(code: &Bits) -> Bits {
    let mut sum = code.clone();
    for bit in sum.0.iter_mut().rev() {
        if *bit == Bit::Zero {
            *bit = Bit::One;
            break;
        }
        *bit = Bit::Zero;
    }
    sum
}

/// The tree that these codes are the paths of. Node `i` is the leaf of code `i`, and the root is last.
pub fn tree_of(codes: &[Bits], weights: &[Weight]) -> CodeTree {
    let mut tree = CodeTree::of_leaves(weights);
    let trie = Trie::of(codes);
    let mut ids: Vec<Id> = vec![0; trie.nodes.len()];
    // Backwards, so that children are made before their parent.
    for (index, node) in trie.nodes.iter().enumerate().rev() {
        if let Some(leaf) = node.symbols.first() {
            ids[index] = leaf.index();
        } else if let [Some(zero), Some(one)] = node.children {
            ids[index] = tree.join(&[ids[zero], ids[one]]);
        }
    }
    tree
}
