//! What is said under the input, and the offers that go with it.

use yew::prelude::*;

use crate::input::{Conventions, Doubt, LEGACY_ENCODINGS, Origin, is_named_as_huf, isolated};
use crate::lesson::settings;
use crate::link::InputKind;
use crate::state::{Action, Correction, Field, InputAction, Offered, OpenFile};
use crate::ui::browser::files;
use crate::ui::dispatch::use_dispatch;
use crate::ui::figure::use_orientation;
use crate::ui::widgets::{Button, Select};

#[derive(PartialEq, Properties)]
pub struct NoticesProps {
    pub field: Field,
    pub notices: Vec<String>,
    pub doubts: Vec<Doubt>,
    #[prop_or_default]
    pub file: Option<OpenFile>,
}

#[component]
pub fn Notices(NoticesProps { field, notices, doubts, file }: &NoticesProps) -> Html {
    let dispatch = use_dispatch();
    let encoding_menu = file.as_ref().and_then(|file| {
        let (name, (bytes, encoding)) = (file.opened.name.clone(), file.opened.legacy.clone()?);
        let chosen = LEGACY_ENCODINGS.iter().position(|&(label, _)| label == encoding)?;
        let options: Vec<AttrValue> = LEGACY_ENCODINGS.iter().map(|&(_, title)| title.into()).collect();
        let on_choose = dispatch.map(move |index: usize| {
            InputAction::Open(files::decode(name.clone(), bytes.clone(), LEGACY_ENCODINGS[index].0))
        });
        Some(html! { <Select name="Encoding" {options} {chosen} {on_choose} /> })
    });
    html! {
        <div class="notices">
            if !notices.is_empty() || !doubts.is_empty() || encoding_menu.is_some() {
                <div class="notice" data-testid="notice" role="status" tabindex="0">
                    for doubt in doubts {
                        <Offer
                            text={format!("{} ", doubt.notice)}
                            label={doubt.switch.clone()}
                            action={InputAction::Correct(*field, Correction::Switch(doubt.table.clone()))}
                        />
                    }
                    for notice in notices {
                        <p>{ notice }</p>
                    }
                    if let Some(menu) = encoding_menu {
                        <p>{ "This file is not Unicode. If letters look wrong, choose another encoding: " }{ menu }</p>
                    }
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct CorrectionsProps {
    pub field: Field,
    pub is_corrected: bool,
}

/// The way into the grid, and the way back to the table as it was pasted.
#[component]
pub fn Corrections(&CorrectionsProps { field, is_corrected }: &CorrectionsProps) -> Html {
    let action = |correction| Action::from(InputAction::Correct(field, correction));
    html! {
        <p class="corrections">
            <Button class="link" label="Edit as a grid" action={action(Correction::OpenGrid)} />
            if is_corrected {
                <Button class="link" label="Bring back the original" action={action(Correction::Restore)} />
            }
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub struct RemarksProps {
    pub origin: Origin,
    pub conventions: Conventions,
    pub reading: Option<String>,
    pub file: Option<OpenFile>,
    pub offered: Option<Offered>,
    pub ends_in_line_break: bool,
    pub can_bring_back: bool,
}

#[component]
pub fn Remarks(props: &RemarksProps) -> Html {
    let changed = settings::describe(props.conventions, props.origin, use_orientation().shown);
    html! {
        <div class="remarks">
            if let Some(name) = &props.reading {
                <p>
                    { format!("Reading {}… ", isolated(name)) }
                    <span class="progress" role="progressbar" aria-label="Reading the input" />
                </p>
            }
            if let Some(file) = &props.file {
                { other_reading(file) }
            }
            if props.offered == Some(Offered::Codes) {
                <Offer text="These look like codes. " label="Read them as codes" action={InputAction::ReadAs(Field::Source, InputKind::Codes)} />
            } else if props.offered == Some(Offered::Table) && props.file.is_none() {
                <Offer text="These look like weights. " label="Read them as a table" action={InputAction::ReadAs(Field::Source, InputKind::Table)} />
            }
            if props.ends_in_line_break {
                <Offer text="The text ends in a line break, which counts as a symbol. " label="Remove it" action={InputAction::RemoveFinalLineBreak} />
            }
            if !changed.is_empty() {
                <Offer
                    text={format!("Conventions: {}. ", changed.join(". "))}
                    label="Reset"
                    action={InputAction::Adopt(Conventions::default())}
                />
            }
            if props.can_bring_back {
                <Offer label="Bring back what I typed" action={InputAction::BringBack} />
            }
        </div>
    }
}

fn other_reading(file: &OpenFile) -> Html {
    if is_named_as_huf(&file.opened.name) {
        return html! { <p>{ format!("{} is unpacked.", isolated(&file.opened.name)) }</p> };
    }
    let (kind, other, label) = match file.read_as {
        InputKind::Text => ("a text", InputKind::Table, "Read it as a table"),
        InputKind::Table => ("a table", InputKind::Text, "Read it as a text"),
        InputKind::Codes => ("codes", InputKind::Table, "Read it as a table"),
    };
    let text = format!("{} is read as {kind}. ", isolated(&file.opened.name));
    html! { <Offer {text} {label} action={InputAction::ReadFileAs(other)} /> }
}

#[derive(PartialEq, Properties)]
pub struct OfferProps {
    #[prop_or_default]
    pub text: AttrValue,
    pub label: AttrValue,
    pub action: InputAction,
}

#[component]
pub fn Offer(OfferProps { text, label, action }: &OfferProps) -> Html {
    html! { <p>{ text }<Button class="link" {label} action={Action::from(action.clone())} /></p> }
}
