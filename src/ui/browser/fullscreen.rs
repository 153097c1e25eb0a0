//! Full screen goes with presenting, where the browser allows it.

use gloo_events::EventListener;
use yew::prelude::*;

use super::{document, try_quietly};
use crate::state::Action;
use crate::ui::Page;

/// Browsers allow this only in answer to a click or a key.
pub fn enter() {
    if let Some(root) = document().document_element() {
        try_quietly(&root, "requestFullscreen");
    }
}

#[hook]
pub fn use_fullscreen(page: &Page) {
    let dispatch = page.dispatch.clone();
    use_memo((), move |()| {
        EventListener::new(&document(), "fullscreenchange", move |_| {
            if document().fullscreen_element().is_none() {
                dispatch.emit(Action::Present(false));
            }
        })
    });
    use_effect_with(page.state.link.present, |&is_presenting| {
        if !is_presenting && document().fullscreen_element().is_some() {
            try_quietly(&document(), "exitFullscreen");
        }
    });
}
