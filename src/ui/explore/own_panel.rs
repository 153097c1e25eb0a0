//! The one panel that a topic may have of its own.

use std::any::Any;

use yew::prelude::*;

use super::hex::HexPanel;
use super::ledger::LedgerPanel;
use super::plot::PlotPanel;
use super::prices::PricePanel;
use crate::figure::Id;
use crate::lesson::explore::blocks::BlocksLesson;
use crate::lesson::explore::file::FileLesson;
use crate::lesson::explore::gzip::GzipLesson;
use crate::lesson::explore::limit::LimitLesson;
use crate::lesson::explore::radix::RadixLesson;
use crate::lesson::explore::why::WhyLesson;
use crate::link::View;
use crate::state::{Action, Explored};
use crate::ui::widgets::Button;

/// Where it stands in relation to the picture.
#[derive(Default)]
pub struct OwnPanel {
    pub beside: Html,
    pub under: Html,
    /// On a wide screen, `under` stands in the side column until the last step needs that.
    pub moves_aside: bool,
}

/// `on_light` takes the nodes that the student points at in the panel.
pub fn own_panel(lesson: &Explored, step: usize, on_light: &Callback<Vec<Id>>) -> OwnPanel {
    let any: &dyn Any = &*lesson.0;
    let mut panel = OwnPanel::default();
    if let Some(why) = any.downcast_ref::<WhyLesson>() {
        panel.beside = html! { <LedgerPanel ledger={why.ledger(step)} /> };
    } else if let Some(blocks) = any.downcast_ref::<BlocksLesson>() {
        panel.beside = html! { <PlotPanel plot={blocks.plot(step)} /> };
    } else if let Some(file) = any.downcast_ref::<FileLesson>() {
        panel.under = html! { <HexPanel hex={file.hex(step)} {on_light} /> };
        panel.moves_aside = true;
    } else if let Some(hex) = any.downcast_ref::<GzipLesson>().and_then(|gzip| gzip.hex(step)) {
        panel.under = html! { <HexPanel {hex} {on_light} /> };
        panel.moves_aside = true;
    } else if let Some(limit) = any.downcast_ref::<LimitLesson>() {
        panel.under = html! { <PricePanel prices={limit.prices()} /> };
    } else if any.is::<RadixLesson>() && step == lesson.0.last_step() {
        panel.beside = html! {
            <Button class="link topic-link" label="Check my own code in this radix" action={Action::Show(View::Check)} />
        };
    }
    panel
}
