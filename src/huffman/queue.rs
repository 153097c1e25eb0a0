//! What the algorithm asks of the heap, or of the two queues that can stand in for it.

use super::{Log, NodeId, Tree};

/// Holds the roots of the forest and hands out the lightest.
pub(super) trait PriorityQueue {
    /// Takes in every leaf of `tree`.
    fn fill(&mut self, tree: &Tree, log: &mut Log);
    fn len(&self) -> usize;
    fn insert(&mut self, node: NodeId, tree: &Tree, log: &mut Log);
    /// The queue must not be empty.
    fn extract_min(&mut self, tree: &Tree, log: &mut Log) -> NodeId;
}
