//! Check: the student's own code table, drawn and judged as it is typed.

mod readings;
mod verdict;

use std::rc::Rc;

use yew::prelude::*;

use super::dispatch::use_dispatch;
use super::figure::{Figure, Lines};
use super::input::Corrections;
use super::player::Stage;
use super::widgets::{Button, ErrorLine, Invitation, Panel, Sentence, TextArea};
use crate::huffman::NodeId;
use crate::lesson::check::{self, Report};
use crate::lesson::{Solution, describe_codes};
use crate::link::Text;
use crate::state::{Action, CheckAction, Field};
use readings::Readings;
use verdict::Verdict;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    pub answer: Text,
    pub bits: Text,
    /// As the link has it.
    pub radix: Option<usize>,
    /// The grid or a switch has rewritten the answer.
    pub is_corrected: bool,
    pub lit: Option<NodeId>,
}

#[component]
pub fn Check(Props { solution, answer, bits, radix, is_corrected, lit }: &Props) -> Html {
    let dispatch = use_dispatch();
    let checked = use_memo((solution.clone(), answer.clone(), *radix), |(solution, answer, radix)| {
        let is_due = check::refusal(solution).is_none() && !answer.trim().is_empty();
        is_due.then(|| check::check(solution, answer, *radix).map(Rc::new))
    });
    if let Some(headline) = check::refusal(solution) {
        return html! { <Invitation {headline} /> };
    }
    let report = Option::clone(&checked).and_then(Result::ok);
    let radix_in_use = report.as_ref().map(|report| report.radix).or(*radix).unwrap_or(2);
    let response = match &*checked {
        None => html! { <p class="explanation"><Sentence prose={check::request(solution)} /></p> },
        Some(Err(error)) => html! { <ErrorLine error={error.clone()} /> },
        Some(Ok(report)) => html! { <Verdict {report} /> },
    };
    html! {
        <div class="check">
            <Panel title="Your codes" class="side answer">
                <TextArea
                    name="Your code table"
                    test_id="answer"
                    placeholder="One symbol a line:\na = 00\nb = 01\nspace = 1"
                    text={answer}
                    rows=6
                    is_invalid={matches!(*checked, Some(Err(_)))}
                    on_type={dispatch.map(CheckAction::TypeAnswer)}
                />
                <Corrections field={Field::Answer} is_corrected={*is_corrected} />
                <div class="response" aria-live="polite" tabindex="0">
                    if radix_in_use > 2 {
                        <p class="remark">
                            { format!("Checking in radix {radix_in_use}, with the digits 0 to {}. ", radix_in_use - 1) }
                            if radix.is_some() {
                                <Button class="link" label="Back to bits" action={Action::from(CheckAction::ForgetRadix)} />
                            }
                        </p>
                    }
                    { response }
                </div>
            </Panel>
            <Stage name="Your tree" class={report.is_none().then_some("empty")} caption={check::caption(report.as_deref())}>
                if let Some(report) = &report {
                    <AnswerTree {solution} {report} lit={*lit} />
                }
            </Stage>
            if radix_in_use == 2 {
                <Readings {solution} {report} typed={bits} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct TreeProps {
    solution: Rc<Solution>,
    report: Rc<Report>,
    lit: Option<NodeId>,
}

#[component]
fn AnswerTree(TreeProps { solution, report, lit }: &TreeProps) -> Html {
    match report.forest(solution.names()) {
        Err(problem) => html! { <p class="problem">{ problem }</p> },
        Ok(forest) => html! {
            <Figure
                series={solution.serial}
                forest={Rc::new(forest)}
                keeps_ids=false
                lit={*lit}
                words={html! { <Lines lines={describe_codes(solution.names(), &report.codes)} /> }}
            />
        },
    }
}
