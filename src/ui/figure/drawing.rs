//! The elements of a picture, as SVG. `posing` says where they are.

use std::rc::Rc;

use yew::prelude::*;

use super::posing::EDGE_PATHS;
use crate::figure::{Button, Mark, Picture, Point, Shape, Tone};
use crate::huffman::NodeId;
use crate::ui::widgets::colour_class;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub picture: Rc<Picture>,
    pub lit: Option<NodeId>,
    pub buttons: Vec<Button>,
}

#[component]
pub fn Drawing(Props { picture, lit, buttons }: &Props) -> Html {
    let is_lit = picture.lit(*lit);
    html! {
        <g data-posed="">
            if picture.work_area.is_some() {
                <rect class="work-area" rx="14" data-posed="" />
            }
            for heading in &picture.headings {
                <text class="heading" data-posed="">{ &heading.text }</text>
            }
            <Edges />
            if picture.marker.is_some() {
                <circle class="marker" r="27" data-posed="" />
            }
            // In id order whatever the step, so that a node keeps its element and its focus.
            for (index, mark) in picture.in_id_order().map(|index| (index, &picture.marks[index])) {
                <Node
                    key={mark.id}
                    mark={Mark { at: Point::default(), edge: None, ..mark.clone() }}
                    is_lit={is_lit[index]}
                    button_name={buttons.iter().find(|button| button.id == mark.id).map(|button| button.name.clone())}
                />
            }
        </g>
    }
}

#[component]
fn Edges() -> Html {
    html! {
        <g class="edges" aria-hidden="true">
            for class in EDGE_PATHS {
                <path {class} data-posed="" />
            }
        </g>
    }
}

#[derive(PartialEq, Properties)]
struct NodeProps {
    /// Without its place, so that moving a node does not redraw it.
    mark: Mark,
    is_lit: bool,
    /// Where the node can be picked.
    button_name: Option<String>,
}

#[component]
fn Node(NodeProps { mark, is_lit, button_name }: &NodeProps) -> Html {
    let kind = match mark.shape {
        Shape::Leaf { .. } => None,
        Shape::Round => Some("round"),
        Shape::Wedge(_) => Some("wedge"),
        Shape::Note(_) => Some("aside"),
    };
    let tone = match mark.tone {
        Tone::Plain => None,
        Tone::Active => Some("active"),
        Tone::Wrong => Some("wrong"),
    };
    let (name, symbol, leaf) = match &mark.shape {
        Shape::Wedge(words) => (Some(format!("Open {words} of weight {}", mark.weight)), None, None),
        Shape::Leaf { chip, raw } => (button_name.clone(), Some(raw.clone()), Some(chip.leaf.0.to_string())),
        Shape::Round | Shape::Note(_) => (button_name.clone(), None, None),
    };
    let is_node = !matches!(mark.shape, Shape::Note(_)) || name.is_some();
    html! {
        <g
            class={classes!("node", kind, tone, is_lit.then_some("lit"))}
            data-posed=""
            data-node={is_node.then(|| mark.id.to_string())}
            data-weight={is_node.then(|| mark.plain_weight.clone())}
            data-symbol={symbol}
            data-leaf={leaf}
            role={name.is_some().then_some("button")}
            tabindex={name.is_some().then_some("0")}
            aria-label={name}
            aria-pressed={button_name.is_some().then(|| tone.is_some().to_string())}
        >
            { body(mark) }
            if !mark.tag.is_empty() {
                <text class="tag" x={(mark.width / 2.0 + 3.0).to_string()} y="-2">{ &mark.tag }</text>
            }
        </g>
    }
}

fn body(mark: &Mark) -> Html {
    let (half, height) = (mark.width / 2.0, mark.height());
    let outline = |rounding: &'static str, colour: Option<&'static str>| {
        html! {
            <rect
                class={classes!("body", colour)}
                x={(-half).to_string()}
                y={(-height / 2.0).to_string()}
                width={mark.width.to_string()}
                height={height.to_string()}
                rx={rounding}
            />
        }
    };
    match &mark.shape {
        Shape::Note(words) => html! { <>{ outline("8", None) }<text class="named" y="5">{ words }</text></> },
        Shape::Round => html! { <>{ outline("16", None) }<text y="5">{ &mark.weight }</text></> },
        Shape::Leaf { chip, .. } => html! {
            <>
                { outline("7", Some(colour_class(chip))) }
                <text class={if chip.label.is_name { "named" } else { "symbol" }} y={if mark.weight.is_empty() { "6" } else { "-2" }}>
                    { &chip.label.text }
                </text>
                <text y="16">{ &mark.weight }</text>
            </>
        },
        Shape::Wedge(words) => html! {
            <>
                <path class="body" d={format!("M-{top} -21H{top}L{half} 21H-{half}z", top = half - 12.0)} />
                <text y="-2">{ &mark.weight }</text>
                <text class="small" y="15">{ words }</text>
            </>
        },
    }
}
