//! What is said under the input, and the offers that go with it.

use yew::prelude::*;

use crate::input::{Conventions, LEGACY_ENCODINGS, Origin, isolated};
use crate::lesson::settings;
use crate::state::{Action, InputAction, OpenFile};
use crate::ui::browser::files;
use crate::ui::dispatch::use_dispatch;
use crate::ui::figure::use_orientation;
use crate::ui::widgets::{Button, Select};

#[derive(PartialEq, Properties)]
pub struct NoticesProps {
    pub notices: Vec<String>,
    pub file: Option<OpenFile>,
}

#[component]
pub fn Notices(NoticesProps { notices, file }: &NoticesProps) -> Html {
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
        if !notices.is_empty() || encoding_menu.is_some() {
            <div class="notice" data-testid="notice" role="status" tabindex="0">
                for notice in notices {
                    <p>{ notice }</p>
                }
                if let Some(menu) = encoding_menu {
                    <p>{ "This file is not Unicode. If letters look wrong, choose another encoding: " }{ menu }</p>
                }
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct RemarksProps {
    pub origin: Origin,
    pub conventions: Conventions,
    pub reading: Option<String>,
    pub file: Option<OpenFile>,
    pub looks_like_table: bool,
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
            } else if props.looks_like_table {
                <Offer text="These look like weights. " label="Read them as a table" action={InputAction::ReadTextAsTable} />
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
    let (kind, other, label) = match file.read_as {
        Origin::Text => ("a text", Origin::Table, "Read it as a table"),
        Origin::Table => ("a table", Origin::Text, "Read it as a text"),
    };
    let text = format!("{} is read as {kind}. ", isolated(&file.opened.name));
    html! { <Offer {text} {label} action={InputAction::ReadFileAs(other)} /> }
}

#[derive(PartialEq, Properties)]
struct OfferProps {
    #[prop_or_default]
    text: AttrValue,
    label: &'static str,
    action: InputAction,
}

#[component]
fn Offer(OfferProps { text, label, action }: &OfferProps) -> Html {
    html! { <p>{ text }<Button class="link" label={*label} action={Action::from(action.clone())} /></p> }
}
