//! The menus. Each is a native dialog, which brings Esc, a focus trap and the way back.

mod conventions;
mod export;
mod share;

use web_sys::HtmlDialogElement;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::onclose;

use super::element::{El, el};
use super::widgets::{button, icon_button, icons};
use super::{Page, browser};
use crate::lesson::examples::{Example, FROM_BOOKS, TEXTS};
use crate::state::{Action, KEYS, Menu};

pub fn view(page: &Page) -> El {
    let dialog = el("dialog").on(onclose, page.send(Action::ShowMenu(None)));
    let (title, body) = match page.state.menu {
        None => return dialog,
        Some(Menu::Examples) => ("Examples", examples(page)),
        Some(Menu::Conventions) => ("Match your course", conventions::view(page)),
        Some(Menu::Share) => ("Share this step", share::view(page)),
        Some(Menu::Export) => ("Export and print", export::view(page)),
        Some(Menu::Keys) => ("Keys", keys()),
    };
    let close = icon_button("quiet", icons::CLOSE, "", "Close").on_click(page.send(Action::ShowMenu(None)));
    dialog
        .class_if(page.state.menu == Some(Menu::Share), "centred")
        .label(title)
        .on_click(
            page.handle(|event| browser::closest(event, ".menu").is_none().then_some(Action::ShowMenu(None))),
        )
        .child(
            el("div.menu").child(el("div.menu-head").child(el("h2").child(title)).child(close)).child(body),
        )
}

/// Opens and closes the dialog that [`view`] draws.
#[hook]
pub fn use_dialog(is_open: bool) {
    use_effect_with(is_open, |&is_open| {
        match browser::find("dialog").map(wasm_bindgen::JsCast::unchecked_into::<HtmlDialogElement>) {
            Some(dialog) if is_open => _ = dialog.show_modal(),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });
}

/// Gives a row of a menu its title, and a line that says more.
fn titled(row: El, title: &'static str, more: &'static str) -> El {
    row.child(el("b").child(title)).child(" ").child(el("span").child(more))
}

fn item(title: &'static str, more: &'static str) -> El {
    titled(button("item", ""), title, more)
}

fn group(title: &'static str, items: Vec<El>) -> El {
    el("div").child(el("h3").child(title)).child(el("div.items").children(items))
}

fn examples(page: &Page) -> El {
    let row = |example: &Example| {
        item(example.title, example.point).on_click(page.send(Action::Choose(example.link.into())))
    };
    el("div")
        .child(group("Texts", TEXTS.iter().map(row).collect()))
        .child(group("From the books", FROM_BOOKS.iter().map(row).collect()))
}

fn keys() -> El {
    KEYS.iter().fold(el("dl.key-list"), |list, &(keys, effect)| {
        list.child(el("dt").child(keys)).child(el("dd").child(effect))
    })
}
