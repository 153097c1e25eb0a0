//! Which items of a scrolling list are drawn, and how fully.

use std::ops::Range;

/// Browsers cannot scroll an element much larger than this many pixels.
const LONGEST_TRACK: f64 = 8e6;
/// How far a long list scrolls for each item, in pixels.
const PITCH: f64 = 32.0;
/// How many pixels of scrolling slide the last page from its start to its end.
const SLIDE: f64 = 96.0;
/// How many items show before the followed one, where there is room.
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

#[derive(Clone, Debug, PartialEq)]
pub struct Portion {
    pub drawn: Range<usize>,
    /// Items from here on cannot be seen without scrolling, so a keystroke need not lay them out.
    pub ahead_from: usize,
    /// The last page of a long list stays drawn, so that the panel stays full.
    /// It slides from its start at 0 to its end at 1.
    pub slide: Option<f64>,
    /// How many pixels a long list can scroll.
    pub track: Option<f64>,
}

/// Where a list is scrolled to.
#[derive(Default)]
pub struct Position {
    /// In pixels.
    pub offset: f64,
    followed: Option<usize>,
}

impl Items {
    fn pitch(&self) -> f64 {
        PITCH.min(LONGEST_TRACK / self.count as f64)
    }

    /// How many of `indexes` can be seen in `room` rem.
    fn count_in(&self, mut room: f64, indexes: impl Iterator<Item = usize>) -> usize {
        let starts_in_room = |&index: &usize| {
            let had_room = room > 0.0;
            room -= (self.least_length)(index);
            had_room
        };
        indexes.take_while(starts_in_room).count()
    }

    /// The end of the items that can be seen from `first` on, and of one to spare.
    fn end_of_sight(&self, first: usize, room: f64) -> usize {
        self.count.min(first + self.count_in(room, first..self.count) + 1)
    }
}

impl Position {
    /// Says whether the portion to draw may have changed.
    pub fn scroll_to(&mut self, offset: f64, items: &Items) -> bool {
        let before = std::mem::replace(&mut self.offset, offset);
        if items.is_long { before != offset } else { (before > 0.0) != (offset > 0.0) }
    }

    /// What to draw in `room` rem. A newly followed item moves a long list; after that, the user may.
    pub fn portion(&mut self, items: &Items, room: f64) -> Portion {
        let (count, follow) = (items.count, items.follow.filter(|_| items.is_long));
        let newly_followed = follow.filter(|_| self.followed != follow);
        self.followed = follow;
        if !items.is_long {
            let is_at_start = self.offset <= 0.0 && items.follow.is_none();
            let ahead_from = if is_at_start { items.end_of_sight(0, room) } else { count };
            return Portion { drawn: 0..count, ahead_from, slide: None, track: None };
        }
        let last_page = count - items.count_in(room, (0..count).rev()).max(1);
        let last_offset = (last_page as f64 * items.pitch()).ceil();
        match newly_followed {
            Some(index) if index <= last_page => {
                let lead_in = items.count_in(room / 3.0, (0..index).rev()).clamp(1, LEAD_IN + 1) - 1;
                self.offset = (index - lead_in) as f64 * items.pitch();
            }
            Some(index) => {
                self.offset =
                    last_offset + SLIDE * (index - last_page) as f64 / (count - 1 - last_page) as f64
            }
            None => {}
        }
        // The allowance undoes the rounding in `index * pitch / pitch`.
        let first = ((self.offset / items.pitch() - 1e-6).ceil() as usize).min(last_page);
        let end = items.end_of_sight(first, room);
        let slide = (self.offset > last_offset).then(|| ((self.offset - last_offset) / SLIDE).min(1.0));
        // A zoomed browser may stop a fraction of a pixel short of the end.
        Portion { drawn: first..end, ahead_from: end, slide, track: Some(last_offset + SLIDE + 1.0) }
    }
}
