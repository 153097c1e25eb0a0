//! Dragging with one finger and pinching with two.

use super::{Camera, Point};

/// A pointer must travel this far before a tap becomes a drag.
const SLACK: f64 = 5.0;

#[derive(Clone, Debug, Default)]
pub struct Gesture {
    /// Each pointer that is down: its id, and where it was last seen.
    pointers: Vec<(i32, Point)>,
    is_dragging: bool,
}

impl Gesture {
    pub fn press(&mut self, id: i32, at: Point) {
        self.release(id);
        self.is_dragging = !self.pointers.is_empty();
        self.pointers.push((id, at));
    }

    pub fn release(&mut self, id: i32) {
        self.pointers.retain(|&(other, _)| other != id);
    }

    /// Whether the last press became a drag or a pinch. The click that follows it is then no click.
    pub fn has_dragged(&self) -> bool {
        self.is_dragging
    }

    /// The camera after pointer `id` has moved to `to`, if that moves it.
    /// One pointer pans only where `can_pan`.
    pub fn drag(&mut self, id: i32, to: Point, camera: Camera, can_pan: bool) -> Option<Camera> {
        let index = self.pointers.iter().position(|&(other, _)| other == id)?;
        let from = self.pointers[index].1;
        self.is_dragging |= can_pan && from.distance(to) > SLACK;
        if !self.is_dragging {
            return None;
        }
        self.pointers[index].1 = to;
        Some(match self.pointers.iter().find(|&&(other, _)| other != id) {
            None => camera.moved(from, to, 1.0),
            Some(&(_, still)) => camera.moved(
                from.towards(still, 0.5),
                to.towards(still, 0.5),
                to.distance(still).max(1.0) / from.distance(still).max(1.0),
            ),
        })
    }
}
