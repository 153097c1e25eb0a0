//! Other ways to tell a decoder the code, and when a header pays for itself.

use crate::huffman::{NodeId, Tree};

/// One number for each symbol, such as its count, stored in the smaller of two ways.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NumberTable {
    pub bits: usize,
    /// A byte says how many symbols there are, and each is named before its number.
    /// Otherwise all 256 bytes get a number, and none needs naming.
    pub names_symbols: bool,
}

impl NumberTable {
    pub fn of(symbols: usize, width: usize) -> NumberTable {
        let named = 8 + symbols * (8 + width);
        let complete = 256 * width;
        NumberTable { bits: named.min(complete), names_symbols: named < complete }
    }
}

/// Children before their parent, and the 0 branch first.
pub fn post_order(tree: &Tree) -> Vec<NodeId> {
    // Parent first and the 1 branch first is the same order backwards.
    let mut order = Vec::new();
    let mut to_visit = vec![tree.root()];
    while let Some(node) = to_visit.pop() {
        order.push(node);
        to_visit.extend(tree.children(node).into_iter().flatten());
    }
    order.reverse();
    order
}

/// The least length at which a text is longer than its file, if every `text_bytes` of it take
/// `code_bits`. `None` if the codes save nothing.
pub fn break_even(header_bits: usize, text_bytes: usize, code_bits: usize) -> Option<u64> {
    // To be a whole byte shorter: header + length × code_bits / text_bytes ≤ 8 × (length − 1).
    let saved = (8 * text_bytes).checked_sub(code_bits).filter(|&saved| saved > 0)?;
    Some(((header_bits as u64 + 8) * text_bytes as u64).div_ceil(saved as u64))
}
