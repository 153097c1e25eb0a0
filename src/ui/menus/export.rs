//! Downloads and printing.

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{group, item, titled};
use crate::export::{self, Ink, PAGE, SvgImage};
use crate::figure::Drawing;
use crate::input::InputError;
use crate::lesson::{Scene, Solution, Timeline};
use crate::state::{Action, Sheet, State};
use crate::ui::browser::{find, saving};
use crate::ui::element::{El, el};
use crate::ui::{Page, sheet, widgets};

type Writer = fn(&State, &Solution) -> Result<String, InputError>;

fn picture(state: &State, solution: &Solution) -> SvgImage {
    let scene = Scene::at(Timeline { solution, detail: state.link.detail }, state.step());
    export::svg(
        &Drawing::of(solution.names(), &scene.forest).picture(PAGE),
        &scene.caption.headline.to_string(),
        Ink::Colour,
    )
}

fn refused(_: JsValue) -> InputError {
    InputError("The browser would not save the file.".into())
}

pub fn view(page: &Page) -> El {
    let Some(solution) = page.state.solution() else {
        return el("div").child(el("p").child("There is no code to export yet.")).child(offline_copy());
    };
    let file = |title: &'static str, more: &'static str, name: &'static str, write: Writer| {
        let state = page.state.clone();
        item(title, more).on_click(page.handle(move |_| {
            let saved = write(&state, state.solution()?)
                .and_then(|content| saving::download(name, &content).map_err(refused));
            Some(Action::Exported(saved.err()))
        }))
    };
    let (state, dispatch, drawn) = (page.state.clone(), page.dispatch.clone(), solution.clone());
    let save_png = Callback::from(move |_| {
        let (image, dispatch) = (picture(&state, &drawn), dispatch.clone());
        spawn_local(async move {
            dispatch.emit(Action::Exported(
                saving::download_png("huffman.png", &image).await.map_err(refused).err(),
            ))
        });
    });
    let print = |title: &'static str, more: &'static str, kind: Sheet| {
        item(title, more).on_click(page.send(match solution.tree().leaf_count() {
            ..=sheet::MOST_SYMBOLS => Action::ShowSheet(Some(kind)),
            _ => Action::Exported(Some(InputError(format!(
                "Printing takes up to {} different symbols.",
                sheet::MOST_SYMBOLS
            )))),
        }))
    };

    let pictures = vec![
        file("SVG", "The picture at this step", "huffman.svg", |state, solution| {
            Ok(picture(state, solution).markup)
        }),
        item("PNG", "The picture at this step").on_click(save_png),
        file("TikZ", "The finished tree, for LaTeX", "huffman.tex", |_, solution| export::tikz(solution)),
        file("Graphviz DOT", "The finished tree", "huffman.dot", |_, solution| Ok(export::dot(solution))),
    ];
    let mut data = vec![
        file(
            "CSV",
            "The code table; opens here again. Codes start with 0b to keep their zeros",
            "huffman.csv",
            |_, solution| Ok(export::csv(solution)),
        ),
        file("Markdown", "The code table", "huffman.md", |_, solution| Ok(export::markdown(solution))),
        file("JSON", "The whole run; opens here again", "huffman.json", |state, solution| {
            export::json(&state.link, solution)
        }),
    ];
    if !solution.exercise.message.is_empty() {
        data.push(file("Bits", "All the encoded bits, as text", "huffman-bits.txt", |_, solution| {
            Ok(solution.bitstring())
        }));
    }
    let sheets = vec![
        print("Worksheet", "The problem, with room to work", Sheet::Worksheet),
        print("Worked solution", "Every merge, the table and the bits", Sheet::Solution),
    ];
    el("div")
        .child(page.state.export_error.as_ref().map(widgets::error))
        .child(group("Picture", pictures))
        .child(group("Data", data))
        .child(group("Print", sheets))
        .child(offline_copy())
}

/// The build names the one-file edition in a `<meta>` where it stands beside the page.
fn offline_copy() -> Option<El> {
    let address = find("meta[name=offline-copy]")?.get_attribute("content")?;
    let link = el("a.item").attr("href", address).attr("download", "huffman.html");
    Some(group(
        "Take it with you",
        vec![titled(link, "This page as one file", "Starts by double-click, with no network")],
    ))
}
