//! Huffman's algorithm. Start reading at [`build`].
//!
//! This module knows weights and bits, and nothing of text, captions or the browser.

mod ambiguity;
mod judge;
mod trie;
mod bits;
mod build;
mod coder;
mod heap;
mod log;
mod measures;
mod rules;
mod tree;
mod two_queues;

pub use bits::{Bit, Bits};
pub use build::{Run, build};
pub use coder::{CodeBook, Decoded, Ending, decode};
pub use heap::parent_slot;
pub use log::{Contest, Event, Log, Operation, Slot};
pub use measures::Measures;
pub use rules::{Fill, QueueKind, Rules, Side, Ties};
pub use tree::{Leaf, MAX_LEAVES, MAX_TOTAL, NodeId, Tree, Weight, WeightError, sort_nodes};
pub use ambiguity::{Readings, readings};
pub use judge::{Flaw, Verdict, WrongMerge, judge, kraft_sum, lighter_choice, prefix_fault, PrefixFault};
pub use trie::Trie;
