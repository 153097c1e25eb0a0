//! Finds the largest scale at which every tree has a place for as long as it waits.
//! Sooner than let text get small it folds trees: first those that wait, then those being merged.

use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;

use super::lot::{GAP, Lot, Stay};
use super::trim::Trim;
use super::{Bench, Lanes, Place};
use crate::figure::arrange::{HEADING_HEIGHT, PADDING, heading_width};
use crate::figure::camera::{Camera, LEGIBLE};
use crate::figure::sketch::{Fold, Sketch};
use crate::figure::{Forest, Id, Mark, Point, Rect, Schedule, Size};

/// A merge takes one tree, takes the others, joins them, and puts the new tree back.
const MOMENTS: usize = 4;
const LEAF_GAP: f64 = 6.0;
const MOST_TO_LOOK_AHEAD: usize = 48;
pub(super) const WHOLE: usize = usize::MAX;
/// How many ends of a waiting tree may show, from best to worst.
const WAITING_TIPS: [usize; 5] = [WHOLE, 8, 4, 2, 1];

pub(super) fn plan(
    forest: &Forest,
    schedule: &Rc<Schedule>,
    relabel: fn(&str) -> String,
    panel: Size,
) -> Option<Lanes> {
    let mut sketch = Sketch::of(forest, relabel);
    sketch.fold = Fold::Stub;
    let trims = RefCell::new(vec![Vec::new(); forest.nodes.len()]);
    let planner = Planner { stays: stays(schedule, forest.nodes.len()), sketch, schedule, trims };
    let room = |scale: f64| Camera::room(panel, scale);
    let scales = || Camera::notches_from(Camera::largest_scale(panel));
    let whole = scales().take_while(|&scale| scale >= LEGIBLE).find_map(|scale| planner.whole(room(scale)));
    let folded = || scales().filter(|&scale| scale <= LEGIBLE).find_map(|scale| planner.folded(room(scale)));
    let Draft { sizes, waiting, benches, second_lane, .. } =
        whole.map(|draft| planner.in_acts(draft, panel)).or_else(folded)?;
    Some(Lanes { schedule: schedule.clone(), panel, sizes, waiting, benches, second_lane })
}

/// By id: when each tree waits. The last one never does.
fn stays(schedule: &Schedule, node_count: usize) -> Vec<Stay> {
    let mut stays = vec![0..0; node_count];
    for (index, merge) in schedule.merges.iter().enumerate() {
        let put_back = MOMENTS * index + MOMENTS - 1;
        stays[merge.made] = put_back..put_back;
        for (turn, &tree) in merge.taken.iter().enumerate() {
            stays[tree].end =
                if schedule.work_heading.is_some() { MOMENTS * index + turn.min(1) } else { put_back };
        }
    }
    stays
}

#[derive(Clone)]
pub(super) struct Draft {
    pub lot: Lot,
    /// By merge: how much of the lot is on show.
    pub sizes: Vec<Size>,
    waiting: Vec<Option<Place>>,
    pub benches: Vec<Option<Bench>>,
    second_lane: f64,
}

/// A tree's trims, each with the most tips that it was allowed.
type Trims = Vec<(usize, Rc<Trim>)>;

pub(super) struct Planner<'a> {
    sketch: Sketch<'a>,
    schedule: &'a Schedule,
    stays: Vec<Stay>,
    /// By id. The same ones are asked for at every scale.
    trims: RefCell<Vec<Trims>>,
}

