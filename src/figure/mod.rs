//! Geometry: where things go. The page and the exports draw the same [`Picture`].

mod arrange;
mod camera;
mod folding;
mod forest;
mod glide;
pub mod heap;
mod picture;
pub mod scrubber;
mod tidy;
mod trie;

pub use camera::{Camera, Lens};
pub use folding::{LARGEST_UNFOLDED, open_wedge};
pub use forest::{Drawing, shortened};
pub use glide::Frame;
pub use picture::{Heading, Mark, Picture, Point, Rect, Shape, Size, Tone};
pub use trie::draw_trie;
