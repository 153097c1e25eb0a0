//! Fano's code, which most courses call Shannon–Fano: sort the symbols, cut the list into two halves
//! of nearly equal weight, and do the same to each half. The tree grows from the top.

use std::ops::Range;

use super::{CodeTree, Id, heaviest_first, radix};
use crate::huffman::Weight;

/// Which of two equally good cuts to take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tie {
    Early,
    Late,
}

/// A stretch of the sorted list, cut in two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    /// The node that stands for the whole stretch. Its children are the halves.
    pub node: Id,
    pub stretch: Range<usize>,
    /// Where the second half starts.
    pub at: usize,
    /// Whether another cut was just as even.
    pub is_tied: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fano {
    /// The leaves come first, in leaf order.
    pub tree: CodeTree,
    pub root: Id,
    /// The leaves, heaviest first, and equal weights in leaf order.
    pub sorted: Vec<Id>,
    /// In the order made: a first half is finished before the second is begun.
    pub cuts: Vec<Cut>,
}

/// `weights` is in leaf order, and not empty.
pub fn build(weights: &[Weight], tie: Tie) -> Fano {
    let sorted = heaviest_first(weights);
    let mut fano = Fano { tree: CodeTree::of_leaves(weights), root: 0, sorted, cuts: Vec::new() };
    fano.root = fano.node_for(0..weights.len());

    let mut to_cut = vec![(fano.root, 0..weights.len())];
    while let Some((node, stretch)) = to_cut.pop() {
        let best = fano.most_even_cuts(stretch.clone());
        let chosen = if tie == Tie::Early { best.first() } else { best.last() };
        // A single symbol cannot be cut.
        let Some(&at) = chosen else { continue };
        let first = fano.node_for(stretch.start..at);
        let second = fano.node_for(at..stretch.end);
        fano.tree.adopt(node, &[first, second]);
        to_cut.push((second, at..stretch.end));
        to_cut.push((first, stretch.start..at));
        fano.cuts.push(Cut { node, stretch, at, is_tied: best.len() > 1 });
    }
    fano
}

impl Fano {
    /// How much the halves would differ, for a cut after each symbol of `stretch` but the last.
    pub fn differences(&self, stretch: Range<usize>) -> Vec<Weight> {
        let weights = self.weights_in(stretch);
        let total: Weight = weights.iter().sum();
        let mut first_half = 0;
        let mut differences = Vec::new();
        for weight in &weights[..weights.len() - 1] {
            first_half += weight;
            differences.push(Weight::abs_diff(first_half, total - first_half));
        }
        differences
    }

    /// The bits that a cut throws away: the best that can still be done after it, less the best
    /// that could be done before. Over all cuts, these add up to what Fano loses against Huffman.
    pub fn loss(&self, cut: &Cut) -> Weight {
        let best = |stretch: Range<usize>| radix::least_cost(&self.weights_in(stretch), 2);
        let after =
            self.tree.weight(cut.node) + best(cut.stretch.start..cut.at) + best(cut.at..cut.stretch.end);
        after - best(cut.stretch.clone())
    }

    fn most_even_cuts(&self, stretch: Range<usize>) -> Vec<usize> {
        let differences = self.differences(stretch.clone());
        let least = differences.iter().min();
        let places = (stretch.start + 1..).zip(&differences);
        places.filter(|&(_, difference)| Some(difference) == least).map(|(at, _)| at).collect()
    }

    /// The leaf of a single symbol, or a new node for several.
    fn node_for(&mut self, stretch: Range<usize>) -> Id {
        if stretch.len() == 1 {
            return self.sorted[stretch.start];
        }
        let weight = self.weights_in(stretch).iter().sum();
        self.tree.add(weight)
    }

    fn weights_in(&self, stretch: Range<usize>) -> Vec<Weight> {
        self.sorted[stretch].iter().map(|&leaf| self.tree.weight(leaf)).collect()
    }
}

/// Shannon's own rule, ⌈log₂ 1/p⌉: how often `weight` must be doubled to reach `total`.
pub fn shannon_length(weight: Weight, total: Weight) -> usize {
    total.div_ceil(weight).next_power_of_two().ilog2() as usize
}
