//! Puts the drawn elements where a frame has them.
//!
//! `drawing` makes the elements and leaves their geometry out. It is set here, straight in the DOM,
//! so that a frame of a glide costs a few attributes and no new render.

use wasm_bindgen::JsCast;
use web_sys::{Element, SvgGraphicsElement, SvgTransform};

use crate::figure::{Camera, Frame, Picture, Point, Rect, Strokes};

/// `drawing` makes these elements in the order in which [`poses`] lists them.
const POSED: &str = "[data-posed]";

/// All edges of one kind are one path, and so are all their zeros or ones, which keeps the page light.
pub const EDGE_PATHS: [&str; 9] =
    ["glow", "plain", "fresh", "zero", "digits zero", "one", "digits one", "higher", "higher higher-digits"];

#[derive(Default)]
struct Pose {
    /// In whole units.
    at: Option<(i32, i32)>,
    /// An empty value removes its attribute.
    attributes: [(&'static str, String); 2],
}

struct Posed {
    element: Element,
    /// Moving through this spares the browser parsing an attribute.
    translation: Option<SvgTransform>,
    pose: Option<Pose>,
}

impl Posed {
    fn take(&mut self, pose: Pose) {
        let old = self.pose.take();
        if let Some((x, y)) = pose.at.filter(|_| old.as_ref().is_none_or(|old| old.at != pose.at)) {
            if self.translation.is_none() {
                _ = self.element.set_attribute("transform", "translate(0)");
                let transforms = self.element.unchecked_ref::<SvgGraphicsElement>().transform();
                self.translation = transforms.base_val().get_item(0).ok();
            }
            _ = self.translation.as_ref().map(|translation| translation.set_translate(x as f32, y as f32));
        }
        for (index, (name, value)) in pose.attributes.iter().enumerate() {
            if !name.is_empty() && old.as_ref().is_none_or(|old| old.attributes[index].1 != *value) {
                _ = if value.is_empty() {
                    self.element.remove_attribute(name)
                } else {
                    self.element.set_attribute(name, value)
                };
            }
        }
        self.pose = Some(pose);
    }
}

#[derive(Default)]
pub struct Stage {
    posed: Vec<Posed>,
    /// Tells whether a render can have changed the list of elements.
    cast: Vec<usize>,
}

impl Stage {
    /// Finds the elements of `picture` after a render.
    pub fn refresh(&mut self, canvas: &Element, picture: &Picture) {
        let mut cast =
            vec![picture.work_area.iter().len(), picture.headings.len(), picture.marker.iter().len()];
        cast.extend(picture.in_id_order().map(|index| picture.marks[index].id));
        if cast == self.cast && self.posed.first().is_some_and(|first| first.element.is_connected()) {
            return;
        }
        self.cast = cast;
        let Ok(found) = canvas.query_selector_all(POSED) else { return };
        let mut known = std::mem::take(&mut self.posed).into_iter();
        for element in
            (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into::<Element>)
        {
            let same = known.next().filter(|old| old.element == element);
            self.posed.push(same.unwrap_or(Posed { element, translation: None, pose: None }));
        }
    }

    pub fn show(&mut self, picture: &Picture, frame: &Frame, is_lit: &[bool]) {
        for (posed, pose) in self.posed.iter_mut().zip(poses(picture, frame, is_lit)) {
            posed.take(pose);
        }
    }
}

fn whole(value: f64) -> i32 {
    value.round() as i32
}

fn faded(name: &'static str, value: String, opacity: f64) -> Pose {
    let opacity = if opacity < 1.0 { format!("{opacity:.2}") } else { String::new() };
    Pose { at: None, attributes: [(name, value), ("opacity", opacity)] }
}

fn placed(at: Point, opacity: f64) -> Pose {
    Pose { at: Some((whole(at.x), whole(at.y))), ..faded("", String::new(), opacity) }
}

fn poses(picture: &Picture, frame: &Frame, is_lit: &[bool]) -> Vec<Pose> {
    let Camera { scale, offset } = frame.camera;
    let camera = format!("translate({offset}) scale({scale:.3})");
    let mut poses = vec![faded("transform", camera, 1.0)];
    poses.extend(frame.work_area.map(|Rect { size, .. }| Pose {
        at: None,
        attributes: [("width", whole(size.width).to_string()), ("height", whole(size.height).to_string())],
    }));
    poses.extend(frame.headings.iter().map(|&at| placed(at, 1.0)));
    poses.extend(edges(picture, frame, is_lit));
    poses.extend(frame.marker.map(|(_, at)| placed(at, 1.0)));
    for index in picture.in_id_order() {
        poses.push(placed(frame.marks[index].at, frame.marks[index].opacity));
    }
    poses
}

fn edges(picture: &Picture, frame: &Frame, is_lit: &[bool]) -> [Pose; EDGE_PATHS.len()] {
    let Strokes { glow, plain, fresh, fresh_opacity, labelled: [zeros, ones, higher] } =
        Strokes::of(picture, frame, is_lit);
    let solid = |path: String| faded("d", path, 1.0);
    [
        solid(glow),
        solid(plain),
        faded("d", fresh, fresh_opacity),
        solid(zeros.lines),
        solid(zeros.digits),
        solid(ones.lines),
        solid(ones.digits),
        solid(higher.lines),
        solid(higher.digits),
    ]
}
