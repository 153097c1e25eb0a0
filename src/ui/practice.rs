//! Practice: the student picks, types and answers; `lesson::practice` replies.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::heap::{self, Moment};
use super::tree::{Subject, TreeView};
use super::widgets::{self, Button, panel};
use super::{Page, browser};
use crate::lesson::practice::{Drill, Level, Move, Practice, Question, Stage, Tone, new_problem};
use crate::lesson::{Chip, Solution};
use crate::link::encode_form;
use crate::state::Action;

pub fn view(page: &Page, solution: &Rc<Solution>) -> Html {
    let practice = match Practice::after(solution, &page.state.moves) {
        Ok(practice) => practice,
        Err(error) => {
            return html! { <section class="panel invitation"><h2>{error.0}</h2>{new_problems(page)}</section> };
        }
    };
    let figure = match Drill::current(&practice) {
        Some(drill) => drill_figure(&drill, practice.is_settled),
        None => {
            let on_pick = (practice.stage() == Stage::Build)
                .then(|| page.dispatch.reform(|node| Action::Practise(Move::Pick(node))));
            let subject = Subject::Own(Rc::new(practice.tree.clone()), practice.forest());
            html! { <TreeView {solution} {subject} lit={None} selected={None} {on_pick} /> }
        }
    };
    let tone = match practice.feedback.tone {
        Tone::Plain => "plain",
        Tone::Right => "right",
        Tone::Wrong => "wrong",
    };
    html! {
        <div class="practice">
            <section class="panel stage" aria-label="The task"><div class="stage-head">{widgets::caption(&practice.prompt())}</div>{figure}</section>
            <div class="under">
                <section class="panel reply" aria-label="Your answer">
                    <p class="feedback" data-testid="feedback" data-tone={tone} aria-live="polite">{widgets::prose(&practice.feedback.text)}</p>
                    <div class="answering">{answering(page, &practice)}</div>
                    <div class="choices">{for helpers(page, &practice)}</div>
                </section>
            </div>
            <div class="side">
                {panel("", "Your progress", Html::default(), progress(&practice))}
                {panel("", "New problem", Html::default(), new_problems(page))}
            </div>
            <KeepFocus moves={page.state.moves.len()} />
        </div>
    }
}

fn drill_figure(drill: &Drill<'_>, is_settled: bool) -> Html {
    let before = Rc::new(drill.before.clone());
    let moment = match is_settled {
        true => Moment { now: Rc::new(drill.after.clone()), before: Some(before), busy: vec![drill.item] },
        false => Moment { now: before, before: None, busy: vec![drill.item] },
    };
    html! {
        <div class="drill">
            {heap::tree(drill.names, &moment)}
            <div class="scroller horizontal" data-testid="heap" role="group" aria-label="Slots of the heap" tabindex="0">
                {heap::cells(drill.names, &moment, false, 0..moment.now.slots.len())}
            </div>
        </div>
    }
}

fn answering(page: &Page, practice: &Practice<'_>) -> Html {
    let answer = |typed: String| Action::Practise(Move::Answer(typed));
    match (practice.question(), Drill::current(practice)) {
        (None, _) => Html::default(),
        _ if practice.is_settled => {
            page.button("button primary", "Continue", Action::Practise(Move::Continue))
        }
        (_, Some(drill)) => {
            let slot = |slot: usize| html! { <button type="button" class="button" aria-label={format!("Slot {slot}")} onclick={page.on_click(answer(slot.to_string()))}>{slot}</button> };
            html! { <><span>{"Slot"}</span>{for (0..drill.after.slots.len()).map(slot)}</> }
        }
        (Some(question), None) => {
            let is_decoding = matches!(question, Question::Decode(_));
            let keys: Vec<Chip> = practice
                .tree
                .leaves()
                .filter(|_| is_decoding)
                .map(|leaf| practice.names().chip(leaf))
                .collect();
            html! { <AnswerForm key={practice.task()} {keys} on_answer={page.dispatch.reform(answer)} /> }
        }
    }
}

