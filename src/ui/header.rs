//! The title, the three views and the menus.

use yew::prelude::*;

use super::Page;
use super::browser::{self, address::page_address, fullscreen, theme};
use super::element::{Child, El, el};
use super::widgets::{icon_button, icons, tab};
use crate::link::View;
use crate::state::{Action, Menu};

/// A component of its own, so that typing and stepping do not redraw it.
pub fn view(page: &Page) -> Html {
    html! { <Header page={page.clone()} /> }
}

#[derive(Properties)]
struct Props {
    page: Page,
}

impl PartialEq for Props {
    fn eq(&self, other: &Props) -> bool {
        let (ours, theirs) = (&self.page.state.link, &other.page.state.link);
        (ours.view, ours.present, ours.embed) == (theirs.view, theirs.present, theirs.embed)
    }
}

#[component]
fn Header(Props { page }: &Props) -> Html {
    let views = [(View::Watch, "Watch"), (View::Practice, "Practice"), (View::Check, "Check")];
    let tabs = views
        .iter()
        .map(|&(view, label)| tab(page, label, view == page.state.link.view, Action::SetView(view)));
    el("header")
        .child(el("h1").child(el("b").child("Huffman")).child(el("span").child(", step by step")))
        .child(el("nav").label("Views").children(tabs))
        .child(tools(page))
        .into_html()
}

fn tools(page: &Page) -> El {
    let bare = |icon: &'static str, name: &'static str| icon_button("quiet", icon, "", name);
    let worded = |icon: &'static str, label: &'static str| icon_button("quiet worded", icon, label, label);
    let opens = |menu: Menu| page.send(Action::ShowMenu(Some(menu)));
    let theme =
        bare(icons::MOON, "Switch between light and dark").on_click(Callback::from(|_| _ = theme::switch()));
    let tools = el("div.tools");
    if page.state.link.present {
        return tools
            .child(theme)
            .child(bare(icons::CLOSE, "Stop presenting").on_click(page.send(Action::Present(false))));
    } else if page.state.link.embed {
        return tools
            .child(bare(icons::SHARE, "Open the full page").on_click(Callback::from(|_| open_in_full())));
    }
    let present = page.handle(|_| {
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
