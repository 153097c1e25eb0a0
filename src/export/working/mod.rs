//! The working, to paste into one's own write-up.

mod latex;
mod markdown;

pub use latex::working_as_latex;
pub use markdown::working_as_markdown;
