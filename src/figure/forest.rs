//! Turns a scene's forest into a picture.

use unicode_segmentation::UnicodeSegmentation;

use super::arrange::{Groups, arrange};
use super::folding::{LARGEST_UNFOLDED, open_nodes};
use super::{Mark, Picture, Shape, Size, Tone};
use crate::huffman::{Bit, NodeId};
use crate::input::{grouped, plural};
use crate::lesson::{Forest, Names};

/// Of a large forest, each group shows this many trees.
const MOST_ROOTS: usize = 14;

pub struct Drawing<'a> {
    pub names: Names<'a>,
    pub forest: &'a Forest,
    /// The symbol that the user has chosen. Its path is open and in view.
    pub selected: Option<NodeId>,
    /// The wedges that the user has opened.
    pub opened: &'a [NodeId],
    /// Folds the tree even if it has few enough symbols to be drawn whole.
    pub must_fold: bool,
    /// Adapts a label to the medium.
    pub relabel: fn(&str) -> String,
}

/// A label of a size that a card on screen can take.
pub fn shortened(label: &str) -> String {
    const LONGEST: usize = 14;
    match (label.len() > LONGEST).then(|| label.grapheme_indices(true).nth(LONGEST)).flatten() {
        Some((end, _)) => format!("{}…", &label[..end]),
        None => label.into(),
    }
}

impl<'a> Drawing<'a> {
    pub fn of(names: Names<'a>, forest: &'a Forest) -> Drawing<'a> {
        Drawing { names, forest, selected: None, opened: &[], must_fold: false, relabel: str::to_owned }
    }

    pub fn picture(&self, panel: Size) -> Picture {
        let forest = self.forest;
        let wanted: Vec<NodeId> = self
            .selected
            .iter()
            .chain(&forest.marker)
            .chain(&forest.active)
            .chain(&forest.wrong)
            .copied()
            .collect();
        let is_open = open_nodes(
            self.names.tree,
            &forest.roots,
            self.must_fold,
            panel,
            &mut wanted.iter().chain(self.opened).copied(),
        );
        let mut shows_bit = vec![false; self.names.tree.node_count()];
        self.names
            .tree
            .walk(self.names.tree.root())
            .take(forest.walked)
            .for_each(|node| shows_bit[node.index()] = true);

        let mut marks = Vec::new();
        let mut add_group = |roots: &[NodeId], id_of_rest: usize| {
            let shown = self.shown_roots(roots, &wanted);
            shown.iter().for_each(|&root| self.add_tree(root, &is_open, &shows_bit, &mut marks));
            let hidden = roots.len() - shown.len();
            marks.extend((hidden > 0).then(|| {
                Mark::new(id_of_rest, Shape::Note(format!("{} more", grouped(hidden as u128))), String::new())
            }));
            shown.len() + usize::from(hidden > 0)
        };
        let first_free_id = self.names.tree.node_count();
        let work_area =
            forest.outside.as_ref().map(|(heading, roots)| (*heading, add_group(roots, first_free_id)));
        add_group(&forest.roots, first_free_id + 1);

        let picture = arrange(marks, &Groups { work_area, heading: forest.heading }, panel);
        let index_of = |node: &NodeId| picture.index_of(node.index());
        Picture {
            marker: forest.marker.as_ref().and_then(index_of),
            focus: wanted.iter().find_map(index_of),
            ..picture
        }
    }

    fn shown_roots(&self, roots: &[NodeId], wanted: &[NodeId]) -> Vec<NodeId> {
        let tree = self.names.tree;
        let needed: Vec<NodeId> = wanted.iter().flat_map(|&node| tree.climb(node)).collect();
        let is_shown = |&(index, root): &(usize, &NodeId)| {
            tree.leaf_count() <= LARGEST_UNFOLDED || index < MOST_ROOTS || needed.contains(root)
        };
        roots.iter().enumerate().filter(is_shown).map(|(_, &root)| root).collect()
    }

    fn add_tree(&self, root: NodeId, is_open: &[bool], shows_bit: &[bool], marks: &mut Vec<Mark>) {
        let mut to_draw = vec![(root, None)];
        while let Some((node, parent)) = to_draw.pop() {
            let index = marks.len();
            let children = self.names.tree.children(node).filter(|_| is_open[node.index()]);
            marks.push(Mark {
                parent,
                shows_bit: shows_bit[node.index()],
                ..self.mark(node, children.is_some())
            });
            if let Some([left, right]) = children {
                to_draw.extend([(right, Some((index, Bit::One))), (left, Some((index, Bit::Zero)))]);
            }
        }
    }

    fn mark(&self, node: NodeId, is_open: bool) -> Mark {
        let Drawing { names, forest, .. } = self;
        let shape = if names.tree.is_leaf(node) {
            let mut chip = names.chip(node);
            chip.label.text = (self.relabel)(&chip.label.text);
            Shape::Leaf { chip, raw: names.exercise.entry(node).symbol.raw() }
        } else if is_open {
            Shape::Round
        } else {
            Shape::Wedge(plural(names.tree.leaves_under(node), "symbol"))
        };
        let tone = if forest.wrong.contains(&node) {
            Tone::Wrong
        } else if forest.active.contains(&node) {
            Tone::Active
        } else {
            Tone::Plain
        };
        let mark = match &forest.counts {
            Some(counts) => Mark::new(node.index(), shape, counts[node.index()].to_string()),
            None => Mark {
                plain_weight: names.plain_weight(node),
                ..Mark::new(node.index(), shape, names.weight(node))
            },
        };
        Mark { tone, ..mark }
    }
}
