//! Geometry: where things go. A [`Forest`] goes in, and the page and the exports draw the
//! [`Picture`] that comes out. Nothing here knows what a tree means.

mod arrange;
mod camera;
mod chip;
mod drawing;
mod folding;
mod forest;
mod gesture;
mod glide;
pub mod heap;
pub mod listing;
mod picture;
mod strokes;
mod tidy;
mod viewer;
mod viewpoint;

pub use camera::{Camera, Lens};
pub use chip::{Chip, shortened};
pub use drawing::Drawing;
pub use folding::LARGEST_UNFOLDED;
pub use forest::{Button, Face, Folding, Forest, Id, Node, WorkArea};
pub use gesture::Gesture;
pub use glide::Frame;
pub use picture::{Edge, Mark, Picture, Point, Rect, Shape, Size, Tone};
pub use strokes::Strokes;
pub use viewer::{Refolding, Showing, Viewer};
pub use viewpoint::Viewpoint;
