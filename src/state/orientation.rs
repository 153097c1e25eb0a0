//! Whether the tree stands upright or lies on its side.

use super::State;
use crate::figure::Orientation;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum OrientationAction {
    Choose(Orientation),
    /// The picture says how it has drawn the tree, which depends on its panel.
    Report(Orientation),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Orientations {
    /// With no choice, a tree lies on its side where that is easier to read.
    pub chosen: Option<Orientation>,
    pub shown: Orientation,
}

impl Orientations {
    pub fn for_export(self) -> Orientation {
        self.chosen.unwrap_or(self.shown)
    }
}

impl State {
    pub fn orientations(&self) -> Orientations {
        Orientations { chosen: self.link.orientation, shown: self.shown_orientation }
    }

    pub(super) fn apply_orientation(&mut self, action: OrientationAction) {
        match action {
            OrientationAction::Choose(orientation) => self.link.orientation = Some(orientation),
            OrientationAction::Report(orientation) => self.shown_orientation = orientation,
        }
    }
}
