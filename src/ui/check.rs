//! Check: the student's own code table, drawn and judged as it is typed.

use std::rc::Rc;

use yew::prelude::*;

use super::Page;
use super::element::{Child, El, el};
use super::tree::Figure;
use super::widgets::{self, Field, panel, panel_head};
use crate::figure::{Showing, Subject};
use crate::lesson::check::{self, Report, all_readings};
use crate::lesson::examples::AMBIGUOUS_CODE;
use crate::lesson::{Prose, Solution};
use crate::state::Action;

const ANSWER: Field = Field {
    name: "Your code table",
    test_id: "answer",
    placeholder: "One symbol a line:\na = 00\nb = 01\nspace = 1",
};
const BITS: Field =
    Field { name: "Bits to read with your code", test_id: "answer-bits", placeholder: "Type bits" };

#[component]
pub fn Check(page: &Page) -> Html {
    let (state, answer) = (&page.state, &page.state.link.answer);
    let checked = use_memo((state.solution().cloned(), answer.clone()), |(solution, answer)| {
        let solution = solution
            .as_ref()
            .filter(|solution| check::refusal(solution).is_none() && !answer.trim().is_empty())?;
        Some(check::check(solution, answer).map(Rc::new))
    });
    let Some(solution) = state.solution() else { return Html::default() };
    if let Some(refusal) = check::refusal(solution) {
        return widgets::invitation(&refusal).into_html();
    }
    let report = checked.as_ref().as_ref().and_then(|checked| checked.as_ref().ok());

    let response = match &*checked {
        None => paragraph(&check::request(solution)).class("explanation"),
        Some(Err(error)) => widgets::error(error),
        Some(Ok(report)) => verdict(page, report),
    };
    let codes = panel(panel_head("Your codes", ""))
        .class("side answer")
        .child(ANSWER.view(page, answer, 6, matches!(*checked, Some(Err(_))), Action::TypeAnswer))
        .child(el("div.response").live().focusable().child(response));
    let figure = report.map(|report| {
        Figure { lit: state.lit(), ..Figure::of(Showing::of(solution, Subject::Answer(report.clone()))) }
            .view()
    });
    el("div.check")
        .child(codes)
        .child(
            widgets::stage("Your tree", &check::caption(report.is_some()), None, figure.into_html())
                .class_if(report.is_none(), "empty"),
        )
        .child(readings(page, solution, report.map(Rc::as_ref)))
        .into_html()
}

fn paragraph(prose: &Prose) -> El {
    el("p").child(widgets::prose(prose))
}

fn verdict(page: &Page, report: &Report) -> El {
    let offer = report.reproduction.as_ref().map(|(conventions, changes)| {
        el("p")
            .child(format!("The Watch tab gives exactly your code with these conventions. {changes} "))
            .child(page.button("link", "Use these conventions", Action::Adopt(*conventions)))
    });
    el("div.verdict")
        .test_id("verdict")
        .attr("data-verdict", report.verdict)
        .child(el("h3").child(report.headline))
        .children(report.reasons.iter().map(paragraph))
        .child(offer)
        .children(report.notices.iter().map(|notice| el("p").child(notice.as_str())))
}

fn readings(page: &Page, solution: &Solution, report: Option<&Report>) -> El {
    let typed = &page.state.link.bits;
    let found = el("div").test_id("readings").live().focusable();
    let found = match report.map(|report| all_readings(solution, report, typed)) {
        _ if typed.trim().is_empty() => found,
        None => found.child("Give your codes first."),
        Some(Err(error)) => found.child(widgets::error(&error)),
        Some(Ok((summary, readings))) => found
            .child(summary)
            .child(el("ul").children(readings.iter().map(|reading| el("li").child(widgets::prose(reading))))),
    };
    let lesson =
        page.button("link", "Why prefixes matter: load an example", Action::Choose(AMBIGUOUS_CODE.into()));
    panel(panel_head("Read bits with your code", "").child(lesson)).class("under").child(
        el("div.readings").child(BITS.view(page, typed, 1, false, Action::TypeAnswerBits)).child(found),
    )
}
