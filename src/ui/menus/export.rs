//! Downloads and printing.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::{group, item};
use crate::export::{self, Ink, PAGE, SvgImage};
use crate::figure::Drawing;
use crate::input::InputError;
use crate::lesson::{Scene, Solution};
use crate::state::{Action, Sheet, State};
use crate::ui::browser::{document, saving};
use crate::ui::{Page, sheet, widgets};

type Writer = fn(&State, &Solution) -> Result<String, InputError>;

fn picture(state: &State, solution: &Solution) -> SvgImage {
    let scene = Scene::at(crate::lesson::Timeline { solution, detail: state.link.detail }, state.step());
    export::svg(
        &Drawing::of(solution.names(), &scene.forest).picture(PAGE),
        &scene.caption.headline.to_string(),
        Ink::Colour,
    )
}

#[component]
pub fn Export(page: &Page) -> Html {
    let problem = use_state_eq(|| None::<InputError>);
    let Some(solution) = page.state.solution() else {
        return html! { <><p>{"There is no code to export yet."}</p>{offline_copy()}</> };
    };
    let refused = |_| InputError("The browser would not save the file.".into());

    let file = |title: &'static str,
                more: &'static str,
                name: &'static str,
                media_type: &'static str,
                write: Writer| {
        let (state, solution, report) = (page.state.clone(), solution.clone(), problem.setter());
        let save = move |_| {
            report.set(
                write(&state, &solution)
                    .and_then(|content| saving::download(name, media_type, &content).map_err(refused))
                    .err(),
            )
        };
        item(title, more, None, Callback::from(save))
    };
    let (state, drawn, report) = (page.state.clone(), solution.clone(), problem.setter());
    let png = Callback::from(move |_| {
        let (image, report) = (picture(&state, &drawn), report.clone());
        spawn_local(async move {
            report.set(saving::download_png("huffman.png", &image).await.map_err(refused).err())
        });
    });
    let print = |title: &'static str, more: &'static str, kind: Sheet| {
        let report = problem.setter();
        let refusal =
            || InputError(format!("Printing takes up to {} different symbols.", sheet::MOST_SYMBOLS));
        let fits = solution.tree().leaf_count() <= sheet::MOST_SYMBOLS;
        item(
            title,
            more,
            None,
            if fits {
                page.on_click(Action::ShowSheet(Some(kind)))
            } else {
                Callback::from(move |_| report.set(Some(refusal())))
            },
        )
    };

    let pictures = vec![
        file("SVG", "The picture at this step", "huffman.svg", "image/svg+xml", |state, solution| {
            Ok(picture(state, solution).markup)
        }),
        item("PNG", "The picture at this step", None, png),
        file("TikZ", "The finished tree, for LaTeX", "huffman.tex", "application/x-tex", |_, solution| {
            export::tikz(solution)
        }),
        file("Graphviz DOT", "The finished tree", "huffman.dot", "text/vnd.graphviz", |_, solution| {
            Ok(export::dot(solution))
        }),
    ];
    let mut data = vec![
        file("CSV", "The code table; opens here again", "huffman.csv", "text/csv", |_, solution| {
            Ok(export::csv(solution))
        }),
        file("Markdown", "The code table", "huffman.md", "text/markdown", |_, solution| {
            Ok(export::markdown(solution))
        }),
        file(
            "JSON",
            "The whole run; opens here again",
            "huffman.json",
            "application/json",
            |state, solution| export::json(&state.link, solution),
        ),
    ];
    if !solution.exercise.message.is_empty() {
        data.push(file(
            "Bits",
            "All the encoded bits, as text",
            "huffman-bits.txt",
            "text/plain",
            |_, solution| Ok(solution.bitstring()),
        ));
    }
    let sheets = vec![
        print("Worksheet", "The problem, with room to work", Sheet::Worksheet),
        print("Worked solution", "Every merge, the table and the bits", Sheet::Solution),
    ];
    html! { <><div>{problem.as_ref().map(widgets::error)}</div>{group("Picture", pictures)}{group("Data", data)}{group("Print", sheets)}{offline_copy()}</> }
}

/// The build names the one-file edition in a `<meta>` where it stands beside the page.
fn offline_copy() -> Option<Html> {
    let address = document().query_selector("meta[name=offline-copy]").ok()??.get_attribute("content")?;
    let link = html! { <a class="item" href={address} download="huffman.html"><b>{"This page as one file"}</b>{" "}<span>{"Starts by double-click, with no network"}</span></a> };
    Some(group("Take it with you", vec![link]))
}
