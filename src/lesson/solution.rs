//! An exercise together with everything that the algorithm makes of it.

use super::Names;
use crate::huffman::{CodeBook, Measures, NodeId, Run, Tree, build, sort_nodes};
use crate::input::{Conventions, Exercise, InputError};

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

    /// Whether some extraction had more than one lightest tree to choose from.
    pub fn met_ties(&self) -> bool {
        // Equal weights leave one after the other, and a parent outweighs both its children.
        let tied = |pair: &[NodeId]| self.tree().weight(pair[0]) == self.tree().weight(pair[1]);
        self.extraction_order.windows(2).any(tied)
    }
}
