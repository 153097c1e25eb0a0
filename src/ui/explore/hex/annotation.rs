//! The line under the bytes: the fields of one byte, or what the underlines mean.

use yew::prelude::*;

use super::rows::{PieceView, part_class};
use crate::input::grouped;
use crate::lesson::explore::hex::{Annotation, Part};
use crate::ui::widgets::Sentence;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub byte: usize,
    pub annotation: Annotation,
}

#[component]
pub fn AnnotationView(Props { byte, annotation }: &Props) -> Html {
    html! {
        <ul>
            <li><b>{ format!("Byte {}", grouped(*byte as u128)) }</b></li>
            for (piece, label) in &annotation.fields {
                <li><PieceView piece={piece.clone()} />{ " " }<Sentence prose={label.clone()} /></li>
            }
        </ul>
    }
}

#[derive(PartialEq, Properties)]
pub struct LegendProps {
    pub fills_from_the_right: bool,
}

#[component]
pub fn Legend(&LegendProps { fills_from_the_right }: &LegendProps) -> Html {
    let parts = [(Part::Code, "the tree"), (Part::Text, "your text"), (Part::Bookkeeping, "bookkeeping")];
    html! {
        <>
            <ul>
                for (part, name) in parts {
                    <li><span class={classes!("piece", "swatch", part_class(part))} />{ name }</li>
                }
            </ul>
            { "Point at a byte to read it." }
            { fills_from_the_right.then_some(" Each fills from the right.") }
        </>
    }
}
