//! The panels that only the result has: the bits with their tabs, and the sizes.

use std::rc::Rc;

use yew::prelude::*;

use crate::input::{Origin, decimal, grouped, plural};
use crate::lesson::Solution;
use crate::lesson::sizes::{self, Bar};
use crate::state::{Action, BitsTab, State};
use crate::ui::Page;
use crate::ui::widgets::{Button, CopyButton, panel};

/// A table without a message has no bits but the student's own.
pub fn tab_in_use(state: &State, solution: &Solution) -> BitsTab {
    if solution.exercise.message.is_empty() { BitsTab::Own } else { state.bits_tab }
}

pub fn bits_panel(page: &Page, solution: &Rc<Solution>, body: Html) -> Html {
    if solution.exercise.message.is_empty() {
        return panel("own", "Your own bits", Html::default(), body);
    }
    let tab = |(tab, label): (BitsTab, &'static str)| {
        Button::new("tab", label)
            .pressed(tab == page.state.bits_tab)
            .view(page.on_click(Action::ShowBits(tab)))
    };
    let copied = solution.clone();
    let beside = html! {
        <>
            <p>{plural(solution.message_bits(), "bit")}</p>
            <CopyButton class="link" label="Copy bits" text={Callback::from(move |()| copied.bitstring())} />
            <div class="tabs" role="group" aria-label="How to show the bits">
                {for [(BitsTab::Encoded, "By symbol"), (BitsTab::Bytes, "As bytes"), (BitsTab::Own, "Flip or type bits")].map(tab)}
            </div>
        </>
    };
    panel("", "Encoded", beside, body)
}

pub fn sizes(solution: &Solution) -> Html {
    let (measures, is_whole) = (&solution.measures, solution.exercise.notation.is_whole());
    let bars = sizes::bars(solution);
    let longest = bars.iter().fold(0.0_f64, |longest, bar| longest.max(bar.bits));
    let bar = |bar: &Bar| {
        let is_ours = bar.name == sizes::HUFFMAN;
        let total = (is_ours && is_whole).then(|| measures.total.to_string());
        html! {
            <div class={is_ours.then_some("ours")} title={bar.explanation}>
                <dt>{bar.name}</dt>
                <dd class="bar" style={format!("--share:{}", decimal(bar.bits / longest, 2))} aria-hidden="true" />
                <dd data-testid={total.is_some().then_some("total-bits")} data-value={total.clone()}>{&bar.written}</dd>
            </div>
        }
    };
    let spread = solution.met_ties().then(|| {
        format!(
            " Longest code {}; variance of the lengths {}.",
            grouped(measures.longest as u128),
            decimal(measures.variance, 3)
        )
    });
    let body = html! {
        <>
            <dl class="sizes">{for bars.iter().map(bar)}</dl>
            <p class="facts">
                {"On average "}
                <b data-testid="average-bits" data-value={decimal(measures.average, 9)}>{decimal(measures.average, 3)}</b>
                {" bits a symbol."}{spread}
            </p>
            <p class="facts" data-testid="work">{"Work: "}{sizes::work_done(solution)}</p>
        </>
    };
    let remark = if solution.exercise.origin == Origin::Text {
        "“Huffman” leaves out the tree"
    } else {
        "without the tree"
    };
    panel("", if is_whole { "Size in bits" } else { "Bits a symbol" }, html! { <p>{remark}</p> }, body)
}
