//! The fields of the input, and the ways to fill them.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Corrections;
use crate::input::plural;
use crate::lesson::Prose;
use crate::link::{InputKind, Text};
use crate::state::{Action, Field, InputAction, Menu, OverlayAction};
use crate::ui::browser::files;
use crate::ui::dispatch::use_dispatch;
use crate::ui::widgets::{Button, Icon, Sentence, Tab, TextArea, icons};

#[derive(PartialEq, Properties)]
pub struct ModesProps {
    pub kind: InputKind,
}

#[component]
pub fn Modes(&ModesProps { kind }: &ModesProps) -> Html {
    html! {
        <div class="segmented" role="group" aria-label="Kind of input">
            for (mode, label) in [(InputKind::Text, "Text"), (InputKind::Table, "Table"), (InputKind::Codes, "Codes")] {
                <Tab {label} is_on={mode == kind} action={Action::from(InputAction::SwitchTo(mode))} />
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
    pub kind: InputKind,
    pub text: Text,
    pub is_invalid: bool,
}

#[component]
pub fn SourceField(FieldProps { kind, text, is_invalid }: &FieldProps) -> Html {
    let (name, placeholder) = match kind {
        InputKind::Text => ("Text to encode", "Type a word or a sentence"),
        InputKind::Table => ("Table of symbols and weights", "a:5, b:9, c:12, or paste a table"),
        InputKind::Codes => ("Table of symbols and codes", "E=0, T=10, A=11, or paste a table"),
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
    pub is_corrected: bool,
    pub message: Text,
    pub is_message_refused: bool,
    /// With a given code.
    pub bits: Option<Text>,
    pub are_bits_refused: bool,
}

/// What was read from a table, a message to encode with it, and bits to decode with a given code.
#[component]
pub fn TableRow(
    TableRowProps { read, is_corrected, message, is_message_refused, bits, are_bits_refused }: &TableRowProps,
) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class={classes!("table-row", bits.is_some().then_some("with-bits"))}>
            <div class="reading">
                <p class="what-was-read" data-testid="read" tabindex="0">
                    <Sentence prose={read.clone().unwrap_or_default()} />
                </p>
                <Corrections field={Field::Source} is_corrected={*is_corrected} />
            </div>
            <TextArea
                name="Message to encode"
                test_id="message"
                placeholder={if bits.is_some() { "Message to encode" } else { "Message to encode (optional)" }}
                text={message}
                is_invalid={*is_message_refused}
                on_type={dispatch.map(InputAction::TypeMessage)}
            />
            <div class="bits-field">
                if let Some(text) = bits {
                    <TextArea
                        name="Bits to decode"
                        test_id="given-bits"
                        placeholder="Bits to decode"
                        {text}
                        is_invalid={*are_bits_refused}
                        on_type={dispatch.map(InputAction::TypeBits)}
                    />
                }
            </div>
        </div>
    }
}
