//! Keeps a picture and its camera up to date as the steps, the input and the panel change.

use std::rc::Rc;

use super::folding::is_crowded;
use super::{
    Camera, Drawing, LARGEST_UNFOLDED, Lens, Picture, Point, Shape, Size, Viewpoint, draw_trie, shortened,
};
use crate::huffman::{NodeId, Tree};
use crate::lesson::check::Report;
use crate::lesson::{Forest, Names, QueueState, Solution, describe_codes, describe_queue, describe_trees};

#[derive(Clone, PartialEq)]
pub enum Subject {
    /// A step of the algorithm's own run, and its queue for the description in words.
    Run(Forest, Option<Rc<QueueState>>),
    /// The trees that a student is building.
    Own(Rc<Tree>, Forest),
    Answer(Rc<Report>),
}

/// All that a picture is drawn from, but for the panel and what the user has done to the view.
#[derive(Clone, PartialEq)]
pub struct Showing {
    pub solution: Rc<Solution>,
    pub subject: Subject,
    pub selected: Option<NodeId>,
}

impl Showing {
    pub fn of(solution: &Rc<Solution>, subject: Subject) -> Showing {
        Showing { solution: solution.clone(), subject, selected: None }
    }

    pub fn names(&self) -> Names<'_> {
        match &self.subject {
            Subject::Own(tree, _) => Names { tree, ..self.solution.names() },
            _ => self.solution.names(),
        }
    }

    pub fn in_words(&self) -> Vec<String> {
        const MOST_LINES: usize = 300;
        let names = self.names();
        let mut lines = match &self.subject {
            Subject::Run(forest, _) | Subject::Own(_, forest) => describe_trees(names, forest, MOST_LINES),
            Subject::Answer(report) => describe_codes(names, &report.codes),
        };
        if let Subject::Run(_, Some(queue)) = &self.subject {
            lines.extend(describe_queue(names, queue, MOST_LINES));
        }
        lines
    }

    fn picture(&self, viewpoint: &Viewpoint, panel: Size) -> Result<Picture, String> {
        match &self.subject {
            Subject::Answer(report) => draw_trie(self.names(), report, panel),
            Subject::Run(forest, _) | Subject::Own(_, forest) => {
                let plain = Drawing::of(self.names(), forest);
                // A student who is asked for a code must see its leaf.
                let may_fold = matches!(self.subject, Subject::Run(..)) && !viewpoint.wants_whole;
                let must_fold = may_fold && is_crowded(self.names(), &forest.roots, panel);
                Ok(Drawing {
                    selected: self.selected,
                    opened: &viewpoint.opened,
                    must_fold,
                    relabel: shortened,
                    ..plain
                }
                .picture(panel))
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refolding {
    /// Folded as at first.
    Overview,
    /// With no wedges, however small that makes the nodes.
    Whole,
}

#[derive(Default)]
pub struct Viewer {
    pub viewpoint: Viewpoint,
    pub picture: Rc<Picture>,
    /// Why the picture is empty.
    pub problem: Option<String>,
    pub camera: Camera,
    /// What `picture` was drawn from.
    showing: Option<Showing>,
    seen_from: Viewpoint,
    panel: Size,
    /// The view was just moved by hand, and must follow the hand at once.
    is_held: bool,
}

impl Viewer {
    /// Brings the picture and the camera up to date, and says whether to glide there.
    /// A new input is seen through `first_lens`.
    pub fn update(&mut self, new: &Showing, panel: Size, first_lens: Lens) -> bool {
        let same_input = self.showing.as_ref().filter(|old| old.solution == new.solution);
        let is_same_input = same_input.is_some();
        // Choosing a symbol moves the view to it as a step does. Letting go of it does not.
        let is_same_step = same_input.is_some_and(|old| {
            old.subject == new.subject && (old.selected == new.selected || new.selected.is_none())
        });
        if !is_same_input {
            self.viewpoint = Viewpoint { lens: first_lens, ..Viewpoint::default() };
        } else if !is_same_step {
            self.viewpoint.lens = self.viewpoint.lens.for_next_step();
        }
        if same_input != Some(new) || self.panel != panel || !self.viewpoint.folds_like(&self.seen_from) {
            let drawn = new.picture(&self.viewpoint, panel);
            self.problem = drawn.as_ref().err().cloned();
            self.picture = Rc::new(drawn.unwrap_or_default());
            (self.showing, self.seen_from, self.panel) = (Some(new.clone()), self.viewpoint.clone(), panel);
        }
        self.camera = self.viewpoint.lens.camera(&self.picture, panel);
        // An answer's nodes have no identity from one keystroke to the next.
        let keeps_identity = is_same_step || !matches!(new.subject, Subject::Answer(_));
        !std::mem::take(&mut self.is_held) && is_same_input && keeps_identity
    }

    pub fn centre(&self) -> Point {
        Point { x: self.panel.width / 2.0, y: self.panel.height / 2.0 }
    }

    /// Moves the view, with the user's attention at `around` on the screen.
    pub fn move_to(&mut self, camera: Camera, around: Point, is_held: bool) {
        let Some(showing) = &self.showing else { return };
        self.viewpoint.move_to(self.camera, camera, around, &self.picture, showing.solution.tree());
        (self.camera, self.is_held) = (camera, is_held);
    }

    pub fn open(&mut self, wedge: NodeId) {
        let Some(showing) = &self.showing else { return };
        self.viewpoint.open_in_view(wedge, showing.solution.tree());
    }

    /// What else the folds of this picture can be.
    pub fn refolding(&self) -> Option<Refolding> {
        let has_wedges = self.picture.marks.iter().any(|mark| matches!(mark.shape, Shape::Wedge(_)));
        let showing = self.showing.as_ref()?;
        let (symbols, is_path_open) =
            (showing.solution.tree().leaf_count(), has_wedges && showing.selected.is_some());
        if self.viewpoint.wants_whole || !self.viewpoint.opened.is_empty() || is_path_open {
            Some(Refolding::Overview)
        } else {
            (has_wedges && symbols <= LARGEST_UNFOLDED).then_some(Refolding::Whole)
        }
    }

    pub fn refold(&mut self, refolding: Refolding) {
        self.viewpoint = match refolding {
            Refolding::Overview => Viewpoint::default(),
            Refolding::Whole => Viewpoint { wants_whole: true, ..Viewpoint::default() },
        };
    }
}
