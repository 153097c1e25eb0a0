//! The algorithm itself: merge the two lightest trees until one is left.

use super::heap::Heap;
use super::queue::PriorityQueue;
use super::two_queues::TwoQueues;
use super::{Event, Leaf, Log, NodeId, Operation, QueueKind, Rules, Side, Tree, WeightError};

/// A finished tree and the record of how it came about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub tree: Tree,
    /// The operations that fill the queue, then four for each merge:
    /// extract, extract, join, insert.
    pub log: Log,
}

/// Builds the Huffman tree of `leaves`, which are given in leaf order.
pub fn build(leaves: &[Leaf], rules: Rules) -> Result<Run, WeightError> {
    let mut tree = Tree::of_leaves(leaves)?;
    let mut log = Log::default();
    let queue: &mut dyn PriorityQueue = match rules.queue {
        QueueKind::Heap => &mut Heap::new(rules),
        QueueKind::Two => &mut TwoQueues::default(),
    };

    queue.fill(&tree, &mut log);
    while queue.len() >= 2 {
        let first = queue.extract_min(&tree, &mut log);
        let second = queue.extract_min(&tree, &mut log);
        let parent = match rules.first {
            Side::Left => tree.join(first, second),
            Side::Right => tree.join(second, first),
        };
        log.record(Event::Join(parent));
        log.finish(Operation::Join(parent));
        queue.insert(parent, &tree, &mut log);
    }
    Ok(Run { tree, log })
}

impl Run {
    pub const OPERATIONS_PER_MERGE: usize = 4;

    pub fn merge_count(&self) -> usize {
        self.tree.leaf_count() - 1
    }

    /// How many operations it took to get the leaves into the queue.
    pub fn fill_operations(&self) -> usize {
        self.log.operation_count() - Run::OPERATIONS_PER_MERGE * self.merge_count()
    }

    /// All nodes in the order in which they leave the queue, which is lightest first.
    /// The root, which never leaves, is last.
    pub fn extraction_order(&self) -> Vec<NodeId> {
        let operations = (0..self.log.operation_count()).map(|index| self.log.operation(index));
        let extracted = operations.filter_map(|operation| match operation {
            Operation::Extract(node) => Some(node),
            _ => None,
        });
        extracted.chain([self.tree.root()]).collect()
    }
}
