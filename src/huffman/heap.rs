//! A binary min-heap in an array: the children of slot `i` are slots `2i + 1` and `2i + 2`,
//! and no child goes before its parent. So the lightest node is always in slot 0.

use super::queue::PriorityQueue;
use super::{Contest, Event, Fill, Log, NodeId, Operation, Rules, Slot, Tree};

/// The slot above `slot`, which must not be the root.
pub fn parent_slot(slot: Slot) -> Slot {
    (slot - 1) / 2
}

pub(super) struct Heap {
    slots: Vec<NodeId>,
    rules: Rules,
}

impl PriorityQueue for Heap {
    fn fill(&mut self, tree: &Tree, log: &mut Log) {
        match self.rules.fill {
            Fill::Insert => {
                for leaf in tree.leaves() {
                    self.insert(leaf, tree, log);
                }
            }
            Fill::Heapify => self.heapify(tree, log),
        }
    }

    fn len(&self) -> usize {
        self.slots.len()
    }

    fn insert(&mut self, node: NodeId, tree: &Tree, log: &mut Log) {
        self.slots.push(node);
        log.record(Event::Append(node));
        self.rise(self.len() - 1, 0, tree, log);
        log.finish(Operation::Insert(node));
    }

    fn extract_min(&mut self, tree: &Tree, log: &mut Log) -> NodeId {
        // The last item takes the place of the root, which keeps the array free of holes.
        let lightest = self.slots.swap_remove(0);
        log.record(Event::Take(lightest));
        if self.len() > 0 && self.rules.ties.moves_a_gap() {
            log.record(Event::SetAside(self.len()));
            self.move_gap_down(0, tree, log);
        } else if self.len() > 0 {
            log.record(Event::MoveLastToRoot);
            self.sink(0, tree, log);
        }
        log.finish(Operation::Extract(lightest));
        lightest
    }
}

impl Heap {
    pub(super) fn new(rules: Rules) -> Heap {
        Heap { slots: Vec::new(), rules }
    }

    /// Makes a heap in linear time, by repairing every slot that has a child, the last one first.
    fn heapify(&mut self, tree: &Tree, log: &mut Log) {
        self.slots.extend(tree.leaves());
        log.record(Event::Load);
        log.finish(Operation::Load);
        for slot in (0..self.len() / 2).rev() {
            if self.rules.ties.moves_a_gap() {
                log.record(Event::SetAside(slot));
                self.move_gap_down(slot, tree, log);
            } else {
                self.sink(slot, tree, log);
            }
            log.finish(Operation::Repair(slot));
        }
    }

    /// Swaps an item with its parent while it goes before that parent, but not past `top`.
    fn rise(&mut self, mut slot: Slot, top: Slot, tree: &Tree, log: &mut Log) {
        while slot > top && self.beats(slot, parent_slot(slot), Contest::Rise, tree, log) {
            self.swap_with_parent(slot, log);
            slot = parent_slot(slot);
        }
    }

    /// Swaps an item with its lighter child while that child goes before it.
    fn sink(&mut self, mut slot: Slot, tree: &Tree, log: &mut Log) {
        while let Some(child) = self.lighter_child(slot, tree, log)
            && self.beats(child, slot, Contest::Sink, tree, log)
        {
            self.swap_with_parent(child, log);
            slot = child;
        }
    }

    /// The repair that C++ and Python use. The item at `top` nearly always belongs at the bottom,
    /// so it is not compared on the way down: a gap goes all the way, and the item rises from there.
    fn move_gap_down(&mut self, top: Slot, tree: &Tree, log: &mut Log) {
        let item = self.slots[top];
        let mut gap = top;
        while let Some(child) = self.lighter_child(gap, tree, log) {
            self.slots[gap] = self.slots[child];
            log.record(Event::Promote(child));
            gap = child;
        }
        self.slots[gap] = item;
        log.record(Event::FillGap(gap));
        self.rise(gap, top, tree, log);
    }

    /// At a tie that no rule breaks, a sinking item goes left and a gap goes right.
    fn lighter_child(&self, slot: Slot, tree: &Tree, log: &mut Log) -> Option<Slot> {
        let (left, right) = (2 * slot + 1, 2 * slot + 2);
        if right >= self.len() {
            return (left < self.len()).then_some(left);
        }
        let (favourite, rival) = if self.rules.ties.moves_a_gap() { (right, left) } else { (left, right) };
        let upset = self.beats(rival, favourite, Contest::Siblings, tree, log);
        Some(if upset { rival } else { favourite })
    }

    /// Whether the item at `a` goes strictly before the one at `b`. All comparing happens here.
    fn beats(&self, a: Slot, b: Slot, contest: Contest, tree: &Tree, log: &mut Log) -> bool {
        let a_wins = self.rules.ties.goes_before(tree, self.slots[a], self.slots[b]);
        let (winner, loser) = if a_wins { (a, b) } else { (b, a) };
        log.record(Event::Compare { contest, winner, loser });
        a_wins
    }

    fn swap_with_parent(&mut self, child: Slot, log: &mut Log) {
        self.slots.swap(child, parent_slot(child));
        log.record(Event::Swap { child });
    }
}
