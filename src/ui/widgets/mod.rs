//! Small parts that every view uses.

mod controls;
mod field;
pub mod icons;
mod memo;
mod scroller;
mod text;

pub use controls::{button, copy_button, icon_button, select, tab};
pub use field::{Field, verbatim};
pub use memo::{memo, memo_each};
pub use scroller::List;
pub use text::{bits, chip, colour_class, error, invitation, panel, panel_head, prose, stage};
