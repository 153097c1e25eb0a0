//! The menus. Each is a native dialog, which brings Esc, a focus trap and the way back.

mod conventions;
mod export;
mod share;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::widgets::{Button, icons};
use super::{Page, browser};
use crate::lesson::examples::{Example, FROM_BOOKS, TEXTS};
use crate::state::{Action, KEYS, Menu};

pub fn view(page: &Page) -> Html {
    let (title, body) = match page.state.menu {
        None => ("", Html::default()),
        Some(Menu::Examples) => ("Examples", examples(page)),
        Some(Menu::Conventions) => ("Match your course", conventions::view(page)),
        Some(Menu::Share) => ("Share this step", share::view(page)),
        Some(Menu::Export) => ("Export and print", html! { <export::Export ..page.clone() /> }),
        Some(Menu::Keys) => ("Keys", keys()),
    };
    html! { <Dialog {title} {body} dispatch={&page.dispatch} /> }
}

#[derive(PartialEq, Properties)]
struct DialogProps {
    /// Empty while it is closed.
    title: &'static str,
    body: Html,
    dispatch: Callback<Action>,
}

#[component]
fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), !props.title.is_empty()), |(node, is_open)| {
        match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => _ = dialog.show_modal(),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });
    let dispatch = props.dispatch.clone();
    let on_backdrop = Callback::from(move |event: MouseEvent| {
        if browser::closest(&event, ".menu").is_none() {
            dispatch.emit(Action::ShowMenu(None));
        }
    });
    let close = Button::new("quiet", "")
        .with_icon(icons::CLOSE, "Close")
        .view(props.dispatch.reform(|_| Action::ShowMenu(None)));
    html! {
        <dialog ref={node} aria-label={props.title} onclose={props.dispatch.reform(|_| Action::ShowMenu(None))} onclick={on_backdrop}>
            <div class="menu"><div class="menu-head"><h2>{props.title}</h2>{close}</div>{props.body.clone()}</div>
        </dialog>
    }
}

/// A row of a menu: a title, and a line that says more.
fn item(
    title: &'static str,
    more: &'static str,
    is_chosen: Option<bool>,
    onclick: Callback<MouseEvent>,
) -> Html {
    let pressed = is_chosen.map(|is_chosen| if is_chosen { "true" } else { "false" });
    html! { <button type="button" class="item" aria-pressed={pressed} {onclick}><b>{title}</b>{" "}<span>{more}</span></button> }
}

fn group(title: &'static str, items: Vec<Html>) -> Html {
    html! { <><h3>{title}</h3><div class="items">{for items}</div></> }
}

fn examples(page: &Page) -> Html {
    let items = |examples: &[Example]| {
        examples
            .iter()
            .map(|example| {
                item(example.title, example.point, None, page.on_click(Action::Choose(example.link.into())))
            })
            .collect()
    };
    html! { <>{group("Texts", items(&TEXTS))}{group("From the books", items(&FROM_BOOKS))}</> }
}

fn keys() -> Html {
    html! { <dl class="key-list">{for KEYS.map(|(keys, effect)| html! { <><dt>{keys}</dt><dd>{effect}</dd></> })}</dl> }
}
