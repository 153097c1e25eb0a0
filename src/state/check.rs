//! What is typed in Check. All of it is in the link.

use super::State;
use crate::link::Text;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CheckAction {
    TypeAnswer(Text),
    TypeBits(Text),
    ForgetRadix,
}

impl State {
    pub(super) fn apply_check(&mut self, action: CheckAction) {
        match action {
            CheckAction::TypeAnswer(answer) => self.link.answer = answer,
            CheckAction::TypeBits(bits) => self.link.bits = bits,
            CheckAction::ForgetRadix => self.link.radix = None,
        }
    }
}
