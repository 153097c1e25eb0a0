//! Turns events into actions.

use yew::prelude::*;

use super::element::{El, Handler};
use super::widgets;
use crate::state::Action;

type ActionFor = dyn Fn(&Event) -> Option<Action>;

#[derive(Clone, PartialEq)]
pub struct Sender {
    pub dispatch: Callback<Action>,
}

impl Sender {
    pub fn send(&self, action: Action) -> Handler {
        self.dispatch.reform(move |_| action.clone())
    }

    /// Dispatches what `action_for` makes of an event, if anything.
    pub fn handle(&self, action_for: impl Fn(&Event) -> Option<Action> + 'static) -> Handler {
        self.handle_boxed(Box::new(action_for))
    }

    fn handle_boxed(&self, action_for: Box<ActionFor>) -> Handler {
        let dispatch = self.dispatch.clone();
        Callback::from(move |event: Event| {
            action_for(&event).into_iter().for_each(|action| dispatch.emit(action))
        })
    }

    pub fn button(&self, class: &'static str, label: &'static str, action: Action) -> El {
        widgets::button(class, label).on_click(self.send(action))
    }

    /// Controls that are redrawn only when `shown` changes. `draw` sees nothing else of the state.
    pub fn controls<T: PartialEq + 'static>(&self, shown: T, draw: fn(&Sender, &T) -> El) -> Html {
        let sender = self.clone();
        widgets::memo(shown, move |shown| draw(&sender, shown))
    }
}
