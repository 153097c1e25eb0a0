//! The one timer that plays the lesson.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::state::{Action, SPEEDS};
use crate::ui::Page;

/// Any change of step, speed or playing drops the old timer before it sets a new one.
#[hook]
pub fn use_playback(page: &Page) {
    let dispatch = page.dispatch.clone();
    use_effect_with(
        (page.state.is_playing, page.state.speed, page.state.link.step),
        move |&(is_playing, speed, _)| {
            let timer =
                is_playing.then(|| Timeout::new(SPEEDS[speed].1, move || dispatch.emit(Action::Tick)));
            move || drop(timer)
        },
    );
}
