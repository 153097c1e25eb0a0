//! The one timer that plays the lesson.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::state::{Player, PlayerAction};
use crate::ui::dispatch::Dispatch;

/// Any change of step, speed or playing drops the old timer before it sets a new one.
#[hook]
pub fn use_playback(player: Player, step: Option<usize>, dispatch: &Dispatch) {
    let dispatch = dispatch.clone();
    use_effect_with((player, step), move |_| {
        let tick = move || dispatch.emit(PlayerAction::Tick);
        let timer = player.is_playing.then(|| Timeout::new(player.step_ms(), tick));
        move || drop(timer)
    });
}
