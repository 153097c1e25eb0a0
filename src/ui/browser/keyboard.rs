//! Listens for the page's keys. `state::keys` says what they do.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{Latest, closest, window};
use crate::state::{Action, Focus, State};

#[hook]
pub fn use_keyboard(latest: &Latest) {
    let latest = latest.clone();
    use_memo((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), "keydown", options, move |event| {
            let page = latest.borrow().clone();
            if let Some(action) = event.dyn_ref().and_then(|event| action_for(&page.state, event)) {
                event.prevent_default();
                page.dispatch.emit(action);
            }
        })
    });
}

fn action_for(state: &State, event: &KeyboardEvent) -> Option<Action> {
    let (key, is_command) = (event.key(), || event.ctrl_key() || event.meta_key());
    let action = if key == "z" {
        state.action_for_undo().filter(|_| is_command() && closest(event, ".view, .table-row").is_none())
    } else {
        // Most keys are typing and mean nothing anywhere, so the focus need not be looked up.
        state.action_for_key(&key, Focus::Page).filter(|_| !is_command())?;
        let focus = focus(event);
        if focus == Focus::Row {
            // Scrolling a long table takes its rows away, and the focus would go with them.
            _ = closest(event, ".long").map(|table| table.unchecked_into::<HtmlElement>().focus());
        }
        state.action_for_key(&key, focus)
    };
    action.filter(|_| !event.alt_key() && !event.default_prevented())
}

fn focus(event: &Event) -> Focus {
    let kinds = [
        ("textarea, select, input:not([type=range])", Focus::Field),
        ("button, summary, [role=button]", Focus::Button),
        (".scroller:focus-visible", Focus::Scroller),
        ("tr:focus-visible", Focus::Row),
    ];
    kinds
        .into_iter()
        .find(|(selector, _)| closest(event, selector).is_some())
        .map_or(Focus::Page, |(_, focus)| focus)
}
