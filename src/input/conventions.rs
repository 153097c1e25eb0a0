//! Everything that courses do differently, from what a symbol is to how ties are broken.

use super::Origin;
use crate::huffman::Rules;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conventions {
    pub unit: Unit,
    pub case: Case,
    /// Adds an end-of-file symbol of weight 1, last in leaf order.
    pub eof: bool,
    /// `None` is [`Order::Sorted`] for a text and [`Order::Given`] for a table.
    pub order: Option<Order>,
    pub rules: Rules,
}

impl Conventions {
    /// An order that is this origin's default is no choice, and must not follow us to the other origin.
    pub fn for_origin(self, origin: Origin) -> Conventions {
        Conventions { order: self.order.filter(|&order| order != origin.default_order()), ..self }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    /// Grapheme clusters: what a reader takes for one character.
    #[default]
    Characters,
    /// The bytes of UTF-8.
    Bytes,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    #[default]
    Keep,
    Fold,
}

impl Case {
    pub fn apply(self, text: &str) -> std::borrow::Cow<'_, str> {
        // Greek has two small sigmas for one capital.
        let one_sigma = |letter: char| if letter == 'ς' { 'σ' } else { letter };
        match self {
            Case::Keep => text.into(),
            Case::Fold if text.is_ascii() => text.to_ascii_lowercase().into(),
            Case::Fold => text.chars().flat_map(char::to_lowercase).map(one_sigma).collect(),
        }
    }
}

/// The order of the leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// By code point.
    Sorted,
    /// By first appearance in a text, or by row in a table.
    Given,
    Reversed,
}
