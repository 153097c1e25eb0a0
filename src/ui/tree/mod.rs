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
use super::widgets::memo;
use crate::figure::{Gesture, Lens, Showing, Viewer};
use crate::huffman::NodeId;
use crate::input::decimal;
use gestures::Controls;
use gliding::Glide;

#[derive(Clone, PartialEq, Properties)]
pub struct Figure {
    pub showing: Showing,
    pub lit: Option<NodeId>,
    pub glide_ms: f64,
    /// Makes each root a button.
    pub on_pick: Option<Callback<NodeId>>,
}

impl Figure {
    pub fn of(showing: Showing) -> Figure {
        Figure { showing, lit: None, glide_ms: 450.0, on_pick: None }
    }

    pub fn view(self) -> Html {
        html! { <TreeView ..self /> }
    }
}

/// What the component keeps between renders.
#[derive(Default)]
struct Memory {
    viewer: Viewer,
    gesture: Gesture,
    on_pick: Option<Callback<NodeId>>,
    is_described: bool,
}

#[component]
fn TreeView(figure: &Figure) -> Html {
    let node = use_node_ref();
    let panel = use_size(&node);
    let memory: Rc<RefCell<Memory>> = use_mut_ref(Memory::default);
    let glide: Rc<RefCell<Glide>> = use_mut_ref(Glide::default);
    let controls = Controls { memory: memory.clone(), redraw: use_force_update(), node: node.clone() };
    gestures::use_wheel_and_keys(&controls);

    let (started, canvas) = (glide.clone(), node.clone());
    use_effect(move || canvas.cast().iter().for_each(|canvas| Glide::start(&started, canvas)));

    let Memory { viewer, on_pick, is_described, .. } = &mut *memory.borrow_mut();
    *on_pick = figure.on_pick.clone();
    // Whoever must pick among the roots needs to see them all.
    let first_lens = if on_pick.is_some() { Lens::Whole } else { Lens::Auto };
    let drawing = panel.map(|panel| {
        let may_glide = viewer.update(&figure.showing, panel, first_lens);
        let is_lit = viewer.picture.lit(figure.lit);
        let drawing = drawing::view(&viewer.picture, &is_lit, figure);
        glide.borrow_mut().aim_at(
            &viewer.picture,
            viewer.camera,
            is_lit,
            may_glide.then_some(figure.glide_ms),
        );
        drawing
    });
    let forest = el("svg.forest")
        .class_if(panel.is_some_and(|panel| !viewer.camera.shows_all(&viewer.picture, panel)), "pans")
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
        .child(viewer.refolding().map(|refolding| controls.refold_button(refolding)))
        .child(viewer.problem.as_deref().map(|problem| el("p.problem").child(problem)))
        .child(is_described.then(|| in_words(&figure.showing)));
    let tools = memo(*is_described, move |&is_described| controls.tools(is_described));
    el("div.figure").child(canvas).child(tools).into_html()
}

fn in_words(showing: &Showing) -> El {
    el("ul.as-text")
        .label("The picture in words")
        .focusable()
        .children(showing.in_words().into_iter().map(|line| el("li").child(line)))
}
