//! Parts of the page that are redrawn only when what they show changes.

use std::any::Any;

use yew::prelude::*;
use yew::virtual_dom::VChild;

use crate::ui::element::{Child, El, el};

const CHUNK_LEN: usize = 10;

/// `draw` must show nothing of the state but `shown`.
pub fn memo<T: PartialEq + 'static>(shown: T, draw: impl Fn(&T) -> El + 'static) -> Html {
    component(Box::new(Part { shown, draw }), None)
}

/// Cuts a list into chunks, each an element made from `selector` and redrawn apart from the others.
pub fn chunks<T: PartialEq + 'static>(
    selector: &'static str,
    items: &mut dyn Iterator<Item = T>,
    draw_item: fn(&T) -> El,
) -> Html {
    let draw = move |items: &Vec<T>| el(selector).children(items.iter().map(draw_item));
    let mut chunks: Vec<Html> = Vec::new();
    loop {
        let shown: Vec<T> = items.take(CHUNK_LEN).collect();
        if shown.is_empty() {
            return chunks.into_html();
        }
        chunks.push(component(Box::new(Part { shown, draw }), Some(chunks.len())));
    }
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
