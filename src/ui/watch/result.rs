//! The panels that only the result has: the bits with their tabs, and the sizes.

use std::rc::Rc;

use super::own_bits::Attempt;
use super::{bytes, strip};
use crate::input::{Origin, decimal, plural};
use crate::lesson::sizes::{self, Bar};
use crate::lesson::{Scene, Solution};
use crate::state::{Action, BitsTab, State};
use crate::ui::element::{El, el};
use crate::ui::widgets::{copy_button, panel, panel_head, tab};
use crate::ui::{Page, Sender};

/// A table without a message has no bits but the student's own.
pub fn tab_in_use(state: &State, solution: &Solution) -> BitsTab {
    if solution.exercise.message.is_empty() { BitsTab::Own } else { state.bits_tab }
}

pub fn bits_panel(page: &Page, solution: &Rc<Solution>, scene: &Scene, attempt: Option<Attempt>) -> El {
    let body = match attempt {
        Some(attempt) => attempt.view(page, solution),
        None if page.state.bits_tab == BitsTab::Bytes => bytes::view(solution),
        None => strip::symbols(page, solution, scene),
    };
    if solution.exercise.message.is_empty() {
        return panel(panel_head("Your own bits", "")).child(body);
    }
    let copied = solution.clone();
    let head = match page.state.bits_tab {
        BitsTab::Own => panel_head("Your own bits", "").child(None::<El>),
        _ => panel_head("Encoded", &plural(solution.message_bits(), "bit")).child(copy_button(
            "link",
            "Copy bits",
            Box::new(move || copied.bitstring()),
        )),
    };
    panel(head.child(page.controls(page.state.bits_tab, tabs))).child(body)
}

fn tabs(sender: &Sender, &current: &BitsTab) -> El {
    let tabs =
        [(BitsTab::Encoded, "By symbol"), (BitsTab::Bytes, "As bytes"), (BitsTab::Own, "Flip or type bits")];
    let tabs =
        tabs.iter().map(|&(shown, label)| tab(sender, label, shown == current, Action::ShowBits(shown)));
    el("div.tabs").group("How to show the bits").children(tabs)
}

pub fn sizes(solution: &Solution) -> El {
    let (measures, is_whole) = (&solution.measures, solution.exercise.notation.is_whole());
    let bars = sizes::bars(solution);
    let longest = bars.iter().fold(0.0_f64, |longest, bar| longest.max(bar.bits));
    let bar = |bar: &Bar| {
        let is_ours = bar.name == sizes::HUFFMAN;
        let figure = el("dd").child(bar.written.as_str());
        el("div")
            .class_if(is_ours, "ours")
            .attr("title", bar.explanation)
            .child(el("dt").child(bar.name))
            .child(
                el("dd.bar")
                    .attr("style", format!("width:{}%", (100.0 * bar.bits / longest) as usize))
                    .attr("aria-hidden", true),
            )
            .child(if is_ours && is_whole {
                figure.test_id("total-bits").attr("data-value", measures.total.to_string())
            } else {
                figure
            })
    };
    let average = el("b")
        .test_id("average-bits")
        .attr("data-value", decimal(measures.average, 9))
        .child(decimal(measures.average, 3));
    let spread = solution.met_ties().then(|| {
        format!(
            " Longest code: {}. Variance of the lengths: {}.",
            plural(measures.longest, "bit"),
            decimal(measures.variance, 3)
        )
    });
    let remark = if solution.exercise.origin == Origin::Text {
        "“Huffman” leaves out the tree"
    } else {
        "without the tree"
    };
    panel(panel_head(if is_whole { "Size in bits" } else { "Bits a symbol" }, remark))
        .child(el("dl.sizes").children(bars.iter().map(bar)))
        .child(
            sizes::grows_with_tree(&bars)
                .then(|| el("p.facts").child("Stored with its tree, a text this short grows.")),
        )
        .child(el("p.facts").child("On average ").child(average).child(" bits a symbol.").child(spread))
        .child(el("p.facts").test_id("work").child(sizes::work_done(solution)))
}
