//! Counting one more symbol. Its leaf and every node above it gain 1, and each first moves ahead of
//! the nodes that it is about to outweigh, so that the sibling property holds again at the end.

use super::{AdaptiveTree, Change, UNSEEN, Value};
use crate::coding::Id;
use crate::huffman::Weight;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// By Faller, Gallager and Knuth.
    Fgk,
    /// Vitter's, which also numbers leaves below inner nodes of the same weight. That keeps the tree
    /// as shallow as a Huffman tree can be.
    Vitter,
}

impl Method {
    /// Counts `value` once more, and returns what that did to the tree.
    pub(super) fn update(self, tree: &mut AdaptiveTree, value: Value) -> Vec<Change> {
        let mut update = Update { tree, log: Vec::new() };
        let leaf = update.leaf_for(value);
        match self {
            Method::Fgk => update.fgk(leaf),
            Method::Vitter => update.vitter(leaf),
        }
        update.log
    }
}

struct Update<'a> {
    tree: &'a mut AdaptiveTree,
    log: Vec<Change>,
}

impl Update<'_> {
    fn fgk(&mut self, leaf: Id) {
        let mut next = Some(leaf);
        while let Some(node) = next {
            let weight = self.tree.shape().weight(node);
            let equals =
                self.tree.ahead_of(node).take_while(|&other| self.tree.shape().weight(other) == weight);
            // Only the sibling of the unseen leaf can weigh as much as its parent.
            if let Some(leader) = equals.last().filter(|&leader| Some(leader) != self.parent(node)) {
                self.make(Change::Swap { node, leader });
            }
            self.make(Change::Increment(node));
            next = self.parent(node);
        }
    }

    fn vitter(&mut self, leaf: Id) {
        let weight = self.tree.shape().weight(leaf);
        if let Some(leader) = self.last_of_block_ahead(leaf, weight, true) {
            self.make(Change::Swap { node: leaf, leader });
        }
        // The sibling of the unseen leaf would slide past its own parent, so it waits until last.
        let waits = self.parent(leaf) == self.parent(UNSEEN);
        let mut next = if waits { self.parent(leaf) } else { Some(leaf) };
        while let Some(node) = next {
            next = self.slide_and_increment(node);
        }
        if waits {
            self.slide_and_increment(leaf);
        }
    }

    /// A leaf passes the inner nodes of its weight; an inner node passes the leaves of its new weight.
    /// Returns the parent that has become heavier by that.
    fn slide_and_increment(&mut self, node: Id) -> Option<Id> {
        let is_leaf = self.tree.shape().is_leaf(node);
        let weight = self.tree.shape().weight(node);
        let former_parent = self.parent(node);
        let weight_to_pass = if is_leaf { weight } else { weight + 1 };
        if let Some(past) = self.last_of_block_ahead(node, weight_to_pass, !is_leaf) {
            self.make(Change::Slide { node, past });
        }
        self.make(Change::Increment(node));
        if is_leaf { self.parent(node) } else { former_parent }
    }

    /// The highest of the leaves, or inner nodes, of `weight` that come directly after `node`.
    fn last_of_block_ahead(&self, node: Id, weight: Weight, of_leaves: bool) -> Option<Id> {
        let shape = self.tree.shape();
        let is_in_block = |&other: &Id| shape.weight(other) == weight && shape.is_leaf(other) == of_leaves;
        self.tree.ahead_of(node).take_while(is_in_block).last()
    }

    fn leaf_for(&mut self, value: Value) -> Id {
        self.tree.leaf_of(value).unwrap_or_else(|| {
            self.make(Change::Split(value));
            self.tree.shape().node_count() - 1
        })
    }

    fn parent(&self, node: Id) -> Option<Id> {
        self.tree.shape().parent(node)
    }

    fn make(&mut self, change: Change) {
        self.tree.apply(change);
        self.log.push(change);
    }
}
