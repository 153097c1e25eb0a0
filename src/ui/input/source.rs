//! The fields of the input, and the ways to fill them.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::input::{Origin, plural};
use crate::lesson::Prose;
use crate::link::Text;
use crate::state::{Action, InputAction, Menu, OverlayAction};
use crate::ui::browser::files;
use crate::ui::dispatch::use_dispatch;
use crate::ui::widgets::{Button, Icon, Sentence, Tab, TextArea, icons};

#[derive(PartialEq, Properties)]
pub struct ModesProps {
    pub origin: Origin,
}

#[component]
pub fn Modes(&ModesProps { origin }: &ModesProps) -> Html {
    html! {
        <div class="segmented" role="group" aria-label="Kind of input">
            for (mode, label) in [(Origin::Text, "Text"), (Origin::Table, "Table")] {
                <Tab {label} is_on={mode == origin} action={Action::from(InputAction::SwitchTo(mode))} />
            }
        </div>
    }
}

#[component]
pub fn Sources() -> Html {
    let dispatch = use_dispatch();
    let show_examples = dispatch.always(OverlayAction::OpenMenu(Menu::Examples));
    let open_file = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            files::open(file, dispatch.clone());
        }
        // Or choosing the same file again would be no change.
        input.set_value("");
    };
    html! {
        <div class="sources">
            <button type="button" class="button trailing" onclick={show_examples}>
                { "Examples" }<Icon path={icons::DOWN} />
            </button>
            <label class="button">
                { "Open file" }<input class="unseen" type="file" data-testid="file" onchange={open_file} />
            </label>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub origin: Origin,
    pub text: Text,
    pub is_invalid: bool,
}

#[component]
pub fn SourceField(FieldProps { origin, text, is_invalid }: &FieldProps) -> Html {
    let (name, placeholder) = match origin {
        Origin::Text => ("Text to encode", "Type a word or a sentence"),
        Origin::Table => ("Table of symbols and weights", "a:5, b:9, c:12, or paste a table"),
    };
    let rows = text.split('\n').take(3).count().max(if text.len() > 110 { 2 } else { 1 });
    let on_type = use_dispatch().map(InputAction::Type);
    html! { <TextArea {name} test_id="input" {placeholder} {text} {rows} is_invalid={*is_invalid} {on_type} /> }
}

#[derive(PartialEq, Properties)]
pub struct ExcerptProps {
    pub text: Text,
    pub name: Option<String>,
    pub survives_reload: bool,
}

#[component]
pub fn Excerpt(ExcerptProps { text, name, survives_reload }: &ExcerptProps) -> Html {
    html! {
        <div class="excerpt" data-testid="excerpt">
            <b>{ name.as_deref().unwrap_or("Long text") }</b>
            <span>
                { plural(text.len(), "byte") }
                { (!survives_reload).then_some(", too large to keep over a reload") }
            </span>
            <q>{ &text[..text.floor_char_boundary(300)] }</q>
            <Button class="link" label="Clear" action={Action::from(InputAction::Clear)} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TableRowProps {
    pub read: Option<Prose>,
    pub message: Text,
    pub is_invalid: bool,
}

/// What was read from a table, and a message to encode with it.
#[component]
pub fn TableRow(TableRowProps { read, message, is_invalid }: &TableRowProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="table-row">
            <p class="what-was-read" data-testid="read" tabindex="0">
                <Sentence prose={read.clone().unwrap_or_default()} />
            </p>
            <TextArea
                name="Message to encode"
                test_id="message"
                placeholder="Message to encode (optional)"
                text={message}
                is_invalid={*is_invalid}
                on_type={dispatch.map(InputAction::TypeMessage)}
            />
        </div>
    }
}
