//! A code as DEFLATE wants it: as short as can be within a cap, and canonical.

use crate::coding::canonical::{Zeros, assign};
use crate::coding::package_merge::PackageMerge;
use crate::huffman::{Bits, CodeBook, Leaf, Rules, Weight, build};

/// Each list is by symbol. A symbol that does not occur has length 0 and no bits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CappedCode {
    pub counts: Vec<Weight>,
    pub lengths: Vec<usize>,
    pub codes: Vec<Bits>,
    /// The longest of Huffman's codes, which may pass the cap.
    pub longest_uncapped: usize,
}

impl CappedCode {
    /// Some symbol must occur, and `cap` must leave room for all that do.
    pub(super) fn of(counts: &[Weight], cap: usize, rules: Rules) -> CappedCode {
        let used: Vec<usize> = (0..counts.len()).filter(|&symbol| counts[symbol] > 0).collect();
        let weights: Vec<Weight> = used.iter().map(|&symbol| counts[symbol]).collect();
        let mut used_lengths = huffman_lengths(&weights, rules);
        let longest_uncapped = used_lengths.iter().copied().max().unwrap_or(0);
        if longest_uncapped > cap {
            used_lengths = PackageMerge::of(&weights, cap).lengths(cap);
        }
        let mut lengths = vec![0; counts.len()];
        for (symbol, length) in used.into_iter().zip(used_lengths) {
            lengths[symbol] = length;
        }
        let codes = assign(&lengths, Zeros::Shortest).codes;
        CappedCode { counts: counts.to_vec(), lengths, codes, longest_uncapped }
    }
}

fn huffman_lengths(weights: &[Weight], rules: Rules) -> Vec<usize> {
    let leaves: Vec<Leaf> = weights.iter().enumerate().map(|(rank, &weight)| Leaf { weight, rank }).collect();
    let tree = build(&leaves, rules).expect("1 to 257 counts above 0 always have a tree").tree;
    let book = CodeBook::of(&tree);
    tree.leaves().map(|leaf| book.code(leaf).len()).collect()
}
