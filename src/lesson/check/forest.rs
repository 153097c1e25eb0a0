//! A student's code table as a tree, with its faults in sight.

use std::rc::Rc;

use super::Report;
use crate::figure::{Face, Folding, Forest, Node};
use crate::huffman::{Bit, Bits, NodeId, Trie, Weight};
use crate::lesson::Names;

const MOST_NODES: usize = 520;

impl Report {
    /// Fails with a sentence if the tree is too large to draw.
    pub fn forest(&self, names: Names<'_>) -> Result<Forest, String> {
        let trie = Trie::of(&self.codes).nodes;
        let count = 1 + 2 * trie.iter().filter(|node| node.children != [None; 2]).count();
        if count > MOST_NODES {
            return Err(format!(
                "Your tree has {count} nodes, counting unused branches. Up to {MOST_NODES} are drawn."
            ));
        }
        let mut weights: Vec<Weight> = vec![0; trie.len()];
        for (index, node) in trie.iter().enumerate().rev() {
            let own = node.symbols.iter().map(|&leaf| names.tree.weight(leaf));
            weights[index] = own.chain(node.children.iter().flatten().map(|&child| weights[child])).sum();
        }

        let mut nodes: Vec<Node> =
            trie.iter().zip(weights).map(|(node, weight)| holding(names, &node.symbols, weight)).collect();
        let mut paths: Vec<Bits> = trie.iter().map(|node| node.path.clone()).collect();
        for (id, node) in trie.iter().enumerate().filter(|(_, node)| node.children != [None; 2]) {
            for (child, bit) in node.children.into_iter().zip(Bit::BOTH) {
                let child = child.unwrap_or_else(|| {
                    nodes.push(Node::bare(Face::Note("unused".into())));
                    paths.push(node.path.iter().copied().chain([bit]).collect());
                    nodes.len() - 1
                });
                nodes[id].children.push(child);
            }
        }

        let forest = Forest { folding: Folding::Never, ..Forest::of_tree(Rc::new(nodes), 0) };
        let marked = forest.walk(0).filter(|&id| self.marked.contains(&paths[id])).collect();
        Ok(match self.verdict {
            Some("huffman" | "optimal") => Forest { active: marked, ..forest },
            _ => Forest { wrong: marked, ..forest },
        })
    }
}

/// A node on which these symbols' codes end, and under which there is `weight` in all.
fn holding(names: Names<'_>, symbols: &[NodeId], weight: Weight) -> Node {
    let notation = names.exercise.notation;
    let Some(&first) = symbols.first() else {
        return Node {
            weight: notation.write(weight),
            plain_weight: notation.plain(weight),
            ..Node::bare(Face::Round)
        };
    };
    let mut chip = names.chip(first);
    let labels: Vec<String> = symbols.iter().map(|&leaf| names.chip(leaf).label.text).collect();
    chip.label.text = labels.join(",");
    Node {
        weight: names.weight(first),
        plain_weight: names.plain_weight(first),
        ..Node::bare(Face::Card { chip, raw: names.exercise.entry(first).symbol.raw() })
    }
}
