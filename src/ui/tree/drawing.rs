//! One frame of a picture as SVG.

use std::fmt::Write;

use yew::prelude::*;

use super::Props;
use crate::figure::{Frame, Mark, Picture, Point, Shape, Tone};
use crate::huffman::{Bit, NodeId};
use crate::input::decimal;
use crate::ui::widgets::colour_class;

fn whole(value: f64) -> String {
    (value.round() as i32).to_string()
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

    fn view(self, class: &'static str, opacity: f64) -> Html {
        let digits =
            (!self.digits.is_empty()).then(|| html! { <text x={self.xs} y={self.ys}>{self.digits}</text> });
        html! { <g {class} opacity={fading(opacity)}><path d={self.path} />{digits}</g> }
    }
}

fn fading(opacity: f64) -> Option<String> {
    (opacity < 1.0).then(|| decimal(opacity, 2))
}

pub fn view(picture: &Picture, frame: &Frame, props: &Props) -> Html {
    let lit_leaf = picture
        .marks
        .iter()
        .position(|mark| matches!(&mark.shape, Shape::Leaf { chip, .. } if Some(chip.leaf) == props.lit));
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
    let mut nodes: Vec<Option<Html>> =
        vec![None; picture.marks.iter().map(|mark| mark.id + 1).max().unwrap_or(0)];
    for (index, mark) in picture.marks.iter().enumerate() {
        nodes[mark.id] = Some(node(mark, frame.marks[index], is_lit[index], props));
    }
    let heading = |(heading, at): (&crate::figure::Heading, &Point)| html! { <text class="heading" transform={translate(*at)}>{heading.text}</text> };
    let marker =
        frame.marker.map(|(_, at)| html! { <circle class="marker" r="27" transform={translate(at)} /> });
    html! {
        <g transform={format!("{} scale({})", translate(frame.camera.offset), decimal(frame.camera.scale, 3))}>
            <g>{frame.work_area.map(|area| html! { <rect class="work-area" width={whole(area.size.width)} height={whole(area.size.height)} rx="14" /> })}</g>
            <g>{for picture.headings.iter().zip(&frame.headings).map(heading)}</g>
            <g aria-hidden="true">
                {glow.view("glow", 1.0)}{plain.view("edges", 1.0)}{fresh.view("edges", fresh_opacity)}{zeros.view("edges zero", 1.0)}{ones.view("edges one", 1.0)}
            </g>
            <g>{marker}</g>
            <g>{for nodes.into_iter().flatten()}</g>
        </g>
    }
}

fn node(mark: &Mark, (_, at, opacity): (usize, Point, f64), is_lit: bool, props: &Props) -> Html {
    let text = |class: Option<&'static str>, y: &'static str, content: &str| html! { <text {class} {y}>{content}</text> };
    let (half, height) = (mark.width / 2.0, mark.height());
    let card = |rx: &'static str| html! { <rect x={whole(-half)} y={whole(-height / 2.0)} width={whole(mark.width)} height={whole(height)} {rx} /> };
    let (kind, leaf, parts) = match &mark.shape {
        Shape::Leaf { chip, raw } => {
            let style = if chip.label.is_name { "named" } else { "symbol" };
            (
                colour_class(chip),
                Some((chip.leaf, raw)),
                vec![card("7"), text(Some(style), "-2", &chip.label.text), text(None, "16", &mark.weight)],
            )
        }
        Shape::Round => ("round", None, vec![card("16"), text(None, "5", &mark.weight)]),
        Shape::Note(words) => ("aside", None, vec![card("8"), text(Some("named"), "5", words)]),
        Shape::Wedge(words) => {
            let [top, bottom] = [half - 12.0, half].map(whole);
            let outline = html! { <path d={format!("M-{top} -21H{top}L{bottom} 21H-{bottom}z")} /> };
            ("wedge", None, vec![outline, text(None, "-2", &mark.weight), text(Some("small"), "15", words)])
        }
    };
    let is_node = !matches!(mark.shape, Shape::Note(_));
    let is_pickable = props.on_pick.is_some() && mark.parent.is_none();
    let name = match &mark.shape {
        Shape::Wedge(words) => Some(format!("Open {words} of weight {}", mark.weight)),
        _ => is_pickable.then(|| props.names().weighed(NodeId::at(mark.id)).to_string()),
    };
    let tone = match mark.tone {
        Tone::Plain => is_lit.then_some("lit"),
        Tone::Active => Some("active"),
        Tone::Wrong => Some("wrong"),
    };
    html! {
        <g key={mark.id} class={classes!("node", kind, tone)} transform={translate(at)} opacity={fading(opacity)}
            data-node={is_node.then(|| mark.id.to_string())} data-weight={is_node.then(|| mark.plain_weight.clone())}
            data-symbol={leaf.map(|(_, raw)| raw.clone())} data-leaf={leaf.map(|(leaf, _)| leaf.0.to_string())}
            role={name.is_some().then_some("button")} tabindex={name.is_some().then_some("0")}
            aria-pressed={is_pickable.then_some(if mark.tone == Tone::Plain { "false" } else { "true" })} aria-label={name.clone()}>
            {for parts}
        </g>
    }
}
