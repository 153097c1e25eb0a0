//! The tree that both ends keep, and the few ways in which it can change.
//!
//! Its nodes are numbered, with the root highest. Between symbols it has the sibling property:
//! weights never fall as the numbers rise, and siblings have neighbouring numbers. Exactly the
//! Huffman trees can be numbered so.

use super::Value;
use crate::coding::{CodeTree, Id};

/// The leaf of weight 0 that stands for every symbol not yet seen. Books call it NYT.
pub const UNSEEN: Id = 0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// A new inner node takes the place of [`UNSEEN`], with that as its 0 child and a new leaf as its 1.
    Split(Value),
    /// Two nodes change places and numbers.
    Swap {
        node: Id,
        leader: Id,
    },
    /// A node moves up the numbers to where `past` is, and all in between move down by one.
    Slide {
        node: Id,
        past: Id,
    },
    Increment(Id),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AdaptiveTree {
    shape: CodeTree,
    /// The nodes from the highest number down, so that new ones join at the end.
    ranking: Vec<Id>,
    /// For each node, its index in `ranking`.
    ranks: Vec<usize>,
    /// For each node, its symbol if it has one.
    values: Vec<Option<Value>>,
}

impl Default for AdaptiveTree {
    fn default() -> AdaptiveTree {
        AdaptiveTree {
            shape: CodeTree::of_leaves(&[0]),
            ranking: vec![UNSEEN],
            ranks: vec![0],
            values: vec![None],
        }
    }
}

impl AdaptiveTree {
    pub fn shape(&self) -> &CodeTree {
        &self.shape
    }

    pub fn root(&self) -> Id {
        self.ranking[0]
    }

    /// How many nodes have a higher number.
    pub fn rank(&self, node: Id) -> usize {
        self.ranks[node]
    }

    /// The nodes with a higher number, the nearest first.
    pub fn ahead_of(&self, node: Id) -> impl Iterator<Item = Id> {
        self.ranking[..self.rank(node)].iter().rev().copied()
    }

    pub fn value_of(&self, node: Id) -> Option<Value> {
        self.values[node]
    }

    pub fn leaf_of(&self, value: Value) -> Option<Id> {
        self.values.iter().position(|&held| held == Some(value))
    }

    pub fn apply(&mut self, change: Change) {
        match change {
            Change::Split(value) => {
                let inner = self.add(None);
                self.swap(UNSEEN, inner);
                let leaf = self.add(Some(value));
                self.swap(UNSEEN, leaf);
                self.shape.adopt(inner, &[UNSEEN, leaf]);
            }
            Change::Swap { node, leader } => self.swap(node, leader),
            Change::Slide { node, past } => {
                for rank in (self.rank(past)..self.rank(node)).rev() {
                    self.swap(node, self.ranking[rank]);
                }
            }
            Change::Increment(node) => self.shape.increment(node),
        }
    }

    /// Makes a loose node of weight 0, with the lowest number.
    fn add(&mut self, value: Option<Value>) -> Id {
        let node = self.shape.add(0);
        self.ranks.push(self.ranking.len());
        self.ranking.push(node);
        self.values.push(value);
        node
    }

    /// A number belongs to a place in the tree, and so stays behind.
    fn swap(&mut self, a: Id, b: Id) {
        self.shape.swap(a, b);
        self.ranking.swap(self.ranks[a], self.ranks[b]);
        self.ranks.swap(a, b);
    }
}
