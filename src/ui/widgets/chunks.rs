//! Cuts a list into chunks. A chunk is redrawn only when its own items change.

use yew::prelude::*;

use crate::ui::element::{Child, El, el};

const CHUNK_LEN: usize = 10;

#[derive(Properties)]
struct Props<T: PartialEq> {
    selector: &'static str,
    items: Vec<T>,
    draw: fn(&T) -> El,
}

impl<T: PartialEq> PartialEq for Props<T> {
    fn eq(&self, other: &Props<T>) -> bool {
        self.items == other.items
    }
}

#[component]
fn Chunk<T: PartialEq + 'static>(props: &Props<T>) -> Html {
    el(props.selector).children(props.items.iter().map(props.draw)).into_html()
}

/// Each chunk is an element made from `selector`.
pub fn chunks<T: PartialEq + 'static>(
    selector: &'static str,
    items: &mut dyn Iterator<Item = T>,
    draw: fn(&T) -> El,
) -> Html {
    let mut chunks: Vec<Html> = Vec::new();
    loop {
        let items: Vec<T> = items.take(CHUNK_LEN).collect();
        if items.is_empty() {
            return chunks.into_html();
        }
        chunks.push(html! { <Chunk<T> key={chunks.len()} {selector} {items} {draw} /> });
    }
}
