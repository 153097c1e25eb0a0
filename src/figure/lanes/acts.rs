//! A small forest starts out smaller still. So the view starts close, and draws back twice at most.

use std::ops::Range;

use super::planner::{Draft, Planner, WHOLE};
use crate::figure::Size;
use crate::figure::camera::Camera;

const MOST_ACTS: usize = 3;
/// An act goes on until a merge needs a scale this much smaller than its first did.
const WORTH_A_CHANGE: f64 = 1.15;
const STRIDE: f64 = 40.0;

impl Planner<'_> {
    /// Gives each merge the room of its act, with its bench in the corner of that. No tree is folded in `draft`.
    pub(super) fn in_acts(&self, mut draft: Draft, panel: Size) -> Draft {
        let count = draft.benches.len();
        for index in 0..count {
            self.set_bench(&mut draft, index, None);
        }
        let all = draft.lot.size;
        let rooms: Vec<Size> = Camera::notches_from(Camera::largest_scale(panel))
            .map(|scale| Camera::room(panel, scale))
            .take_while(|room| room.width < all.width)
            .collect();
        let least_room = |merges: Range<usize>| {
            rooms.iter().copied().find(|&room| self.fit(&draft, merges.clone(), room)).unwrap_or(all)
        };

        let mut sizes = Vec::new();
        for act in 1..=MOST_ACTS {
            let start = sizes.len();
            let widest = if act == MOST_ACTS {
                f64::MAX
            } else {
                WORTH_A_CHANGE * least_room(start..count.min(start + 1)).width
            };
            let end = (start + 1..=count)
                .take_while(|&end| least_room(start..end).width <= widest)
                .last()
                .unwrap_or(start);
            sizes.resize(end, self.tightened(&draft, start..end, least_room(start..end)));
        }
        for (index, &size) in sizes.iter().enumerate() {
            let bench = self.bench(&draft.lot.within(size), index, WHOLE);
            self.set_bench(&mut draft, index, bench);
        }
        draft.sizes = sizes;
        draft
    }

    fn fit(&self, draft: &Draft, merges: Range<usize>, size: Size) -> bool {
        let lot = draft.lot.within(size);
        let has_bench =
            |index: usize| self.bench_stay(index).is_none() || self.bench(&lot, index, WHOLE).is_some();
        lot.holds_all_during(&Planner::moments_of(&merges)) && merges.into_iter().all(has_bench)
    }

    /// Gives back spare room, which brings the work area close to the lanes.
    fn tightened(&self, draft: &Draft, merges: Range<usize>, mut size: Size) -> Size {
        for (across, down) in [(STRIDE, 0.0), (0.0, STRIDE)] {
            let less = |size: Size| Size { width: size.width - across, height: size.height - down };
            while !merges.is_empty() && self.fit(draft, merges.clone(), less(size)) {
                size = less(size);
            }
        }
        size
    }
}
