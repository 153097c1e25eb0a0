//! The message symbol by symbol, with each one's bits above it.

use std::rc::Rc;

use yew::virtual_dom::ListenerKind::oninput;

use crate::figure::listing::{Items, Portion};
use crate::input::{grouped, plural};
use crate::lesson::{Chapter, Line, LineKind, Scene, Solution, Strip};
use crate::state::Action;
use crate::ui::Page;
use crate::ui::browser::value_of;
use crate::ui::element::{El, el};
use crate::ui::widgets::{self, List, panel, panel_head};

const SYMBOLS: List = List { name: "The message, symbol by symbol", is_vertical: false };
const MOST_DRAWN_WHOLE: usize = 400;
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
    let is_long = count > MOST_DRAWN_WHOLE || solution.message_bits() > MOST_BITS_DRAWN_WHOLE;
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

    let strip = Strip { current, ..scene.strip };
    let (measured, solution) = (solution.clone(), solution.clone());
    let least_length =
        Box::new(move |index: usize| least_width(&Line::in_strip(&measured, chapter, strip, index, None)));
    let draw = move |Portion { drawn, ahead_from, .. }| {
        let position =
            is_long.then(|| el("small.position").child(format!("no. {}", grouped(drawn.start as u128 + 1))));
        let line = |index: usize| Line {
            is_ahead: index >= ahead_from,
            ..Line::in_strip(&solution, chapter, strip, index, lit)
        };
        el("div.groups")
            .child(position)
            .child(widgets::memo_each(&mut drawn.map(line).map(Line::keyed), group))
    };
    // At the start of a chapter the strip goes back to its beginning.
    let follow = current.or((chapter != Chapter::Result && strip.done == 0).then_some(0));
    el("div.strip")
        .attr("data-testid", (chapter >= Chapter::Encode).then_some("bits"))
        .child(SYMBOLS.view(Items { count, is_long, follow, least_length }, Box::new(draw)))
        .child(seek)
}

/// In rem, from the sizes in watch.css.
fn least_width(line: &Line) -> f64 {
    const CHIP: f64 = 1.22;
    const PADDING: f64 = 0.43;
    let bits = 0.59 * line.code.len() as f64;
    match line.kind {
        LineKind::Unread(_) => bits,
        LineKind::Coded => bits.max(CHIP) + PADDING,
        _ => CHIP + PADDING,
    }
}

fn group(line: &Line) -> El {
    let group = el("span.group")
        .class_if(line.is_current, "current")
        .class_if(line.is_lit, "lit")
        .class_if(line.is_ahead, "ahead");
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
    let group = group
        .class_if(line.kind == LineKind::Pending, "pending")
        .attr("data-bits", bits.map(ToString::to_string))
        .attr("data-leaf", line.chip.leaf.index());
    group.child(bits.map(|code| widgets::bits(code))).child(widgets::chip(&line.chip))
}
