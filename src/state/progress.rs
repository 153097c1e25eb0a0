//! Which actions take long enough to need a progress bar.

use super::{Action, State};
use crate::input::Origin;

/// Reading more than this may keep the page busy long enough to notice.
pub const SLOW_FROM_BYTES: usize = 300_000;

impl State {
    /// The name of the long input that `action` would read again. `None` if it is quick,
    /// or if a bar is showing already.
    pub fn slow_to_read(&self, action: &Action) -> Option<String> {
        let source = match action {
            Action::Adopt(_) | Action::ReadFileAs(_) => self.link.source(),
            Action::SwitchTo(origin) if *origin == self.link.origin => return None,
            Action::SwitchTo(Origin::Text) => &self.link.text,
            Action::SwitchTo(Origin::Table) => &self.link.table,
            Action::BringBack => self.displaced.as_ref()?.source(),
            Action::Open(Ok(opened)) => &opened.text,
            _ => return None,
        };
        let file = self.file.as_ref().filter(|file| file.opened.text.len() == source.len());
        (source.len() > SLOW_FROM_BYTES && self.reading.is_none())
            .then(|| file.map_or("the input", |file| &file.opened.name).to_owned())
    }
}
