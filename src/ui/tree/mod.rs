//! The picture of the forest, which all three views use: it glides, pans, zooms and unfolds.

mod as_text;
mod drawing;
mod gestures;
mod gliding;

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::browser::size::use_size;
use super::widgets::{Button, icons};
use crate::figure::{Camera, Drawing, Gesture, Lens, Picture, Size, Viewpoint, draw_trie, shortened};
use crate::huffman::{NodeId, Tree};
use crate::lesson::check::Report;
use crate::lesson::{Forest, Names, QueueState, Solution};
use as_text::AsText;
use gestures::Controls;

#[derive(Clone, PartialEq)]
pub enum Subject {
    /// A step of the algorithm's own run, and its queue for the description in words.
    Run(Forest, Option<Rc<QueueState>>),
    /// The trees that a student is building.
    Own(Rc<Tree>, Forest),
    Answer(Rc<Report>),
}

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    pub subject: Subject,
    pub lit: Option<NodeId>,
    pub selected: Option<NodeId>,
    #[prop_or(450.0)]
    pub glide_ms: f64,
    /// Makes each root a button.
    #[prop_or_default]
    pub on_pick: Option<Callback<NodeId>>,
}

impl Props {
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
    glide: gliding::Glide,
    /// What `picture` was drawn from.
    drawn_from: Option<(Props, Vec<NodeId>, Size)>,
    picture: Rc<Picture>,
    problem: Option<String>,
    camera: Camera,
    /// The view was just moved by hand, and must follow the hand at once.
    is_held: bool,
}

impl Memory {
    /// Brings the picture and the camera up to date, and says whether to glide there.
    fn update(&mut self, props: &Props, panel: Size) -> bool {
        let old = self.drawn_from.as_ref();
        let is_same_input = old.is_some_and(|(old, ..)| old.solution == props.solution);
        let is_same_step = is_same_input
            && old.is_some_and(|(old, ..)| {
                old.subject == props.subject && (old.selected == props.selected || props.selected.is_none())
            });
        let is_same_panel = old.is_some_and(|&(.., old)| old == panel);
        if !is_same_input {
            self.viewpoint = Viewpoint {
                lens: if props.on_pick.is_some() { Lens::Whole } else { Lens::Auto },
                opened: Vec::new(),
            };
        } else if !is_same_step {
            self.viewpoint.lens = self.viewpoint.lens.for_next_step();
        }
        if !(is_same_step
            && is_same_panel
            && old.is_some_and(|(old, opened, _)| {
                old.selected == props.selected && *opened == self.viewpoint.opened
            }))
        {
            let drawn = props.picture(&self.viewpoint.opened, panel);
            self.problem = drawn.as_ref().err().cloned();
            self.picture = Rc::new(drawn.unwrap_or_default());
            self.drawn_from = Some((props.clone(), self.viewpoint.opened.clone(), panel));
        }
        self.camera = self.viewpoint.lens.camera(&self.picture, panel);
        // An answer's nodes have no identity from one keystroke to the next.
        let keeps_identity = is_same_step || !matches!(props.subject, Subject::Answer(_));
        !std::mem::take(&mut self.is_held) && is_same_input && keeps_identity
    }
}

#[component]
pub fn TreeView(props: &Props) -> Html {
    let node = use_node_ref();
    let panel = use_size(&node);
    let memory: Rc<RefCell<Memory>> = use_mut_ref(Memory::default);
    let redraw = use_force_update();
    let controls = Controls { memory: memory.clone(), redraw: redraw.clone(), node: node.clone() };
    gestures::use_wheel(&controls);

    let memory = &mut *memory.borrow_mut();
    let (drawing, is_cut_off) = panel.map_or((Html::default(), false), |panel| {
        let may_glide = memory.update(props, panel);
        let frame =
            memory.glide.frame(&memory.picture, memory.camera, may_glide.then_some(props.glide_ms), redraw);
        (drawing::view(&memory.picture, frame, props), !memory.camera.shows_all(&memory.picture, panel))
    });
    let tool = |icon: &'static str, name: &'static str, factor: Option<f64>| {
        let controls = controls.clone();
        Button::new("quiet", "")
            .with_icon(icon, name)
            .view(Callback::from(move |_| controls.zoom_or_fit(factor)))
    };
    html! {
        <div ref={node} class={classes!("figure", is_cut_off.then_some("pans"))}>
            <svg class="forest" data-testid="tree" role="group" aria-label="Huffman trees. “Describe in words” lists them." tabindex="0"
                onpointerdown={controls.listener(Controls::press)} onpointermove={controls.listener(Controls::drag)}
                onpointerup={controls.listener(Controls::release)} onpointercancel={controls.listener(Controls::release)}
                onclick={controls.listener(Controls::click)} onkeydown={controls.listener(Controls::key)}>
                {drawing}
            </svg>
            <p class="problem">{memory.problem.as_deref()}</p>
            <div class="figure-tools">
                <AsText ..props.clone() />
                {tool(icons::ZOOM_OUT, "Zoom out", Some(1.0 / gestures::ZOOM_STEP))}
                {tool(icons::ZOOM_IN, "Zoom in", Some(gestures::ZOOM_STEP))}
                {tool(icons::FIT, "Fit the whole tree", None)}
            </div>
        </div>
    }
}
