//! The code table, which fills leaf by leaf.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::ListenerKind::oninput;

use crate::huffman::NodeId;
use crate::input::Origin;
use crate::lesson::{Forest, Solution};
use crate::state::Action;
use crate::ui::Page;
use crate::ui::browser::value_of;
use crate::ui::element::{El, el};
use crate::ui::widgets::{self, List, panel, panel_head};

const ROWS: List = List { name: "Rows of the code table", is_vertical: true, drawn_whole: 128, pitch: 26.0 };
const SEARCHED_FROM: usize = 30;

pub fn view(page: &Page, solution: &Rc<Solution>, forest: &Forest) -> El {
    let state = &page.state;
    let search = (solution.tree().leaf_count() >= SEARCHED_FROM).then(|| {
        let find = page.handle(|event| Some(Action::Search(value_of(event))));
        el("input")
            .attr("type", "search")
            .label("Find a symbol or a code")
            .attr("placeholder", "Find")
            .value(state.query.clone())
            .on(oninput, find)
    });

    let rows = solution.table_rows(forest.walked, &state.query);
    let (followed, lit) = (forest.marker.or(state.selected), state.lit());
    let follow =
        rows.iter().position(|&leaf| Some(leaf) == followed).or((!state.query.is_empty()).then_some(0));
    let (count, solution) = (rows.len(), solution.clone());
    let draw = Callback::from(move |shown: Range<usize>| {
        let headings = [
            "Symbol",
            if solution.exercise.origin == Origin::Text { "Count" } else { "Weight" },
            "Code",
            "Bits",
        ];
        let head =
            el("tr").children(headings.iter().map(|&heading| el("th").attr("scope", "col").child(heading)));
        let row = |&leaf: &NodeId| {
            row(&solution, leaf)
                .class_if(followed == Some(leaf), "current")
                .class_if(lit == Some(leaf), "lit")
        };
        el("table.codes")
            .test_id("codes")
            .child(el("thead").child(head))
            .child(el("tbody").children(rows[shown].iter().map(row)))
    });
    panel(panel_head("Code table", "").child(search))
        .class("upper table-panel")
        .child(ROWS.view(count, follow, draw))
}

fn row(solution: &Solution, leaf: NodeId) -> El {
    let (names, entry, code) = (solution.names(), solution.exercise.entry(leaf), solution.codes.code(leaf));
    el("tr")
        .key(entry.position)
        .focusable()
        .attr("data-leaf", leaf.index())
        .attr("data-symbol", entry.symbol.raw())
        .attr("data-weight", names.plain_weight(leaf))
        .attr("data-code", code.to_string())
        .child(el("th").attr("scope", "row").child(widgets::chip(&names.chip(leaf))))
        .child(el("td").child(names.weight(leaf)))
        .child(el("td").child(widgets::bits(code)))
        .child(el("td").child(solution.exercise.notation.plain(solution.bits_spent(leaf))))
}
