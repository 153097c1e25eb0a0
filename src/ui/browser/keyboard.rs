//! Listens for the page's keys. `state::keys` says what they do.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::{Latest, closest, window};
use crate::state::Focus;

#[hook]
pub fn use_keyboard(latest: &Latest) {
    let latest = latest.clone();
    use_memo((), move |()| {
        EventListener::new_with_options(
            &window(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
                if event.ctrl_key() || event.meta_key() || event.alt_key() || event.default_prevented() {
                    return;
                }
                let kinds = [
                    ("textarea, select, input:not([type=range])", Focus::Field),
                    ("button, summary, [role=button]", Focus::Button),
                    (".scroller:focus-visible", Focus::Scroller),
                ];
                let focus = kinds
                    .into_iter()
                    .find(|(selector, _)| closest(event, selector).is_some())
                    .map_or(Focus::Page, |(_, focus)| focus);
                let page = latest.borrow().clone();
                if let Some(action) = page.state.action_for_key(&event.key(), focus) {
                    event.prevent_default();
                    page.dispatch.emit(action);
                }
            },
        )
    });
}
