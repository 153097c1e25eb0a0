//! The worksheet and the worked solution, shown as they will print.

use std::rc::Rc;

use yew::prelude::*;

use super::browser;
use super::widgets::{Button, Sentence, SymbolChip};
use crate::export::{Ink, svg};
use crate::figure::{Drawing, Forest, Size};
use crate::input::plural;
use crate::lesson::{Row, Solution, settings, sheet};
use crate::state::{Action, OverlayAction, Sheet};

const PAPER: Size = Size { width: 860.0, height: 330.0 };

#[derive(PartialEq, Properties)]
pub struct Props {
    pub kind: Sheet,
    pub solution: Rc<Solution>,
}

#[component]
pub fn SheetPage(Props { kind, solution }: &Props) -> Html {
    html! {
        <main class="sheet">
            <div class="choices">
                <button type="button" class="button primary" onclick={|_| _ = browser::window().print()}>{ "Print" }</button>
                <Button label="Back to the lesson" action={Action::from(OverlayAction::CloseSheet)} />
            </div>
            if *kind == Sheet::Solution {
                <WorkedSolution {solution} />
            } else {
                <Worksheet {solution} />
            }
        </main>
    }
}

#[derive(PartialEq, Properties)]
struct SolutionProps {
    solution: Rc<Solution>,
}

#[component]
fn Worksheet(SolutionProps { solution }: &SolutionProps) -> Html {
    html! {
        <>
            <h1>{ "Huffman coding: worksheet" }</h1>
            <p class="name">{ "Name" }</p>
            <Problem {solution} />
            <Codes {solution} is_solved=false />
            <section><h2>{ "The tree" }</h2><div class="room" /></section>
            if !solution.exercise.message.is_empty() {
                <section><h2>{ "The bits" }</h2><div class="room low" /></section>
            }
        </>
    }
}

#[component]
fn WorkedSolution(SolutionProps { solution }: &SolutionProps) -> Html {
    let message = sheet::message(solution);
    let codes: Vec<String> = message.iter().map(|&leaf| solution.codes.code(leaf).to_string()).collect();
    html! {
        <>
            <h1>{ "Huffman coding: worked solution" }</h1>
            <Problem {solution} />
            <h2>{ "The forest after each merge" }</h2>
            for (number, scene) in (1..).zip(sheet::merges(solution)) {
                <figure>
                    <figcaption>{ format!("{number}. ") }<Sentence prose={scene.caption.headline} /></figcaption>
                    <Print
                        forest={Forest { work_area: None, heading: String::new(), ..Forest::clone(&scene.forest) }}
                        title={format!("The forest after merge {number}")}
                    />
                </figure>
            }
            <section>
                <h2>{ "The tree" }</h2>
                <Print forest={solution.finished_forest()} title="The finished tree" />
            </section>
            <Codes {solution} is_solved=true />
            if !message.is_empty() {
                <section>
                    <h2>{ "The bits" }</h2>
                    <p>
                        <code>{ codes.join(" ") }</code>
                        { format!(" ({})", plural(solution.codes.encoded_len(message), "bit")) }
                    </p>
                </section>
            }
        </>
    }
}

#[component]
fn Problem(SolutionProps { solution }: &SolutionProps) -> Html {
    html! {
        <section>
            <h2>{ "The problem" }</h2>
            <p>{ sheet::task(solution) }</p>
            <p><Sentence prose={solution.names().spell(sheet::message(solution))} /></p>
            <p>{ settings::for_paper(solution.conventions, solution.exercise.origin) }</p>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct PrintProps {
    forest: Forest,
    title: AttrValue,
}

#[component]
fn Print(PrintProps { forest, title }: &PrintProps) -> Html {
    let image = svg(&Drawing::of(forest).picture(PAPER), title, Ink::Black);
    html! { <img src={image.data_url()} alt={title} width={format!("{:.0}", f64::from(image.width) * 0.75)} /> }
}

#[derive(PartialEq, Properties)]
struct CodesProps {
    solution: Rc<Solution>,
    is_solved: bool,
}

#[component]
fn Codes(CodesProps { solution, is_solved }: &CodesProps) -> Html {
    let has_weights = *is_solved || sheet::needs_weights(solution);
    html! {
        <section>
            <h2>{ "The codes" }</h2>
            <table>
                <thead>
                    <tr>
                        for heading in ["Symbol", "Weight", "Code", "Weight × length"] {
                            <th scope="col">{ heading }</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for row in solution.tree().leaves().map(|leaf| Row::of(solution, leaf)) {
                        <tr>
                            <th scope="row"><SymbolChip chip={row.chip} /></th>
                            <td>{ has_weights.then_some(row.weight) }</td>
                            <td>{ is_solved.then_some(row.code) }</td>
                            <td>{ is_solved.then_some(row.bits_spent) }</td>
                        </tr>
                    }
                </tbody>
            </table>
            if *is_solved {
                <p>{ sheet::totals(solution) }</p>
            } else {
                <p>{ "Total: __________   Average bits a symbol: __________" }</p>
            }
        </section>
    }
}
