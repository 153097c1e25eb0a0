//! The input, and all that is said about it: what was read, errors, notices, conventions in force.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Page;
use super::browser::files;
use super::widgets::{self, Button, Field, icons};
use crate::input::{Conventions, LEGACY_ENCODINGS, Origin, grouped, isolated, plural};
use crate::lesson::{Prose, Solution, prose, settings};
use crate::state::{Action, Menu, OpenFile};

const ORIGINS: [(Origin, &str); 2] = [(Origin::Text, "Text"), (Origin::Table, "Table")];

pub fn view(page: &Page) -> Html {
    let (state, link) = (&page.state, &page.state.link);
    let mode = |(origin, label): (Origin, &'static str)| {
        Button::new("", label).pressed(origin == link.origin).view(page.on_click(Action::SwitchTo(origin)))
    };
    let dispatch = page.dispatch.clone();
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            files::open(file, dispatch.clone());
        }
        // Or choosing the same file again would be no change.
        input.set_value("");
    });
    let examples = Button { icon: Some(icons::DOWN), ..Button::new("button trailing", "Examples") };
    let error = state.file_error.as_ref().or(state.outcome.error.as_ref());
    // Each optional part has a wrapper of its own, or Yew would rebuild the field beside it.
    html! {
        <section class="input-bar" aria-label="Input">
            <div class="segmented" role="group" aria-label="Kind of input">{for ORIGINS.map(mode)}</div>
            <div class="source">{if state.is_excerpt() { excerpt(page) } else { field(page) }}</div>
            <div class="sources">
                {examples.view(page.on_click(Action::ShowMenu(Some(Menu::Examples))))}
                <label class="button">{"Open file"}<input type="file" class="unseen" data-testid="file" {onchange} /></label>
            </div>
            <div class="below">{error.map(widgets::error)}</div>
            <div class="below">{(link.origin == Origin::Table).then(|| table_row(page))}</div>
            <div class="below">{notices(page)}</div>
            <div class="below remarks">{for remarks(page)}</div>
        </section>
    }
}

fn field(page: &Page) -> Html {
    let text = page.state.link.source();
    let (name, placeholder) = match page.state.link.origin {
        Origin::Text => ("Text to encode", "Type a word or a sentence"),
        Origin::Table => ("Table of symbols and weights", "a:5, b:9, c:12, or paste a table"),
    };
    let rows = text.split('\n').take(3).count().max(if text.len() > 110 { 2 } else { 1 });
    let is_invalid = page.state.outcome.error.is_some() && page.state.solution().is_none();
    html! { <Field {name} {placeholder} {rows} {is_invalid} test_id="input" text={text} on_type={page.dispatch.reform(Action::Type)} /> }
}

fn excerpt(page: &Page) -> Html {
    let text = page.state.link.source();
    let name = page.state.shown_file().map_or("Long text", |file| &file.opened.name);
    let reload = if page.state.survives_reload() { "" } else { ", too large to keep over a reload" };
    html! {
        <div class="excerpt" data-testid="excerpt">
            <b>{name}</b>
            <span>{plural(text.len(), "byte")}{reload}</span>
            <q>{text.chars().take(200).collect::<String>()}</q>
            {page.button("link", "Clear", Action::Clear)}
        </div>
    }
}

fn table_row(page: &Page) -> Html {
    let state = &page.state;
    let is_invalid = state.outcome.error.is_some() && state.solution().is_some();
    html! {
        <div class="table-row">
            <p class="what-was-read" data-testid="read" tabindex="0">
                {state.solution().map(|solution| widgets::prose(&what_was_read(solution, state.outcome.header_line)))}
            </p>
            <Field name="Message to encode" placeholder="Message to encode (optional)" test_id="message" {is_invalid}
                text={&state.link.message} on_type={page.dispatch.reform(Action::TypeMessage)} />
        </div>
    }
}

fn what_was_read(solution: &Solution, header_line: Option<usize>) -> Prose {
    const MOST: usize = 40;
    let names = solution.names();
    let leaves = solution.exercise.leaves_in(crate::input::Order::Given);
    let rows: Vec<Prose> =
        leaves.iter().take(MOST).map(|&leaf| prose![names.node(leaf), " ", names.weight(leaf)]).collect();
    let header = header_line
        .map(|line| format!(" under the header on line {}", grouped(line as u128)))
        .unwrap_or_default();
    prose![
        "Read ",
        plural(leaves.len(), "symbol"),
        header,
        ": ",
        Prose::list(&rows, leaves.len() - rows.len())
    ]
}

fn notices(page: &Page) -> Option<Html> {
    let state = &page.state;
    let mut notices: Vec<Html> = state
        .link_notices
        .iter()
        .chain(&state.outcome.notices)
        .map(|notice| html! { <p>{notice}</p> })
        .collect();
    notices.extend(state.shown_file().and_then(|file| encoding_notice(page, file)));
    (!notices.is_empty()).then(
        || html! { <div class="notice" data-testid="notice" role="status" tabindex="0">{for notices}</div> },
    )
}

fn encoding_notice(page: &Page, file: &OpenFile) -> Option<Html> {
    let (name, (bytes, encoding)) = (file.opened.name.clone(), file.opened.legacy.clone()?);
    let chosen = LEGACY_ENCODINGS.iter().position(|&(label, _)| label == encoding)?;
    let on_choose = page.dispatch.reform(move |index: usize| {
        Action::Open(files::decode(name.clone(), bytes.clone(), LEGACY_ENCODINGS[index].0))
    });
    let menu = widgets::select(
        "Encoding",
        LEGACY_ENCODINGS.map(|(_, title)| title).to_vec(),
        chosen,
        false,
        on_choose,
    );
    Some(
        html! { <p>{"This file is not Unicode. If letters look wrong, choose another encoding: "}{menu}</p> },
    )
}

fn remarks(page: &Page) -> Vec<Html> {
    let (state, link) = (&page.state, &page.state.link);
    let remark = |text: String, control: Html| html! { <p>{text}{control}</p> };
    let mut remarks = Vec::new();
    if let Some(name) = &state.reading {
        remarks.push(remark(
            format!("Reading {}… ", isolated(name)),
            html! { <span class="progress" role="progressbar" aria-label="Reading the file" /> },
        ));
    }
    if let Some(file) = state.shown_file() {
        let (is, other, offer) = match file.read_as {
            Origin::Text => ("a text", Origin::Table, "Read it as a table"),
            Origin::Table => ("a table", Origin::Text, "Read it as a text"),
        };
        remarks.push(remark(
            format!("{} is read as {is}. ", isolated(&file.opened.name)),
            page.button("link", offer, Action::ReadFileAs(other)),
        ));
    }
    let changed = settings::describe(link.conventions, link.origin);
    if !changed.is_empty() {
        remarks.push(remark(
            format!("Conventions: {}. ", changed.join(". ")),
            page.button("link", "Reset", Action::Adopt(Conventions::default())),
        ));
    }
    remarks.extend(
        state.displaced.as_ref().map(|_| {
            remark(String::new(), page.button("link", "Bring back what I typed", Action::BringBack))
        }),
    );
    remarks
}
