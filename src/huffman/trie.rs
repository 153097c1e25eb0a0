//! Any table of codes as a tree, right or wrong: it may have unused branches,
//! symbols on inner nodes, and several symbols on one node.

use super::{Bit, Bits, NodeId};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TrieNode {
    pub children: [Option<usize>; 2],
    /// The symbols whose code ends here.
    pub symbols: Vec<NodeId>,
    pub path: Bits,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trie {
    /// The root is first, and a child stands after its parent.
    pub nodes: Vec<TrieNode>,
}

impl Trie {
    /// `codes` is in leaf order. An empty code stands for a symbol that has none.
    pub fn of(codes: &[Bits]) -> Trie {
        let mut nodes = vec![TrieNode::default()];
        for (leaf, code) in codes.iter().enumerate().filter(|(_, code)| !code.is_empty()) {
            let mut here = 0;
            for (depth, &bit) in code.iter().enumerate() {
                let unused_index = nodes.len();
                here = *nodes[here].children[bit as usize].get_or_insert(unused_index);
                if here == unused_index {
                    nodes.push(TrieNode { path: Bits(code[..=depth].to_vec()), ..TrieNode::default() });
                }
            }
            nodes[here].symbols.push(NodeId::at(leaf));
        }
        Trie { nodes }
    }

    /// The shortest path that leads to no code, though its sibling does.
    pub fn unused_branch(&self) -> Option<Bits> {
        let unused = self.nodes.iter().filter_map(|node| {
            let bit = match node.children {
                [None, Some(_)] => Bit::Zero,
                [Some(_), None] => Bit::One,
                _ => return None,
            };
            Some(node.path.iter().copied().chain([bit]).collect::<Bits>())
        });
        unused.min_by_key(|path| path.len())
    }
}
