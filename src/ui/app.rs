//! The root component: the one reducer, and the frame around the three views.

use std::rc::Rc;

use yew::prelude::*;

use super::browser::{self, address::use_address, files, keyboard::use_keyboard, playback::use_playback};
use super::{Page, check::Check, header::Header, input_bar, menus, practice, sheet, watch::Watch};
use crate::huffman::NodeId;
use crate::input::Origin;
use crate::link::View;
use crate::state::{Action, State};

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
    let dispatch = use_memo((), |()| Callback::from(reducer.dispatcher()));
    let page = Page { state: Rc::new(State::clone(&reducer)), dispatch: Callback::clone(&dispatch) };
    let latest = use_mut_ref(|| page.clone());
    latest.replace(page.clone());
    use_address(&latest);
    use_keyboard(&latest);
    use_playback(&page);
    files::use_drop(&page.dispatch);
    browser::fullscreen::use_fullscreen(&page);

    let state = &page.state;
    if let Some((kind, solution)) = state.sheet.zip(state.solution()) {
        return sheet::view(&page, kind, solution);
    }
    let link = &state.link;
    let body = match (state.solution(), link.view) {
        (None, _) => invitation(&page),
        (Some(_), View::Watch) => html! { <Watch ..page.clone() /> },
        (Some(solution), View::Practice) => practice::view(&page, solution),
        (Some(_), View::Check) => html! { <Check ..page.clone() /> },
    };
    // Anything with `data-leaf` stands for a symbol, so one listener of each kind serves the whole page.
    let leaf_of = |event: &Event| browser::data_above(event, "data-leaf").map(|leaf| NodeId(leaf as u16));
    let onpointerover = page.dispatch.reform(move |event: PointerEvent| {
        Action::Point(leaf_of(&event).filter(|_| event.pointer_type() == "mouse"))
    });
    let onclick = page.dispatch.reform(move |event: MouseEvent| Action::Select(leaf_of(&event)));
    let onfocusin = page.dispatch.reform(move |event: FocusEvent| Action::Select(leaf_of(&event)));
    html! {
        <div class={classes!("app", link.present.then_some("present"), link.embed.then_some("embed"))}>
            <Header view={link.view} present={link.present} embed={link.embed} dispatch={&page.dispatch} />
            <main>
                {input_bar::view(&page)}
                <div class="view" {onpointerover} {onclick} {onfocusin}>{body}</div>
            </main>
            <div>{menus::view(&page)}</div>
        </div>
    }
}

/// Stands in for the views while there is nothing to show.
fn invitation(page: &Page) -> Html {
    let (headline, note) = match (page.state.outcome.error.is_some(), page.state.link.origin) {
        (true, _) => ("No code yet.", "Mend what the message above names, and the tree comes back."),
        (false, Origin::Text) => {
            ("Type a word or a sentence above.", "Its Huffman code appears as you type.")
        }
        (false, Origin::Table) => {
            ("Type or paste symbols with their weights above.", "For example: a:5, b:9, c:12")
        }
    };
    html! {
        <section class="panel invitation">
            <h2>{headline}</h2>
            <p>{note}</p>
            {page.button("button", "Show me an example", Action::ShowMenu(Some(crate::state::Menu::Examples)))}
        </section>
    }
}
