//! Stands in for the views while there is nothing to show.

use yew::prelude::*;

use crate::link::{InputKind, View};
use crate::state::{Action, Menu, OverlayAction};
use crate::ui::widgets::{Button, Invitation};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub kind: InputKind,
    pub is_watch: bool,
    pub has_error: bool,
}

#[component]
pub fn NoResult(&Props { kind, is_watch, has_error }: &Props) -> Html {
    if kind == InputKind::Codes && !is_watch {
        return html! {
            <Invitation headline="This needs weights, and a given code has none.">
                <p>{ "Choose Text or Table above, or see what the code encodes and decodes." }</p>
                <Button label="Watch this code" action={Action::Show(View::Watch)} />
            </Invitation>
        };
    }
    let (headline, note) = match kind {
        _ if has_error => ("No code yet.", "Mend what the message above names, and the tree comes back."),
        InputKind::Text => ("Type a word or a sentence above.", "Its Huffman code appears as you type."),
        InputKind::Table => {
            ("Type or paste symbols with their weights above.", "For example: a:5, b:9, c:12")
        }
        InputKind::Codes => ("Type or paste symbols with their codes above.", "For example: E=0, T=10, A=11"),
    };
    html! {
        <Invitation {headline}>
            <p>{ note }</p>
            <Button label="Show me an example" action={Action::from(OverlayAction::OpenMenu(Menu::Examples))} />
        </Invitation>
    }
}