impl Planner<'_> {
    fn whole(&self, size: Size) -> Option<Draft> {
        let bare = self.with_benches(self.with_leaves(size)?, WHOLE)?;
        let trees: Vec<Id> = self.merged_trees().collect();
        // The last trees are the largest, and may need the first pick of the places.
        (0..=trees.len().min(4)).find_map(|late| {
            let (mut draft, (early, late)) = (bare.clone(), trees.split_at(trees.len() - late));
            for &tree in late.iter().rev().chain(early) {
                self.park(&mut draft, tree, WHOLE)?;
            }
            Some(draft)
        })
    }

    pub fn moments_of(merges: &Range<usize>) -> Stay {
        MOMENTS * merges.start..MOMENTS * merges.end
    }

    fn folded(&self, size: Size) -> Option<Draft> {
        let bare = self.with_benches(self.with_leaves(size)?, 0)?;
        // With the waiting trees as small as can be, the merges take all the room that they can use.
        let mut tightest = self.parked(bare.clone(), 1)?;
        let mut unparked = bare;
        for index in 0..self.schedule.merges.len() {
            self.grow_bench(&mut tightest, index);
            self.set_bench(&mut unparked, index, tightest.benches[index].clone());
        }
        let fitting = WAITING_TIPS.into_iter().find(|&tips| self.parked(unparked.clone(), tips).is_some());
        fitting.and_then(|tips| self.parked_generously(unparked, tips)).or(Some(tightest))
    }

    fn trim(&self, root: Id, most_tips: usize) -> Rc<Trim> {
        let known = &mut self.trims.borrow_mut()[root];
        if let Some((_, trim)) =
            known.iter().find(|(tips, trim)| *tips == most_tips || (trim.is_whole && *tips < most_tips))
        {
            return trim.clone();
        }
        let trim = Rc::new(Trim::of(&self.sketch, root, most_tips));
        known.push((most_tips, trim.clone()));
        trim
    }

    /// Those that wait, in the order made.
    fn merged_trees(&self) -> impl Iterator<Item = Id> {
        self.schedule.merges.iter().rev().skip(1).rev().map(|merge| merge.made)
    }

    /// The leaves in rows, in the order in which they are taken, and both headings.
    fn with_leaves(&self, size: Size) -> Option<Draft> {
        let mut lot = Lot::new(size);
        let mut waiting = vec![None; self.stays.len()];
        let mut corner = Point { x: 0.0, y: HEADING_HEIGHT };
        let taken = self.schedule.merges.iter().flat_map(|merge| &merge.taken);
        for &leaf in taken.filter(|&&tree| self.sketch.forest.nodes[tree].children.is_empty()) {
            let trim = self.trim(leaf, 1);
            if corner.x + trim.size.width > size.width {
                corner = Point { x: 0.0, y: corner.y + Mark::CARD_HEIGHT + LEAF_GAP };
            }
            let place = Place { trim, corner };
            if place.rect().right() > size.width || place.rect().bottom() > size.height {
                return None;
            }
            corner.x = place.rect().right() + LEAF_GAP;
            lot.book(place.rect(), self.stays[leaf].clone());
            lot.book(heading_rect(self.schedule.leaves_heading, 0.0), self.stays[leaf].clone());
            waiting[leaf] = Some(place);
        }
        let second_lane = corner.y + Mark::CARD_HEIGHT + GAP;
        for tree in self.merged_trees() {
            lot.book(heading_rect(self.schedule.merged_heading, second_lane), self.stays[tree].clone());
        }
        let benches = vec![None; self.schedule.merges.len()];
        (heading_width(self.schedule.merged_heading) <= size.width).then_some(Draft {
            sizes: vec![size; benches.len()],
            lot,
            waiting,
            benches,
            second_lane,
        })
    }

    /// When the bench of a merge is on show. Without a work area, only the finished tree has one.
    pub fn bench_stay(&self, index: usize) -> Option<Stay> {
        let end = MOMENTS * (index + 1);
        match self.schedule.work_heading {
            Some(_) => Some(end - MOMENTS..end),
            None => (index + 1 == self.schedule.merges.len()).then_some(end - 1..end),
        }
    }

    /// In the bottom right corner, if that is free. The last merge has no neighbours, and takes the middle.
    pub fn bench(&self, lot: &Lot, index: usize, most_tips: usize) -> Option<Bench> {
        let merge = &self.schedule.merges[index];
        let (trim, stay) = (self.trim(merge.made, most_tips.max(merge.taken.len())), self.bench_stay(index)?);
        let heading = self.schedule.work_heading;
        let top = heading.map_or(0.0, |_| HEADING_HEIGHT + PADDING / 2.0);
        let size = Size {
            width: trim.size.width.max(heading.map_or(0.0, heading_width)) + 2.0 * PADDING,
            height: top + trim.size.height + PADDING,
        };
        let slack =
            Point { x: (lot.size.width - size.width).floor(), y: (lot.size.height - size.height).floor() };
        let middle = Point { x: (slack.x / 2.0).floor(), y: (slack.y / 2.0).floor() };
        let is_last = index + 1 == self.schedule.merges.len();
        let corners = is_last.then_some(middle).into_iter().chain([slack]);
        let frame = corners.map(|corner| Rect { corner, size }).find(|&frame| lot.is_free(frame, &stay))?;
        let corner = frame.corner + Point { x: ((size.width - trim.size.width) / 2.0).floor(), y: top };
        Some(Bench { frame, tree: Place { trim, corner } })
    }

    pub fn set_bench(&self, draft: &mut Draft, index: usize, bench: Option<Bench>) {
        let Some(stay) = self.bench_stay(index) else { return };
        if let Some(old) = &draft.benches[index] {
            draft.lot.cancel(old.frame, &stay);
        }
        if let Some(new) = &bench {
            draft.lot.book(new.frame, stay);
        }
        draft.benches[index] = bench;
    }

    fn with_benches(&self, mut draft: Draft, most_tips: usize) -> Option<Draft> {
        for index in (0..self.schedule.merges.len()).filter(|&index| self.bench_stay(index).is_some()) {
            let bench = self.bench(&draft.lot, index, most_tips)?;
            self.set_bench(&mut draft, index, Some(bench));
        }
        Some(draft)
    }

    fn grow_bench(&self, draft: &mut Draft, index: usize) {
        let Some(mut best) = draft.benches[index].clone() else { return };
        self.set_bench(draft, index, None);
        for tips in 3.. {
            match self.bench(&draft.lot, index, tips) {
                Some(larger) if !best.tree.trim.is_whole => best = larger,
                _ => break,
            }
        }
        self.set_bench(draft, index, Some(best));
    }

    fn park(&self, draft: &mut Draft, tree: Id, most_tips: usize) -> Option<()> {
        let (trim, stay) = (self.trim(tree, most_tips), &self.stays[tree]);
        let rect = draft.lot.first_free(trim.size, stay, draft.second_lane + HEADING_HEIGHT)?;
        draft.lot.book(rect, stay.clone());
        draft.waiting[tree] = Some(Place { trim, corner: rect.corner });
        Some(())
    }

    fn parked(&self, draft: Draft, most_tips: usize) -> Option<Draft> {
        self.parked_from(draft, 0, most_tips)
    }

    fn parked_from(&self, mut draft: Draft, first: usize, most_tips: usize) -> Option<Draft> {
        for tree in self.merged_trees().skip(first) {
            self.park(&mut draft, tree, most_tips)?;
        }
        Some(draft)
    }

    /// Each tree in turn shows as much as still lets the later ones show `least_tips`.
    fn parked_generously(&self, mut draft: Draft, least_tips: usize) -> Option<Draft> {
        for (index, tree) in self.merged_trees().enumerate() {
            let showing = |tips: usize| {
                let mut next = draft.clone();
                self.park(&mut next, tree, tips)?;
                (tips == least_tips || self.parked_from(next.clone(), index + 1, least_tips).is_some())
                    .then_some(next)
            };
            // Looking ahead takes long where there are many trees, and they would gain little.
            let may_gain =
                self.schedule.merges.len() <= MOST_TO_LOOK_AHEAD && !self.trim(tree, least_tips).is_whole;
            let mut choices = WAITING_TIPS
                .into_iter()
                .filter(|&tips| tips == least_tips || (may_gain && tips > least_tips));
            draft = choices.find_map(showing)?;
        }
        Some(draft)
    }
}

/// With the lot's gap around it, this is the room that a heading needs.
fn heading_rect(text: &str, top: f64) -> Rect {
    Rect {
        corner: Point { x: 0.0, y: top },
        size: Size { width: heading_width(text), height: HEADING_HEIGHT - GAP },
    }
}
