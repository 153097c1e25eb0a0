//! What every lesson shares on screen: the stage with its caption, and the controls that step through it.

mod scrubber;
mod stage;
mod transport;

pub use stage::{Skip, Stage, StepThrough};
pub use transport::Transport;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::browser;
use super::dispatch::Dispatch;
use crate::state::PlayerAction;

/// After a mouse click the button lets go of the focus, so that Space means play and not another click.
fn releasing_focus(dispatch: &Dispatch, action: PlayerAction) -> Callback<MouseEvent> {
    dispatch.map(move |event: MouseEvent| {
        if event.detail() > 0
            && let Some(button) = browser::closest(&event, "button")
        {
            _ = button.unchecked_into::<HtmlElement>().blur();
        }
        action.clone()
    })
}
