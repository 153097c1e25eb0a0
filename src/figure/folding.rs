//! Which nodes of a large tree are open. The others fold into wedges.

use super::{Size, Within};
use crate::huffman::{NodeId, Tree};
use crate::lesson::Names;

/// A tree with up to this many symbols is drawn whole.
pub const LARGEST_UNFOLDED: usize = 128;

/// A long text makes a deep tree of wide nodes, which is too large to read much sooner.
const LARGEST_UNFOLDED_OF_LONG_TEXT: usize = 48;
const SHORTEST_LONG_TEXT: usize = 1000;
const LARGEST_UNFOLDED_ON_PHONE: usize = 32;
const WIDEST_PHONE: f64 = 480.0;

/// How many of the heaviest nodes of a finished tree are open from the start: one for each stretch
/// of the panel's width, between a phone's and a laptop's share.
const WIDTH_FOR_A_NODE: f64 = 70.0;
const OPEN_AT_FIRST: (f64, f64) = (4.0, 11.0);
/// When more than this many were opened by hand, the earliest fold again.
const MOST_OPENED: usize = 120;

/// Whether this is a finished tree that is better folded, though it could be drawn whole.
pub(super) fn is_crowded(names: Names<'_>, roots: &[NodeId], panel: Size) -> bool {
    let largest = if panel.width <= WIDEST_PHONE {
        LARGEST_UNFOLDED_ON_PHONE
    } else if names.exercise.message.len() >= SHORTEST_LONG_TEXT {
        LARGEST_UNFOLDED_OF_LONG_TEXT
    } else {
        LARGEST_UNFOLDED
    };
    roots == [names.tree.root()] && names.tree.leaf_count() > largest
}

/// For each node, whether its children are drawn. `needed` nodes are open, with all above them.
pub(super) fn open_nodes(
    tree: &Tree,
    roots: &[NodeId],
    must_fold: bool,
    panel: Size,
    needed: &mut dyn Iterator<Item = NodeId>,
) -> Vec<bool> {
    let mut is_open = vec![!must_fold && tree.leaf_count() <= LARGEST_UNFOLDED; tree.node_count()];
    if roots == [tree.root()] {
        // Merged nodes are made in order of weight, so the heaviest are the last.
        let heaviest = (panel.width / WIDTH_FOR_A_NODE).within(OPEN_AT_FIRST.0, OPEN_AT_FIRST.1) as usize;
        is_open.iter_mut().rev().take(heaviest).for_each(|open| *open = true);
    }
    for node in needed.flat_map(|node| tree.climb(node)) {
        is_open[node.index()] = true;
    }
    is_open
}

/// Adds a wedge and its children to the nodes that were opened by hand.
pub fn open_wedge(tree: &Tree, opened: &mut Vec<NodeId>, wedge: NodeId) {
    opened.extend(tree.children(wedge).into_iter().flatten());
    opened.drain(..opened.len().saturating_sub(MOST_OPENED));
}
