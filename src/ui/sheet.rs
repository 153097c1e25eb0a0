//! The worksheet and the worked solution, shown as they will print.

use yew::prelude::*;

use super::widgets::{self, Button};
use super::{Page, browser};
use crate::export::{Ink, svg};
use crate::figure::{Drawing, Size};
use crate::huffman::NodeId;
use crate::input::{Origin, decimal, plural};
use crate::lesson::{Chapter, Detail, Forest, Scene, Solution, Timeline, settings};
use crate::state::{Action, Sheet};

pub const MOST_SYMBOLS: usize = 40;
const LONGEST_MESSAGE: usize = 300;
const PAPER: Size = Size { width: 860.0, height: 330.0 };

pub fn view(page: &Page, kind: Sheet, solution: &Solution) -> Html {
    let is_solved = kind == Sheet::Solution;
    let exercise = &solution.exercise;
    let message = &exercise.message[..exercise.message.len().min(LONGEST_MESSAGE)];
    let has_weights = is_solved || exercise.origin == Origin::Table || message.len() < exercise.message.len();
    let section = |title: &'static str, body: Html| html! { <section><h2>{title}</h2>{body}</section> };

    let task = match exercise.origin {
        Origin::Text => {
            "Count the symbols of this text, build their Huffman tree, write down the codes, and encode the text."
        }
        Origin::Table if message.is_empty() => {
            "Build the Huffman tree for the weights in the table, and write down the codes."
        }
        Origin::Table => {
            "Build the Huffman tree for the weights in the table, write down the codes, and encode this message."
        }
    };
    let cut = (message.len() < exercise.message.len()).then(|| {
        format!(" Only its first {LONGEST_MESSAGE} symbols are printed; the table counts them all.")
    });
    let rules: String = settings::SETTINGS[..3]
        .iter()
        .map(|setting| {
            format!(" {} {}.", setting.title, setting.chosen(solution.conventions, exercise.origin).title)
        })
        .collect();
    let sections = [
        Some(section(
            "The problem",
            html! { <><p>{task}{cut}{rules}</p><p>{widgets::prose(&solution.names().spell(message))}</p></> },
        )),
        is_solved.then(|| merges(solution)),
        is_solved
            .then(|| section("The tree", figure(solution, &Forest::finished(solution), "The finished tree"))),
        Some(section("The codes", table(solution, has_weights, is_solved))),
        (!is_solved).then(|| section("The tree", html! { <div class="room" /> })),
        (!message.is_empty()).then(|| {
            section(
                "The bits",
                if is_solved {
                    bits(solution, message)
                } else {
                    html! { <div class="room low" /> }
                },
            )
        }),
    ];
    html! {
        <main class="sheet">
            <div class="choices">
                {Button::new("button primary", "Print").view(Callback::from(|_| _ = browser::window().print()))}
                {page.button("button", "Back to the lesson", Action::ShowSheet(None))}
            </div>
            <h1>{if is_solved { "Huffman coding: worked solution" } else { "Huffman coding: worksheet" }}</h1>
            {(!is_solved).then(|| html! { <p class="name">{"Name"}</p> })}
            {for sections.into_iter().flatten()}
        </main>
    }
}

fn figure(solution: &Solution, forest: &Forest, title: &str) -> Html {
    let image = svg(&Drawing::of(solution.names(), forest).picture(PAPER), title, Ink::Black);
    html! { <img src={image.data_url()} alt={title.to_owned()} width={(image.width * 3 / 4).to_string()} /> }
}

fn merges(solution: &Solution) -> Html {
    let timeline = Timeline { solution, detail: Detail::Merge };
    let steps = timeline
        .chapters()
        .into_iter()
        .filter(|(chapter, _)| *chapter == Chapter::Merge)
        .flat_map(|(_, steps)| steps);
    let merge = |(index, step): (usize, usize)| {
        let scene = Scene::at(timeline, step);
        let forest = Forest { outside: None, heading: "", ..scene.forest };
        html! {
            <figure>
                <figcaption>{index + 1}{". "}{widgets::prose(&scene.caption.headline)}</figcaption>
                {figure(solution, &forest, &format!("The forest after merge {}", index + 1))}
            </figure>
        }
    };
    html! { <div><h2>{"The forest after each merge"}</h2>{for steps.enumerate().map(merge)}</div> }
}

fn table(solution: &Solution, has_weights: bool, is_solved: bool) -> Html {
    let (names, notation) = (solution.names(), solution.exercise.notation);
    let row = |leaf: NodeId| {
        let cells = [
            has_weights.then(|| names.weight(leaf)),
            is_solved.then(|| solution.codes.code(leaf).to_string()),
            is_solved.then(|| notation.plain(solution.bits_spent(leaf))),
        ];
        html! { <tr><th scope="row">{widgets::chip(&names.chip(leaf))}</th>{for cells.map(|cell| html! { <td>{cell}</td> })}</tr> }
    };
    let totals = match is_solved {
        true => format!(
            "Total: {}. Average: {} bits a symbol.",
            notation.plain(solution.measures.total),
            decimal(solution.measures.average, 3)
        ),
        false => "Total: __________   Average bits a symbol: __________".into(),
    };
    let headings = ["Symbol", "Weight", "Code", "Weight × length"]
        .map(|heading| html! { <th scope="col">{heading}</th> });
    html! { <><table><thead><tr>{for headings}</tr></thead><tbody>{for solution.tree().leaves().map(row)}</tbody></table><p>{totals}</p></> }
}

fn bits(solution: &Solution, message: &[NodeId]) -> Html {
    let codes: Vec<String> = message.iter().map(|&leaf| solution.codes.code(leaf).to_string()).collect();
    html! { <p><code>{codes.join(" ")}</code>{" ("}{plural(solution.codes.encoded_len(message), "bit")}{")"}</p> }
}
