//! Room that is booked for a stretch of time, as in a car park.

use std::ops::Range;

use super::{Point, Rect, Size};

/// What is kept free around everything.
pub(super) const GAP: f64 = 12.0;

/// Moments of a chapter.
pub(super) type Stay = Range<usize>;

#[derive(Clone)]
pub(super) struct Lot {
    pub size: Size,
    bookings: Vec<(Rect, Stay)>,
}

impl Lot {
    pub fn new(size: Size) -> Lot {
        Lot { size, bookings: Vec::new() }
    }

    /// The same bookings in a lot of another size.
    pub fn within(&self, size: Size) -> Lot {
        Lot { size, bookings: self.bookings.clone() }
    }

    pub fn holds_all_during(&self, stay: &Stay) -> bool {
        self.booked_during(stay).all(|rect| self.area().holds(rect))
    }

    fn area(&self) -> Rect {
        Rect { corner: Point::default(), size: self.size }
    }

    pub fn book(&mut self, rect: Rect, stay: Stay) {
        self.bookings.push((rect, stay));
    }

    pub fn cancel(&mut self, rect: Rect, stay: &Stay) {
        self.bookings.retain(|booking| booking.0 != rect || booking.1 != *stay);
    }

    fn booked_during(&self, stay: &Stay) -> impl Iterator<Item = Rect> {
        let meets = |other: &Stay| other.start < stay.end && stay.start < other.end;
        self.bookings.iter().filter(move |(_, other)| meets(other)).map(|&(rect, _)| rect)
    }

    pub fn is_free(&self, rect: Rect, stay: &Stay) -> bool {
        self.area().holds(rect) && self.booked_during(stay).all(|other| !other.grown(GAP).meets(rect))
    }

    /// The first free place in reading order, from the height `top` down.
    pub fn first_free(&self, size: Size, stay: &Stay, top: f64) -> Option<Rect> {
        let mut taken: Vec<Rect> = self.booked_during(stay).map(|rect| rect.grown(GAP)).collect();
        taken.sort_by(|a, b| a.corner.x.total_cmp(&b.corner.x));
        let mut y = top;
        while y + size.height <= self.size.height {
            let mut rect = Rect { corner: Point { x: 0.0, y }, size };
            for other in &taken {
                if other.meets(rect) {
                    rect.corner.x = other.right().ceil();
                }
            }
            if rect.right() <= self.size.width {
                return Some(rect);
            }
            y = taken
                .iter()
                .map(|other| other.bottom().ceil())
                .filter(|&below| below > y)
                .reduce(f64::min)?;
        }
        None
    }
}
