//! Paints a progress bar before work that keeps the page busy.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;

use crate::state::{Action, InputAction, State};
use crate::ui::dispatch::Dispatch;

/// Waits two frames, so that one is sure to be painted.
pub(super) async fn bar_painted() {
    TimeoutFuture::new(35).await;
}

pub fn dispatch_with_progress(state: &State, action: Action, dispatch: &Dispatch) {
    let Action::Input(action) = action else { return dispatch.emit(action) };
    let Some(name) = state.slow_to_read(&action) else { return dispatch.emit(action) };
    dispatch.emit(InputAction::StartReading(name));
    let dispatch = dispatch.clone();
    spawn_local(async move {
        bar_painted().await;
        dispatch.emit(InputAction::FinishReading(Box::new(action)));
    });
}
