//! Watch: the lesson, one step at a time. Each chapter shows only the panels that it needs.

mod bytes;
mod code_table;
mod own_bits;
mod result;
mod strip;
mod transport;

use std::rc::Rc;

use yew::prelude::*;

use super::heap::{self, Moment};
use super::tree::{Subject, TreeView};
use super::widgets::{self, Button, icons, panel};
use super::{Page, browser};
use crate::huffman::QueueKind;
use crate::lesson::{Chapter, Forest, Listing, Scene, Solution, Timeline};
use crate::state::{Action, BitsTab, SPEEDS};
use code_table::CodeTable;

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
    let tab = result::tab_in_use(state, solution);
    let trial =
        (chapter == Chapter::Result && tab == BitsTab::Own).then(|| own_bits::Attempt::of(state, solution));
    let marker = trial.as_ref().map_or(scene.forest.marker, own_bits::Attempt::stuck_at);
    let subject = Subject::Run(
        Forest { marker, ..scene.forest.clone() },
        moment.as_ref().map(|moment| moment.now.clone()),
    );
    let glide_ms = if state.is_playing { (f64::from(SPEEDS[state.speed].1) * 0.7).min(600.0) } else { 450.0 };

    let under = match (moment, trial) {
        (Some(moment), _) => queue_panel(solution, moment),
        (_, Some(trial)) => result::bits_panel(page, solution, trial.view(page, solution)),
        _ if chapter == Chapter::Result && tab == BitsTab::Bytes => {
            result::bits_panel(page, solution, bytes::view(solution))
        }
        _ if chapter == Chapter::Result => {
            result::bits_panel(page, solution, strip::symbols(solution, scene, state.lit()))
        }
        _ if solution.exercise.message.is_empty() => Html::default(),
        _ => strip::view(solution, scene, state.lit()),
    };
    let upper_side = match moment {
        Some(moment) if moment.now.kind == QueueKind::Heap => panel(
            "heap-panel",
            "Min-heap as a tree",
            html! { <p>{"not the Huffman tree"}</p> },
            heap::tree(solution.names(), moment),
        ),
        _ if chapter < Chapter::Codes || state.link.present => Html::default(),
        _ => {
            html! { <CodeTable {solution} walked={scene.forest.walked} current={scene.forest.marker} lit={state.lit()} selected={state.selected} /> }
        }
    };
    let lower_side = match &scene.listing {
        _ if state.link.present => Html::default(),
        Some(listing) => pseudocode(listing),
        None => result::sizes(solution),
    };
    let begin = page.dispatch.reform(|_| {
        // The button is about to go, and the arrow keys should work at once.
        browser::focus(".caption");
        Action::GoTo(0)
    });
    let invitation =
        Button { icon: Some(icons::NEXT), ..Button::new("button primary trailing", "Step through it") };
    html! {
        <div class="watch">
            <section class="panel stage" aria-label="The current step">
                <div class="stage-head">
                    {widgets::caption(&scene.caption)}
                    <div>{(chapter == Chapter::Result).then(|| invitation.view(begin))}</div>
                </div>
                <TreeView {solution} {subject} lit={state.lit()} selected={state.selected} {glide_ms} />
            </section>
            {transport::view(page, scene.place)}
            <div class="under">{under}</div>
            <div class="side"><div class="upper">{upper_side}</div><div class="lower">{lower_side}</div></div>
        </div>
    }
}

fn queue_panel(solution: &Rc<Solution>, moment: &Moment) -> Html {
    let lane = |name: &'static str, is_second_queue: bool| {
        let (solution, drawn) = (solution.clone(), moment.clone());
        heap::array(
            name,
            moment,
            is_second_queue,
            Callback::from(move |shown| heap::cells(solution.names(), &drawn, is_second_queue, shown)),
        )
    };
    match moment.now.kind {
        QueueKind::Heap => {
            let remark = match moment.now.aside {
                Some(node) => {
                    widgets::prose(&crate::lesson::prose!["set aside: ", solution.names().weighed(node)])
                }
                None => "the children of slot i are slots 2i+1 and 2i+2".into(),
            };
            panel(
                "",
                "Min-heap as an array",
                html! { <p>{remark}</p> },
                html! { <div data-testid="heap">{lane("Slots of the heap", false)}</div> },
            )
        }
        QueueKind::Two => {
            let queue = |title: &'static str, is_second: bool| {
                panel("", title, html! { <p>{"front at the left"}</p> }, lane(title, is_second))
            };
            html! { <div class="queues" data-testid="queues">{queue("Queue of leaves", false)}{queue("Merged queue", true)}</div> }
        }
    }
}

fn pseudocode(listing: &Listing) -> Html {
    let line = |&(text, is_current): &(&'static str, bool)| html! { <li aria-current={is_current.then_some("step")}>{text}</li> };
    panel(
        "",
        listing.title,
        Html::default(),
        html! { <ol class="pseudocode" data-testid="pseudocode">{for listing.lines.iter().map(line)}</ol> },
    )
}
