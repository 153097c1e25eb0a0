//! The exchange argument: why no tree costs less than Huffman's.
//!
//! Take any rival tree. Swap its two lightest symbols into its deepest pair of leaves, which cannot
//! add to its cost. Fuse that pair into one symbol, and repeat. The fusions are Huffman's merges, so
//! the rival has become Huffman's tree without ever getting dearer.

use super::{CodeTree, Id, lightest_first};
use crate::huffman::{NodeId, Tree, Weight};

/// Two nodes changing places: one sinks by as many levels as the other rises.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Swap {
    pub sinks: Id,
    pub rises: Id,
    pub levels: usize,
    /// What it adds to the cost: (the weight that sinks − the weight that rises) × levels.
    pub change: i128,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// A round begins.
    Find {
        lightest: [Id; 2],
        deepest: [Id; 2],
    },
    Swap(Swap),
    /// The two lightest, now siblings, become the one symbol `parent`.
    Fuse {
        pair: [Id; 2],
        parent: Id,
    },
}

/// Any binary tree for the symbols. Its leaves and its root have the same ids as in Huffman's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rival {
    pub tree: CodeTree,
    /// The nodes that count as one symbol: leaves at first, and then fused pairs in their place.
    pub symbols: Vec<Id>,
}

impl Rival {
    pub fn copy_of(huffman: &Tree) -> Rival {
        Rival { tree: CodeTree::copy_of(huffman), symbols: (0..huffman.leaf_count()).collect() }
    }

    /// A tree that costs more than Huffman's, unless all trees for these weights cost the same.
    pub fn worse_than(huffman: &Tree) -> Rival {
        let mut rival = Rival::copy_of(huffman);
        let least = rival.cost();
        // The heaviest changes places with the lightest, the second with the second, and so on.
        let weights: Vec<Weight> = huffman.leaves().map(|leaf| huffman.weight(leaf)).collect();
        let leaves = lightest_first(&weights);
        for (&light, &heavy) in leaves.iter().zip(leaves.iter().rev()).take(leaves.len() / 2) {
            rival.swap(light, heavy);
        }
        // That does no harm if the leaves are all equally deep or equally heavy. A subtree must move.
        if rival.cost() == least {
            let nodes = 0..rival.tree.node_count();
            let swaps = nodes.filter_map(|node| rival.plan(node, leaves[0]));
            if let Some(worst) = swaps.max_by_key(|swap| swap.change) {
                rival.swap(worst.sinks, worst.rises);
            }
        }
        rival
    }

    pub fn root(&self) -> Id {
        self.tree.node_count() - 1
    }

    pub fn cost(&self) -> Weight {
        self.tree.cost(self.root())
    }

    /// The part of the cost that lies inside fused symbols, where no swap can reach it.
    pub fn settled_cost(&self) -> Weight {
        self.symbols.iter().map(|&symbol| self.tree.cost(symbol)).sum()
    }

    /// What swapping two nodes would do. `None` if one is a part of the other.
    pub fn plan(&self, a: Id, b: Id) -> Option<Swap> {
        let tree = &self.tree;
        if tree.climb(a).any(|above| above == b) || tree.climb(b).any(|above| above == a) {
            return None;
        }
        let (sinks, rises) = if tree.depth(a) <= tree.depth(b) { (a, b) } else { (b, a) };
        let levels = tree.depth(rises) - tree.depth(sinks);
        let change = (tree.weight(sinks) as i128 - tree.weight(rises) as i128) * levels as i128;
        Some(Swap { sinks, rises, levels, change })
    }

    /// Swaps two nodes, unless one is a part of the other.
    pub fn swap(&mut self, a: Id, b: Id) -> Option<Swap> {
        let swap = self.plan(a, b)?;
        self.tree.swap(a, b);
        self.tree.reweigh_above(a);
        self.tree.reweigh_above(b);
        Some(swap)
    }

    pub fn make(&mut self, step: Move) {
        match step {
            Move::Find { .. } => {}
            Move::Swap(swap) => {
                self.swap(swap.sinks, swap.rises);
            }
            Move::Fuse { pair, parent } => {
                // Which sibling gets the 0 makes no difference, so they may as well stand as in Huffman's.
                if self.tree.children(parent) != pair {
                    self.tree.swap(pair[0], pair[1]);
                }
                self.symbols.retain(|symbol| !pair.contains(symbol));
                self.symbols.push(parent);
            }
        }
    }

    /// The parent of a deepest symbol. Its other child is a symbol too, or something would be deeper.
    /// Of several, it is the one that already holds most of `lightest`.
    fn deepest_parent(&self, lightest: [Id; 2]) -> Id {
        let held =
            |parent: Id| self.tree.children(parent).iter().filter(|child| lightest.contains(child)).count();
        let parents = self.symbols.iter().filter_map(|&symbol| self.tree.parent(symbol));
        parents.max_by_key(|&parent| (self.tree.depth(parent), held(parent))).unwrap_or(self.root())
    }
}

/// The moves that turn `rival` into `huffman`. None of them adds to the cost.
pub fn prove(mut rival: Rival, huffman: &Tree) -> Vec<Move> {
    let mut moves = Vec::new();
    // For each node of Huffman's tree so far, the rival's symbol that holds the same leaves.
    let mut twins: Vec<Id> = rival.symbols.clone();

    for merged in huffman.nodes().filter_map(|node| huffman.children(node)) {
        let lightest = merged.map(|child: NodeId| twins[child.index()]);
        let parent = rival.deepest_parent(lightest);
        let deepest = [0, 1].map(|digit| rival.tree.children(parent)[digit]);
        moves.push(Move::Find { lightest, deepest });

        let outsiders = lightest.into_iter().filter(|light| !deepest.contains(light));
        let in_the_way = deepest.into_iter().filter(|deep| !lightest.contains(deep));
        for (light, deep) in outsiders.zip(in_the_way) {
            moves.extend(rival.swap(light, deep).map(Move::Swap));
        }

        let fuse = Move::Fuse { pair: lightest, parent };
        rival.make(fuse);
        moves.push(fuse);
        twins.push(parent);
    }
    moves
}
