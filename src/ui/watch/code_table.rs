//! The code table, which fills leaf by leaf.

use std::rc::Rc;

use yew::virtual_dom::ListenerKind::oninput;

use crate::figure::listing::{Items, Portion};
use crate::input::{Origin, plural};
use crate::lesson::{Forest, Line, LineKind, Solution};
use crate::state::Action;
use crate::ui::Page;
use crate::ui::browser::value_of;
use crate::ui::element::{El, el};
use crate::ui::widgets::{self, List, panel, panel_head};

const ROWS: List = List { name: "Rows of the code table", is_vertical: true };
const MOST_DRAWN_WHOLE: usize = 128;
/// In rem, as in watch.css.
const ROW_HEIGHT: f64 = 1.625;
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
    let draw = move |Portion { drawn, ahead_from, .. }| {
        let line = |index: usize| Line {
            is_ahead: index >= ahead_from,
            ..Line::row(&solution, rows[index], followed, lit)
        };
        let lines: Vec<Line> = drawn.map(line).collect();
        let [letters, digits] = Line::column_widths(&lines);
        el("table.codes")
            .test_id("codes")
            .attr("style", format!("--letters:{letters};--digits:{digits}"))
            .child(widgets::memo(solution.exercise.origin, head))
            .child(el("tbody").child(widgets::memo_each(&mut lines.into_iter().map(Line::keyed), row)))
    };
    let items =
        Items { count, is_long: count > MOST_DRAWN_WHOLE, follow, least_length: Box::new(|_| ROW_HEIGHT) };
    panel(panel_head("Code table", &plural(count, "row")).child(search))
        .class("upper table-panel")
        .child(ROWS.view(items, Box::new(draw)))
}

fn head(&origin: &Origin) -> El {
    let headings = ["Symbol", if origin == Origin::Text { "Count" } else { "Weight" }, "Code", "Bits"];
    let heading = |&title: &&str| el("th").attr("scope", "col").child(title);
    el("thead").child(el("tr").children(headings.iter().map(heading)))
}

fn row(line: &Line) -> El {
    let row = el("tr")
        .class_if(line.is_current, "current")
        .class_if(line.is_lit, "lit")
        .class_if(line.is_ahead, "ahead");
    let LineKind::Row { raw, weight, plain_weight, bits_spent } = line.kind.clone() else { return row };
    let row = row
        .focusable()
        .attr("data-leaf", line.chip.leaf.index())
        .attr("data-symbol", raw)
        .attr("data-weight", plain_weight)
        .attr("data-code", line.code.to_string());
    row.child(el("th").attr("scope", "row").child(widgets::chip(&line.chip)))
        .child(el("td").child(weight))
        .child(el("td").child(widgets::bits(&line.code)))
        .child(el("td").child(bits_spent))
}
