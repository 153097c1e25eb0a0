//! The linear-time method for sorted weights. Merged nodes are made in order of weight, so a
//! plain queue keeps them sorted, and the lightest tree is at the front of one of two queues.

use std::collections::VecDeque;

use super::queue::PriorityQueue;
use super::{Event, Log, NodeId, Operation, Tree};

#[derive(Default)]
pub(super) struct TwoQueues {
    leaves: VecDeque<NodeId>,
    merged: VecDeque<NodeId>,
}

impl PriorityQueue for TwoQueues {
    /// The method takes sorted weights as given, so the sort is not in the log.
    fn fill(&mut self, tree: &Tree, log: &mut Log) {
        let mut sorted: Vec<NodeId> = tree.leaves().collect();
        sorted.sort_by_key(|&leaf| tree.weight(leaf));
        for leaf in sorted {
            self.insert(leaf, tree, log);
        }
    }

    fn len(&self) -> usize {
        self.leaves.len() + self.merged.len()
    }

    fn insert(&mut self, node: NodeId, tree: &Tree, log: &mut Log) {
        let queue = if tree.is_leaf(node) { &mut self.leaves } else { &mut self.merged };
        queue.push_back(node);
        log.record(Event::Append(node));
        log.finish(Operation::Insert(node));
    }

    /// A leaf wins a tie, since it is older than any merged node.
    fn extract_min(&mut self, tree: &Tree, log: &mut Log) -> NodeId {
        let take_leaf = match (self.leaves.front(), self.merged.front()) {
            (Some(&leaf), Some(&merged)) => {
                let leaf_wins = tree.weight(leaf) <= tree.weight(merged);
                let (winner, loser) = if leaf_wins { (leaf, merged) } else { (merged, leaf) };
                log.record(Event::CompareFronts { winner, loser });
                leaf_wins
            }
            (leaf, _) => leaf.is_some(),
        };
        let queue = if take_leaf { &mut self.leaves } else { &mut self.merged };
        let lightest = queue.pop_front().expect("the caller has checked the length");
        log.record(Event::Take(lightest));
        log.finish(Operation::Extract(lightest));
        lightest
    }
}
