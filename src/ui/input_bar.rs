//! The input, and all that is said about it: what was read, errors, notices, conventions in force.

use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::onchange;

use super::browser::files;
use super::element::{Child, El, el};
use super::widgets::{self, Field, icons};
use super::{Page, Sender};
use crate::input::{Conventions, LEGACY_ENCODINGS, Origin, isolated, plural};
use crate::lesson::{describe_table, settings};
use crate::state::{Action, Menu, OpenFile};

const TEXT: Field =
    Field { name: "Text to encode", test_id: "input", placeholder: "Type a word or a sentence" };
const TABLE: Field = Field {
    name: "Table of symbols and weights",
    test_id: "input",
    placeholder: "a:5, b:9, c:12, or paste a table",
};
const MESSAGE: Field =
    Field { name: "Message to encode", test_id: "message", placeholder: "Message to encode (optional)" };

pub fn view(page: &Page) -> El {
    let (state, link) = (&page.state, &page.state.link);
    el("section.input-bar")
        .label("Input")
        .child(page.controls(link.origin, modes))
        .child(el("div.source").child(if state.is_excerpt() {
            excerpt(page).into_html()
        } else {
            field(page)
        }))
        .child(page.controls((), sources))
        .child(state.file_error.as_ref().or(state.outcome.error.as_ref()).map(widgets::error))
        .child((link.origin == Origin::Table).then(|| table_row(page)))
        .child(notices(page))
        .child(remarks(page))
}

fn modes(sender: &Sender, &current: &Origin) -> El {
    let mode = |origin: Origin, label: &'static str| {
        widgets::tab(sender, label, origin == current, Action::SwitchTo(origin))
    };
    el("div.segmented")
        .group("Kind of input")
        .child(mode(Origin::Text, "Text"))
        .child(mode(Origin::Table, "Table"))
}

fn sources(sender: &Sender, (): &()) -> El {
    let dispatch = sender.dispatch.clone();
    let open_file = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            files::open(file, dispatch.clone());
        }
        // Or choosing the same file again would be no change.
        input.set_value("");
    });
    el("div.sources")
        .child(
            sender
                .button("button trailing", "Examples", Action::ShowMenu(Some(Menu::Examples)))
                .child(icons::icon(icons::DOWN)),
        )
        .child(
            el("label.button")
                .child("Open file")
                .child(el("input.unseen").attr("type", "file").test_id("file").on(onchange, open_file)),
        )
}

fn field(page: &Page) -> Html {
    let (state, text) = (&page.state, page.state.link.source());
    let rows = text.split('\n').take(3).count().max(if text.len() > 110 { 2 } else { 1 });
    let is_invalid = state.outcome.error.is_some() && state.solution().is_none();
    (if state.link.origin == Origin::Text { TEXT } else { TABLE }).view(
        page,
        text,
        rows,
        is_invalid,
        Action::Type,
    )
}

fn excerpt(page: &Page) -> El {
    let text = page.state.link.source();
    let reload = if page.state.survives_reload() { "" } else { ", too large to keep over a reload" };
    el("div.excerpt")
        .test_id("excerpt")
        .child(el("b").child(page.state.shown_file().map_or("Long text", |file| &file.opened.name)))
        .child(el("span").child(plural(text.len(), "byte") + reload))
        .child(el("q").child(&text[..text.floor_char_boundary(300)]))
        .child(page.button("link", "Clear", Action::Clear))
}

fn table_row(page: &Page) -> El {
    let state = &page.state;
    let read = state
        .solution()
        .map(|solution| widgets::prose(&describe_table(solution.names(), state.outcome.header_line)));
    let is_invalid = state.outcome.error.is_some() && state.solution().is_some();
    el("div.table-row")
        .child(el("p.what-was-read").test_id("read").focusable().child(read))
        .child(MESSAGE.view(page, &state.link.message, 1, is_invalid, Action::TypeMessage))
}

fn notices(page: &Page) -> Option<El> {
    let state = &page.state;
    let mut notices: Vec<El> = state
        .link_notices
        .iter()
        .chain(&state.outcome.notices)
        .map(|notice| el("p").child(notice.as_str()))
        .collect();
    notices.extend(state.shown_file().and_then(|file| encoding_notice(page, file)));
    (!notices.is_empty())
        .then(|| el("div.notice").test_id("notice").attr("role", "status").focusable().children(notices))
}

fn encoding_notice(page: &Page, file: &OpenFile) -> Option<El> {
    let (name, (bytes, encoding)) = (file.opened.name.clone(), file.opened.legacy.clone()?);
    let chosen = LEGACY_ENCODINGS.iter().position(|&(label, _)| label == encoding)?;
    let read_again = Box::new(move |index: usize| {
        Action::Open(files::decode(name.clone(), bytes.clone(), LEGACY_ENCODINGS[index].0))
    });
    let menu =
        widgets::select(page, "Encoding", &LEGACY_ENCODINGS.map(|(_, title)| title), chosen, read_again);
    Some(
        el("p")
            .child("This file is not Unicode. If letters look wrong, choose another encoding: ")
            .child(menu),
    )
}

fn remarks(page: &Page) -> El {
    let (state, link) = (&page.state, &page.state.link);
    let offer = |text: String, label: &'static str, action: Action| {
        el("p").child(text).child(page.button("link", label, action))
    };
    let reading = state.reading.as_ref().map(|name| {
        el("p")
            .child(format!("Reading {}… ", isolated(name)))
            .child(el("span.progress").attr("role", "progressbar").label("Reading the input"))
    });
    let file = state.shown_file().map(|file| {
        let (is, other, label) = match file.read_as {
            Origin::Text => ("a text", Origin::Table, "Read it as a table"),
            Origin::Table => ("a table", Origin::Text, "Read it as a text"),
        };
        offer(format!("{} is read as {is}. ", isolated(&file.opened.name)), label, Action::ReadFileAs(other))
    });
    let table = state
        .outcome
        .looks_like_table
        .then(|| offer("These look like weights. ".into(), "Read them as a table", Action::ReadTextAsTable));
    let changed = settings::describe(link.conventions, link.origin);
    let conventions = (!changed.is_empty()).then(|| {
        offer(
            format!("Conventions: {}. ", changed.join(". ")),
            "Reset",
            Action::Adopt(Conventions::default()),
        )
    });
    let displaced =
        state.displaced.as_ref().map(|_| offer(String::new(), "Bring back what I typed", Action::BringBack));
    el("div.remarks").child(reading).child(file.or(table)).child(conventions).child(displaced)
}
