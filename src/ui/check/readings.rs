//! Bits, read in every way that the student's code allows.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::Solution;
use crate::lesson::check::{Report, all_readings};
use crate::lesson::examples::AMBIGUOUS_CODE;
use crate::link::Text;
use crate::state::{Action, CheckAction, InputAction};
use crate::ui::dispatch::use_dispatch;
use crate::ui::widgets::{Button, ErrorLine, Panel, Sentence, TextArea};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    pub report: Option<Rc<Report>>,
    pub typed: Text,
}

#[component]
pub fn Readings(Props { solution, report, typed }: &Props) -> Html {
    let on_type = use_dispatch().map(CheckAction::TypeBits);
    let found = match report.as_ref().map(|report| all_readings(solution, report, typed)) {
        _ if typed.trim().is_empty() => Html::default(),
        None => html! { "Give your codes first." },
        Some(Err(error)) => html! { <ErrorLine {error} /> },
        Some(Ok((summary, readings))) => html! {
            <>
                { summary }
                <ul>
                    for prose in readings {
                        <li><Sentence {prose} /></li>
                    }
                </ul>
            </>
        },
    };
    let action = Action::from(InputAction::Choose(AMBIGUOUS_CODE.into()));
    let tools = html! { <Button class="link" label="Why prefixes matter: load an example" {action} /> };
    html! {
        <Panel title="Read bits with your code" class="under" {tools}>
            <div class="readings">
                <TextArea name="Bits to read with your code" test_id="answer-bits" placeholder="Type bits" text={typed} {on_type} />
                <div data-testid="readings" aria-live="polite" tabindex="0">{ found }</div>
            </div>
        </Panel>
    }
}
