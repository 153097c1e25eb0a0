//! The picture in words, behind a button.

use yew::prelude::*;

use super::{Props, Subject};
use crate::lesson::{describe_codes, describe_queue, describe_trees};
use crate::ui::widgets::{Button, icons};

const MOST_LINES: usize = 300;

#[component]
pub fn AsText(props: &Props) -> Html {
    let is_open = use_state_eq(|| false);
    let lines = || match &props.subject {
        Subject::Run(forest, Some(queue)) => [
            describe_trees(props.names(), forest, MOST_LINES),
            describe_queue(props.names(), queue, MOST_LINES),
        ]
        .concat(),
        Subject::Run(forest, None) | Subject::Own(_, forest) => {
            describe_trees(props.names(), forest, MOST_LINES)
        }
        Subject::Answer(report) => describe_codes(props.names(), &report.codes),
    };
    let (setter, was_open) = (is_open.setter(), *is_open);
    let toggle = Button::new("quiet", "").with_icon(icons::TEXT, "Describe in words").pressed(was_open);
    html! {
        <>
            {toggle.view(Callback::from(move |_| setter.set(!was_open)))}
            {was_open.then(|| html! {
                <ul class="as-text" tabindex="0" aria-label="The picture in words">{for lines().into_iter().map(|line| html! { <li>{line}</li> })}</ul>
            })}
        </>
    }
}
