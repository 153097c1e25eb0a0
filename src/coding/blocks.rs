//! Blocks of symbols as symbols. Huffman's code wastes less than one bit on each code word, so with
//! `size` symbols to a code word it wastes less than `1 / size` bits a symbol.
//!
//! Symbols are taken to be independent: a block weighs the product of its symbols' weights.

use super::{Id, radix};
use crate::huffman::{MAX_LEAVES, MAX_TOTAL, Weight};

/// Only a lone symbol gets this far: two symbols already make too many blocks of 14.
const LARGEST_SIZE: usize = 16;

/// What there would be too much of, if blocks were longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Excess {
    Size,
    Blocks,
    /// The products would have too many digits to stay exact.
    Digits,
}

/// The symbols that blocks are made of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    /// In leaf order and in lowest terms, which keeps the products small.
    weights: Vec<Weight>,
}

impl Source {
    /// `weights` is not empty, and none is 0.
    pub fn of(weights: &[Weight]) -> Source {
        let common = weights.iter().copied().fold(0, gcd);
        Source { weights: weights.iter().map(|weight| weight / common).collect() }
    }

    /// The largest size that can be coded, and what is wrong with the next.
    pub fn limit(&self) -> (usize, Excess) {
        let total: Weight = self.weights.iter().sum();
        for size in 2..=LARGEST_SIZE {
            if self.weights.len().pow(size as u32) > MAX_LEAVES {
                return (size - 1, Excess::Blocks);
            } else if total.saturating_pow(size as u32) > MAX_TOTAL {
                return (size - 1, Excess::Digits);
            }
        }
        (LARGEST_SIZE, Excess::Size)
    }

    /// The weight of every block, in dictionary order. `size` must be within the limit.
    pub fn block_weights(&self, size: usize) -> Vec<Weight> {
        let mut blocks = vec![1];
        for _ in 0..size {
            blocks =
                blocks.iter().flat_map(|start| self.weights.iter().map(move |last| start * last)).collect();
        }
        blocks
    }

    /// The symbols of a block. They are the digits of its number, in the base of the alphabet's size.
    pub fn spell(&self, block: Id, size: usize) -> Vec<Id> {
        let base = self.weights.len();
        (0..size as u32).rev().map(|place| block / base.pow(place) % base).collect()
    }

    /// The block that starts with `symbols`. If they are too few, the commonest symbol fills it up.
    pub fn block_of(&self, symbols: impl Iterator<Item = Id>, size: usize) -> Id {
        let base = self.weights.len();
        let commonest =
            std::iter::repeat_with(|| (0..base).max_by_key(|&leaf| self.weights[leaf]).unwrap_or(0));
        symbols.chain(commonest).take(size).fold(0, |block, symbol| block * base + symbol)
    }

    /// What Huffman's code for blocks of `size` spends on each symbol in them.
    pub fn bits_a_symbol(&self, size: usize) -> f64 {
        let weights = self.block_weights(size);
        let total: Weight = weights.iter().sum();
        // A lone block still takes one bit.
        let cost = radix::least_cost(&weights, 2).max(total);
        cost as f64 / total as f64 / size as f64
    }
}

fn gcd(a: Weight, b: Weight) -> Weight {
    if b == 0 { a } else { gcd(b, a % b) }
}
