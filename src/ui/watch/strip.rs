//! The message symbol by symbol, with each one's bits above it.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::ListenerKind::oninput;

use crate::huffman::NodeId;
use crate::input::{grouped, plural};
use crate::lesson::{Chapter, Scene, Solution, Strip};
use crate::state::Action;
use crate::ui::Page;
use crate::ui::browser::value_of;
use crate::ui::element::{El, el};
use crate::ui::widgets::{self, List, panel, panel_head};

const SYMBOLS: List =
    List { name: "The message, symbol by symbol", is_vertical: false, drawn_whole: 400, pitch: 34.0 };

pub fn view(page: &Page, solution: &Rc<Solution>, scene: &Scene) -> El {
    let head = match scene.place.chapter {
        Chapter::Encode => panel_head("Encoding", "each symbol is replaced by its code"),
        Chapter::Decode => panel_head("Decoding", "only the bits and the tree are known"),
        _ => panel_head("The text", &plural(solution.exercise.message.len(), "symbol")),
    };
    panel(head).child(symbols(page, solution, scene))
}

pub fn symbols(page: &Page, solution: &Rc<Solution>, scene: &Scene) -> El {
    let (count, chapter, lit) = (solution.exercise.message.len(), scene.place.chapter, page.state.lit());
    let is_long = count > SYMBOLS.drawn_whole;
    let can_seek = is_long && chapter == Chapter::Result;
    let current = if can_seek {
        page.state.sought.map(|number| number.clamp(1, count) - 1)
    } else {
        scene.strip.current
    };
    let seek = can_seek.then(|| {
        let go = page.handle(|event| Some(Action::Seek(value_of(event).parse().ok())));
        el("input.seek")
            .attr("type", "number")
            .attr("min", "1")
            .label("Go to symbol number")
            .attr("placeholder", "Go to no.")
            .on(oninput, go)
    });

    let (solution, strip) = (solution.clone(), Strip { current, ..scene.strip });
    let draw = Callback::from(move |shown: Range<usize>| {
        let position = is_long.then(|| {
            el("small.position").key(usize::MAX).child(format!("no. {}", grouped(shown.start as u128 + 1)))
        });
        el("div.groups").children(
            position.into_iter().chain(shown.map(|index| group(&solution, chapter, strip, lit, index))),
        )
    });
    // At the start of a chapter the strip goes back to its beginning.
    let follow = current.or((chapter != Chapter::Result && strip.done == 0).then_some(0));
    el("div.strip")
        .attr("data-testid", (chapter >= Chapter::Encode).then_some("bits"))
        .child(SYMBOLS.view(count, follow, draw))
        .child(seek)
}

fn group(solution: &Solution, chapter: Chapter, strip: Strip, lit: Option<NodeId>, index: usize) -> El {
    let leaf = solution.exercise.message[index];
    let code = solution.codes.code(leaf);
    let (is_done, is_current) = (index < strip.done, strip.current == Some(index));
    let has_bits = chapter == Chapter::Decode || (chapter >= Chapter::Encode && is_done);
    let is_known = is_done || chapter != Chapter::Decode;
    let bits = has_bits.then(|| match code.split_at(strip.bits_read.min(code.len())) {
        (read, unread) if is_current && !is_done => {
            el("span").child(el("mark").child(widgets::bits(read))).child(widgets::bits(unread))
        }
        _ => widgets::bits(code),
    });
    el("span.group")
        .key(index)
        .class_if(is_current, "current")
        .class_if(is_known && lit == Some(leaf), "lit")
        .class_if(!is_done, if is_known { "pending" } else { "unread" })
        .attr("data-leaf", is_known.then_some(leaf.index()))
        .attr("data-bits", has_bits.then(|| code.to_string()))
        .child(bits)
        .child(is_known.then(|| widgets::chip(&solution.names().chip(leaf))))
}
