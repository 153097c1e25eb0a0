//! What the heap, or the two queues, hold at some moment: the log replayed up to there.

use std::collections::VecDeque;

use crate::huffman::{Event, NodeId, QueueKind, Run, Slot, parent_slot};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QueueState {
    pub kind: QueueKind,
    /// The heap's array, where `None` is a gap. With two queues, the queue of leaves.
    pub slots: VecDeque<Option<NodeId>>,
    /// The second of two queues.
    pub merged: VecDeque<Option<NodeId>>,
    /// The item that waits while a gap moves down.
    pub aside: Option<NodeId>,
}

impl QueueState {
    /// The state after the first `events` events.
    pub fn replay(run: &Run, kind: QueueKind, events: usize) -> QueueState {
        let mut state = QueueState { kind, slots: VecDeque::new(), merged: VecDeque::new(), aside: None };
        for &event in &run.log.events()[..events] {
            state.apply(event, run);
        }
        state
    }

    pub fn nodes(&self) -> impl Iterator<Item = NodeId> {
        self.slots.iter().chain(&self.merged).chain([&self.aside]).flatten().copied()
    }

    pub fn slot_of(&self, node: NodeId) -> Option<Slot> {
        self.slots.iter().position(|&slot| slot == Some(node))
    }

    pub fn at(&self, slot: Slot) -> Option<NodeId> {
        *self.slots.get(slot)?
    }

    pub fn apply(&mut self, event: Event, run: &Run) {
        let is_second_queue = |node: NodeId| self.kind == QueueKind::Two && !run.tree.is_leaf(node);
        match event {
            Event::Load => self.slots.extend(run.tree.leaves().map(Some)),
            Event::Append(node) if is_second_queue(node) => self.merged.push_back(Some(node)),
            Event::Append(node) => self.slots.push_back(Some(node)),
            Event::Take(node) if is_second_queue(node) => _ = self.merged.pop_front(),
            Event::Take(_) if self.kind == QueueKind::Two || self.slots.len() == 1 => {
                _ = self.slots.pop_front()
            }
            Event::Take(_) => self.slots[0] = None,
            Event::MoveLastToRoot => self.slots[0] = self.slots.pop_back().flatten(),
            Event::SetAside(slot) if slot + 1 == self.slots.len() => {
                self.aside = self.slots.pop_back().flatten()
            }
            Event::SetAside(slot) => self.aside = self.slots[slot].take(),
            Event::FillGap(slot) => self.slots[slot] = self.aside.take(),
            Event::Promote(child) | Event::Swap { child } => self.slots.swap(child, parent_slot(child)),
            Event::Compare { .. } | Event::CompareFronts { .. } | Event::Join(_) => {}
        }
    }
}
