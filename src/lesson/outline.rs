//! Pictures and inputs in words.

use super::{Names, Prose, QueueState, Span, prose};
use crate::figure::{Chip, Face, Forest, Id, Orientation};
use crate::huffman::{NodeId, QueueKind};
use crate::input::{Order, Remarks, plural};

const MOST_LINES: usize = 300;

/// A line for each inner node and each lone leaf, parents first.
pub fn describe_trees(forest: &Forest, orientation: Orientation) -> Vec<String> {
    let line = |root: Id, id: Id| {
        let area = forest.work_area.as_ref().filter(|area| id == root && area.roots.contains(&root));
        let place = area.map(|area| format!("{}: ", area.heading)).unwrap_or_default();
        let kind = if id == root { "Root" } else { "Node" };
        let name = weighed(forest, id);
        match *forest.nodes[id].children.as_slice() {
            [] if id == root => Some(format!("{place}Leaf {name}")),
            [] => None,
            [left, right] => {
                let [left, right] = [left, right].map(|child| weighed(forest, child));
                let [first, second] = ["left", "right"].map(|side| orientation.reword(side));
                Some(format!("{place}{kind} {name}: {first} {left}, {second} {right}"))
            }
            ref children => {
                let branch = |(digit, &child): (usize, &Id)| format!("{digit} to {}", weighed(forest, child));
                let branches: Vec<String> = children.iter().enumerate().map(branch).collect();
                Some(format!("{place}{kind} {name}: {}", branches.join(", ")))
            }
        }
    };
    let lines = forest
        .all_roots()
        .filter(|root| !forest.unseen.contains(root))
        .flat_map(|root| forest.walk(root).filter_map(move |id| line(root, id)));
    lines.take(MOST_LINES).collect()
}

fn weighed(forest: &Forest, id: Id) -> Prose {
    let node = &forest.nodes[id];
    let name = match &node.face {
        Face::Card { chip, .. } => Span::Symbol(chip.clone()),
        Face::Note(words) => Span::Plain(words.clone()),
        Face::Round => {
            let mut under = forest.chips_under(id).cloned();
            Span::Tree { chips: under.by_ref().take(Chip::IN_A_NAME).collect(), more: under.count() }
        }
    };
    let name = Prose(vec![name]);
    if node.weight.is_empty() { name } else { prose![name, "\u{a0}(", node.weight, ")"] }
}

/// A line for each place in the heap or the queues.
pub fn describe_queue(names: Names<'_>, queue: &QueueState) -> Vec<String> {
    let name = |node: &Option<NodeId>| node.map_or("empty".into(), |node| names.weighed(node).to_string());
    let first = if queue.kind == QueueKind::Heap { "Slot" } else { "Queue of leaves, place" };
    let slots = queue.slots.iter().enumerate().map(|(slot, node)| format!("{first} {slot}: {}", name(node)));
    let merged = queue
        .merged
        .iter()
        .enumerate()
        .map(|(place, node)| format!("Merged queue, place {place}: {}", name(node)));
    let aside = queue.aside.map(|_| format!("Set aside: {}", name(&queue.aside)));
    aside.into_iter().chain(slots).chain(merged).take(MOST_LINES).collect()
}

/// A line for each symbol that a student has given a code.
pub fn describe_codes(names: Names<'_>, codes: &[String]) -> Vec<String> {
    let coded = names.tree.leaves().zip(codes).filter(|(_, code)| !code.is_empty());
    coded
        .map(|(leaf, code)| prose![names.weighed(leaf), " is at the end of the path ", code].to_string())
        .collect()
}

/// What was read from a table, so that a misreading is seen at once.
pub fn describe_table(names: Names<'_>, remarks: &Remarks) -> Prose {
    const MOST_ROWS: usize = 40;
    let leaves = names.exercise.leaves_in(Order::Given);
    let rows: Vec<Prose> = leaves
        .iter()
        .take(MOST_ROWS)
        .map(|&leaf| prose![names.node(leaf), " ", names.weight(leaf)])
        .collect();
    let count = plural(leaves.len(), "symbol");
    prose!["Read ", count, describe_source(remarks), ": ", Prose::list(&rows, leaves.len() - rows.len())]
}

/// Which line was the header, and which columns were left out.
pub(super) fn describe_source(remarks: &Remarks) -> Prose {
    let header =
        remarks.header_line.map(|line| prose![" under the header on line ", line]).unwrap_or_default();
    let spare: Vec<Prose> = remarks.spare_columns.iter().map(|name| prose![name]).collect();
    if spare.is_empty() { header } else { prose![header, ", leaving out ", Prose::list(&spare, 0)] }
}
