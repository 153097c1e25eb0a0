//! From a `.huf` back to the text. The file may be anything, so nothing in it is taken on trust.

use super::{COUNT_BITS, ORDER};
use crate::coding::bit_stream::BitReader;
use crate::huffman::Bit;

/// A tree of all 256 bytes has this many.
const MOST_INNER_NODES: usize = 255;

/// Why some bytes are not a `.huf` that we can open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    EndsInTree,
    TreeTooLarge,
    /// Two leaves stand for this byte.
    RepeatedLeaf(u8),
    EndsInCount,
    /// The count is above the limit.
    TooLong(u64),
    EndsInCodes {
        decoded: usize,
        count: usize,
    },
    /// This many bytes follow the last code.
    Leftover(usize),
}

/// A node of the tree in a file. Nodes are numbered in the order read, so the root is 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StoredNode {
    Leaf(u8),
    Inner([usize; 2]),
}

/// The text in `file`, which may have up to `limit` bytes.
pub fn unpack(file: &[u8], limit: usize) -> Result<Vec<u8>, Damage> {
    let mut reader = BitReader::new(file, ORDER);
    let tree = read_tree(&mut reader)?;
    let count = reader.number(COUNT_BITS).ok_or(Damage::EndsInCount)?;
    if count > limit as u64 {
        return Err(Damage::TooLong(count));
    }
    let text = read_codes(&mut reader, &tree, count as usize)?;
    // Some writers flush one byte of zeros too many. Anything else means that we have misread.
    let leftover = &file[reader.position().div_ceil(8)..];
    if leftover.iter().any(|&byte| byte != 0) {
        return Err(Damage::Leftover(leftover.len()));
    }
    Ok(text)
}

/// Only the tree at the start of `file`.
pub fn stored_tree(file: &[u8]) -> Result<Vec<StoredNode>, Damage> {
    read_tree(&mut BitReader::new(file, ORDER))
}

/// Each node fills the next open place, and an inner node opens two. The tree ends when none is open.
fn read_tree(reader: &mut BitReader<'_>) -> Result<Vec<StoredNode>, Damage> {
    let mut nodes = Vec::new();
    let mut open_places: Vec<(usize, Bit)> = Vec::new();
    let mut inner_nodes = 0;
    loop {
        let id = nodes.len();
        if let Some((parent, branch)) = open_places.pop()
            && let StoredNode::Inner(children) = &mut nodes[parent]
        {
            children[branch as usize] = id;
        }
        match reader.bit().ok_or(Damage::EndsInTree)? {
            Bit::Zero if inner_nodes == MOST_INNER_NODES => return Err(Damage::TreeTooLarge),
            Bit::Zero => {
                inner_nodes += 1;
                nodes.push(StoredNode::Inner([id; 2]));
                open_places.extend([(id, Bit::One), (id, Bit::Zero)]);
            }
            Bit::One => {
                let byte = reader.number(8).ok_or(Damage::EndsInTree)? as u8;
                if nodes.contains(&StoredNode::Leaf(byte)) {
                    return Err(Damage::RepeatedLeaf(byte));
                }
                nodes.push(StoredNode::Leaf(byte));
            }
        }
        if open_places.is_empty() {
            return Ok(nodes);
        }
    }
}

fn read_codes(reader: &mut BitReader<'_>, tree: &[StoredNode], count: usize) -> Result<Vec<u8>, Damage> {
    if let [StoredNode::Leaf(byte)] = *tree {
        // We give a lone symbol the code 0. algs4 gives it no bits, and then only padding is left.
        let left = reader.bits_left();
        if (8..count).contains(&left) {
            return Err(Damage::EndsInCodes { decoded: left, count });
        }
        return Ok(vec![byte; count]);
    }
    let mut text = Vec::new();
    let mut here = 0;
    while text.len() < count {
        match tree[here] {
            StoredNode::Inner(children) => {
                let bit = reader.bit().ok_or(Damage::EndsInCodes { decoded: text.len(), count })?;
                here = children[bit as usize];
            }
            StoredNode::Leaf(byte) => {
                text.push(byte);
                here = 0;
            }
        }
    }
    Ok(text)
}
