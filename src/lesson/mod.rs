//! The teaching: what each step shows and says. Nothing here knows the browser.

mod prose;
mod solution;

pub(crate) use prose::prose;
pub use prose::{Chip, Names, Prose, Span};
pub use solution::Solution;
