//! The worksheet and the worked solution, shown as they will print.

use yew::prelude::*;

use super::element::{El, el};
use super::{Page, browser, widgets};
use crate::export::{Ink, svg};
use crate::figure::{Drawing, Size};
use crate::huffman::NodeId;
use crate::input::{Origin, decimal, plural};
use crate::lesson::{Chapter, Detail, Forest, Scene, Solution, Timeline, settings};
use crate::state::{Action, Sheet};

pub const MOST_SYMBOLS: usize = 40;
const LONGEST_MESSAGE: usize = 300;
const PAPER: Size = Size { width: 860.0, height: 330.0 };

pub fn view(page: &Page, kind: Sheet, solution: &Solution) -> El {
    let is_solved = kind == Sheet::Solution;
    let exercise = &solution.exercise;
    let message = &exercise.message[..exercise.message.len().min(LONGEST_MESSAGE)];
    let has_weights = is_solved || exercise.origin == Origin::Table || message.len() < exercise.message.len();
    let controls = el("div.choices")
        .child(
            widgets::button("button primary", "Print")
                .on_click(Callback::from(|_| _ = browser::window().print())),
        )
        .child(page.button("button", "Back to the lesson", Action::ShowSheet(None)));
    let sheet = el("main.sheet")
        .child(controls)
        .child(el("h1").child(if is_solved {
            "Huffman coding: worked solution"
        } else {
            "Huffman coding: worksheet"
        }))
        .child((!is_solved).then(|| el("p.name").child("Name")))
        .child(problem(solution, message));
    let (codes, has_bits) = (table(solution, has_weights, is_solved), !message.is_empty());
    if !is_solved {
        return sheet
            .child(codes)
            .child(section("The tree").child(el("div.room")))
            .child(has_bits.then(|| section("The bits").child(el("div.room low"))));
    }
    sheet
        .child(merges(solution))
        .child(section("The tree").child(figure(
            solution,
            &Forest::finished(solution),
            "The finished tree".into(),
        )))
        .child(codes)
        .child(has_bits.then(|| bits(solution, message)))
}

fn section(title: &'static str) -> El {
    el("section").child(el("h2").child(title))
}

fn problem(solution: &Solution, message: &[NodeId]) -> El {
    let exercise = &solution.exercise;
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
    let cut = (message.len() < exercise.message.len())
        .then(|| format!(" Only its first {LONGEST_MESSAGE} symbols are printed."));
    section("The problem")
        .child(el("p").child(task).child(cut))
        .child(el("p").child(widgets::prose(&solution.names().spell(message))))
        .child(el("p").child(settings::for_paper(solution.conventions, exercise.origin)))
}

fn figure(solution: &Solution, forest: &Forest, title: String) -> El {
    let image = svg(&Drawing::of(solution.names(), forest).picture(PAPER), &title, Ink::Black);
    el("img").attr("src", image.data_url()).attr("alt", title).attr("width", f64::from(image.width) * 0.75)
}

fn merges(solution: &Solution) -> El {
    let timeline = Timeline { solution, detail: Detail::Merge };
    let steps = timeline
        .chapters()
        .into_iter()
        .find(|(chapter, _)| *chapter == Chapter::Merge)
        .map_or(0..0, |(_, steps)| steps);
    let merge = |(number, step): (usize, usize)| {
        let scene = Scene::at(timeline, step);
        el("figure")
            .child(
                el("figcaption").child(format!("{number}. ")).child(widgets::prose(&scene.caption.headline)),
            )
            .child(figure(
                solution,
                &Forest { outside: None, heading: "", ..scene.forest },
                format!("The forest after merge {number}"),
            ))
    };
    el("div").child(el("h2").child("The forest after each merge")).children((1..).zip(steps).map(merge))
}

fn table(solution: &Solution, has_weights: bool, is_solved: bool) -> El {
    let (names, notation) = (solution.names(), solution.exercise.notation);
    let row = |leaf: NodeId| {
        el("tr")
            .child(el("th").attr("scope", "row").child(widgets::chip(&names.chip(leaf))))
            .child(el("td").child(has_weights.then(|| names.weight(leaf))))
            .child(el("td").child(is_solved.then(|| solution.codes.code(leaf).to_string())))
            .child(el("td").child(is_solved.then(|| notation.plain(solution.bits_spent(leaf)))))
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
        .iter()
        .map(|&heading| el("th").attr("scope", "col").child(heading));
    let table = el("table")
        .child(el("thead").child(el("tr").children(headings)))
        .child(el("tbody").children(solution.tree().leaves().map(row)));
    section("The codes").child(table).child(el("p").child(totals))
}

fn bits(solution: &Solution, message: &[NodeId]) -> El {
    let codes: Vec<String> = message.iter().map(|&leaf| solution.codes.code(leaf).to_string()).collect();
    let length = format!(" ({})", plural(solution.codes.encoded_len(message), "bit"));
    section("The bits").child(el("p").child(el("code").child(codes.join(" "))).child(length))
}
