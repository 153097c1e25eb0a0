//! The message symbol by symbol, with each one's bits above it.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::ListenerKind::oninput;

use crate::input::{grouped, plural};
use crate::lesson::{Chapter, Line, LineKind, Scene, Solution, Strip};
use crate::state::Action;
use crate::ui::Page;
use crate::ui::browser::value_of;
use crate::ui::element::{El, el};
use crate::ui::widgets::{self, List, panel, panel_head};

const SYMBOLS: List =
    List { name: "The message, symbol by symbol", is_vertical: false, drawn_whole: 400, pitch: 34.0 };
const MOST_BITS_DRAWN_WHOLE: usize = 1600;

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
    let list = if solution.message_bits() > MOST_BITS_DRAWN_WHOLE {
        List { drawn_whole: 0, ..SYMBOLS }
    } else {
        SYMBOLS
    };
    let is_long = count > list.drawn_whole;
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
        let position =
            is_long.then(|| el("small.position").child(format!("no. {}", grouped(shown.start as u128 + 1))));
        let lines = &mut shown.map(|index| Line::in_strip(&solution, chapter, strip, index, lit));
        el("div.groups").child(position).child(widgets::chunks("span", lines, group))
    });
    // At the start of a chapter the strip goes back to its beginning.
    let follow = current.or((chapter != Chapter::Result && strip.done == 0).then_some(0));
    el("div.strip")
        .attr("data-testid", (chapter >= Chapter::Encode).then_some("bits"))
        .child(list.view(count, follow, draw))
        .child(seek)
}

fn group(line: &Line) -> El {
    let group =
        el("span.group").key(line.key).class_if(line.is_current, "current").class_if(line.is_lit, "lit");
    let bits = match line.kind {
        LineKind::Unread(read) => {
            let (read, unread) = line.code.split_at(read);
            let marked = (!read.is_empty()).then(|| el("mark").child(widgets::bits(read)));
            let bits = el("span").child(marked).child(widgets::bits(unread));
            return group.class("unread").attr("data-bits", line.code.to_string()).child(bits);
        }
        LineKind::Coded => Some(&line.code),
        _ => None,
    };
    group
        .class_if(line.kind == LineKind::Pending, "pending")
        .attr("data-bits", bits.map(ToString::to_string))
        .attr("data-leaf", line.chip.leaf.index())
        .child(bits.map(|code| widgets::bits(code)))
        .child(widgets::chip(&line.chip))
}
