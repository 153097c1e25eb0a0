//! The menus. They open in a native dialog, which brings Esc, a focus trap and the way back.

mod conventions;
mod examples;
mod export;
mod items;
mod keys;
mod share;

pub use conventions::ConventionsMenu;
pub use examples::ExamplesMenu;
pub use export::ExportMenu;
pub use keys::KeysMenu;
pub use share::ShareMenu;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::browser;
use super::dispatch::use_dispatch;
use super::widgets::{IconButton, icons};
use crate::state::{Menu, OverlayAction};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub menu: Option<Menu>,
    pub children: Html,
}

#[component]
pub fn Dialog(Props { menu, children }: &Props) -> Html {
    let (node, dispatch) = (use_node_ref(), use_dispatch());
    use_effect_with((node.clone(), menu.is_some()), |(node, is_open)| {
        match node.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => _ = dialog.show_modal(),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });
    let close_from_backdrop = dispatch.filter_map(|event: MouseEvent| {
        browser::closest(&event, ".menu").is_none().then_some(OverlayAction::CloseMenu)
    });
    html! {
        <dialog
            ref={node}
            class={(*menu == Some(Menu::Share)).then_some("centred")}
            aria-label={menu.map(title)}
            onclose={dispatch.always(OverlayAction::CloseMenu)}
            onclick={close_from_backdrop}
        >
            if let Some(menu) = *menu {
                <div class="menu">
                    <div class="menu-head">
                        <h2>{ title(menu) }</h2>
                        <IconButton
                            class="quiet" icon={icons::CLOSE} name="Close"
                            onclick={dispatch.always(OverlayAction::CloseMenu)}
                        />
                    </div>
                    { children.clone() }
                </div>
            }
        </dialog>
    }
}

fn title(menu: Menu) -> &'static str {
    match menu {
        Menu::Examples => "Examples",
        Menu::Conventions => "Match your course",
        Menu::Share => "Share this step",
        Menu::Export => "Export and print",
        Menu::Keys => "Keys",
    }
}
