//! The ways to answer a question, and to ask for help.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::figure::Chip;
use crate::lesson::practice::{Drill, Move, Practice, Question};
use crate::state::PracticeAction;
use crate::ui::widgets::SymbolChip;

/// Whichever control fits the moment.
pub fn answering(practice: &Practice<'_>, play: &Callback<Move>) -> Html {
    let Some(question) = practice.question() else { return Html::default() };
    let is_decoding = matches!(question, Question::Decode(_));
    let symbols = practice.tree.leaves().filter(|_| is_decoding);
    let keys: Vec<Chip> = symbols.map(|leaf| practice.names().chip(leaf)).collect();
    html! {
        if practice.is_settled {
            <button type="button" class="button primary" onclick={play.reform(|_| Move::Continue)}>{ "Continue" }</button>
        } else if let Some(drill) = Drill::current(practice) {
            <Slots count={drill.after.slots.len()} on_answer={play.reform(Move::Answer)} />
        } else {
            <AnswerForm key={practice.task()} {keys} on_answer={play.reform(Move::Answer)} />
        }
    }
}

#[derive(PartialEq, Properties)]
struct SlotsProps {
    count: usize,
    on_answer: Callback<String>,
}

#[component]
fn Slots(SlotsProps { count, on_answer }: &SlotsProps) -> Html {
    html! {
        <div>
            { "Slot" }
            for slot in 0..*count {
                <button
                    type="button"
                    class="button"
                    aria-label={format!("Slot {slot}")}
                    onclick={on_answer.reform(move |_| slot.to_string())}
                >
                    { slot }
                </button>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct FormProps {
    /// A button for each symbol, as not all can be typed. With none, the answer is digits.
    keys: Vec<Chip>,
    on_answer: Callback<String>,
}

#[component]
fn AnswerForm(FormProps { keys, on_answer }: &FormProps) -> Html {
    let field = use_node_ref();
    let submitted = field.clone();
    let onsubmit = on_answer.reform(move |event: SubmitEvent| {
        event.prevent_default();
        submitted.cast::<HtmlInputElement>().map(|field| field.value()).unwrap_or_default()
    });
    let types = |chip: &Chip| {
        let (field, label) = (field.clone(), chip.label.text.clone());
        move |_| {
            if let Some(field) = field.cast::<HtmlInputElement>() {
                field.set_value(&format!("{}{label} ", field.value()));
            }
        }
    };
    html! {
        <form {onsubmit}>
            <input
                ref={&field}
                class="field"
                aria-label="Your answer"
                inputmode={keys.is_empty().then_some("numeric")}
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                autocorrect="off"
            />
            <button class="button primary">{ "Answer" }</button>
            for chip in keys {
                <button type="button" class="key" onclick={types(chip)}><SymbolChip chip={chip.clone()} /></button>
            }
        </form>
    }
}

#[derive(PartialEq, Properties)]
pub struct HelpersProps {
    pub can_keep: bool,
    pub can_undo: bool,
    pub is_settled: bool,
    pub is_done: bool,
    pub act: Callback<PracticeAction>,
}

#[component]
pub fn Helpers(props: &HelpersProps) -> Html {
    let offer = |is_offered: bool, label: &'static str, action: PracticeAction| {
        html! {
            if is_offered {
                <button type="button" class="button" onclick={props.act.reform(move |_| action.clone())}>{ label }</button>
            }
        }
    };
    let is_open = !props.is_done && !props.is_settled;
    html! {
        <div class="choices">
            { offer(props.can_keep, "Keep my choice and see what it costs", PracticeAction::Play(Move::Keep)) }
            { offer(props.can_undo, "Undo", PracticeAction::Play(Move::Undo)) }
            { offer(is_open, "Hint", PracticeAction::Play(Move::Hint)) }
            { offer(is_open, "Show me", PracticeAction::Play(Move::ShowMe)) }
            { offer(props.is_done, "Try this problem again", PracticeAction::Restart) }
        </div>
    }
}
