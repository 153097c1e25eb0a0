//! Puts the drawn elements where a frame has them.
//!
//! `drawing` makes the elements and leaves their geometry out. It is set here, straight in the DOM,
//! so that a frame of a glide costs a few attributes and no new render.

use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::figure::{Frame, Picture, Point, Strokes};
use crate::input::decimal;

/// Marks an element that is posed. `drawing` makes them in the order in which [`poses`] lists them.
pub const POSED: &str = "data-posed";

/// All edges of one kind are one path, and so are all their zeros or ones, which keeps the page light.
pub const EDGE_PATHS: [&str; 7] =
    ["path.glow", "path.plain", "path.fresh", "path.zero", "path.digits zero", "path.one", "path.digits one"];

/// The attributes of one element. An empty value removes its attribute.
type Pose = [(&'static str, String); 2];

/// The posed elements, each with the pose that it has now.
#[derive(Default)]
pub struct Stage(Vec<(Element, Pose)>);

impl Stage {
    /// Finds the elements anew after a render.
    pub fn refresh(&mut self, canvas: &Element) {
        let Ok(found) = canvas.query_selector_all(&format!("[{POSED}]")) else { return };
        let mut known = std::mem::take(&mut self.0).into_iter();
        for element in
            (0..found.length()).filter_map(|index| found.get(index)).map(JsCast::unchecked_into::<Element>)
        {
            let unknown = || [("", "?".into()), ("", "?".into())];
            let pose = known.next().filter(|(old, _)| *old == element).map_or_else(unknown, |(_, pose)| pose);
            self.0.push((element, pose));
        }
    }

    pub fn show(&mut self, picture: &Picture, frame: &Frame, is_lit: &[bool]) {
        for ((element, old), new) in self.0.iter_mut().zip(poses(picture, frame, is_lit)) {
            for ((_, old), (name, value)) in old.iter().zip(&new) {
                if old != value && !name.is_empty() {
                    _ = if value.is_empty() {
                        element.remove_attribute(name)
                    } else {
                        element.set_attribute(name, value)
                    };
                }
            }
            *old = new;
        }
    }
}

fn whole(value: f64) -> i32 {
    value.round() as i32
}

fn translate(to: Point) -> String {
    let mut text = String::with_capacity(24);
    to.write("translate(", &mut text);
    text + ")"
}

fn faded(name: &'static str, value: String, opacity: f64) -> Pose {
    [(name, value), ("opacity", if opacity < 1.0 { decimal(opacity, 2) } else { String::new() })]
}

fn poses(picture: &Picture, frame: &Frame, is_lit: &[bool]) -> Vec<Pose> {
    let placed = |at: Point| faded("transform", translate(at), 1.0);
    let camera = format!("{} scale({})", translate(frame.camera.offset), decimal(frame.camera.scale, 3));
    let mut poses = vec![faded("transform", camera, 1.0)];
    poses.extend(frame.work_area.map(|area| {
        [("width", whole(area.size.width).to_string()), ("height", whole(area.size.height).to_string())]
    }));
    poses.extend(frame.headings.iter().map(|&at| placed(at)));
    poses.extend(edges(picture, frame, is_lit));
    poses.extend(frame.marker.map(|(_, at)| placed(at)));
    for index in picture.in_id_order() {
        let (_, at, opacity) = frame.marks[index];
        poses.push(faded("transform", translate(at), opacity));
    }
    poses
}

fn edges(picture: &Picture, frame: &Frame, is_lit: &[bool]) -> [Pose; EDGE_PATHS.len()] {
    let Strokes { glow, plain, fresh, fresh_opacity, labelled: [zeros, ones] } =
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
    ]
}
