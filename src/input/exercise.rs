//! An input once it is read: symbols in leaf order, their weights, and the message to encode.

use super::{Conventions, InputError, Notation, Order, Symbol};
use crate::huffman::{Leaf, NodeId, Tree, Weight, sort_nodes};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entry {
    pub symbol: Symbol,
    pub weight: Weight,
    /// The weight as it was typed in a table.
    pub written: Option<String>,
    /// Which symbol this is in the order given. It picks the colour, so typing on keeps colours.
    pub position: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The weights are the counts of the message's symbols.
    Text,
    /// The weights were given, and a message is optional.
    Table,
}

impl Origin {
    pub fn default_order(self) -> Order {
        match self {
            Origin::Text => Order::Sorted,
            Origin::Table => Order::Given,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exercise {
    pub origin: Origin,
    /// In leaf order, so a leaf's id is its index here. The symbols all differ.
    pub entries: Vec<Entry>,
    pub notation: Notation,
    /// The symbols to encode. It ends with the end-of-file symbol if there is one.
    pub message: Vec<NodeId>,
}

impl Exercise {
    /// Takes an exercise in the order given, and applies the `order` and `eof` conventions.
    pub(super) fn arranged(mut self, conventions: Conventions) -> Result<Exercise, InputError> {
        let mut order: Vec<NodeId> = (0..self.entries.len()).map(NodeId::at).collect();
        match conventions.order.unwrap_or(self.origin.default_order()) {
            Order::Given => {}
            Order::Reversed => order.reverse(),
            Order::Sorted => order = self.alphabetical(),
        }
        let new_places = places_in(&order);
        self.message.iter_mut().for_each(|leaf| *leaf = new_places[leaf.index()]);
        self.entries = order.iter().map(|&leaf| self.entry(leaf).clone()).collect();

        if conventions.eof && !self.entries.iter().any(|entry| entry.symbol == Symbol::Eof) {
            let position = self.entries.len();
            let weight = self.notation.denominator;
            self.entries.push(Entry { symbol: Symbol::Eof, weight, written: None, position });
            if !self.message.is_empty() {
                self.message.push(NodeId::at(position));
            }
        }
        Tree::of_leaves(&self.leaves())?;
        Ok(self)
    }

    pub fn entry(&self, leaf: NodeId) -> &Entry {
        &self.entries[leaf.index()]
    }

    /// What the algorithm needs to know.
    pub fn leaves(&self) -> Vec<Leaf> {
        let ranks = places_in(&self.alphabetical());
        let leaf = |(entry, rank): (&Entry, NodeId)| Leaf { weight: entry.weight, rank: rank.index() };
        self.entries.iter().zip(ranks).map(leaf).collect()
    }

    /// The weight of a node of `tree`, in the form typed.
    pub fn write_weight(&self, tree: &Tree, node: NodeId) -> String {
        let typed = self.entries.get(node.index()).and_then(|entry| entry.written.clone());
        typed.unwrap_or_else(|| self.notation.write(tree.weight(node)))
    }

    fn alphabetical(&self) -> Vec<NodeId> {
        let mut leaves: Vec<NodeId> = (0..self.entries.len()).map(NodeId::at).collect();
        sort_nodes(&mut leaves, &|a, b| self.entry(a).symbol.cmp(&self.entry(b).symbol));
        leaves
    }
}

/// For each leaf, where it stands in `order`.
fn places_in(order: &[NodeId]) -> Vec<NodeId> {
    let mut places = order.to_vec();
    for (place, leaf) in order.iter().enumerate() {
        places[leaf.index()] = NodeId::at(place);
    }
    places
}
