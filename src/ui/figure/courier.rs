//! Carries something from another part of the page to the node that a step is about,
//! to show that the two are one.

use web_sys::Element;
use yew::prelude::*;

use super::animation::{is_motion_wanted, play};
use crate::ui::browser;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// It flies when this has gone up by one.
    pub step: usize,
    /// A selector for where it starts, if this step has a flight.
    pub from: Option<&'static str>,
    pub duration_ms: u32,
    pub children: Html,
}

#[component]
pub fn Courier(&Props { step, from, duration_ms, ref children }: &Props) -> Html {
    let node = use_node_ref();
    let last_step = use_mut_ref(|| step);
    let courier = node.clone();
    use_effect_with(step, move |&step| {
        let is_next = last_step.replace(step) + 1 == step;
        if let Some(from) = from.filter(|_| is_next && is_motion_wanted()) {
            // By then both ends are in their places. A picture that is new takes one more frame to be measured.
            browser::before_paint(move || {
                if fly(&courier, from, duration_ms).is_none() {
                    browser::before_paint(move || _ = fly(&courier, from, duration_ms));
                }
            });
        }
    });
    html! { <div class="courier" ref={node} aria-hidden="true">{ children.clone() }</div> }
}

fn fly(courier: &NodeRef, from: &str, duration_ms: u32) -> Option<()> {
    let centred_on = |selector: &str| {
        let rect = browser::find(selector)?.get_bounding_client_rect();
        let (x, y) = (rect.x() + rect.width() / 2.0, rect.y() + rect.height() / 2.0);
        Some(format!("translate({x:.0}px,{y:.0}px) translate(-50%,-50%)"))
    };
    play(&courier.cast::<Element>()?, &[centred_on(from)?, centred_on(".landing")?], duration_ms)
}
