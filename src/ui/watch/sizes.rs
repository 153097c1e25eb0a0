//! Huffman's code beside other ways to store the same symbols.

use std::rc::Rc;

use yew::prelude::*;

use crate::input::{Origin, decimal, plural};
use crate::lesson::{Solution, sizes};
use crate::ui::widgets::Panel;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
}

#[component]
pub fn Sizes(Props { solution }: &Props) -> Html {
    let (measures, is_whole) = (&solution.measures, solution.exercise.notation.is_whole());
    let bars = sizes::bars(solution);
    let longest = bars.iter().map(|bar| bar.bits).fold(0.0, f64::max);
    let row = |bar: &sizes::Bar| {
        let is_ours = bar.name == sizes::HUFFMAN;
        let total = (is_ours && is_whole).then(|| measures.total.to_string());
        html! {
            <div class={is_ours.then_some("ours")} title={bar.explanation}>
                <dt>{ bar.name }</dt>
                <dd class="bar" style={format!("width:{:.0}%", 100.0 * bar.bits / longest)} aria-hidden="true" />
                <dd data-testid={total.is_some().then_some("total-bits")} data-value={total}>{ &bar.written }</dd>
            </div>
        }
    };
    let is_text = solution.exercise.origin == Origin::Text;
    html! {
        <Panel
            title={if is_whole { "Size in bits" } else { "Bits a symbol" }}
            remark={if is_text { "“Huffman” leaves out the tree" } else { "without the tree" }}
            class="lower"
        >
            <dl class="sizes">{ for bars.iter().map(row) }</dl>
            if sizes::grows_with_tree(&bars) {
                <p class="facts">{ "Stored with its tree, a text this short grows." }</p>
            }
            <p class="facts">
                { "On average " }
                <b data-testid="average-bits" data-value={decimal(measures.average, 9)}>{ decimal(measures.average, 3) }</b>
                { " bits a symbol." }
                if solution.met_ties() {
                    { format!(" Longest code: {}.", plural(measures.longest, "bit")) }
                    { format!(" Variance of the lengths: {}.", decimal(measures.variance, 3)) }
                }
            </p>
            <p class="facts" data-testid="work">{ sizes::work_done(solution) }</p>
        </Panel>
    }
}
