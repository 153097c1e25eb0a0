//! Parts of the page that are redrawn only when what they show changes.

use std::any::Any;

use yew::prelude::*;
use yew::virtual_dom::VChild;

use crate::ui::element::{Child, El};

/// `draw` must show nothing of the state but `shown`.
pub fn memo<T: PartialEq + 'static>(shown: T, draw: impl Fn(&T) -> El + 'static) -> Html {
    component(Box::new(Part { shown, draw }), None)
}

/// The items of a list, each with a key that tells it from the others.
pub fn memo_each<T: PartialEq + 'static>(
    items: &mut dyn Iterator<Item = (usize, T)>,
    draw: fn(&T) -> El,
) -> Vec<Html> {
    items.map(|(key, shown)| component(Box::new(Part { shown, draw }), Some(key))).collect()
}

struct Part<T, Draw> {
    shown: T,
    draw: Draw,
}

/// Hides a part's types, so that the download holds one component and not one for each use.
trait AnyPart: Any {
    fn shows_the_same_as(&self, other: &dyn Any) -> bool;
    fn draw(&self) -> El;
}

impl<T: PartialEq + 'static, Draw: Fn(&T) -> El + 'static> AnyPart for Part<T, Draw> {
    fn shows_the_same_as(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>().is_some_and(|other| self.shown == other.shown)
    }

    fn draw(&self) -> El {
        (self.draw)(&self.shown)
    }
}

#[derive(Properties)]
struct Props {
    part: Box<dyn AnyPart>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Props) -> bool {
        self.part.shows_the_same_as(&*other.part)
    }
}

#[component]
fn Memo(props: &Props) -> Html {
    props.part.draw().into_html()
}

fn component(part: Box<dyn AnyPart>, key: Option<usize>) -> Html {
    VChild::<Memo>::new(Props { part }, key.map(Into::into)).into()
}
