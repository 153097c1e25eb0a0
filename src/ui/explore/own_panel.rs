//! The one panel that a topic may have of its own.

use std::any::Any;

use yew::prelude::*;

use super::ledger::LedgerPanel;
use super::plot::PlotPanel;
use crate::lesson::explore::blocks::BlocksLesson;
use crate::lesson::explore::why::WhyLesson;
use crate::state::Explored;

/// Where it stands in relation to the picture.
#[derive(Default)]
pub struct OwnPanel {
    pub beside: Html,
    pub under: Html,
}

pub fn own_panel(lesson: &Explored, step: usize) -> OwnPanel {
    let any: &dyn Any = &*lesson.0;
    let mut panel = OwnPanel::default();
    if let Some(why) = any.downcast_ref::<WhyLesson>() {
        panel.beside = html! { <LedgerPanel ledger={why.ledger(step)} /> };
    } else if let Some(blocks) = any.downcast_ref::<BlocksLesson>() {
        panel.beside = html! { <PlotPanel plot={blocks.plot(step)} /> };
    }
    panel
}
