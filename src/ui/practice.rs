//! Practice: the student picks, types and answers; `lesson::practice` replies.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::onsubmit;

use super::element::{Child, El, el};
use super::heap::{self, Lane, Moment};
use super::tree::Figure;
use super::widgets::{self, panel, panel_head};
use super::{Page, Sender, browser};
use crate::figure::{Showing, Subject};
use crate::lesson::practice::{Drill, Level, Move, Practice, Question, Stage, Tone, new_problem};
use crate::lesson::{Chip, Solution};
use crate::link::encode_form;
use crate::state::Action;

pub fn view(page: &Page, solution: &Rc<Solution>) -> El {
    let practice = match Practice::after(solution, &page.state.moves) {
        Ok(practice) => practice,
        Err(error) => {
            return widgets::invitation(&error.0)
                .child(el("p").child("Or take a new problem:"))
                .child(new_problems(page));
        }
    };
    let page = &Page { sender: Sender { dispatch: page.dispatch.reform(keeping_focus) }, ..page.clone() };
    let figure = match Drill::current(&practice) {
        Some(drill) => drill_figure(&drill, practice.is_settled).into_html(),
        None => {
            let on_pick = (practice.stage() == Stage::Build)
                .then(|| page.dispatch.reform(|node| Action::Practise(Move::Pick(node))));
            Figure {
                on_pick,
                ..Figure::of(Showing::of(
                    solution,
                    Subject::Own(Rc::new(practice.tree.clone()), practice.forest()),
                ))
            }
            .view()
        }
    };
    let tone = match practice.feedback.tone {
        Tone::Plain => "plain",
        Tone::Right => "right",
        Tone::Wrong => "wrong",
    };
    let reply = el("section.panel under reply")
        .label("Feedback and help")
        .child(
            el("p.feedback")
                .test_id("feedback")
                .attr("data-tone", tone)
                .live()
                .child(widgets::prose(&practice.feedback.text)),
        )
        .child(el("div.answering").child(answering(page, &practice)))
        .child(helpers(page, &practice));
    let side = el("div.side").child(panel(panel_head("Your progress", "")).child(progress(&practice))).child(
        panel(panel_head("New problem", ""))
            .child(new_problems(page))
            .child(el("p.remark").child("Share gives everyone this same problem.")),
    );
    el("div.practice")
        .child(widgets::stage("The task", &practice.prompt(), None, figure))
        .child(reply)
        .child(side)
}

/// A move often removes the very control that made it. The focus then goes to what comes next.
fn keeping_focus(action: Action) -> Action {
    let refocus = || {
        if browser::find("[role=button]:focus, button:focus, input:focus").is_none() {
            [".caption", ".forest [role=button]", ".answering :is(input, button)"]
                .into_iter()
                .for_each(browser::focus);
        }
    };
    Timeout::new(0, refocus).forget();
    action
}

fn drill_figure(drill: &Drill<'_>, is_settled: bool) -> El {
    let (before, busy) = (Rc::new(drill.before.clone()), vec![drill.item]);
    let moment = match is_settled {
        true => Moment { now: Rc::new(drill.after.clone()), before: Some(before), busy },
        false => Moment { now: before, before: None, busy },
    };
    let array = heap::array(drill.names, &moment, Lane::First, 0..moment.now.slots.len());
    el("div.drill")
        .child(panel_head("Min-heap as a tree", ""))
        .child(heap::tree(drill.names, &moment))
        .child(panel_head("The same heap as an array", ""))
        .child(
            el("div.scroller horizontal").test_id("heap").group("Slots of the heap").focusable().child(array),
        )
}

fn answering(page: &Page, practice: &Practice<'_>) -> Option<El> {
    let question = practice.question()?;
    if practice.is_settled {
        return Some(page.button("button primary", "Continue", Action::Practise(Move::Continue)));
    } else if let Some(drill) = Drill::current(practice) {
        let slot = |slot: usize| {
            page.button("button", "", Action::Practise(Move::Answer(slot.to_string())))
                .label(format!("Slot {slot}"))
                .child(slot.to_string())
        };
        return Some(el("div").child("Slot").children((0..drill.after.slots.len()).map(slot)));
    }
    let field = || browser::find(".answering input").map(JsCast::unchecked_into::<HtmlInputElement>);
    let submit = page.handle(move |event| {
        event.prevent_default();
        Some(Action::Practise(Move::Answer(field()?.value())))
    });
    // Not every symbol can be typed.
    let key = |chip: Chip| {
        let button = widgets::button("key", "").child(widgets::chip(&chip));
        button.on_click(Callback::from(move |_| {
            field().iter().for_each(|field| field.set_value(&(field.value() + &chip.label.text + " ")))
        }))
    };
    let is_decoding = matches!(question, Question::Decode(_));
    let form = el("form")
        .key(practice.task())
        .on(onsubmit, submit)
        .child(
            widgets::verbatim(el("input.field"))
                .label("Your answer")
                .attr("inputmode", (!is_decoding).then_some("numeric")),
        )
        .child(el("button.button primary").child("Answer"));
    Some(form.children(
        practice.tree.leaves().filter(|_| is_decoding).map(|leaf| key(practice.names().chip(leaf))),
    ))
}

fn helpers(page: &Page, practice: &Practice<'_>) -> El {
    let offer = |is_offered: bool, label: &'static str, next: Move| {
        is_offered.then(|| page.button("button", label, Action::Practise(next)))
    };
    let is_done = practice.stage() == Stage::Summary;
    el("div.choices")
        .child(offer(practice.can_keep(), "Keep my choice and see what it costs", Move::Keep))
        .child(offer(practice.can_undo(), "Undo", Move::Undo))
        .child(offer(!is_done && !practice.is_settled, "Hint", Move::Hint))
        .child(offer(!is_done && !practice.is_settled, "Show me", Move::ShowMe))
        .child(is_done.then(|| page.button("button", "Try this problem again", Action::RestartPractice)))
}

fn progress(practice: &Practice<'_>) -> El {
    let row = |&(stage, name): &(Stage, &'static str)| {
        let score = practice
            .score(stage)
            .filter(|_| stage < practice.stage())
            .map(|(right, all)| format!("{right} of {all} at the first try"));
        el("li").current_step(stage == practice.stage()).child(name).child(el("span").child(score))
    };
    el("ol.stages").test_id("progress").children(Stage::ALL.iter().map(row))
}

fn new_problems(page: &Page) -> El {
    let button = |&(level, label): &(Level, &'static str)| {
        widgets::button("button", label).on_click(page.handle(move |_| {
            let table = new_problem(level, (js_sys::Math::random() * 1e15) as u64);
            Some(Action::Choose(encode_form(&[("table", &table)])))
        }))
    };
    el("div.choices").children(Level::ALL.iter().map(button))
}
