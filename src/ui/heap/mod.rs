//! The heap as an array and as a tree.

mod array;
mod tree;

pub use array::HeapArray;
pub use tree::HeapTree;

use yew::prelude::*;

use super::widgets::colour_class;
use crate::figure::heap::Item;
use crate::huffman::Slot;

fn cell_class(item: Option<&Item>, has_moved: bool) -> Classes {
    let Some(item) = item else { return classes!("cell", "gap", has_moved.then_some("moved")) };
    let colour = item.chip.as_ref().map(|chip| classes!("leaf", colour_class(chip)));
    classes!("cell", colour, item.is_busy.then_some("current"), has_moved.then_some("moved"))
}

/// By item and place, so that an item that moves is made anew and plays its animation.
fn cell_key(item: Option<&Item>, slot: Slot) -> String {
    format!("{:?} {slot}", item.map(|item| item.id))
}
