//! Small parts that every view uses.

mod controls;
mod copy_button;
mod field;
pub mod icons;
mod scroller;
mod text;

pub use controls::{Button, select};
pub use copy_button::CopyButton;
pub use field::Field;
pub use scroller::Scroller;
pub use text::{bits, caption, chip, colour_class, error, panel, prose};
