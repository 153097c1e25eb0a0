//! The list as it is cut into a tree, and that tree beside Huffman's.

use std::rc::Rc;

use super::{FanoLesson, Step};
use crate::coding::Id;
use crate::figure::{Face, Forest, Node, WorkArea};
use crate::lesson::explore::cast::written;
use crate::lesson::prose;

/// Of a longer stretch that is not cut yet, only the start is drawn.
const MOST_IN_A_STRETCH: usize = 10;
/// Two trees of more symbols would be too small to read.
const MOST_SIDE_BY_SIDE: usize = 10;

impl FanoLesson {
    pub(super) fn forest(&self, step: Step) -> Forest {
        let nodes = Rc::new(self.cast.nodes(&self.fano.tree));
        match step {
            Step::Sort => Forest { nodes, roots: self.fano.sorted.clone(), ..Forest::default() },
            Step::Cut(index) => self.after_cut(index),
            Step::Huffman | Step::Blame(_) | Step::Result => self.comparison(step),
        }
    }

    /// A stretch that is not cut yet hangs from one node, so edges are no digits: tags give the codes.
    fn after_cut(&self, index: usize) -> Forest {
        let tree = &self.fano.tree;
        let (made, to_come) = self.fano.cuts.split_at(index + 1);
        let mut nodes = self.cast.nodes(tree);
        for &half in made.iter().flat_map(|cut| tree.children(cut.node)) {
            nodes[half].tag = written(&tree.path_to(half));
        }
        for cut in to_come {
            let mut leaves = self.fano.sorted[cut.stretch.clone()].to_vec();
            if leaves.len() > MOST_IN_A_STRETCH {
                let rest = leaves.split_off(MOST_IN_A_STRETCH / 2);
                leaves.push(nodes.len());
                nodes.push(Node::bare(Face::Note(prose![rest.len(), " more"].to_string())));
            }
            nodes[cut.node].children = leaves;
        }
        let active = tree.children(made[index].node).to_vec();
        Forest {
            nodes: Rc::new(nodes),
            roots: vec![self.fano.root],
            active,
            hides_codes: true,
            ..Forest::default()
        }
    }

    fn comparison(&self, step: Step) -> Forest {
        let mut nodes = self.cast.nodes(&self.fano.tree);
        let offset = nodes.len();
        for node in self.solution.names().figure_nodes().iter() {
            let children = node.children.iter().map(|child| child + offset).collect();
            nodes.push(Node { children, ..node.clone() });
        }
        let huffman_root = nodes.len() - 1;
        let mut wrong: Vec<Id> = Vec::new();
        for (index, (cut, &loss)) in self.fano.cuts.iter().zip(&self.losses).enumerate() {
            if loss > 0 && (step == Step::Result || step == Step::Blame(index)) {
                nodes[cut.node].tag = format!("+{}", self.cast.amount(loss));
                wrong.push(cut.node);
            }
        }

        let forest = Forest { wrong, ..Forest::of_tree(Rc::new(nodes), self.fano.root) };
        if step == Step::Huffman {
            Forest { heading: "Huffman".into(), roots: vec![huffman_root], ..forest }
        } else if self.cast.cards.len() <= MOST_SIDE_BY_SIDE {
            let work_area = Some(WorkArea { heading: "Fano".into(), roots: vec![self.fano.root] });
            Forest { work_area, heading: "Huffman".into(), roots: vec![huffman_root], ..forest }
        } else {
            forest
        }
    }
}
