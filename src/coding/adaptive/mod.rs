//! Adaptive Huffman coding: one pass and no header.
//!
//! Both ends start with the same empty tree. The sender sends a symbol's code and then updates its
//! tree. The receiver reads that code and makes the same update, so the trees never differ.

mod fixed;
mod tree;
mod update;

pub use fixed::Fixed;
pub use tree::{AdaptiveTree, Change, UNSEEN};
pub use update::Method;

use super::{Digit, Id};

/// A character's code point, or a byte.
pub type Value = u32;

/// All that happens for one symbol, at either end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Turn {
    pub value: Value,
    /// The symbol's leaf, or [`UNSEEN`] if it had none yet.
    pub node: Id,
    /// The path to that node.
    pub path: Vec<Digit>,
    /// A new symbol in the fixed code. Empty for a known one.
    pub spelling: Vec<Digit>,
    pub changes: Vec<Change>,
}

impl Turn {
    pub fn bits(&self) -> Vec<Digit> {
        [self.path.as_slice(), &self.spelling].concat()
    }
}

/// `fixed` must be able to spell every value of `message`.
pub fn encode(message: &[Value], method: Method, fixed: Fixed) -> Vec<Turn> {
    let mut tree = AdaptiveTree::default();
    let mut turns = Vec::new();
    for &value in message {
        let node = tree.leaf_of(value).unwrap_or(UNSEEN);
        let path = tree.shape().path_to(node);
        let spelling = if node == UNSEEN { fixed.spell(value) } else { Vec::new() };
        let changes = method.update(&mut tree, value);
        turns.push(Turn { value, node, path, spelling, changes });
    }
    turns
}

/// Reads symbols until the bits run out or spell nothing.
pub fn decode(bits: &[Digit], method: Method, fixed: Fixed) -> Vec<Turn> {
    let mut bits = bits.iter().copied();
    let mut tree = AdaptiveTree::default();
    std::iter::from_fn(|| receive(&mut bits, &mut tree, method, fixed)).collect()
}

fn receive(
    bits: &mut impl Iterator<Item = Digit>,
    tree: &mut AdaptiveTree,
    method: Method,
    fixed: Fixed,
) -> Option<Turn> {
    let mut node = tree.root();
    while !tree.shape().is_leaf(node) {
        node = tree.shape().children(node)[usize::from(bits.next()?)];
    }
    let path = tree.shape().path_to(node);
    let value = tree.value_of(node).or_else(|| fixed.read(bits))?;
    let spelling = if node == UNSEEN { fixed.spell(value) } else { Vec::new() };
    let changes = method.update(tree, value);
    Some(Turn { value, node, path, spelling, changes })
}
