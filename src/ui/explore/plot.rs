//! Bits a symbol closing on the entropy as blocks grow.

use yew::prelude::*;

use crate::lesson::explore::blocks::{Column, Plot};
use crate::ui::widgets::Panel;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub plot: Plot,
}

#[component]
pub fn PlotPanel(Props { plot }: &Props) -> Html {
    html! {
        <Panel title="Bits a symbol" remark="by size of block">
            <svg class="plot" data-testid="plot" viewBox={format!("0 0 {} {}", Plot::WIDTH, Plot::HEIGHT)} role="img" aria-label={plot.description()}>
                <path class="floor" d={format!("M0 {}H{}", Plot::ENTROPY_Y, Plot::WIDTH)} />
                <text class="floor-name" y={(Plot::ENTROPY_Y + 16.0).to_string()}>{ "Entropy " }{ &plot.entropy }</text>
                <path class="line" d={plot.line()} />
                for column in &plot.columns {
                    <Point column={column.clone()} />
                }
            </svg>
        </Panel>
    }
}

#[derive(PartialEq, Properties)]
struct PointProps {
    column: Column,
}

#[component]
fn Point(PointProps { column }: &PointProps) -> Html {
    html! {
        <g class={column.is_current.then_some("chosen")} transform={format!("translate({:.1})", column.at.x)}>
            <text y={(Plot::HEIGHT - 2.0).to_string()}>{ column.size }</text>
            if let Some(average) = &column.average {
                <circle cy={column.at.y.to_string()} r="4" />
                if column.is_labelled {
                    <text y={(column.at.y - 9.0).to_string()}>{ average }</text>
                }
            }
        </g>
    }
}
