//! Which items of a scrolling list are drawn, and how fully.

use std::ops::Range;

/// Browsers cannot scroll an element much larger than this many pixels.
const LONGEST_TRACK: f64 = 8e6;
/// How far a long list scrolls for each item, in pixels.
const PITCH: f64 = 32.0;
/// How many items show before the followed one.
const LEAD_IN: usize = 3;

pub struct Items {
    pub count: usize,
    /// Only the items in sight are drawn.
    pub is_long: bool,
    /// The item to keep in sight.
    pub follow: Option<usize>,
    /// The least length of an item along the list, in rem.
    pub least_length: Box<dyn Fn(usize) -> f64>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Portion {
    pub drawn: Range<usize>,
    /// Items from here on are out of sight. They need only their text, which is far quicker to lay out.
    pub sketched_from: usize,
}

/// Where a list is scrolled to.
#[derive(Default)]
pub struct Position {
    /// In a short list, this tells only whether it is at its start.
    first: usize,
    followed: Option<usize>,
}

impl Items {
    fn pitch(&self) -> f64 {
        PITCH.min(LONGEST_TRACK / self.count as f64)
    }

    /// How many pixels a long list can scroll.
    pub fn track_length(&self) -> f64 {
        self.count.saturating_sub(1) as f64 * self.pitch() + 1.0
    }

    /// The end of the items that can be seen in `room` rem from `first` on, and of one to spare.
    fn end_of_sight(&self, first: usize, mut room: f64) -> usize {
        let mut end = first;
        while end < self.count && room > 0.0 {
            room -= (self.least_length)(end);
            end += 1;
        }
        self.count.min(end + 1)
    }
}

impl Position {
    /// Says whether the portion to draw may have changed.
    pub fn scroll_to(&mut self, offset: f64, items: &Items) -> bool {
        let first =
            if items.is_long { (offset / items.pitch()).ceil() as usize } else { usize::from(offset > 0.0) };
        std::mem::replace(&mut self.first, first) != first
    }

    /// How far a long list is scrolled, in pixels.
    pub fn offset(&self, items: &Items) -> f64 {
        self.first as f64 * items.pitch()
    }

    /// What to draw in `room` rem. A newly followed item moves a long list; after that, the user may.
    pub fn portion(&mut self, items: &Items, room: f64) -> Portion {
        if items.is_long {
            if let Some(index) = items.follow.filter(|_| self.followed != items.follow) {
                self.first = index.saturating_sub(LEAD_IN);
            }
            self.followed = items.follow;
            self.first = self.first.min(items.count.saturating_sub(1));
            let end = items.end_of_sight(self.first, room);
            return Portion { drawn: self.first..end, sketched_from: end };
        }
        self.followed = None;
        let is_at_start = self.first == 0 && items.follow.is_none();
        let sketched_from = if is_at_start { items.end_of_sight(0, room) } else { items.count };
        Portion { drawn: 0..items.count, sketched_from }
    }
}
