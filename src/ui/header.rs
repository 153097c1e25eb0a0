//! The title, the three views and the menus.

use yew::prelude::*;

use super::browser::{self, address::page_address, fullscreen, theme};
use super::element::{El, el};
use super::widgets::{icon_button, icons, tab};
use super::{Page, Sender};
use crate::link::View;
use crate::state::{Action, Menu};

pub fn view(page: &Page) -> Html {
    let link = &page.state.link;
    page.controls((link.view, link.present, link.embed), header)
}

fn header(sender: &Sender, &(current, is_presenting, is_embedded): &(View, bool, bool)) -> El {
    let views = [(View::Watch, "Watch"), (View::Practice, "Practice"), (View::Check, "Check")];
    let tabs = views.iter().map(|&(view, label)| tab(sender, label, view == current, Action::SetView(view)));
    el("header")
        .child(el("h1").child(el("b").child("Huffman")).child(el("span").child(", step by step")))
        .child(el("nav").label("Views").children(tabs))
        .child(tools(sender, is_presenting, is_embedded))
}

fn tools(sender: &Sender, is_presenting: bool, is_embedded: bool) -> El {
    let bare = |icon: &'static str, name: &'static str| icon_button("quiet", icon, "", name);
    let worded = |icon: &'static str, label: &'static str| icon_button("quiet worded", icon, label, label);
    let opens = |menu: Menu| sender.send(Action::ShowMenu(Some(menu)));
    let theme =
        bare(icons::MOON, "Switch between light and dark").on_click(Callback::from(|_| _ = theme::switch()));
    let tools = el("div.tools");
    if is_presenting {
        return tools
            .child(theme)
            .child(bare(icons::CLOSE, "Stop presenting").on_click(sender.send(Action::Present(false))));
    } else if is_embedded {
        return tools
            .child(bare(icons::SHARE, "Open the full page").on_click(Callback::from(|_| open_in_full())));
    }
    let present = sender.handle(|_| {
        fullscreen::enter();
        browser::focus(".caption");
        Some(Action::Present(true))
    });
    tools
        .child(worded(icons::SLIDERS, "Conventions").on_click(opens(Menu::Conventions)))
        .child(worded(icons::SHARE, "Share").on_click(opens(Menu::Share)))
        .child(worded(icons::DOWNLOAD, "Export").on_click(opens(Menu::Export)))
        .child(worded(icons::SCREEN, "Present").on_click(present))
        .child(bare(icons::KEYBOARD, "Keyboard shortcuts").class("keys").on_click(opens(Menu::Keys)))
        .child(theme)
}

fn open_in_full() {
    let window = browser::window();
    let fragment = window.location().hash().unwrap_or_default().replace("embed=1", "");
    _ = window.open_with_url_and_target_and_features(&(page_address() + &fragment), "_blank", "noopener");
}
