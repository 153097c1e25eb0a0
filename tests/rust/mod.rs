//! The native tests. Each file holds one subject; `support` holds what they share.

mod adaptive;
mod algorithm;
mod arithmetic;
mod check;
mod examples;
mod explore;
mod exports;
mod figures;
mod files;
mod lesson;
mod links;
mod listing;
mod own_bits;
mod practice;
mod relatives;
mod released;
mod stage;
mod state;
mod support;
mod tables;
mod texts;
mod topics;
mod viewer;
mod working;
