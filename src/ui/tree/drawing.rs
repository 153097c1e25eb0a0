//! The elements of a picture, as SVG. `posing` says where they are.

use super::Figure;
use super::posing::{EDGE_PATHS, POSED};
use crate::figure::{Mark, Picture, Point, Shape, Tone};
use crate::huffman::NodeId;
use crate::ui::element::{El, el};
use crate::ui::widgets::{colour_class, memo_each};

pub fn view(picture: &Picture, is_lit: &[bool], figure: &Figure) -> El {
    let posed = |selector: &'static str| el(selector).attr(POSED, "");
    let edges = el("g.edges").attr("aria-hidden", true).children(EDGE_PATHS.map(posed));
    // In id order whatever the step, so that a node keeps its element and its focus.
    let look = |index: usize| {
        let mark = &picture.marks[index];
        let is_pickable = figure.on_pick.is_some() && mark.parent.is_none();
        Look {
            mark: Mark { at: Point::default(), parent: None, shows_bit: false, ..mark.clone() },
            is_lit: is_lit[index],
            button_name: is_pickable.then(|| figure.showing.names().weighed(NodeId::at(mark.id)).to_string()),
        }
    };
    let nodes = el("g").child(memo_each(
        &mut picture.in_id_order().map(|index| (picture.marks[index].id, look(index))),
        node,
    ));
    posed("g")
        .child(picture.work_area.map(|_| posed("rect.work-area").attr("rx", "14")))
        .child(
            el("g")
                .children(picture.headings.iter().map(|heading| posed("text.heading").child(heading.text))),
        )
        .child(edges)
        .child(picture.marker.map(|_| posed("circle.marker").attr("r", "27")))
        .child(nodes)
}

/// A node apart from where it is, so that moving it does not redraw it.
#[derive(PartialEq)]
struct Look {
    mark: Mark,
    is_lit: bool,
    /// Where the node can be picked.
    button_name: Option<String>,
}

fn node(Look { mark, is_lit, button_name }: &Look) -> El {
    let text =
        |selector: &'static str, y: &'static str, content: &str| el(selector).attr("y", y).child(content);
    let (half, height) = (mark.width / 2.0, mark.height());
    let card = |rounding: &'static str| {
        el("rect.body")
            .attr("x", -half)
            .attr("y", -height / 2.0)
            .attr("width", mark.width)
            .attr("height", height)
            .attr("rx", rounding)
    };
    let button = |node: El, name: String| node.attr("role", "button").focusable().label(name);

    let node = el("g.node").attr(POSED, "");
    let node = match &mark.shape {
        Shape::Note(words) => {
            return toned(node, mark.tone).class("aside").child(card("8")).child(text(
                "text.named",
                "5",
                words,
            ));
        }
        Shape::Round => node.class("round").child(card("16")).child(text("text", "5", &mark.weight)),
        Shape::Leaf { chip, raw } => node
            .attr("data-symbol", raw.clone())
            .attr("data-leaf", chip.leaf.index())
            .child(card("7").class(colour_class(chip)))
            .child(text(
                if chip.label.is_name { "text.named" } else { "text.symbol" },
                "-2",
                &chip.label.text,
            ))
            .child(text("text", "16", &mark.weight)),
        Shape::Wedge(words) => {
            let (top, bottom) = (half as i32 - 12, half as i32);
            button(node.class("wedge"), format!("Open {words} of weight {}", mark.weight))
                .child(el("path.body").attr("d", format!("M-{top} -21H{top}L{bottom} 21H-{bottom}z")))
                .child(text("text", "-2", &mark.weight))
                .child(text("text.small", "15", words))
        }
    };
    let node = toned(node, mark.tone)
        .class_if(*is_lit, "lit")
        .attr("data-node", mark.id)
        .attr("data-weight", mark.plain_weight.clone());
    match button_name {
        Some(name) => button(node, name.clone()).attr("aria-pressed", mark.tone != Tone::Plain),
        None => node,
    }
}

fn toned(node: El, tone: Tone) -> El {
    node.class_if(tone == Tone::Active, "active").class_if(tone == Tone::Wrong, "wrong")
}
