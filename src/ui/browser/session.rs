//! Keeps the work safe across a reload, in the tab's session storage.

use std::rc::Rc;

use gloo_events::EventListener;
use web_sys::Storage;
use yew::prelude::*;

use super::address::fragment;
use super::{Latest, document, frames, property, window};
use crate::state::{State, StorageKeys, Stored};

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

fn own_keys() -> StorageKeys {
    StorageKeys::of_frame(&frames::path())
}

/// The state that the page had, if it was reloaded or has been come back to.
pub fn restore() -> Option<State> {
    let visit = window().performance()?.get_entries_by_type("navigation").get(0);
    let kind = property(&visit, "type").as_string()?;
    // Frames may change places, so a frame takes only what was written for its own address.
    let is_surely_ours = kind == "reload" && frames::path().is_empty();
    let address = (!is_surely_ours).then(fragment);
    let take = |keys: StorageKeys| {
        let state = State::restore(read(&keys)?, address.as_deref())?;
        forget(&keys);
        Some(state)
    };
    // The first release kept a frame's work under the keys of the page.
    let state = (kind != "navigate").then(|| take(own_keys()).or_else(|| take(StorageKeys::of_frame(&[]))));
    forget(&own_keys());
    state.flatten()
}

fn read(keys: &StorageKeys) -> Option<Stored> {
    let item = |key: &str| storage()?.get_item(key).ok()?;
    Some(Stored {
        record: item(&keys.record)?,
        text: Rc::new(item(&keys.text)?),
        table: Rc::new(item(&keys.table)?),
    })
}

/// While the page is in use the record would go stale, and after a crash it would hide the link.
fn forget(keys: &StorageKeys) -> Option<()> {
    storage()?.remove_item(&keys.record).ok()
}

fn store(state: &State, keys: &StorageKeys) -> Option<()> {
    let storage = storage()?;
    let stored = state.store(&fragment());
    // The record goes last, so that a full storage leaves none beside the wrong text.
    forget(keys)?;
    storage.set_item(&keys.text, &stored.text).ok()?;
    storage.set_item(&keys.table, &stored.table).ok()?;
    storage.set_item(&keys.record, &stored.record).ok()
}

#[hook]
pub fn use_session(latest: &Latest) {
    let latest = latest.clone();
    use_memo((), move |()| {
        // Found now, since a course page that is being left loses its frames one by one.
        let keys = own_keys();
        let keep = move |event: &Event| {
            let is_back = event.type_() == "visibilitychange" && !document().hidden();
            _ = if is_back { forget(&keys) } else { store(&latest.borrow(), &keys) };
        };
        [
            EventListener::new(&window(), "pagehide", keep.clone()),
            // A phone may discard a hidden tab without another word.
            EventListener::new(&document(), "visibilitychange", keep),
        ]
    });
}
