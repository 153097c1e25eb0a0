//! The native tests. Each file holds one subject; `support` holds what they share.

mod algorithm;
mod files;
mod support;
mod tables;
mod texts;
