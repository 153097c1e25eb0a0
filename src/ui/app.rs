//! The root component: the one reducer, and the frame around the three views.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::{onfocusin, onpointerover};

use super::browser::progress::dispatch_with_progress;
use super::browser::{self, address::use_address, files, keyboard::use_keyboard, playback::use_playback};
use super::element::{Child, El, el};
use super::{Page, Sender, check::Check, header, input_bar, menus, practice, sheet, watch::Watch, widgets};
use crate::huffman::NodeId;
use crate::input::Origin;
use crate::link::View;
use crate::state::{Action, Menu, State};

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<State>, action: Action) -> Rc<State> {
        let mut next = State::clone(&self);
        next.apply(action);
        if next == *self { self } else { Rc::new(next) }
    }
}

#[component]
pub fn App() -> Html {
    let reducer = use_reducer(browser::address::initial_state);
    let state = Rc::new(State::clone(&reducer));
    let rendered = use_mut_ref(|| state.clone());
    rendered.replace(state.clone());
    let dispatch = use_memo((), |()| {
        let dispatch = Callback::from(reducer.dispatcher());
        Callback::from(move |action: Action| {
            let state = rendered.borrow().clone();
            dispatch_with_progress(&state, action, &dispatch);
        })
    });
    let page = Page { state, sender: Sender { dispatch: Callback::clone(&dispatch) } };
    let latest = use_mut_ref(|| page.clone());
    latest.replace(page.clone());
    use_address(&latest);
    use_keyboard(&latest);
    use_playback(&page);
    menus::use_dialog(page.state.menu.is_some());
    files::use_drop(&page.dispatch);
    browser::fullscreen::use_fullscreen(&page);

    match page.state.sheet.zip(page.state.solution()) {
        Some((kind, solution)) => sheet::view(&page, kind, solution).into_html(),
        None => frame(&page).into_html(),
    }
}

fn frame(page: &Page) -> El {
    let link = &page.state.link;
    let body = match (page.state.solution(), link.view) {
        (None, _) => invitation(page).into_html(),
        (Some(_), View::Watch) => html! { <Watch key={page.state.replacements} ..page.clone() /> },
        (Some(solution), View::Practice) => practice::view(page, solution).into_html(),
        (Some(_), View::Check) => html! { <Check ..page.clone() /> },
    };
    // Anything with `data-leaf` stands for a symbol, so one listener of each kind serves the whole page.
    let leaf_of = |event: &Event| browser::data_above(event, "data-leaf").map(NodeId::at);
    let point = page.handle(move |event| {
        (event.unchecked_ref::<PointerEvent>().pointer_type() == "mouse")
            .then(|| Action::Point(leaf_of(event)))
    });
    let select = page.handle(move |event| {
        // A click on nothing lets go of the symbol, but moving the view must not fold its path away.
        let lets_go =
            || event.type_() == "click" && browser::closest(event, ".pans, .figure-tools, input").is_none();
        leaf_of(event).map(Some).or_else(|| lets_go().then_some(None)).map(Action::Select)
    });
    let view = el("div.view").on_click(select.clone()).on(onfocusin, select).child(body);
    el("div.app")
        .class_if(link.present, "present")
        .class_if(link.embed, "embed")
        .on(onpointerover, point)
        .child(header::view(page))
        .child(el("main").child(input_bar::view(page)).child(view))
        .child(menus::view(page))
}

/// Stands in for the views while there is nothing to show.
fn invitation(page: &Page) -> El {
    let (headline, note) = match (page.state.outcome.error.is_some(), page.state.link.origin) {
        (true, _) => ("No code yet.", "Mend what the message above names, and the tree comes back."),
        (false, Origin::Text) => {
            ("Type a word or a sentence above.", "Its Huffman code appears as you type.")
        }
        (false, Origin::Table) => {
            ("Type or paste symbols with their weights above.", "For example: a:5, b:9, c:12")
        }
    };
    widgets::invitation(headline).child(el("p").child(note)).child(page.button(
        "button",
        "Show me an example",
        Action::ShowMenu(Some(Menu::Examples)),
    ))
}
