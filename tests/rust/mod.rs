//! The native tests. Each file holds one subject; `support` holds what they share.

mod algorithm;
mod support;
