//! The heap drawn as a tree. Its slots stay where they are, and the items move between them.

use super::{Point, Within};
use crate::huffman::{NodeId, Slot, parent_slot};
use crate::lesson::{Names, QueueState};

pub const WIDTH: f64 = 320.0;
pub const CELL_HEIGHT: f64 = 34.0;
const LEVEL_HEIGHT: f64 = 52.0;
const WIDEST_CELL: f64 = 58.0;
const TOP: f64 = CELL_HEIGHT / 2.0 + 2.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    /// The item that is set aside counts as one past the last slot.
    pub slot: Slot,
    /// `None` is a gap.
    pub item: Option<NodeId>,
    pub at: Point,
    pub width: f64,
    pub parent: Option<Point>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct HeapPlan {
    pub spots: Vec<Spot>,
    /// How many slots are left out.
    pub hidden: usize,
    pub height: f64,
}

impl HeapPlan {
    /// Draws the levels that have room for their weights in full,
    /// and below them only the way down to the `busy` items.
    pub fn of(names: Names<'_>, queue: &QueueState, busy: &[NodeId]) -> HeapPlan {
        let len = queue.slots.len();
        let digits = queue.nodes().take(31).map(|node| names.weight(node).len()).max().unwrap_or(1);
        let needed = (digits as f64 * 8.0 + 4.0).min(WIDEST_CELL);
        let whole_levels = ((WIDTH / needed) as usize).ilog2().min(4) + 1;
        let mut slots: Vec<Slot> = (0..len.min((1 << whole_levels) - 1)).collect();

        let focus = queue.slots.iter().rposition(|item| item.is_none_or(|node| busy.contains(&node)));
        let climb = std::iter::successors(focus, |&slot| (slot > 0).then(|| parent_slot(slot)));
        let mut path: Vec<Slot> = climb.filter(|&slot| slot >= slots.len()).collect();
        while let Some(slot) = path.pop() {
            let left = 2 * parent_slot(slot) + 1;
            slots.extend((left..len).take(2));
        }

        let mut spots: Vec<Spot> = Vec::new();
        for &slot in &slots {
            let level = (slot + 1).ilog2();
            let parent =
                spots.iter().find(|spot| slot > 0 && spot.slot == parent_slot(slot)).map(|spot| spot.at);
            let pitch = if level < whole_levels { WIDTH / f64::from(1 << level) } else { WIDEST_CELL };
            let side = if slot % 2 == 1 { -0.5 } else { 0.5 };
            let x = parent.map_or(WIDTH / 2.0, |parent| parent.x.within(pitch, WIDTH - pitch) + side * pitch);
            let at = Point { x, y: TOP + f64::from(level) * LEVEL_HEIGHT };
            spots.push(Spot {
                slot,
                item: queue.at(slot),
                at,
                width: (pitch - 2.0).min(WIDEST_CELL),
                parent,
            });
        }
        let hidden = len - slots.len();
        let bottom = spots.last().map_or(0.0, |spot| spot.at.y) + TOP + if hidden > 0 { 20.0 } else { 0.0 };
        let corner = Point { x: WIDTH - WIDEST_CELL / 2.0 - 2.0, y: TOP };
        spots.extend(queue.aside.map(|item| Spot {
            slot: len,
            item: Some(item),
            at: corner,
            width: WIDEST_CELL,
            parent: None,
        }));
        HeapPlan { spots, hidden, height: bottom.max(3.0 * LEVEL_HEIGHT + 2.0 * TOP) }
    }
}
