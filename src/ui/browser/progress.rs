//! Paints a progress bar before work that keeps the page busy.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::state::{Action, State};

/// Two frames, so that one is sure to be painted.
pub(super) const PAINTED_AFTER_MS: u32 = 35;

pub fn dispatch_with_progress(state: &State, action: Action, dispatch: &Callback<Action>) {
    let Some(name) = state.slow_to_read(&action) else { return dispatch.emit(action) };
    dispatch.emit(Action::StartReading(name));
    let dispatch = dispatch.clone();
    Timeout::new(PAINTED_AFTER_MS, move || dispatch.emit(Action::FinishReading(Box::new(action)))).forget();
}
