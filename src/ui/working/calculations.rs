//! The figures, each from its formula to its value.

use yew::prelude::*;

use crate::lesson::working::{Calculation, Section};
use crate::ui::widgets::Sentence;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub section: Section,
}

#[component]
pub fn Calculations(Props { section }: &Props) -> Html {
    html! {
        <section>
            <h2>{ section.title }</h2>
            <dl class="calculations">
                for calculation in &section.calculations {
                    <div>
                        <dt>{ calculation.name }</dt>
                        <dd>
                            <Equation calculation={calculation.clone()} />
                            <p class="aside"><Sentence prose={calculation.remark.clone()} /></p>
                        </dd>
                    </div>
                }
            </dl>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct EquationProps {
    calculation: Calculation,
}

/// A step or a term that does not fit the rest of its line starts a new one.
#[component]
fn Equation(EquationProps { calculation }: &EquationProps) -> Html {
    let Some((answer, steps)) = calculation.steps.split_last() else { return Html::default() };
    let hook = calculation.hook.as_ref();
    html! {
        <p class="equation">
            <span>{ calculation.formula }</span>
            for step in steps {
                { " " }
                <span>
                    for term in format!("{} {}", step.sign(), step.text).split_inclusive(" + ") {
                        <span>{ term.trim_end() }</span>{ " " }
                    }
                </span>
            }
            { " " }
            <span>
                { answer.sign() }{ " " }
                <b data-testid={hook.map(|hook| hook.name)} data-value={hook.map(|hook| hook.value.clone())}>
                    { &answer.text }
                </b>
                { " " }{ &calculation.unit }
            </span>
        </p>
    }
}
