//! Tags make every node wider, which a large tree cannot afford.

use std::rc::Rc;

use crate::figure::Forest;

const MOST_TAGGED: usize = 12;

/// In a tree of many symbols, only the nodes that the step is about keep their tags.
pub(super) fn thinned(mut forest: Forest) -> Forest {
    if forest.walk_all().filter(|&id| forest.nodes[id].chip().is_some()).count() > MOST_TAGGED {
        for (id, node) in Rc::make_mut(&mut forest.nodes).iter_mut().enumerate() {
            if !forest.active.contains(&id) && !forest.wrong.contains(&id) {
                node.tag.clear();
            }
        }
    }
    forest
}
