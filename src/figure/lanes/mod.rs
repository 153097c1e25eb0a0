//! Places and scales for a whole chapter of merges, planned before its first step.
//!
//! Leaves wait in one lane and merged trees in another. Every tree keeps its place until it is
//! taken, so only the trees that a step is about ever move. They meet in a work area in the corner,
//! where they close up under their new parent.

mod acts;
mod lot;
mod planner;
mod trim;

use std::rc::Rc;

use super::arrange::{HEADING_BASELINE, PADDING};
use super::picture::Heading;
use super::sketch::{Fold, Sketch};
use super::{Forest, Id, Picture, Point, Rect, Schedule, Size};
use trim::Trim;

/// A tree, trimmed to the room that it got.
#[derive(Clone)]
struct Place {
    trim: Rc<Trim>,
    corner: Point,
}

impl Place {
    fn rect(&self) -> Rect {
        Rect { corner: self.corner, size: self.trim.size }
    }
}

/// Where one merge is made.
#[derive(Clone)]
struct Bench {
    frame: Rect,
    tree: Place,
}

pub struct Lanes {
    schedule: Rc<Schedule>,
    panel: Size,
    /// By merge.
    sizes: Vec<Size>,
    /// By id.
    waiting: Vec<Option<Place>>,
    /// By merge. Without a work area only the last has one.
    benches: Vec<Option<Bench>>,
    /// Where the merged trees' heading starts.
    second_lane: f64,
}

impl Lanes {
    /// `None` for a forest without a schedule, or with too many symbols to show them all.
    pub fn plan(forest: &Forest, relabel: fn(&str) -> String, panel: Size) -> Option<Lanes> {
        let schedule =
            forest.schedule.as_ref().filter(|_| forest.symbol_count() <= super::LARGEST_UNFOLDED)?;
        planner::plan(forest, schedule, relabel, panel)
    }

    pub fn are_for(&self, forest: &Forest, panel: Size) -> bool {
        forest.schedule.as_ref() == Some(&self.schedule) && self.panel == panel
    }

    pub(super) fn picture(&self, sketch: &mut Sketch<'_>) -> Picture {
        sketch.fold = Fold::Stub;
        let forest = sketch.forest;
        let mut picture = Picture { size: self.sizes[forest.merge], ..Picture::default() };
        let bench = self.benches[forest.merge].as_ref();
        for root in forest.all_roots() {
            let is_waiting = forest.roots.contains(&root);
            let place = self.waiting[root].as_ref().filter(|_| is_waiting).or(bench.map(|bench| &bench.tree));
            if let Some(Place { trim, corner }) = place {
                let shift = if is_waiting { Point::default() } else { self.apart(forest, root) };
                trim.draw(sketch, root, *corner + shift, &mut picture.marks);
            }
        }

        if let Some((area, bench)) = forest.work_area.as_ref().zip(bench) {
            let at = bench.frame.corner + Point { x: PADDING, y: HEADING_BASELINE + PADDING / 2.0 };
            picture.work_area = Some(bench.frame);
            picture.headings.push(Heading { text: area.heading.clone(), at });
        }
        let is_leaf = |&id: &Id| forest.nodes[id].children.is_empty();
        let mut parked = forest.roots.iter().filter(|&&root| self.waiting[root].is_some());
        let mut add_heading = |text: &str, top: f64| {
            picture
                .headings
                .push(Heading { text: text.into(), at: Point { x: 0.0, y: top + HEADING_BASELINE } });
        };
        let has_leaves = parked.clone().any(is_leaf);
        if has_leaves {
            add_heading(self.schedule.leaves_heading, 0.0);
        }
        if parked.any(|root| !is_leaf(root)) {
            add_heading(self.schedule.merged_heading, self.second_lane);
        }
        if has_leaves {
            let gone = (0..self.waiting.len()).filter(|id| is_leaf(id) && !forest.roots.contains(id));
            let places = gone.filter_map(|id| Some(self.waiting[id].as_ref()?.rect()));
            let is_clear = |rect: &Rect| picture.work_area.is_none_or(|frame| !frame.meets(*rect));
            picture.vacancies = places.filter(is_clear).map(Rect::centre).collect();
        }
        picture
    }

    /// Until they are joined, the trees in the work area stand a little higher and further apart.
    fn apart(&self, forest: &Forest, root: Id) -> Point {
        let children = &forest.nodes[self.schedule.merges[forest.merge].made].children;
        let Some(place) = children.iter().position(|&child| child == root) else { return Point::default() };
        let outwards = 2.0 * place as f64 / (children.len() - 1).max(1) as f64 - 1.0;
        Point { x: (outwards * PADDING / 2.0).round(), y: -2.0 * PADDING }
    }
}
