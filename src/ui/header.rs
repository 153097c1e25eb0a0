//! The title, the views and the menus.

use yew::prelude::*;

use super::browser::{self, address::page_address, fullscreen, theme};
use super::dispatch::use_dispatch;
use super::widgets::{IconButton, Tab, icons};
use crate::link::View;
use crate::state::{Action, Menu, OverlayAction, PlayerAction};

const TABS: [(View, &str); 4] = [
    (View::Watch, "Watch"),
    (View::Practice, "Practice"),
    (View::Check, "Check"),
    (View::Explore, "Explore"),
];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub is_presenting: bool,
    pub is_embedded: bool,
}

#[component]
pub fn Header(&Props { view, is_presenting, is_embedded }: &Props) -> Html {
    let stop_presenting = use_dispatch().always(PlayerAction::Present(false));
    html! {
        <header>
            <h1><b>{ "Huffman" }</b><span>{ ", step by step" }</span></h1>
            <nav aria-label="Views">
                for (tab, label) in TABS {
                    <Tab {label} is_on={tab == view} action={Action::Show(tab)} />
                }
            </nav>
            <div class="tools">
                if is_presenting {
                    <ThemeSwitch />
                    <IconButton class="quiet" icon={icons::CLOSE} name="Stop presenting" onclick={stop_presenting} />
                } else if is_embedded {
                    <IconButton class="quiet" icon={icons::SHARE} name="Open the full page" onclick={|_| open_in_full()} />
                } else {
                    <Tools />
                }
            </div>
        </header>
    }
}

#[component]
fn Tools() -> Html {
    let dispatch = use_dispatch();
    let opens = |menu: Menu| dispatch.always(OverlayAction::OpenMenu(menu));
    let present = dispatch.map(|_| {
        fullscreen::enter();
        browser::focus(".caption");
        PlayerAction::Present(true)
    });
    let worded = [
        (icons::SLIDERS, "Conventions", opens(Menu::Conventions)),
        (icons::SHARE, "Share", opens(Menu::Share)),
        (icons::DOWNLOAD, "Export", opens(Menu::Export)),
        (icons::SCREEN, "Present", present),
    ];
    html! {
        <>
            for (icon, name, onclick) in worded {
                <IconButton class="quiet worded" {icon} {name} label={name} {onclick} />
            }
            <IconButton class="quiet keys" icon={icons::KEYBOARD} name="Keyboard shortcuts" onclick={opens(Menu::Keys)} />
            <ThemeSwitch />
        </>
    }
}

#[component]
fn ThemeSwitch() -> Html {
    let onclick = |_| _ = theme::switch();
    html! { <IconButton class="quiet" icon={icons::MOON} name="Switch between light and dark" {onclick} /> }
}

fn open_in_full() {
    let window = browser::window();
    let fragment = window.location().hash().unwrap_or_default().replace("embed=1", "");
    _ = window.open_with_url_and_target_and_features(&(page_address() + &fragment), "_blank", "noopener");
}
