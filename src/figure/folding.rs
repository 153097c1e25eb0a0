//! Which nodes of a large tree are open. The others fold into wedges.

use super::{Folding, Forest, Id, Size};

/// A tree with up to this many symbols can be drawn whole.
pub const LARGEST_UNFOLDED: usize = 128;
const LARGEST_UNFOLDED_EARLY: usize = 48;
const LARGEST_UNFOLDED_ON_PHONE: usize = 32;

/// How many of the most important nodes of a lone tree are open from the start: one for each
/// stretch of the panel's width, between a phone's and a laptop's share.
const WIDTH_FOR_A_NODE: f64 = 70.0;
const OPEN_AT_FIRST: (f64, f64) = (4.0, 11.0);
/// When more than this many were opened by hand, the earliest fold again.
const MOST_OPENED: usize = 120;

/// Whether this is a lone tree that is better folded, though it could be drawn whole.
pub(super) fn is_crowded(forest: &Forest, panel: Size) -> bool {
    let largest = match forest.folding {
        Folding::Never => return false,
        _ if panel.is_narrow() => LARGEST_UNFOLDED_ON_PHONE,
        Folding::Early => LARGEST_UNFOLDED_EARLY,
        Folding::WhenCrowded => LARGEST_UNFOLDED,
    };
    forest.lone_root().is_some() && forest.symbol_count() > largest
}

pub(super) enum Folds {
    None,
    /// By id: whether a node's children are drawn, and whether it leads to a wanted node.
    Some {
        is_open: Vec<bool>,
        is_needed: Vec<bool>,
    },
}

impl Folds {
    /// `wanted` and `opened` nodes are open, with all above them.
    pub fn of(forest: &Forest, must_fold: bool, panel: Size, wanted: &[Id], opened: &[Id]) -> Folds {
        let is_too_large = forest.folding != Folding::Never && forest.symbol_count() > LARGEST_UNFOLDED;
        if !must_fold && !is_too_large {
            return Folds::None;
        }
        let mut parents = vec![None; forest.nodes.len()];
        for id in forest.walk_all() {
            for &child in &forest.nodes[id].children {
                parents[child] = Some(id);
            }
        }
        let with_ancestors = |ids: &[Id]| {
            let mut is_included = vec![false; parents.len()];
            for &id in ids.iter().filter(|&&id| id < parents.len()) {
                for above in std::iter::successors(Some(id), |&id| parents[id]) {
                    is_included[above] = true;
                }
            }
            is_included
        };
        let open = [wanted, opened, &most_important(forest, panel)].concat();
        Folds::Some { is_open: with_ancestors(&open), is_needed: with_ancestors(wanted) }
    }

    pub fn is_open(&self, id: Id) -> bool {
        match self {
            Folds::None => true,
            Folds::Some { is_open, .. } => is_open[id],
        }
    }

    pub fn is_needed(&self, id: Id) -> bool {
        match self {
            Folds::None => true,
            Folds::Some { is_needed, .. } => is_needed[id],
        }
    }
}

/// The inner nodes of a lone tree that are open from the start, found from the root down.
fn most_important(forest: &Forest, panel: Size) -> Vec<Id> {
    let count = (panel.width / WIDTH_FOR_A_NODE).clamp(OPEN_AT_FIRST.0, OPEN_AT_FIRST.1) as usize;
    let mut open = Vec::new();
    let mut closed: Vec<Id> = forest.lone_root().into_iter().collect();
    while open.len() < count {
        closed.sort_by_key(|&id| (forest.nodes[id].importance, id));
        let Some(id) = closed.pop() else { break };
        closed.extend(
            forest.nodes[id].children.iter().filter(|&&child| !forest.nodes[child].children.is_empty()),
        );
        open.push(id);
    }
    open
}

/// Adds a wedge and its children to the nodes that were opened by hand.
pub(super) fn open_wedge(forest: &Forest, opened: &mut Vec<Id>, wedge: Id) {
    opened.extend(&forest.nodes[wedge].children);
    opened.drain(..opened.len().saturating_sub(MOST_OPENED));
}
