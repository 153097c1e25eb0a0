//! Cuts a list into chunks. A chunk is redrawn only when its own items change.

use yew::prelude::*;

use crate::lesson::Line;
use crate::ui::element::{Child, El, el};

const CHUNK_LEN: usize = 10;

#[derive(Properties)]
struct Props {
    selector: &'static str,
    lines: Vec<Line>,
    draw: fn(&Line) -> El,
}

impl PartialEq for Props {
    fn eq(&self, other: &Props) -> bool {
        self.lines == other.lines
    }
}

#[component]
fn Chunk(props: &Props) -> Html {
    el(props.selector).children(props.lines.iter().map(props.draw)).into_html()
}

/// Each chunk is an element made from `selector`.
pub fn chunks(selector: &'static str, lines: &mut dyn Iterator<Item = Line>, draw: fn(&Line) -> El) -> Html {
    let mut chunks: Vec<Html> = Vec::new();
    loop {
        let lines: Vec<Line> = lines.take(CHUNK_LEN).collect();
        if lines.is_empty() {
            return chunks.into_html();
        }
        chunks.push(html! { <Chunk key={chunks.len()} {selector} {lines} {draw} /> });
    }
}
