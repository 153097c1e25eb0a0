//! The teaching: what each step shows and says. Nothing here knows the browser.

mod captions;
pub mod check;
pub mod examples;
mod lines;
mod outline;
pub mod own_bits;
pub mod packing;
pub mod practice;
mod prose;
mod pseudocode;
mod queue;
mod scene;
pub mod settings;
pub mod sizes;
mod solution;
mod timeline;

pub use captions::Caption;
pub use lines::{Line, LineKind};
pub use outline::{describe_codes, describe_queue, describe_table, describe_trees};
pub(crate) use prose::prose;
pub use prose::{Chip, Names, Prose, Span};
pub use pseudocode::Listing;
pub use queue::QueueState;
pub use scene::{Forest, Scene, Strip};
pub use solution::Solution;
pub use timeline::{Chapter, Detail, Place, Timeline};