fn helpers(page: &Page, practice: &Practice<'_>) -> Vec<Html> {
    let is_open = practice.stage() != Stage::Summary && !practice.is_settled;
    let offers = [
        (practice.can_keep(), "Keep my choice and see what it costs", Action::Practise(Move::Keep)),
        (practice.can_undo(), "Undo", Action::Practise(Move::Undo)),
        (is_open, "Hint", Action::Practise(Move::Hint)),
        (is_open, "Show me", Action::Practise(Move::ShowMe)),
        (practice.stage() == Stage::Summary, "Try this problem again", Action::RestartPractice),
    ];
    offers
        .into_iter()
        .filter(|(is_offered, ..)| *is_offered)
        .map(|(_, label, action)| page.button("button", label, action))
        .collect()
}

fn progress(practice: &Practice<'_>) -> Html {
    let row = |(stage, name): (Stage, &'static str)| {
        let score = practice
            .score(stage)
            .filter(|_| stage < practice.stage())
            .map(|(right, all)| format!("{right} of {all} at the first try"));
        html! { <li aria-current={(stage == practice.stage()).then_some("step")}>{name}<span>{score}</span></li> }
    };
    html! { <ol class="stages" data-testid="progress">{for Stage::ALL.map(row)}</ol> }
}

fn new_problems(page: &Page) -> Html {
    let button = |(level, label): (Level, &'static str)| {
        Button::new("button", label).view(page.dispatch.reform(move |_| {
            let table = new_problem(level, (js_sys::Math::random() * 1e15) as u64);
            Action::Choose(encode_form(&[("table", &table)]))
        }))
    };
    html! { <><div class="choices">{for Level::ALL.map(button)}</div><p class="remark">{"Share gives everyone this same problem."}</p></> }
}

#[derive(PartialEq, Properties)]
struct AnswerFormProps {
    /// Buttons for symbols, since not all can be typed.
    keys: Vec<Chip>,
    on_answer: Callback<String>,
}

#[component]
fn AnswerForm(props: &AnswerFormProps) -> Html {
    let node = use_node_ref();
    let field = node.clone();
    let onsubmit = props.on_answer.reform(move |event: SubmitEvent| {
        event.prevent_default();
        field.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default()
    });
    let key = |chip: &Chip| {
        let (field, label) = (node.clone(), chip.label.text.clone());
        let onclick = Callback::from(move |_| {
            field
                .cast::<HtmlInputElement>()
                .iter()
                .for_each(|field| field.set_value(&format!("{}{label} ", field.value())))
        });
        html! { <button type="button" class="key" {onclick}>{widgets::chip(chip)}</button> }
    };
    html! {
        <form {onsubmit}>
            <input ref={node.clone()} class="field" aria-label="Your answer" inputmode={props.keys.is_empty().then_some("numeric")} autocomplete="off" autocapitalize="off" spellcheck="false" />
            <button class="button primary">{"Answer"}</button>
            {for props.keys.iter().map(key)}
        </form>
    }
}

#[derive(PartialEq, Properties)]
struct KeepFocusProps {
    moves: usize,
}

/// A move often removes the very control that made it. The focus then goes to what comes next.
#[component]
fn KeepFocus(props: &KeepFocusProps) -> Html {
    use_effect_with(props.moves, |&moves| {
        // The picture is drawn after this effect.
        let timer = gloo_timers::callback::Timeout::new(0, move || {
            let is_held = browser::document()
                .query_selector("[role=button]:focus, button:focus, input:focus, textarea:focus")
                .is_ok_and(|held| held.is_some());
            if moves > 0 && !is_held {
                [".caption", ".forest [role=button]", ".answering :is(input, button)"]
                    .into_iter()
                    .for_each(browser::focus);
            }
        });
        move || drop(timer)
    });
    Html::default()
}
