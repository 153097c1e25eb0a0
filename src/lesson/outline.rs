//! Pictures and inputs in words.

use super::{Forest, Names, Prose, QueueState, prose};
use crate::huffman::{Bits, NodeId, QueueKind};
use crate::input::{Order, plural};

/// A line for each merged node and each lone leaf, parents first. At most `most` lines.
pub fn describe_trees(names: Names<'_>, forest: &Forest, most: usize) -> Vec<String> {
    let tree = names.tree;
    let (heading, outside) = forest.outside.clone().unwrap_or_default();
    let nodes =
        outside.iter().chain(&forest.roots).flat_map(|&root| tree.walk(root).map(move |node| (root, node)));
    let line = |(root, node): (NodeId, NodeId)| {
        let place =
            if node == root && outside.contains(&root) { format!("{heading}: ") } else { String::new() };
        let line = match (tree.children(node), &forest.counts) {
            (Some([left, right]), _) => {
                let kind = if node == root { "Root " } else { "Node " };
                prose![
                    place,
                    kind,
                    names.weighed(node),
                    ": left ",
                    names.weighed(left),
                    ", right ",
                    names.weighed(right)
                ]
            }
            (None, Some(counts)) => {
                prose!["Leaf ", names.node(node), " (", counts[node.index()].to_string(), ")"]
            }
            (None, None) if node == root => prose![place, "Leaf ", names.weighed(node)],
            (None, None) => return None,
        };
        Some(line.to_string())
    };
    nodes.filter_map(line).take(most).collect()
}

/// A line for each place in the heap or the queues. At most `most` lines.
pub fn describe_queue(names: Names<'_>, queue: &QueueState, most: usize) -> Vec<String> {
    let name = |node: &Option<NodeId>| node.map_or("empty".into(), |node| names.weighed(node).to_string());
    let first = if queue.kind == QueueKind::Heap { "Slot" } else { "Queue of leaves, place" };
    let slots = queue.slots.iter().enumerate().map(|(slot, node)| format!("{first} {slot}: {}", name(node)));
    let merged = queue
        .merged
        .iter()
        .enumerate()
        .map(|(place, node)| format!("Merged queue, place {place}: {}", name(node)));
    let aside = queue.aside.map(|_| format!("Set aside: {}", name(&queue.aside)));
    aside.into_iter().chain(slots).chain(merged).take(most).collect()
}

/// A line for each symbol that a student has given a code.
pub fn describe_codes(names: Names<'_>, codes: &[Bits]) -> Vec<String> {
    let coded = names.tree.leaves().zip(codes).filter(|(_, code)| !code.is_empty());
    coded
        .map(|(leaf, code)| prose![names.weighed(leaf), " is at the end of the path ", code].to_string())
        .collect()
}

/// What was read from a table, so that a misreading is seen at once.
pub fn describe_table(names: Names<'_>, header_line: Option<usize>) -> Prose {
    const MOST_ROWS: usize = 40;
    let leaves = names.exercise.leaves_in(Order::Given);
    let rows: Vec<Prose> = leaves
        .iter()
        .take(MOST_ROWS)
        .map(|&leaf| prose![names.node(leaf), " ", names.weight(leaf)])
        .collect();
    let header = header_line.map(|line| prose![" under the header on line ", line]).unwrap_or_default();
    prose![
        "Read ",
        plural(leaves.len(), "symbol"),
        header,
        ": ",
        Prose::list(&rows, leaves.len() - rows.len())
    ]
}
