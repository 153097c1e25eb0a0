//! The few lines of the algorithm, with the current one marked.

use yew::prelude::*;

use crate::lesson::watch::Listing;
use crate::ui::figure::SidedWords;
use crate::ui::widgets::Panel;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub listing: Listing,
}

#[component]
pub fn Pseudocode(Props { listing }: &Props) -> Html {
    html! {
        <Panel title={listing.title} class="lower">
            <ol class="pseudocode" data-testid="pseudocode">
                for &(text, is_current) in &listing.lines {
                    <li aria-current={is_current.then_some("step")}><SidedWords words={text} /></li>
                }
            </ol>
        </Panel>
    }
}
