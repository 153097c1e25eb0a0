//! Inputs that each make one point.

use yew::prelude::*;

use super::items::{Item, Items};
use crate::lesson::examples::{CODES, FROM_BOOKS, TEXTS};
use crate::state::InputAction;
use crate::ui::dispatch::use_dispatch;

#[component]
pub fn ExamplesMenu() -> Html {
    let dispatch = use_dispatch();
    html! {
        for (title, examples) in [("Texts", TEXTS.as_slice()), ("From the books", FROM_BOOKS.as_slice()), ("Given codes", CODES.as_slice())] {
            <Items {title}>
                for example in examples {
                    <Item
                        title={example.title}
                        more={example.point}
                        onclick={dispatch.always(InputAction::Choose(example.link.into()))}
                    />
                }
            </Items>
        }
    }
}
