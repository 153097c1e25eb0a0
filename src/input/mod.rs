//! What people type or open, read into symbols and weights.

mod conventions;
mod error;
mod exercise;
mod notation;
mod symbol;
mod text;

pub use conventions::{Case, Conventions, Order, Unit};
pub use error::{InputError, MAX_TEXT_BYTES};
pub use exercise::{Entry, Exercise, Origin};
pub use notation::{Notation, Style, decimal, grouped, plural};
pub use symbol::{Label, Symbol};
pub use text::read_text;
