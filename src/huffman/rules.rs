//! The choices that Huffman's algorithm leaves open. They change the codes, never the total.

use std::cmp::Ordering;

use super::{NodeId, Tree};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    pub ties: Ties,
    pub fill: Fill,
    /// Where the node that is extracted first goes. Left is always bit 0.
    pub first: Side,
    pub queue: QueueKind,
}

impl Rules {
    /// The tie rule in force: two queues can only ever let the oldest go first.
    pub fn ties_in_force(self) -> Ties {
        match self.queue {
            QueueKind::Heap => self.ties,
            QueueKind::Two => Ties::Oldest,
        }
    }
}

/// Which of two equally heavy nodes leaves the heap first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Ties {
    /// Leaves in leaf order, then merged nodes in the order made.
    #[default]
    Oldest,
    /// Merged nodes, newest first, then leaves in leaf order.
    MergedFirst,
    /// The tree that holds the lowest symbol.
    Alphabetical,
    /// No rule: whatever the textbook heap yields, as Java's `PriorityQueue` does.
    Java,
    /// No rule: whatever a heap that moves a gap yields, as libstdc++'s `priority_queue` does.
    Cpp,
    /// The same mechanism as [`Ties::Cpp`], as CPython's `heapq` has it.
    Python,
}

impl Ties {
    /// Whether `a` must leave the heap before `b`.
    pub fn goes_before(self, tree: &Tree, a: NodeId, b: NodeId) -> bool {
        let by_weight = tree.weight(a).cmp(&tree.weight(b));
        let by_rule = match self {
            Ties::Oldest => a.cmp(&b),
            Ties::MergedFirst if tree.is_leaf(a) && tree.is_leaf(b) => a.cmp(&b),
            Ties::MergedFirst => b.cmp(&a),
            Ties::Alphabetical => tree.lowest_rank(a).cmp(&tree.lowest_rank(b)),
            Ties::Java | Ties::Cpp | Ties::Python => Ordering::Equal,
        };
        by_weight.then(by_rule).is_lt()
    }

    /// Whether the heap repairs itself by moving a gap down, instead of sinking an item.
    pub fn moves_a_gap(self) -> bool {
        matches!(self, Ties::Cpp | Ties::Python)
    }
}

/// How the leaves get into the heap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Fill {
    /// One by one.
    #[default]
    Insert,
    /// All at once, then repaired from the bottom up.
    Heapify,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    #[default]
    Left,
    Right,
}

/// What finds the lightest tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum QueueKind {
    #[default]
    Heap,
    Two,
}
