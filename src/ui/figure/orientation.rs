//! Which way the tree on screen grows. Words all over the page follow it, so it comes by context.

use yew::prelude::*;

use crate::state::Orientations;

#[hook]
pub fn use_orientation() -> Orientations {
    use_context().unwrap_or_default()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    /// As they are true of an upright tree.
    pub words: &'static str,
}

/// Words that name the sides of the tree.
#[component]
pub fn SidedWords(Props { words }: &Props) -> Html {
    let orientation = use_orientation().shown;
    html! { { orientation.reword(words) } }
}
