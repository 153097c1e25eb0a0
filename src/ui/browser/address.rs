//! Keeps the address bar and the state in step, and the work safe across a reload.

use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsValue;
use web_sys::Storage;
use yew::prelude::*;

use super::{Latest, document, property, window};
use crate::state::{InputAction, State, Stored};
use crate::ui::dispatch::Dispatch;

/// Safari throws after 100 history writes in 30 seconds.
const WRITE_AFTER_MS: u32 = 310;
const KEYS: [&str; 3] = ["huffman.record", "huffman.text", "huffman.table"];

/// The page's address without its fragment.
pub fn page_address() -> String {
    split(&window().location().href().unwrap_or_default()).0.into()
}

fn split(address: &str) -> (&str, &str) {
    address.split_once('#').unwrap_or((address, ""))
}

fn fragment() -> String {
    split(&window().location().href().unwrap_or_default()).1.into()
}

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}

pub fn initial_state() -> State {
    let restored = || {
        let visit = window().performance()?.get_entries_by_type("navigation").get(0);
        let kind = property(&visit, "type").as_string().filter(|kind| kind != "navigate")?;
        let [record, text, table] = KEYS.map(|key| storage()?.get_item(key).ok()?);
        let stored = Stored { record: record?, text: Rc::new(text?), table: Rc::new(table?) };
        State::restore(stored, (kind != "reload").then(fragment).as_deref())
    };
    let state = restored().unwrap_or_else(|| State::of_fragment(&fragment()));
    forget();
    state
}

/// While the page is in use the record would go stale, and after a crash it would hide the link.
fn forget() -> Option<()> {
    storage()?.remove_item(KEYS[0]).ok()
}

fn store(state: &State) -> Option<()> {
    let (storage, stored) = (storage()?, state.store(&fragment()));
    // The record goes last, so that a full storage leaves none beside the wrong text.
    forget()?;
    storage.set_item(KEYS[1], &stored.text).ok()?;
    storage.set_item(KEYS[2], &stored.table).ok()?;
    storage.set_item(KEYS[0], &stored.record).ok()
}

/// Replaces the history entry, so stepping does not fill the Back button.
fn write(state: &State) {
    let wanted = state.link.fragment().unwrap_or_default();
    if let Ok(history) = window().history()
        && wanted != fragment()
    {
        let address = if wanted.is_empty() { page_address() } else { format!("{}#{wanted}", page_address()) };
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&address));
    }
}

#[hook]
pub fn use_address(latest: &Latest, dispatch: &Dispatch) {
    // Each change of the link drops the timer before it, so a burst of keys makes one write.
    let state = latest.borrow().clone();
    use_effect_with(state.link.clone(), move |_| {
        let timer = Timeout::new(WRITE_AFTER_MS, move || write(&state));
        move || drop(timer)
    });

    let (latest, dispatch) = (latest.clone(), dispatch.clone());
    use_memo((), move |()| {
        let navigate = move |event: &Event| {
            let address = property(event, "newURL").as_string().unwrap_or_default();
            dispatch.emit(InputAction::Navigate(split(&address).1.into()));
        };
        let keep = move |event: &Event| {
            let is_back = event.type_() == "visibilitychange" && !document().hidden();
            _ = if is_back { forget() } else { store(&latest.borrow()) };
        };
        [
            EventListener::new(&window(), "hashchange", navigate),
            EventListener::new(&window(), "pagehide", keep.clone()),
            // A phone may discard a hidden tab without another word.
            EventListener::new(&document(), "visibilitychange", keep),
        ]
    });
}
