//! The relatives of Huffman's algorithm, a file for each.
//!
//! Like `huffman`, they know weights and digits, log what they do, and know nothing of captions.

pub mod adaptive;
pub mod blocks;
mod code_tree;
pub mod exchange;
pub mod fano;
pub mod radix;

pub use code_tree::{CodeTree, Digit, Id, heaviest_first, lightest_first};
