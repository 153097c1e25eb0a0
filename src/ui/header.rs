//! The title, the three views and the menus.

use yew::prelude::*;

use super::browser::{self, address::page_address, fullscreen, theme};
use super::widgets::{Button, icons};
use crate::link::View;
use crate::state::{Action, Menu};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub present: bool,
    pub embed: bool,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Header(props: &Props) -> Html {
    let send = |action: Action| props.dispatch.reform(move |_| action.clone());
    let tab = |(view, label): (View, &'static str)| {
        Button::new("tab", label).pressed(view == props.view).view(send(Action::SetView(view)))
    };
    let menu = |menu: Menu, label: &'static str, icon: &'static str| {
        Button::new("quiet worded", label).with_icon(icon, label).view(send(Action::ShowMenu(Some(menu))))
    };
    let present = props.dispatch.reform(|_| {
        fullscreen::enter();
        browser::focus(".caption");
        Action::Present(true)
    });
    let theme = Button::new("quiet", "")
        .with_icon(icons::MOON, "Switch between light and dark")
        .view(Callback::from(|_| _ = theme::switch()));
    let open_in_full = Callback::from(|_| {
        let fragment = browser::window().location().hash().unwrap_or_default().replace("&embed=1", "");
        _ = browser::window().open_with_url_and_target_and_features(
            &(page_address() + &fragment),
            "_blank",
            "noopener",
        );
    });

    let tools = if props.present {
        vec![
            theme,
            Button::new("quiet", "")
                .with_icon(icons::CLOSE, "Stop presenting")
                .view(send(Action::Present(false))),
        ]
    } else if props.embed {
        vec![Button::new("quiet", "").with_icon(icons::FIT, "Open the full page").view(open_in_full)]
    } else {
        vec![
            menu(Menu::Conventions, "Conventions", icons::SLIDERS),
            menu(Menu::Share, "Share", icons::SHARE),
            menu(Menu::Export, "Export", icons::DOWNLOAD),
            Button::new("quiet worded", "Present").with_icon(icons::SCREEN, "Present").view(present),
            Button::new("quiet keys", "")
                .with_icon(icons::KEYBOARD, "Keyboard shortcuts")
                .view(send(Action::ShowMenu(Some(Menu::Keys)))),
            theme,
        ]
    };
    html! {
        <header>
            <h1><b>{"Huffman"}</b><span>{", step by step"}</span></h1>
            <nav aria-label="Views">{for [(View::Watch, "Watch"), (View::Practice, "Practice"), (View::Check, "Check")].map(tab)}</nav>
            <div class="tools">{for tools}</div>
        </header>
    }
}
