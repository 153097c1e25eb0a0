//! Stands in for the views while there is nothing to show.

use yew::prelude::*;

use crate::input::Origin;
use crate::state::{Action, Menu, OverlayAction};
use crate::ui::widgets::{Button, Invitation};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub origin: Origin,
    pub has_error: bool,
}

#[component]
pub fn NoResult(&Props { origin, has_error }: &Props) -> Html {
    let (headline, note) = match origin {
        _ if has_error => ("No code yet.", "Mend what the message above names, and the tree comes back."),
        Origin::Text => ("Type a word or a sentence above.", "Its Huffman code appears as you type."),
        Origin::Table => ("Type or paste symbols with their weights above.", "For example: a:5, b:9, c:12"),
    };
    html! {
        <Invitation {headline}>
            <p>{ note }</p>
            <Button label="Show me an example" action={Action::from(OverlayAction::OpenMenu(Menu::Examples))} />
        </Invitation>
    }
}
