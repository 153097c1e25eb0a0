//! A student's code table as a tree, with its faults in sight.

use std::rc::Rc;

use super::Report;
use crate::coding::radix_judge::inner_paths;
use crate::figure::{Face, Folding, Forest, Node};
use crate::huffman::{NodeId, Weight};
use crate::lesson::Names;

const MOST_NODES: usize = 520;

impl Report {
    /// Fails with a sentence if the tree is too large to draw.
    pub fn forest(&self, names: Names<'_>) -> Result<Forest, String> {
        let inner = inner_paths(&self.codes);
        let count = 1 + self.radix * inner.len();
        if count > MOST_NODES {
            return Err(format!(
                "Your tree has {count} nodes, counting unused branches. Up to {MOST_NODES} are drawn."
            ));
        }
        let mut paths = vec![String::new()];
        let mut nodes: Vec<Node> = Vec::new();
        while let Some(path) = paths.get(nodes.len()).cloned() {
            let mut node = self.node_at(&path, names);
            if inner.contains(&path) {
                node.children = (paths.len()..paths.len() + self.radix).collect();
                paths.extend((0..self.radix).map(|digit| format!("{path}{digit}")));
            }
            nodes.push(node);
        }

        let forest = Forest { folding: Folding::Never, ..Forest::of_tree(Rc::new(nodes), 0) };
        let marked = forest.walk(0).filter(|&id| self.marked.contains(&paths[id])).collect();
        Ok(match self.verdict {
            Some("huffman" | "optimal") => Forest { active: marked, ..forest },
            _ => Forest { wrong: marked, ..forest },
        })
    }

    fn node_at(&self, path: &str, names: Names<'_>) -> Node {
        let code = |leaf: &NodeId| self.codes[leaf.index()].as_str();
        let mut symbols: Vec<NodeId> = names
            .tree
            .leaves()
            .filter(|leaf| !code(leaf).is_empty() && code(leaf).starts_with(path))
            .collect();
        if symbols.is_empty() && !path.is_empty() {
            return Node::bare(Face::Note("unused".into()));
        }
        let weight = symbols.iter().map(|&leaf| names.tree.weight(leaf)).sum();
        symbols.retain(|leaf| code(leaf) == path);
        holding(names, &symbols, weight)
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
