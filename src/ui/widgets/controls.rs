//! Buttons and menus of choices.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlSelectElement;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::onchange;

use super::icons::icon;
use crate::state::Action;
use crate::ui::Sender;
use crate::ui::browser::{self, saving};
use crate::ui::element::{El, el};

pub fn button(class: &'static str, label: &'static str) -> El {
    el("button")
        .class(class)
        .attr("type", "button")
        .child((!label.is_empty()).then(|| el("span").child(label)))
}

/// `name` is for screen readers and the tooltip, since `label` may be short, empty or hidden.
pub fn icon_button(class: &'static str, path: &'static str, label: &'static str, name: &'static str) -> El {
    button(class, label).class_if(label.is_empty(), "bare").label(name).attr("title", name).child(icon(path))
}

/// One of several buttons, of which one is on.
pub fn tab(sender: &Sender, label: &'static str, is_on: bool, action: Action) -> El {
    sender.button("tab", label, action).attr("aria-pressed", is_on)
}

/// A native menu. `action_for` gets an index into `options`.
pub fn select(
    sender: &Sender,
    name: &'static str,
    options: &[&'static str],
    chosen: usize,
    action_for: Box<dyn Fn(usize) -> Action>,
) -> El {
    let option = |(index, &title): (usize, &&str)| {
        el("option").attr("selected", (index == chosen).then_some("")).child(title)
    };
    let choose = sender.handle(move |event| {
        Some(action_for(event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize))
    });
    el("select")
        .label(name)
        .attr("title", name)
        .property("selectedIndex", chosen)
        .on(onchange, choose)
        .children(options.iter().enumerate().map(option))
}

/// Says for a moment whether it could copy. `text` is asked only on a click, since it may be long.
pub fn copy_button(class: &'static str, label: &'static str, text: Box<dyn Fn() -> String>) -> El {
    let copy = Callback::from(move |event: Event| {
        let copied = saving::copy(&text());
        let Some(status) = browser::closest(&event, ".copy").and_then(|both| both.last_element_child())
        else {
            return;
        };
        spawn_local(async move {
            status.set_text_content(Some(if copied.await { "Copied" } else { "The browser would not copy" }));
            TimeoutFuture::new(2500).await;
            status.set_text_content(None);
        });
    });
    el("span.copy").child(button(class, label).on_click(copy)).child(el("span").attr("role", "status"))
}
