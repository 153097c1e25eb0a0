//! The tree as the writer walks it, and as the reader grows it again.

use std::rc::Rc;

use super::{FileLesson, Step};
use crate::coding::huf::StoredNode;
use crate::coding::huf::headers::post_order;
use crate::figure::{Face, Forest, Node};
use crate::lesson::explore::tags::thinned;

impl FileLesson {
    pub(super) fn forest(&self, step: &Step) -> Forest {
        let whole = self.solution().finished_forest();
        let text = &self.dump.text;
        match step {
            Step::WriteNodes(nodes) if nodes.len() == 1 => {
                let node = self.solution().walk[nodes.start].index();
                Forest { active: vec![node], marker: Some(node), ..whole }
            }
            Step::WriteCodes(codes) if codes.len() == 1 => {
                Forest { marker: Some(text.leaf_at(codes.start)), ..whole }
            }
            Step::Receive => self.rebuilt(0),
            Step::ReadNodes(nodes) if nodes.len() == 1 => {
                Forest { active: vec![self.solution().walk[nodes.start].index()], ..self.rebuilt(nodes.end) }
            }
            Step::ReadCodes(codes) if codes.len() == 1 => {
                Forest { marker: Some(text.leaf_at(codes.start)), ..self.rebuilt(self.stored.len()) }
            }
            Step::ReadNodes(_) | Step::ReadCount | Step::ReadCodes(_) => self.rebuilt(self.stored.len()),
            Step::PostOrder => {
                let mut nodes = whole.nodes.to_vec();
                for (place, node) in post_order(self.solution().tree()).into_iter().enumerate() {
                    nodes[node.index()].tag = format!("#{}", place + 1);
                }
                thinned(Forest { nodes: Rc::new(nodes), ..whole })
            }
            _ => whole,
        }
    }

    /// What the reader knows after this many nodes: no weights, and a question mark in each open place.
    /// The nodes take the writer's ids, so that the hex view can light them.
    fn rebuilt(&self, read: usize) -> Forest {
        let text = &self.dump.text;
        let whole = self.solution().finished_forest();
        let id = |place: usize| self.solution().walk[place].index();
        let mut nodes = vec![Node::bare(Face::Note("?".into())); self.stored.len()];
        for (place, stored) in self.stored[..read].iter().enumerate() {
            let node = match *stored {
                StoredNode::Inner(children) => {
                    Node { children: children.map(id).into(), ..Node::bare(Face::Round) }
                }
                StoredNode::Leaf(byte) => Node::bare(
                    text.leaf_of(byte.into()).map_or(Face::Round, |leaf| text.cast.cards[leaf].face()),
                ),
            };
            nodes[id(place)] = Node { importance: whole.nodes[id(place)].importance, ..node };
        }
        Forest { nodes: Rc::new(nodes), ..whole }
    }
}
