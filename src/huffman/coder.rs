//! Using a finished tree: from symbols to bits and back. A symbol is named by its leaf.

use super::{Bit, Bits, NodeId, Tree};

/// The code of every leaf: its path from the root.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CodeBook {
    codes: Vec<Bits>,
}

impl CodeBook {
    pub fn of(tree: &Tree) -> CodeBook {
        // A lone leaf has an empty path, and no bits at all could not say how often it occurs.
        if tree.leaf_count() == 1 {
            return CodeBook { codes: vec![Bits(vec![Bit::Zero])] };
        }
        CodeBook { codes: tree.leaves().map(|leaf| tree.path_to(leaf)).collect() }
    }

    pub fn code(&self, leaf: NodeId) -> &Bits {
        &self.codes[leaf.index()]
    }

    /// The codes of the message's symbols, one after another with nothing in between.
    pub fn encode(&self, message: &[NodeId]) -> impl Iterator<Item = Bit> {
        message.iter().flat_map(|&leaf| self.code(leaf).iter().copied())
    }

    pub fn encoded_len(&self, message: &[NodeId]) -> usize {
        message.iter().map(|&leaf| self.code(leaf).len()).sum()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    pub message: Vec<NodeId>,
    pub ending: Ending,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The last bit completed a code.
    Complete,
    /// The bits ran out at this inner node.
    InsideCode(NodeId),
    /// The bit at this index leads nowhere. Only a tree of one leaf has such a bit: the 1.
    DeadEnd(usize),
}

/// Follows the bits down from the root, and starts again at the root after every leaf.
pub fn decode(tree: &Tree, bits: &[Bit]) -> Decoded {
    let root = tree.root();
    let mut message = Vec::new();
    let mut here = root;
    for (index, &bit) in bits.iter().enumerate() {
        here = match tree.child(here, bit) {
            Some(child) => child,
            None if bit == Bit::Zero => root,
            None => return Decoded { message, ending: Ending::DeadEnd(index) },
        };
        if tree.is_leaf(here) {
            message.push(here);
            here = root;
        }
    }
    let ending = if here == root { Ending::Complete } else { Ending::InsideCode(here) };
    Decoded { message, ending }
}
