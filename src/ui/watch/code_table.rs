//! The code table, which fills leaf by leaf.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::ListenerKind::oninput;

use crate::input::{Origin, plural};
use crate::lesson::{Forest, Line, LineKind, Solution};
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
        let lines = &mut rows[shown].iter().map(|&leaf| Line::row(&solution, leaf, followed, lit));
        el("table.codes")
            .test_id("codes")
            .child(el("thead").child(head))
            .child(widgets::chunks("tbody", lines, row))
    });
    panel(panel_head("Code table", &plural(count, "row")).child(search))
        .class("upper table-panel")
        .child(ROWS.view(count, follow, draw))
}

fn row(line: &Line) -> El {
    let row = el("tr").key(line.key).class_if(line.is_current, "current").class_if(line.is_lit, "lit");
    let LineKind::Row { raw, weight, plain_weight, bits_spent } = line.kind.clone() else { return row };
    row.focusable()
        .attr("data-leaf", line.chip.leaf.index())
        .attr("data-symbol", raw)
        .attr("data-weight", plain_weight)
        .attr("data-code", line.code.to_string())
        .child(el("th").attr("scope", "row").child(widgets::chip(&line.chip)))
        .child(el("td").child(weight))
        .child(el("td").child(widgets::bits(&line.code)))
        .child(el("td").child(bits_spent))
}
