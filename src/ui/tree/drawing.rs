//! One frame of a picture as SVG.

use std::fmt::Write;

use super::Figure;
use crate::figure::{Frame, Heading, Mark, Picture, Point, Shape, Tone};
use crate::huffman::{Bit, NodeId};
use crate::input::decimal;
use crate::ui::element::{El, el};
use crate::ui::widgets::colour_class;

fn whole(value: f64) -> i32 {
    value.round() as i32
}

fn translate(to: Point) -> String {
    format!("translate({} {})", whole(to.x), whole(to.y))
}

/// All edges of one kind are one path, and their digits one text, which keeps the page light.
#[derive(Default)]
struct Edges {
    path: String,
    digits: String,
    xs: String,
    ys: String,
}

impl Edges {
    fn add(&mut self, from: Point, to: Point, label: Option<Bit>) {
        _ = write!(self.path, "M{} {}L{} {}", whole(from.x), whole(from.y), whole(to.x), whole(to.y));
        if let Some(bit) = label {
            let (at, space) =
                (Mark::bit_position(from, to, bit), if self.digits.is_empty() { "" } else { " " });
            self.digits.push(bit.digit());
            _ = write!(self.xs, "{space}{}", whole(at.x));
            _ = write!(self.ys, "{space}{}", whole(at.y + 5.0));
        }
    }

    fn view(self, selector: &'static str) -> El {
        let digits = (!self.digits.is_empty())
            .then(|| el("text").attr("x", self.xs).attr("y", self.ys).child(self.digits));
        el(selector).child(el("path").attr("d", self.path)).child(digits)
    }
}

fn fading(opacity: f64) -> Option<String> {
    (opacity < 1.0).then(|| decimal(opacity, 2))
}

pub fn view(picture: &Picture, frame: &Frame, figure: &Figure) -> El {
    let lit_leaf = picture
        .marks
        .iter()
        .position(|mark| matches!(&mark.shape, Shape::Leaf { chip, .. } if Some(chip.leaf) == figure.lit));
    let mut is_lit = vec![false; picture.marks.len()];
    picture
        .marker
        .into_iter()
        .chain(lit_leaf)
        .flat_map(|end| picture.climb(end))
        .for_each(|index| is_lit[index] = true);

    let [mut glow, mut plain, mut zeros, mut ones, mut fresh] = <[Edges; 5]>::default();
    let mut fresh_opacity = 1.0;
    for (index, mark) in picture.marks.iter().enumerate() {
        let Some((parent, bit)) = mark.parent else { continue };
        let ((_, from, parent_opacity), (_, at, opacity)) = (frame.marks[parent], frame.marks[index]);
        let edges = match bit {
            _ if opacity.min(parent_opacity) < 1.0 => {
                fresh_opacity = opacity.min(parent_opacity);
                &mut fresh
            }
            _ if !mark.shows_bit => &mut plain,
            Bit::Zero => &mut zeros,
            Bit::One => &mut ones,
        };
        edges.add(from, mark.edge_end(at), mark.shows_bit.then_some(bit));
        if is_lit[index] {
            glow.add(from, mark.edge_end(at), None);
        }
    }

    // In id order whatever the step, so that a node keeps its element and its focus.
    let mut nodes: Vec<Option<El>> = Vec::new();
    for (index, mark) in picture.marks.iter().enumerate() {
        let (_, at, opacity) = frame.marks[index];
        nodes.resize_with(nodes.len().max(mark.id + 1), || None);
        nodes[mark.id] = Some(
            node(mark, is_lit[index], figure)
                .attr("transform", translate(at))
                .attr("opacity", fading(opacity)),
        );
    }
    let heading = |(heading, &at): (&Heading, &Point)| {
        el("text.heading").attr("transform", translate(at)).child(heading.text)
    };
    let edges = el("g")
        .attr("aria-hidden", true)
        .child(glow.view("g.glow"))
        .child(plain.view("g.edges"))
        .child(fresh.view("g.edges").attr("opacity", fading(fresh_opacity)))
        .child(zeros.view("g.edges zero"))
        .child(ones.view("g.edges one"));
    el("g")
        .attr(
            "transform",
            format!("{} scale({})", translate(frame.camera.offset), decimal(frame.camera.scale, 3)),
        )
        .child(frame.work_area.map(|area| {
            el("rect.work-area")
                .attr("width", area.size.width)
                .attr("height", area.size.height)
                .attr("rx", "14")
        }))
        .child(el("g").children(picture.headings.iter().zip(&frame.headings).map(heading)))
        .child(edges)
        .child(
            frame.marker.map(|(_, at)| el("circle.marker").attr("r", "27").attr("transform", translate(at))),
        )
        .child(el("g").children(nodes.into_iter().flatten()))
}

fn node(mark: &Mark, is_lit: bool, figure: &Figure) -> El {
    let text =
        |selector: &'static str, y: &'static str, content: &str| el(selector).attr("y", y).child(content);
    let (half, height) = (mark.width / 2.0, mark.height());
    let card = |rounding: &'static str| {
        el("rect")
            .attr("x", -half)
            .attr("y", -height / 2.0)
            .attr("width", mark.width)
            .attr("height", height)
            .attr("rx", rounding)
    };
    let button = |node: El, name: String| node.attr("role", "button").focusable().label(name);

    let node = el("g.node").key(mark.id);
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
            .class(colour_class(chip))
            .attr("data-symbol", raw.clone())
            .attr("data-leaf", chip.leaf.index())
            .child(card("7"))
            .child(text(
                if chip.label.is_name { "text.named" } else { "text.symbol" },
                "-2",
                &chip.label.text,
            ))
            .child(text("text", "16", &mark.weight)),
        Shape::Wedge(words) => {
            let (top, bottom) = (whole(half - 12.0), whole(half));
            button(node.class("wedge"), format!("Open {words} of weight {}", mark.weight))
                .child(el("path").attr("d", format!("M-{top} -21H{top}L{bottom} 21H-{bottom}z")))
                .child(text("text", "-2", &mark.weight))
                .child(text("text.small", "15", words))
        }
    };
    let node = toned(node, mark.tone)
        .class_if(is_lit, "lit")
        .attr("data-node", mark.id)
        .attr("data-weight", mark.plain_weight.clone());
    if figure.on_pick.is_none() || mark.parent.is_some() {
        return node;
    }
    button(node, figure.names().weighed(NodeId::at(mark.id)).to_string())
        .attr("aria-pressed", mark.tone != Tone::Plain)
}

fn toned(node: El, tone: Tone) -> El {
    node.class_if(tone == Tone::Active, "active").class_if(tone == Tone::Wrong, "wrong")
}
