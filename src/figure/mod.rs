//! Geometry: where things go. The page and the exports draw the same [`Picture`].

mod arrange;
mod camera;
mod folding;
mod forest;
mod gesture;
mod glide;
pub mod heap;
pub mod listing;
mod picture;
pub mod scrubber;
mod strokes;
mod tidy;
mod trie;
mod viewer;
mod viewpoint;

pub use camera::{Camera, Lens};
pub use folding::LARGEST_UNFOLDED;
pub use forest::{Drawing, shortened};
pub use gesture::Gesture;
pub use glide::Frame;
pub use picture::{Mark, Picture, Point, Rect, Shape, Size, Tone};
pub use strokes::Strokes;
pub use trie::draw_trie;
pub use viewer::{Refolding, Showing, Subject, Viewer};
pub use viewpoint::Viewpoint;

/// `f64::clamp` without its panic, whose message would put float formatting in the download.
pub trait Within {
    fn within(self, least: f64, most: f64) -> f64;
}

impl Within for f64 {
    fn within(self, least: f64, most: f64) -> f64 {
        self.min(most).max(least)
    }
}
