//! How good a code is. Totals are exact; only the statistics are floating point.

use super::{CodeBook, NodeId, Tree, Weight};

#[derive(Clone, Debug, PartialEq)]
pub struct Measures {
    /// The sum of weight × code length, which Huffman's algorithm makes as small as can be.
    pub total: Weight,
    /// Bits a symbol.
    pub average: f64,
    /// Shannon's lower limit for the average.
    pub entropy: f64,
    /// Of the code lengths, weighted as the average is.
    pub variance: f64,
    pub longest: usize,
    /// The fewest bits that give every symbol a code of the same length.
    pub fixed_length: usize,
}

impl Measures {
    pub fn of(tree: &Tree, codes: &CodeBook) -> Measures {
        let all = tree.weight(tree.root()) as f64;
        let length = |leaf: NodeId| codes.code(leaf).len();
        let share = |leaf: NodeId| tree.weight(leaf) as f64 / all;

        let total: Weight = tree.leaves().map(|leaf| tree.weight(leaf) * length(leaf) as Weight).sum();
        let average = total as f64 / all;
        Measures {
            total,
            average,
            entropy: tree.leaves().map(|leaf| share(leaf) * share(leaf).recip().log2()).sum(),
            variance: tree.leaves().map(|leaf| share(leaf) * (length(leaf) as f64 - average).powi(2)).sum(),
            longest: tree.leaves().map(length).max().unwrap_or(0),
            fixed_length: tree.leaf_count().next_power_of_two().ilog2().max(1) as usize,
        }
    }

    /// How near the average comes to the entropy, from 0 to 1.
    pub fn efficiency(&self) -> f64 {
        // Rounding can put the entropy a hair above the average.
        (self.entropy / self.average).min(1.0)
    }
}
