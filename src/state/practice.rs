//! A practice is its list of moves. `lesson::practice` plays them.

use super::State;
use crate::lesson::practice::Move;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PracticeAction {
    Play(Move),
    Restart,
}

impl State {
    pub(super) fn apply_practice(&mut self, action: PracticeAction) {
        match action {
            PracticeAction::Play(next) => self.moves.push(next),
            PracticeAction::Restart => self.moves.clear(),
        }
    }
}
