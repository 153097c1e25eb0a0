//! The result: Huffman's code beside other ways to store the same symbols, and what that comes to.

use std::rc::Rc;

use yew::prelude::*;

use crate::input::decimal;
use crate::lesson::explore::why;
use crate::lesson::{Solution, sizes};
use crate::state::{Action, OverlayAction};
use crate::ui::explore::TopicLink;
use crate::ui::widgets::{Button, Panel};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
}

#[component]
pub fn Sizes(Props { solution }: &Props) -> Html {
    let measures = &solution.measures;
    let summary = sizes::summary(solution);
    let title = if solution.exercise.notation.is_whole() { "Size in bits" } else { "Bits a symbol" };
    let tools = html! { <Button class="link" label="Show the working" action={Action::from(OverlayAction::OpenWorking)} /> };
    html! {
        <Panel {title} class="lower result" {tools}>
            <Bars {solution} />
            <dl class="figures">
                <Fact name="Saving" shown={summary.saving} unit={summary.against} />
                <Fact
                    name="Average" shown={decimal(measures.average, 3)} unit="bits a symbol"
                    hook="average-bits" value={measures.average}
                />
                <Fact
                    name="Entropy" shown={decimal(measures.entropy, 3)} unit="bits a symbol"
                    hook="entropy" value={measures.entropy}
                />
                <Fact name="Efficiency" shown={summary.efficiency} hook="efficiency" value={measures.efficiency()} />
            </dl>
            <p class="facts">{ summary.verdict }{ " " }<TopicLink topic={&why::TOPIC} label="Why is no tree better?" /></p>
        </Panel>
    }
}

#[component]
fn Bars(Props { solution }: &Props) -> Html {
    let bars = sizes::bars(solution);
    let longest = bars.iter().map(|bar| bar.bits).fold(0.0, f64::max);
    let row = |bar: &sizes::Bar| {
        let is_ours = bar.name == sizes::HUFFMAN;
        let total =
            (is_ours && solution.exercise.notation.is_whole()).then(|| solution.measures.total.to_string());
        html! {
            <div class={is_ours.then_some("ours")} title={bar.explanation}>
                <dt>{ bar.name }</dt>
                <dd class="bar" style={format!("width:{:.0}%", 100.0 * bar.bits / longest)} aria-hidden="true" />
                <dd data-testid={total.is_some().then_some("total-bits")} data-value={total}>{ &bar.written }</dd>
            </div>
        }
    };
    html! { <dl class="sizes">{ for bars.iter().map(row) }</dl> }
}

#[derive(PartialEq, Properties)]
struct FactProps {
    name: &'static str,
    shown: AttrValue,
    #[prop_or_default]
    unit: &'static str,
    /// With `value`, the figure for other programs.
    #[prop_or_default]
    hook: Option<&'static str>,
    #[prop_or_default]
    value: Option<f64>,
}

#[component]
fn Fact(FactProps { name, shown, unit, hook, value }: &FactProps) -> Html {
    html! {
        <div>
            <dt>{ *name }</dt>
            <dd>
                <b data-testid={*hook} data-value={value.map(|value| decimal(value, 9))}>{ shown }</b>
                { " " }{ *unit }
            </dd>
        </div>
    }
}
