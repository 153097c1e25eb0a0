//! Whether an answer is right, and why.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::check::Report;
use crate::state::{Action, InputAction};
use crate::ui::widgets::{Button, Sentence};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub report: Rc<Report>,
}

#[component]
pub fn Verdict(Props { report }: &Props) -> Html {
    html! {
        <div class="verdict" data-testid="verdict" data-verdict={report.verdict}>
            <h3>{ report.headline }</h3>
            for reason in &report.reasons {
                <p><Sentence prose={reason.clone()} /></p>
            }
            if let Some((conventions, changes)) = &report.reproduction {
                <p>
                    { format!("The Watch tab gives exactly your code with these conventions. {changes} ") }
                    <Button class="link" label="Use these conventions" action={Action::from(InputAction::Adopt(*conventions))} />
                </p>
            }
            for notice in &report.notices {
                <p>{ notice }</p>
            }
        </div>
    }
}
