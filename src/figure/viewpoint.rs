//! How the user has zoomed, panned and unfolded a picture.

use super::folding::open_wedge;
use super::{Camera, Forest, Id, Lens, Picture, Point, Shape};

/// Zooming past this scale opens the nearest wedge instead.
const UNFOLDING_SCALE: f64 = 1.25;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Viewpoint {
    pub lens: Lens,
    pub opened: Vec<Id>,
    /// The user has asked for the whole tree, even if it is too large to read.
    pub wants_whole: bool,
}

impl Viewpoint {
    pub fn folds_like(&self, other: &Viewpoint) -> bool {
        self.opened == other.opened && self.wants_whole == other.wants_whole
    }

    /// Goes from the camera `old` to `new`, with the user's attention at `around` on the screen.
    pub fn move_to(&mut self, old: Camera, new: Camera, around: Point, picture: &Picture, forest: &Forest) {
        let point = new.to_picture(around);
        let unfolds = new.scale > old.scale && new.scale > UNFOLDING_SCALE;
        match picture.nearest(point, |mark| unfolds && matches!(mark.shape, Shape::Wedge(_))) {
            Some(wedge) => self.open(new.moved(around, around, 1.0 / new.scale), wedge, picture, forest),
            None => {
                self.lens = picture
                    .nearest(point, |_| true)
                    .map_or(Lens::Auto, |index| Lens::pinned(new, picture, index))
            }
        }
    }

    /// Opens the wedge that is the mark with this index, and keeps it where it is.
    fn open(&mut self, camera: Camera, wedge: usize, picture: &Picture, forest: &Forest) {
        open_wedge(forest, &mut self.opened, picture.marks[wedge].id);
        self.lens = Lens::pinned(camera, picture, wedge);
    }

    /// Opens a wedge, and keeps it in view with what it holds.
    pub fn open_in_view(&mut self, wedge: Id, forest: &Forest) {
        open_wedge(forest, &mut self.opened, wedge);
        self.lens = Lens::Near(wedge);
    }
}
