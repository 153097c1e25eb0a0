//! Check: the student's own code table, drawn and judged as it is typed.

use std::rc::Rc;

use yew::prelude::*;

use super::Page;
use super::tree::{Subject, TreeView};
use super::widgets::{self, Field, panel};
use crate::lesson::check::{MOST_SYMBOLS, Report, all_readings, check};
use crate::lesson::examples::AMBIGUOUS_CODE;
use crate::lesson::{Caption, Solution, prose};
use crate::state::Action;

#[component]
pub fn Check(page: &Page) -> Html {
    let (state, link) = (&page.state, &page.state.link);
    let checked = use_memo((state.solution().cloned(), link.answer.clone()), |(solution, answer)| {
        let solution = solution
            .as_ref()
            .filter(|solution| solution.tree().leaf_count() <= MOST_SYMBOLS && !answer.trim().is_empty())?;
        Some(check(solution, answer).map(Rc::new))
    });
    let Some(solution) = state.solution() else { return Html::default() };
    if solution.tree().leaf_count() > MOST_SYMBOLS {
        let refusal = format!(
            "Check takes up to {MOST_SYMBOLS} different symbols, and this input has {}.",
            solution.tree().leaf_count()
        );
        return html! { <section class="panel invitation"><h2>{refusal}</h2></section> };
    }
    let report = checked.as_ref().as_ref().and_then(|checked| checked.as_ref().ok());

    let leaves: Vec<_> = solution.tree().leaves().collect();
    let response = match &*checked {
        None => {
            html! { <p class="explanation">{widgets::prose(&prose!["Give a code to each of ", solution.names().list(&leaves, 40), "."])}</p> }
        }
        Some(Err(error)) => widgets::error(error),
        Some(Ok(report)) => verdict(page, report),
    };
    let answer = html! {
        <>
            <Field name="Your code table" placeholder={"One symbol a line:\na = 00\nb = 01\nspace = 1"} test_id="answer" rows=6
                is_invalid={matches!(*checked, Some(Err(_)))} text={&link.answer} on_type={page.dispatch.reform(Action::TypeAnswer)} />
            <div class="response" aria-live="polite" tabindex="0">{response}</div>
        </>
    };
    let caption = match report {
        Some(_) => Caption::new(
            "check",
            prose!["Your code as a tree."],
            prose!["Each symbol stands at the end of its code: 0 is left, 1 is right."],
        ),
        None => Caption::new(
            "check",
            prose!["Did you get the homework right?"],
            prose![
                "Put the exercise in the box on top, and your codes in “Your codes”. Every right answer is accepted."
            ],
        ),
    };
    let figure = report.map(|report| html! { <TreeView {solution} subject={Subject::Answer(report.clone())} lit={state.lit()} selected={None} /> });
    html! {
        <div class="check">
            <div class="side">{panel("answer", "Your codes", Html::default(), answer)}</div>
            <section class="panel stage" aria-label="Your tree"><div class="stage-head">{widgets::caption(&caption)}</div>{figure}</section>
            <div class="under">{readings(page, solution, report.map(Rc::as_ref))}</div>
        </div>
    }
}

fn verdict(page: &Page, report: &Report) -> Html {
    let offer = report.reproduction.as_ref().map(|(conventions, changes)| {
        html! { <p>{"Watch gives exactly your code with: "}{changes}{" "}{page.button("link", "Use these conventions", Action::Adopt(*conventions))}</p> }
    });
    html! {
        <div class="verdict" data-testid="verdict" data-verdict={report.verdict}>
            <h3>{report.headline}</h3>
            {for report.reasons.iter().map(|reason| html! { <p>{widgets::prose(reason)}</p> })}
            {offer}
            {for report.notices.iter().map(|notice| html! { <p>{notice}</p> })}
        </div>
    }
}

fn readings(page: &Page, solution: &Solution, report: Option<&Report>) -> Html {
    let typed = &page.state.link.bits;
    let found = match report
        .filter(|_| !typed.trim().is_empty())
        .map(|report| all_readings(solution, report, typed))
    {
        None => Html::default(),
        Some(Err(error)) => widgets::error(&error),
        Some(Ok((summary, readings))) => {
            html! { <>{summary}<ul>{for readings.iter().map(|reading| html! { <li>{widgets::prose(reading)}</li> })}</ul></> }
        }
    };
    let body = html! {
        <div class="readings">
            <Field name="Bits to read with your code" placeholder="Type bits" test_id="answer-bits" text={typed} on_type={page.dispatch.reform(Action::TypeAnswerBits)} />
            <div data-testid="readings" aria-live="polite" tabindex="0">{found}</div>
        </div>
    };
    panel(
        "",
        "Read bits with your code",
        page.button("link", "Why prefixes matter: load an example", Action::Choose(AMBIGUOUS_CODE.into())),
        body,
    )
}
