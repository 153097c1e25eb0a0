//! Listens for the page's keys. `state::keys` says what they do.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{Latest, closest, window};
use crate::state::{Action, Focus, State};
use crate::ui::dispatch::Dispatch;

#[hook]
pub fn use_keyboard(latest: &Latest, dispatch: &Dispatch) {
    let (latest, dispatch) = (latest.clone(), dispatch.clone());
    use_memo((), move |()| {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), "keydown", options, move |event| {
            let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
            if is_composing(event) {
                return;
            }
            let state = latest.borrow().clone();
            let action = action_for(&state, event);
            if is_page_key(&state, event) && focus(event) == Focus::Row {
                focus_long_table(event);
            }
            if let Some(action) = action {
                event.prevent_default();
                dispatch.emit(action);
            }
        })
    });
}

/// Whether the key belongs to an input method, where Esc cancels a word and Page Down lists more.
fn is_composing(event: &KeyboardEvent) -> bool {
    // Safari ends the composition before it reports the last key, and marks that only by this code.
    const TAKEN_BY_INPUT_METHOD: u32 = 229;
    event.is_composing() || event.key_code() == TAKEN_BY_INPUT_METHOD
}

fn is_command(event: &KeyboardEvent) -> bool {
    event.ctrl_key() || event.meta_key()
}

/// Most keys are typing and mean nothing anywhere, so for them the focus need not be looked up.
fn is_page_key(state: &State, event: &KeyboardEvent) -> bool {
    state.action_for_key(&event.key(), Focus::Page).is_some() && !is_command(event)
}

fn action_for(state: &State, event: &KeyboardEvent) -> Option<Action> {
    let action = if event.key() == "z" {
        state.action_for_undo().filter(|_| is_command(event) && closest(event, ".view, .table-row").is_none())
    } else if is_page_key(state, event) {
        state.action_for_key(&event.key(), focus(event))
    } else {
        None
    };
    action.filter(|_| !event.alt_key() && !event.default_prevented())
}

/// Scrolling a long table takes its rows away, and the focus would go with them.
fn focus_long_table(event: &Event) {
    if let Some(table) = closest(event, ".long") {
        _ = table.unchecked_into::<HtmlElement>().focus();
    }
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
