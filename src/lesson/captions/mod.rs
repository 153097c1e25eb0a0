//! What each step says: one sentence with this step's own symbols and numbers, then why.

mod building;
mod coding;
mod heap_moves;
mod ties;

use super::{Chapter, Prose, Scene, Timeline};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Caption {
    /// The kind of step, as `data-action` names it.
    pub action: &'static str,
    pub headline: Prose,
    pub note: Prose,
}

impl Caption {
    pub fn new(action: &'static str, headline: Prose, note: Prose) -> Caption {
        Caption { action, headline, note }
    }
}

pub(super) fn caption(timeline: Timeline<'_>, scene: &Scene) -> Caption {
    match (scene.place.chapter, &scene.queue) {
        (Chapter::Count, _) if scene.place.done == 0 => coding::start(),
        (_, Some(queue)) if scene.place.done == 0 => building::introduction(queue),
        (_, Some(queue)) => building::caption(timeline, scene, queue),
        (Chapter::Count, _) => coding::count(timeline, scene),
        (Chapter::Codes, _) => coding::code(timeline.solution, scene),
        (Chapter::Encode, _) => coding::encode(timeline, scene),
        (Chapter::Decode, _) => coding::decode(timeline, scene),
        _ => coding::result(timeline.solution),
    }
}
