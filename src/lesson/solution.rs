//! An exercise together with everything that the algorithm makes of it.

use super::Names;
use crate::huffman::{CodeBook, Measures, NodeId, Run, Tree, Weight, build, sort_nodes};
use crate::input::{Conventions, Exercise, InputError, Origin};

#[derive(Debug)]
pub struct Solution {
    pub exercise: Exercise,
    pub conventions: Conventions,
    pub run: Run,
    pub codes: CodeBook,
    pub measures: Measures,
    /// Every node, lightest first, in the order in which they leave the queue.
    pub extraction_order: Vec<NodeId>,
    /// The leaves as the code table lists them: heaviest first.
    pub table_order: Vec<NodeId>,
    /// Every node, in the order of a walk from the root that goes left first.
    pub walk: Vec<NodeId>,
}

/// By identity: a solution never changes, and comparing two books on every render would be slow.
impl PartialEq for Solution {
    fn eq(&self, other: &Solution) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Solution {
    pub fn of(exercise: Exercise, conventions: Conventions) -> Result<Solution, InputError> {
        let run = build(&exercise.leaves(), conventions.rules)?;
        let codes = CodeBook::of(&run.tree);
        let measures = Measures::of(&run.tree, &codes);
        let mut table_order: Vec<NodeId> = run.tree.leaves().collect();
        sort_nodes(&mut table_order, &|a, b| run.tree.weight(b).cmp(&run.tree.weight(a)));
        let extraction_order = run.extraction_order();
        let walk = run.tree.walk(run.tree.root()).collect();
        Ok(Solution { walk, exercise, conventions, run, codes, measures, extraction_order, table_order })
    }

    pub fn tree(&self) -> &Tree {
        &self.run.tree
    }

    pub fn names(&self) -> Names<'_> {
        Names { exercise: &self.exercise, tree: self.tree() }
    }

    /// The length of the encoded message.
    pub fn message_bits(&self) -> usize {
        match self.exercise.origin {
            Origin::Text => self.measures.total as usize,
            Origin::Table => self.codes.encoded_len(&self.exercise.message),
        }
    }

    /// What a leaf adds to the total: its weight times the length of its code.
    pub fn bits_spent(&self, leaf: NodeId) -> Weight {
        self.tree().weight(leaf) * self.codes.code(leaf).len() as Weight
    }

    /// The encoded message as digits.
    pub fn bitstring(&self) -> String {
        let mut digits = String::with_capacity(self.message_bits());
        self.codes.encode(&self.exercise.message).for_each(|bit| digits.push(bit.digit()));
        digits
    }

    /// The rows of the code table once `walked` nodes are visited,
    /// as far as their symbol holds `query` or their code starts with it.
    pub fn table_rows(&self, walked: usize, query: &str) -> Vec<NodeId> {
        let mut is_visited = vec![false; self.walk.len()];
        self.walk.iter().take(walked).for_each(|node| is_visited[node.index()] = true);
        let matches = |&leaf: &NodeId| {
            let symbol = &self.exercise.entry(leaf).symbol;
            let is_named = || query.len() > 1 && symbol.label().text.contains(query);
            query.is_empty()
                || symbol.raw().contains(query)
                || is_named()
                || self.codes.code(leaf).to_string().starts_with(query)
        };
        self.table_order.iter().copied().filter(|leaf| is_visited[leaf.index()]).filter(matches).collect()
    }

    /// Whether some extraction had more than one lightest tree to choose from.
    pub fn met_ties(&self) -> bool {
        // Equal weights leave one after the other, and a parent outweighs both its children.
        let tied = |pair: &[NodeId]| self.tree().weight(pair[0]) == self.tree().weight(pair[1]);
        self.extraction_order.windows(2).any(tied)
    }
}
