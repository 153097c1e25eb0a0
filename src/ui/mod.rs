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
mod sender;
mod sheet;
mod tree;
mod watch;
mod widgets;

use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use crate::state::State;
use sender::Sender;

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
    sender: Sender,
}

impl Deref for Page {
    type Target = Sender;

    fn deref(&self) -> &Sender {
        &self.sender
    }
}
