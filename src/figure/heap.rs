//! The heap drawn as a tree. Its slots stay where they are, and the items move between them.

use super::{Point, Within};
use crate::huffman::{Slot, parent_slot};

pub const WIDTH: f64 = 320.0;
pub const CELL_HEIGHT: f64 = 34.0;
const LEVEL_HEIGHT: f64 = 46.0;
const WIDEST_CELL: f64 = 58.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Spot {
    pub slot: Slot,
    pub at: Point,
    pub width: f64,
    /// Where its parent is.
    pub parent: Option<Point>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct HeapPlan {
    pub spots: Vec<Spot>,
    pub height: f64,
}

impl HeapPlan {
    /// Where an item waits that is set aside.
    pub const ASIDE: Point = Point { x: WIDTH - WIDEST_CELL / 2.0 - 2.0, y: CELL_HEIGHT / 2.0 + 2.0 };

    /// Draws the levels that have room for weights of `digits` characters in full,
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
        for slot in slots {
            let level = (slot + 1).ilog2();
            let parent =
                spots.iter().find(|spot| slot > 0 && spot.slot == parent_slot(slot)).map(|spot| spot.at);
            let pitch = if level < whole_levels { WIDTH / f64::from(1 << level) } else { WIDEST_CELL };
            let side = if slot % 2 == 1 { -0.5 } else { 0.5 };
            let x = parent.map_or(WIDTH / 2.0, |parent| parent.x.within(pitch, WIDTH - pitch) + side * pitch);
            let at = Point { x, y: CELL_HEIGHT / 2.0 + 2.0 + f64::from(level) * LEVEL_HEIGHT };
            spots.push(Spot { slot, at, width: (pitch - 2.0).min(WIDEST_CELL), parent });
        }
        let bottom = spots.last().map_or(0.0, |spot| spot.at.y) + CELL_HEIGHT / 2.0 + 2.0;
        HeapPlan { spots, height: bottom.max(3.0 * LEVEL_HEIGHT + CELL_HEIGHT + 4.0) }
    }
}
