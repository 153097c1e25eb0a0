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
                let is_command = event.ctrl_key() || event.meta_key();
                if event.alt_key() || event.default_prevented() {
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
                let action = match event.key().as_str() {
                    "z" if is_command && closest(event, ".view, .table-row").is_none() => {
                        page.state.action_for_undo()
                    }
                    _ if is_command => None,
                    key => page.state.action_for_key(key, focus),
                };
                if let Some(action) = action {
                    event.prevent_default();
                    page.dispatch.emit(action);
                }
            },
        )
    });
}
