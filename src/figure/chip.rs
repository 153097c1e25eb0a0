//! A symbol as it looks everywhere: its label on its colour.

use unicode_segmentation::UnicodeSegmentation;

use crate::huffman::NodeId;
use crate::input::Label;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Chip {
    /// Pointing at one chip lights all that share this.
    pub leaf: NodeId,
    pub label: Label,
    /// Below [`Chip::COLOURS`].
    pub colour: usize,
}

impl Chip {
    pub const COLOURS: usize = 12;
}

/// A label of a size that a card on screen can take.
pub fn shortened(label: &str) -> String {
    const LONGEST: usize = 14;
    match label.grapheme_indices(true).nth(LONGEST) {
        Some((end, _)) => format!("{}…", &label[..end]),
        None => label.into(),
    }
}
