//! Which part of a picture the panel shows, and how large.

use super::{Picture, Point, Shape, Size};

/// Below this scale a symbol is hard to read, so the view follows the step instead of showing all.
const READABLE: f64 = 0.56;
const FOLLOWING: f64 = 0.8;
/// A tree that is this many times the panel's height is a mere thread when shown whole.
const TOO_TALL: f64 = 4.0;
const LARGEST: f64 = 2.8;
const MARGIN: f64 = 8.0;

/// A point of the picture is on screen at `point × scale + offset`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Camera {
    pub scale: f64,
    pub offset: Point,
}

impl Camera {
    /// Small trees are not blown up past this, but a projector gets more than a laptop.
    pub(super) fn largest_scale(panel: Size) -> f64 {
        (panel.width / 620.0).min(panel.height / 260.0).clamp(1.1, LARGEST)
    }

    fn fitting_scale(picture: &Picture, panel: Size) -> f64 {
        let across = (panel.width - 2.0 * MARGIN) / picture.size.width.max(1.0);
        let down = (panel.height - 2.0 * MARGIN) / picture.size.height.max(1.0);
        // In notches, so that most steps keep their scale. That is calmer, and spares laying out the text again.
        let mut scale = LARGEST;
        while scale > across.min(down).min(Camera::largest_scale(panel)).max(0.001) {
            scale *= 0.95;
        }
        scale
    }

    /// Centres `point`, but shows no empty space where there is picture to show.
    fn looking_at(point: Point, scale: f64, picture: &Picture, panel: Size) -> Camera {
        let along = |point: f64, extent: f64, room: f64, share_before: f64| match room - extent * scale {
            slack if slack >= 2.0 * MARGIN - 0.01 => MARGIN + (slack - 2.0 * MARGIN) * share_before,
            slack => (room / 2.0 - point * scale).clamp(slack - MARGIN, MARGIN),
        };
        let x = along(point.x, picture.size.width, panel.width, 0.5);
        Camera { scale, offset: Point { x, y: along(point.y, picture.size.height, panel.height, 0.3) } }
    }

    pub fn to_screen(self, point: Point) -> Point {
        Point { x: point.x * self.scale + self.offset.x, y: point.y * self.scale + self.offset.y }
    }

    pub fn to_picture(self, point: Point) -> Point {
        Point { x: (point.x - self.offset.x) / self.scale, y: (point.y - self.offset.y) / self.scale }
    }

    pub fn shows_all(self, picture: &Picture, panel: Size) -> bool {
        let end = self.to_screen(Point { x: picture.size.width, y: picture.size.height });
        self.offset.x >= 0.0 && self.offset.y >= 0.0 && end.x <= panel.width && end.y <= panel.height
    }

    /// What was at `from` on screen comes to `to`, and all grows around it by `factor`.
    pub fn moved(self, from: Point, to: Point, factor: f64) -> Camera {
        Camera::showing(self.to_picture(from), to, (self.scale * factor).clamp(self.scale.min(0.05), 4.0))
    }

    fn showing(point: Point, on_screen: Point, scale: f64) -> Camera {
        Camera { scale, offset: Point { x: on_screen.x - point.x * scale, y: on_screen.y - point.y * scale } }
    }

    pub(super) fn towards(self, other: Camera, share: f64) -> Camera {
        Camera {
            scale: self.scale + (other.scale - self.scale) * share,
            offset: self.offset.towards(other.offset, share),
        }
    }
}

/// What the user has asked of the view.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Lens {
    /// All of the picture while that is readable, and else the place of the step.
    #[default]
    Auto,
    Whole,
    /// As `Auto`, with the mark with this id for the place of the step.
    Near(usize),
    /// The place of the step, at the user's scale.
    Zoomed(f64),
    /// The mark with this id stays at this point of the screen, even when wedges open around it.
    Pinned {
        id: usize,
        at: Point,
        scale: f64,
    },
}

impl Lens {
    /// The lens that gives `camera`, pinned to the mark with this index.
    pub fn pinned(camera: Camera, picture: &Picture, index: usize) -> Lens {
        let mark = &picture.marks[index];
        Lens::Pinned { id: mark.id, at: camera.to_screen(mark.at), scale: camera.scale }
    }

    /// At a new step the user's zoom stays, and the view goes to where the step happens.
    pub fn for_next_step(self) -> Lens {
        match self {
            Lens::Pinned { scale, .. } => Lens::Zoomed(scale),
            Lens::Near(_) => Lens::Auto,
            other => other,
        }
    }

    pub fn camera(self, picture: &Picture, panel: Size) -> Camera {
        let fitting = Camera::fitting_scale(picture, panel);
        let focus = if let Lens::Near(id) = self { picture.index_of(id) } else { picture.focus };
        let scale = match self {
            Lens::Pinned { id, at, scale } => match picture.index_of(id) {
                Some(index) => return Camera::showing(picture.marks[index].at, at, scale),
                None => scale,
            },
            Lens::Zoomed(scale) => scale.max(fitting),
            Lens::Auto | Lens::Near(_) if focus.is_some() && fitting < READABLE => FOLLOWING,
            Lens::Auto if picture.size.height > TOO_TALL * panel.height => FOLLOWING,
            Lens::Auto | Lens::Near(_) | Lens::Whole => fitting,
        };
        let focus = picture.marks.get(focus.unwrap_or(0)).map_or(Point::default(), |mark| {
            // A merged node stands high in the panel, so that its leaves are in view too.
            // A leaf in a tree stands low, so that its path is.
            let below = match mark.shape {
                Shape::Round if matches!(self, Lens::Near(_)) => 0.1,
                Shape::Round => 0.35,
                _ if mark.edge.is_some() => -0.35,
                _ => 0.0,
            };
            Point { y: mark.at.y + below * panel.height / scale, ..mark.at }
        });
        Camera::looking_at(focus, scale, picture, panel)
    }
}
