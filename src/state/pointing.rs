//! The symbol that lights up everywhere.

use super::State;
use crate::huffman::NodeId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PointingAction {
    Point(Option<NodeId>),
    Select(Option<NodeId>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pointing {
    /// Under the mouse.
    pub pointed: Option<NodeId>,
    /// Clicked, focused or found.
    pub selected: Option<NodeId>,
}

impl Pointing {
    pub fn lit(self) -> Option<NodeId> {
        self.pointed.or(self.selected)
    }
}

impl State {
    pub(super) fn apply_pointing(&mut self, action: PointingAction) {
        match action {
            PointingAction::Point(leaf) => self.pointing.pointed = leaf,
            PointingAction::Select(leaf) => self.pointing.selected = leaf,
        }
    }
}
