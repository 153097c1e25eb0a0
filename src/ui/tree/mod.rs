//! The picture of the forest, which all three views use: it glides, pans, zooms and unfolds.

mod drawing;
mod gestures;
mod gliding;
mod posing;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::browser::size::use_size;
use super::element::{Child, El, el};
use crate::figure::{Camera, Drawing, Gesture, Lens, Picture, Size, Viewpoint, draw_trie, shortened};
use crate::huffman::{NodeId, Tree};
use crate::input::decimal;
use crate::lesson::check::Report;
use crate::lesson::{Forest, Names, QueueState, Solution, describe_codes, describe_queue, describe_trees};
use gestures::Controls;
use gliding::Glide;

#[derive(Clone, PartialEq)]
pub enum Subject {
    /// A step of the algorithm's own run, and its queue for the description in words.
    Run(Forest, Option<Rc<QueueState>>),
    /// The trees that a student is building.
    Own(Rc<Tree>, Forest),
    Answer(Rc<Report>),
}

#[derive(Clone, PartialEq, Properties)]
pub struct Figure {
    pub solution: Rc<Solution>,
    pub subject: Subject,
    pub lit: Option<NodeId>,
    pub selected: Option<NodeId>,
    pub glide_ms: f64,
    /// Makes each root a button.
    pub on_pick: Option<Callback<NodeId>>,
}

impl Figure {
    pub fn of(solution: &Rc<Solution>, subject: Subject) -> Figure {
        Figure {
            solution: solution.clone(),
            subject,
            lit: None,
            selected: None,
            glide_ms: 450.0,
            on_pick: None,
        }
    }

    pub fn view(self) -> Html {
        html! { <TreeView ..self /> }
    }

    fn names(&self) -> Names<'_> {
        match &self.subject {
            Subject::Own(tree, _) => Names { tree, ..self.solution.names() },
            _ => self.solution.names(),
        }
    }

    fn picture(&self, opened: &[NodeId], panel: Size) -> Result<Picture, String> {
        match &self.subject {
            Subject::Answer(report) => draw_trie(self.names(), report, panel),
            Subject::Run(forest, _) | Subject::Own(_, forest) => Ok(Drawing {
                selected: self.selected,
                opened,
                relabel: shortened,
                ..Drawing::of(self.names(), forest)
            }
            .picture(panel)),
        }
    }
}

/// What the component keeps between renders.
#[derive(Default)]
struct Memory {
    viewpoint: Viewpoint,
    gesture: Gesture,
    /// What `picture` was drawn from.
    drawn_from: Option<(Figure, Vec<NodeId>, Size)>,
    picture: Rc<Picture>,
    problem: Option<String>,
    camera: Camera,
    /// The view was just moved by hand, and must follow the hand at once.
    is_held: bool,
    is_described: bool,
}

impl Memory {
    /// Brings the picture and the camera up to date, and says whether to glide there.
    fn update(&mut self, figure: &Figure, panel: Size) -> bool {
        let old = self.drawn_from.as_ref();
        let is_same_input = old.is_some_and(|(old, ..)| old.solution == figure.solution);
        let is_same_step = is_same_input
            && old.is_some_and(|(old, ..)| {
                old.subject == figure.subject
                    && (old.selected == figure.selected || figure.selected.is_none())
            });
        let is_same_panel = old.is_some_and(|&(.., old)| old == panel);
        if !is_same_input {
            self.viewpoint = Viewpoint {
                lens: if figure.on_pick.is_some() { Lens::Whole } else { Lens::Auto },
                opened: Vec::new(),
            };
        } else if !is_same_step {
            self.viewpoint.lens = self.viewpoint.lens.for_next_step();
        }
        if !(is_same_step
            && is_same_panel
            && old.is_some_and(|(old, opened, _)| {
                old.selected == figure.selected && *opened == self.viewpoint.opened
            }))
        {
            let drawn = figure.picture(&self.viewpoint.opened, panel);
            self.problem = drawn.as_ref().err().cloned();
            self.picture = Rc::new(drawn.unwrap_or_default());
            self.drawn_from = Some((figure.clone(), self.viewpoint.opened.clone(), panel));
        }
        self.camera = self.viewpoint.lens.camera(&self.picture, panel);
        // An answer's nodes have no identity from one keystroke to the next.
        let keeps_identity = is_same_step || !matches!(figure.subject, Subject::Answer(_));
        !std::mem::take(&mut self.is_held) && is_same_input && keeps_identity
    }
}

#[component]
fn TreeView(figure: &Figure) -> Html {
    let node = use_node_ref();
    let panel = use_size(&node);
    let memory: Rc<RefCell<Memory>> = use_mut_ref(Memory::default);
    let glide: Rc<RefCell<Glide>> = use_mut_ref(Glide::default);
    let controls = Controls { memory: memory.clone(), redraw: use_force_update(), node: node.clone() };
    gestures::use_wheel(&controls);

    let (started, canvas) = (glide.clone(), node.clone());
    use_effect(move || canvas.cast().iter().for_each(|canvas| Glide::start(&started, canvas)));

    let memory = &mut *memory.borrow_mut();
    let drawing = panel.map(|panel| {
        let may_glide = memory.update(figure, panel);
        let is_lit = memory.picture.lit(figure.lit);
        let drawing = drawing::view(&memory.picture, &is_lit, figure);
        glide.borrow_mut().aim_at(
            &memory.picture,
            memory.camera,
            is_lit,
            may_glide.then_some(figure.glide_ms),
        );
        drawing
    });
    let forest = el("svg.forest")
        .class_if(panel.is_some_and(|panel| !memory.camera.shows_all(&memory.picture, panel)), "pans")
        // With a view box, the picture also fits a printed page.
        .attr(
            "viewBox",
            panel.map(|panel| format!("0 0 {} {}", decimal(panel.width, 3), decimal(panel.height, 3))),
        )
        .test_id("tree")
        .group("Huffman trees. “Describe in words” lists them.")
        .focusable()
        .child(drawing);
    let canvas = el("div.canvas")
        .node_ref(&node)
        .child(controls.listening(forest))
        .child(memory.problem.as_deref().map(|problem| el("p.problem").child(problem)))
        .child(memory.is_described.then(|| in_words(figure)));
    el("div.figure").child(canvas).child(controls.tools(memory.is_described)).into_html()
}

fn in_words(figure: &Figure) -> El {
    const MOST_LINES: usize = 300;
    let names = figure.names();
    let mut lines = match &figure.subject {
        Subject::Run(forest, _) | Subject::Own(_, forest) => describe_trees(names, forest, MOST_LINES),
        Subject::Answer(report) => describe_codes(names, &report.codes),
    };
    if let Subject::Run(_, Some(queue)) = &figure.subject {
        lines.extend(describe_queue(names, queue, MOST_LINES));
    }
    el("ul.as-text")
        .label("The picture in words")
        .focusable()
        .children(lines.into_iter().map(|line| el("li").child(line)))
}
