//! The page: Yew components, and the browser's services. Only this module knows the browser.

mod app;
mod browser;
mod check;
mod element;
mod header;
mod heap;
mod input_bar;
mod menus;
mod practice;
mod sheet;
mod tree;
mod watch;
mod widgets;

use std::rc::Rc;

use yew::prelude::*;

use crate::state::{Action, State};
use element::{El, Handler};

pub fn start() {
    browser::theme::restore();
    let document = browser::document();
    if let Some(root) = document.get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}

/// The state, and the way to change it. Every part of the screen gets one.
#[derive(Clone, PartialEq, Properties)]
pub struct Page {
    state: Rc<State>,
    dispatch: Callback<Action>,
}

impl Page {
    fn send(&self, action: Action) -> Handler {
        self.dispatch.reform(move |_| action.clone())
    }

    /// Dispatches what `action_for` makes of an event, if anything.
    fn handle(&self, action_for: impl Fn(&Event) -> Option<Action> + 'static) -> Handler {
        self.handle_boxed(Box::new(action_for))
    }

    fn handle_boxed(&self, action_for: Box<ActionFor>) -> Handler {
        let dispatch = self.dispatch.clone();
        Callback::from(move |event: Event| {
            action_for(&event).into_iter().for_each(|action| dispatch.emit(action))
        })
    }

    fn button(&self, class: &'static str, label: &'static str, action: Action) -> El {
        widgets::button(class, label).on_click(self.send(action))
    }
}

type ActionFor = dyn Fn(&Event) -> Option<Action>;
