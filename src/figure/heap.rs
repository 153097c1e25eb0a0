//! The heap drawn as a tree. Its slots stay where they are, and the items move between them.

use super::{Chip, Id, Point};
use crate::huffman::{Slot, parent_slot};

pub const WIDTH: f64 = 320.0;
pub const CELL_HEIGHT: f64 = 34.0;
const LEVEL_HEIGHT: f64 = 52.0;
const WIDEST_CELL: f64 = 58.0;
const TOP: f64 = CELL_HEIGHT / 2.0 + 2.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub slot: Slot,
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
    /// Where an item waits that is set aside. It counts as one past the last slot.
    pub fn aside(slot: Slot) -> Spot {
        Spot {
            slot,
            at: Point { x: WIDTH - WIDEST_CELL / 2.0 - 2.0, y: TOP },
            width: WIDEST_CELL,
            parent: None,
        }
    }

    /// Draws the levels that have room for weights of this many `digits` in full,
    /// and below them only the way down to `focus`.
    pub fn of(len: usize, digits: usize, focus: Option<Slot>) -> HeapPlan {
        let needed = (digits as f64 * 8.0 + 4.0).min(WIDEST_CELL);
        let whole_levels = ((WIDTH / needed) as usize).ilog2().min(4) + 1;
        let mut slots: Vec<Slot> = (0..len.min((1 << whole_levels) - 1)).collect();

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
            let x = parent.map_or(WIDTH / 2.0, |parent| parent.x.clamp(pitch, WIDTH - pitch) + side * pitch);
            let at = Point { x, y: TOP + f64::from(level) * LEVEL_HEIGHT };
            spots.push(Spot { slot, at, width: (pitch - 2.0).min(WIDEST_CELL), parent });
        }
        let hidden = len - slots.len();
        let bottom = spots.last().map_or(0.0, |spot| spot.at.y) + TOP + if hidden > 0 { 20.0 } else { 0.0 };
        HeapPlan { spots, hidden, height: bottom.max(3.0 * LEVEL_HEIGHT + 2.0 * TOP) }
    }
}

/// A tree in the heap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item {
    pub id: Id,
    pub weight: String,
    pub plain_weight: String,
    pub name: String,
    /// Of a leaf.
    pub chip: Option<Chip>,
    pub is_busy: bool,
}

/// A slot of the array. With no item it is a gap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cell {
    pub slot: Slot,
    pub item: Option<Item>,
    pub came_from: Option<Slot>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TreeCell {
    pub spot: Spot,
    pub item: Option<Item>,
    pub came_from: Option<Point>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct HeapDrawing {
    pub plan: HeapPlan,
    pub cells: Vec<TreeCell>,
}
