//! The page: Yew components, and the browser's services. Only this module knows the browser.

mod app;
mod browser;
mod check;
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
    fn on_click(&self, action: Action) -> Callback<MouseEvent> {
        self.dispatch.reform(move |_| action.clone())
    }

    fn button(&self, class: &'static str, label: &'static str, action: Action) -> Html {
        widgets::Button::new(class, label).view(self.on_click(action))
    }
}
