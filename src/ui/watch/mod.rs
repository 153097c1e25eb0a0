//! Watch: the lesson, one step at a time. Each chapter shows only the panels that it needs.

mod bytes;
mod code_table;
mod own_bits;
mod result;
mod strip;
mod transport;

use std::rc::Rc;

use yew::prelude::*;

use super::element::{Child, El, el};
use super::heap::{self, Lane, Moment};
use super::tree::Figure;
use super::widgets::{self, List, icons, panel, panel_head};
use super::{Page, browser};
use crate::figure::listing::{Items, Portion};
use crate::figure::{Showing, Subject};
use crate::huffman::QueueKind;
use crate::lesson::{Chapter, Forest, Listing, Scene, Solution, Timeline};
use crate::state::{Action, BitsTab, SPEEDS};
use own_bits::Attempt;

#[component]
pub fn Watch(page: &Page) -> Html {
    let state = &page.state;
    let last_queue = use_mut_ref(|| None);
    let staged =
        use_memo((state.solution().cloned(), state.link.detail, state.step()), |(solution, detail, step)| {
            let scene = Scene::at(Timeline { solution: solution.as_ref()?, detail: *detail }, *step);
            let now = scene.queue.clone().map(Rc::new);
            let before = last_queue
                .replace(now.clone().zip(solution.clone()))
                .filter(|(_, old)| Some(old) == solution.as_ref());
            let moment = now.map(|now| Moment {
                now,
                before: before.map(|(queue, _)| queue),
                busy: scene.busy.clone(),
            });
            Some((scene, moment))
        });
    let Some(((scene, moment), solution)) = staged.as_ref().as_ref().zip(state.solution()) else {
        return Html::default();
    };

    let chapter = scene.place.chapter;
    let is_trying_bits = chapter == Chapter::Result && result::tab_in_use(state, solution) == BitsTab::Own;
    let attempt = is_trying_bits.then(|| Attempt::of(state, solution));
    let marker = attempt.as_ref().map_or(scene.forest.marker, Attempt::stuck_at);
    let subject = Subject::Run(
        Forest { marker, ..scene.forest.clone() },
        moment.as_ref().map(|moment| moment.now.clone()),
    );
    let showing = Showing { selected: state.selected, ..Showing::of(solution, subject) };
    let mut figure = Figure { lit: state.lit(), ..Figure::of(showing) };
    if state.is_playing {
        figure.glide_ms = (f64::from(SPEEDS[state.speed].1) * 0.7).min(figure.glide_ms);
    }

    let under = match (moment, attempt) {
        (Some(moment), _) => Some(queue_panel(solution, moment)),
        _ if solution.exercise.message.is_empty() && (chapter != Chapter::Result || state.link.present) => {
            None
        }
        (_, attempt) if chapter == Chapter::Result => {
            Some(result::bits_panel(page, solution, scene, attempt))
        }
        _ => Some(strip::view(page, solution, scene)),
    };
    let side = side_panels(page, solution, scene, moment.as_ref());
    let begin = (chapter == Chapter::Result).then(|| {
        let go = page.handle(|_| {
            // The button is about to go, and the arrow keys should work at once.
            browser::focus(".caption");
            Some(Action::GoTo(0))
        });
        widgets::button("button primary trailing", "Step through it")
            .child(icons::icon(icons::NEXT))
            .on_click(go)
    });
    el("div.watch")
        .class_if(under.is_none(), "tall")
        .class_if(side.is_none(), "wide")
        .class_if(moment.is_some(), "building")
        .child(widgets::stage("The current step", &scene.caption, begin, figure.view()))
        .child(transport::view(page))
        .child(under.map(|under| under.class("under")))
        .child(side)
        .into_html()
}

fn side_panels(page: &Page, solution: &Rc<Solution>, scene: &Scene, moment: Option<&Moment>) -> Option<El> {
    let heap = moment.filter(|moment| moment.now.kind == QueueKind::Heap).map(|moment| {
        panel(panel_head("Min-heap as a tree", "not the Huffman tree"))
            .class("upper")
            .child(heap::tree(solution.names(), moment))
    });
    let table =
        (scene.place.chapter >= Chapter::Codes).then(|| code_table::view(page, solution, &scene.forest));
    if page.state.link.present {
        return heap.or(table).map(|only| el("div.side").child(only));
    }
    let lower = scene.listing.as_ref().map_or_else(|| result::sizes(solution), pseudocode);
    Some(el("div.side").child(heap).child(table).child(lower.class("lower")))
}

fn queue_panel(solution: &Rc<Solution>, moment: &Moment) -> El {
    let lane = |name: &'static str, lane: Lane| {
        let items = lane.of(&moment.now);
        let follow =
            items.iter().position(|item| item.is_some_and(|node| moment.busy.contains(&node))).or(Some(0));
        let (solution, drawn) = (solution.clone(), moment.clone());
        let draw = move |portion: Portion| heap::array(solution.names(), &drawn, lane, portion.drawn);
        let (count, least_length) = (items.len(), Box::new(|_| heap::NARROWEST_CELL));
        let items = Items { count, is_long: count > heap::MOST_DRAWN_WHOLE, follow, least_length };
        List { name, is_vertical: false }.view(items, Box::new(draw))
    };
    let queue = |title: &'static str, which: Lane| {
        panel(panel_head(title, "front at the left")).child(lane(title, which))
    };
    let remark = match moment.now.aside {
        Some(node) => format!("set aside: {}", solution.names().weighed(node)),
        None => "the children of slot i are slots 2i+1 and 2i+2".into(),
    };
    match moment.now.kind {
        QueueKind::Heap => panel(panel_head("Min-heap as an array", &remark))
            .child(el("div").test_id("heap").child(lane("Slots of the heap", Lane::First))),
        QueueKind::Two => el("div.queues")
            .test_id("queues")
            .child(queue("Queue of leaves", Lane::First))
            .child(queue("Merged queue", Lane::Merged)),
    }
}

fn pseudocode(listing: &Listing) -> El {
    let lines = listing.lines.iter().map(|&(text, is_current)| el("li").current_step(is_current).child(text));
    panel(panel_head(listing.title, "")).child(el("ol.pseudocode").test_id("pseudocode").children(lines))
}
