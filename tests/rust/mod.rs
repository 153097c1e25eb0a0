//! The native tests. Each file holds one subject; `support` holds what they share.

mod algorithm;
mod check;
mod examples;
mod exports;
mod figures;
mod files;
mod lesson;
mod links;
mod listing;
mod own_bits;
mod practice;
mod released;
mod state;
mod support;
mod tables;
mod texts;
mod viewer;
