//! Decoding with a prefix code whose tree may have free branches.

use crate::huffman::{Bit, NodeId, Trie};

#[derive(Debug, Default)]
pub(super) struct Decoding {
    pub symbols: Vec<NodeId>,
    /// How many bits those symbols took. The code being read starts here.
    pub start: usize,
    /// How many bits were read in all.
    pub read: usize,
    /// The last bit read took a free branch, so the rest cannot be read.
    pub is_lost: bool,
}

impl Decoding {
    pub fn of(trie: &Trie, bits: &[Bit]) -> Decoding {
        const ROOT: usize = 0;
        let mut decoding = Decoding::default();
        let mut here = ROOT;
        for &bit in bits {
            decoding.read += 1;
            let Some(child) = trie.nodes[here].children[bit as usize] else {
                decoding.is_lost = true;
                break;
            };
            here = child;
            if let Some(&symbol) = trie.nodes[here].symbols.first() {
                decoding.symbols.push(symbol);
                decoding.start = decoding.read;
                here = ROOT;
            }
        }
        decoding
    }

    /// The symbol whose code the last bit completed.
    pub fn just_found(&self) -> Option<NodeId> {
        self.symbols.last().copied().filter(|_| self.start == self.read)
    }
}
