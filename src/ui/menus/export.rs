//! Downloads and printing.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::items::{Item, Items};
use crate::export;
use crate::figure::Orientation;
use crate::input::InputError;
use crate::lesson::{Scene, Solution};
use crate::link::Link;
use crate::state::{OrientationAction, OverlayAction, Sheet};
use crate::ui::browser::{address::one_file_address, saving};
use crate::ui::dispatch::{Dispatch, use_dispatch};
use crate::ui::figure::use_orientation;
use crate::ui::widgets::ErrorLine;

type Writer = fn(&Link, &Solution) -> Result<String, InputError>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Link,
    pub solution: Option<Rc<Solution>>,
    /// The current step of whichever lesson is on.
    pub scene: Option<Scene>,
    pub error: Option<InputError>,
}

#[component]
pub fn ExportMenu(Props { link, solution, scene, error }: &Props) -> Html {
    let dispatch = use_dispatch();
    let orientation = use_orientation().for_export();
    let saves = |solution: &Rc<Solution>, name: &'static str, write: Writer| {
        let (link, solution) = (Link { orientation: Some(orientation), ..link.clone() }, solution.clone());
        dispatch.map(move |_| save(name, write(&link, &solution)))
    };
    html! {
        <>
            if let Some(error) = error {
                <ErrorLine error={error.clone()} />
            }
            if let Some(scene) = scene {
                <Items title="Picture">
                    <Item title="SVG" more="The picture at this step" onclick={saves_svg(&dispatch, scene.clone(), orientation)} />
                    <Item title="PNG" more="The picture at this step" onclick={saves_png(&dispatch, scene.clone(), orientation)} />
                    if let Some(solution) = solution {
                        <Item
                            title="TikZ" more="The finished tree, for LaTeX"
                            onclick={saves(solution, "huffman.tex", |link, solution| export::tikz(solution, link.orientation.unwrap_or_default()))}
                        />
                        <Item
                            title="Graphviz DOT" more="The finished tree"
                            onclick={saves(solution, "huffman.dot", |_, solution| Ok(export::dot(solution)))}
                        />
                    }
                </Items>
                <label class="remark">
                    <input
                        type="checkbox"
                        checked={orientation == Orientation::Sideways}
                        onchange={dispatch.always(OrientationAction::Choose(orientation.turned()))}
                    />
                    { " Lay the finished tree on its side, with its codes (SVG, PNG, TikZ)" }
                </label>
            } else {
                <p>{ "There is no code to export yet." }</p>
            }
            if let Some(solution) = solution {
                <Items title="Data">
                    <Item
                        title="CSV" more="The code table; opens here again. Codes start with 0b to keep their zeros"
                        onclick={saves(solution, "huffman.csv", |_, solution| Ok(export::csv(solution)))}
                    />
                    <Item
                        title="Markdown" more="The code table"
                        onclick={saves(solution, "huffman.md", |_, solution| Ok(export::markdown(solution)))}
                    />
                    <Item
                        title="JSON" more="The whole run; opens here again"
                        onclick={saves(solution, "huffman.json", export::json)}
                    />
                    if !solution.exercise.message.is_empty() {
                        <Item
                            title="Bits" more="All the encoded bits, as text"
                            onclick={saves(solution, "huffman-bits.txt", |_, solution| Ok(solution.bitstring()))}
                        />
                    }
                </Items>
                <Sheets />
            }
            if let Some(href) = one_file_address() {
                { offline_copy(href) }
            }
        </>
    }
}

fn refused(_: JsValue) -> InputError {
    InputError("The browser would not save the file.".into())
}

fn save(name: &str, content: Result<String, InputError>) -> OverlayAction {
    OverlayAction::Exported(
        content.and_then(|content| saving::download(name, &content).map_err(refused)).err(),
    )
}

fn saves_svg(dispatch: &Dispatch, scene: Scene, orientation: Orientation) -> Callback<MouseEvent> {
    dispatch.map(move |_| save("huffman.svg", Ok(export::picture(&scene, orientation).markup)))
}

fn saves_png(dispatch: &Dispatch, scene: Scene, orientation: Orientation) -> Callback<MouseEvent> {
    let dispatch = dispatch.clone();
    Callback::from(move |_| {
        let (image, dispatch) = (export::picture(&scene, orientation), dispatch.clone());
        spawn_local(async move {
            let saved = saving::download_png("huffman.png", &image).await;
            dispatch.emit(OverlayAction::Exported(saved.map_err(refused).err()));
        });
    })
}

#[component]
fn Sheets() -> Html {
    let dispatch = use_dispatch();
    let opens = |sheet: Sheet| dispatch.always(OverlayAction::OpenSheet(sheet));
    html! {
        <Items title="Print">
            <Item title="Worksheet" more="The problem, with room to work" onclick={opens(Sheet::Worksheet)} />
            <Item
                title="Worked solution" more="Every merge, the table and the figures"
                onclick={dispatch.always(OverlayAction::OpenWorking)}
            />
            <Item title="Problem set" more="Up to 40 new problems, with an answer key" onclick={opens(Sheet::Set)} />
        </Items>
    }
}

/// The build names the one-file edition in a `<meta>` where it stands beside the page.
fn offline_copy(href: String) -> Html {
    html! {
        <Items title="Take it with you">
            <a class="item" {href} download="huffman.html">
                <b>{ "This page as one file" }</b>{ " " }<span>{ "Starts by double-click, with no network" }</span>
            </a>
        </Items>
    }
}
