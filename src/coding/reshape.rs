//! Turns a tree into that of other codes of the same lengths. Only nodes of equal depth change
//! places, so no code's length changes on the way, and neither does the cost.

use super::canonical::Canonical;
use super::{CodeTree, Id};
use crate::huffman::Tree;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reshaping {
    start: CodeTree,
    /// For each symbol in canonical order, the swaps that bring it to its place.
    pub swaps: Vec<Vec<[Id; 2]>>,
}

impl Reshaping {
    /// Leaf `i` of `tree` is symbol `i` of `target`.
    pub fn of(tree: &Tree, target: &Canonical) -> Reshaping {
        let start = CodeTree::copy_of(tree);
        let root = tree.root().index();
        let mut shaped = start.clone();
        let mut spares = SpareNodes::of(&start, root);
        let mut swaps = Vec::new();
        for &leaf in &target.order {
            let mut made = Vec::new();
            let mut here = root;
            let code = &target.codes[leaf];
            for (turn, &bit) in code.iter().enumerate() {
                // A lone leaf has a code but no path.
                let Some(&found) = shaped.children(here).get(bit as usize) else { break };
                here = if turn + 1 == code.len() { leaf } else { spares.settle(found, turn + 1, &shaped) };
                if here != found {
                    shaped.swap(here, found);
                    made.push([here, found]);
                }
            }
            swaps.push(made);
        }
        Reshaping { start, swaps }
    }

    /// The tree once this many symbols are in their places.
    pub fn after(&self, placed: usize) -> CodeTree {
        let mut tree = self.start.clone();
        for &[a, b] in self.swaps[..placed].iter().flatten() {
            tree.swap(a, b);
            tree.reweigh_above(a);
            tree.reweigh_above(b);
        }
        tree
    }
}

/// The inner nodes that may still move, as no symbol under them is in its place yet.
struct SpareNodes {
    by_depth: Vec<Vec<Id>>,
    is_settled: Vec<bool>,
}

impl SpareNodes {
    fn of(tree: &CodeTree, root: Id) -> SpareNodes {
        let mut by_depth: Vec<Vec<Id>> = Vec::new();
        for node in tree.walk(root).filter(|&node| !tree.is_leaf(node)) {
            let depth = tree.depth(node);
            if depth == by_depth.len() {
                by_depth.push(Vec::new());
            }
            by_depth[depth].push(node);
        }
        SpareNodes { by_depth, is_settled: vec![false; tree.node_count()] }
    }

    /// The inner node that is to stay where `found` is: that one, or a spare if it is a leaf.
    fn settle(&mut self, found: Id, depth: usize, tree: &CodeTree) -> Id {
        let mut chosen = found;
        if tree.is_leaf(found) {
            chosen = std::iter::from_fn(|| self.by_depth[depth].pop())
                .find(|&spare| !self.is_settled[spare])
                .expect("equal lengths give equally many inner nodes at each depth");
        }
        self.is_settled[chosen] = true;
        chosen
    }
}
