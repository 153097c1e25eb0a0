//! The queue as cells to draw, each with the place that it glides from.

use std::collections::VecDeque;
use std::ops::Range;

use super::{Names, QueueState};
use crate::figure::Point;
use crate::figure::heap::{Cell, HeapDrawing, HeapPlan, Item, Spot, TreeCell};
use crate::huffman::{NodeId, Slot};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    /// The heap's array, or the queue of leaves.
    First,
    Merged,
}

impl Lane {
    pub fn of(self, queue: &QueueState) -> &VecDeque<Option<NodeId>> {
        match self {
            Lane::First => &queue.slots,
            Lane::Merged => &queue.merged,
        }
    }
}

pub struct QueueView<'a> {
    pub names: Names<'a>,
    pub now: &'a QueueState,
    pub before: Option<&'a QueueState>,
    pub busy: &'a [NodeId],
}

impl QueueView<'_> {
    pub fn as_array(&self, lane: Lane, shown: Range<Slot>) -> Vec<Cell> {
        let items = lane.of(self.now);
        // Many cells are narrow, and a character that would be clipped still costs its layout.
        let room = if items.len() > 24 { 4 } else { 7 };
        let cell = |slot: Slot| Cell {
            slot,
            item: items[slot].map(|node| self.item(node, room)),
            came_from: self
                .before
                .and_then(|before| lane.of(before).iter().position(|&old| old == items[slot])),
        };
        shown.map(cell).collect()
    }

    pub fn as_tree(&self) -> HeapDrawing {
        let (plan, spots) = self.spots(self.now);
        let old_spots = self.before.map(|before| self.spots(before).1).unwrap_or_default();
        let was_at = |node: NodeId| -> Option<Point> {
            old_spots.iter().find(|(_, old)| *old == Some(node)).map(|(spot, _)| spot.at)
        };
        let cell = |(spot, node): (Spot, Option<NodeId>)| TreeCell {
            item: node.map(|node| self.item(node, (spot.width / 8.5) as usize)),
            came_from: node.and_then(was_at).filter(|&old| old != spot.at),
            spot,
        };
        HeapDrawing { cells: spots.into_iter().map(cell).collect(), plan }
    }

    fn spots(&self, queue: &QueueState) -> (HeapPlan, Vec<(Spot, Option<NodeId>)>) {
        let digits = queue.nodes().take(31).map(|node| self.names.weight(node).len()).max().unwrap_or(1);
        let focus = queue.slots.iter().rposition(|item| item.is_none_or(|node| self.busy.contains(&node)));
        let plan = HeapPlan::of(queue.slots.len(), digits, focus);
        let filled = plan.spots.iter().map(|spot| (spot.clone(), queue.at(spot.slot)));
        let spots =
            filled.chain(queue.aside.map(|node| (HeapPlan::aside(queue.slots.len()), Some(node)))).collect();
        (plan, spots)
    }

    fn item(&self, node: NodeId, room: usize) -> Item {
        Item {
            id: node.index(),
            weight: self.names.weight(node),
            plain_weight: self.names.plain_weight(node),
            name: self.names.short(node, room),
            chip: self.names.tree.is_leaf(node).then(|| self.names.chip(node)),
            is_busy: self.busy.contains(&node),
        }
    }
}
