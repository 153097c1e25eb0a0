//! A tree that is freer than Huffman's: a node may have any number of children, the tree may grow
//! from the top, and subtrees may change places.

use crate::huffman::{NodeId, Tree, Weight};

/// Names a node, wherever it moves. Nodes are numbered in the order made.
pub type Id = usize;

/// A child's place among its siblings, and so one digit of a code.
pub type Digit = u8;

/// The leaves of these weights from the lightest up, and equal ones in leaf order.
pub fn lightest_first(weights: &[Weight]) -> Vec<Id> {
    let mut leaves: Vec<Id> = (0..weights.len()).collect();
    leaves.sort_by_key(|&leaf| weights[leaf]);
    leaves
}

/// The leaves of these weights from the heaviest down, and equal ones in leaf order.
pub fn heaviest_first(weights: &[Weight]) -> Vec<Id> {
    let shortfalls: Vec<Weight> = weights.iter().map(|weight| Weight::MAX - weight).collect();
    lightest_first(&shortfalls)
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Node {
    weight: Weight,
    children: Vec<Id>,
    parent: Option<Id>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CodeTree {
    nodes: Vec<Node>,
}

impl CodeTree {
    /// A forest in which every weight is a tree of its own.
    pub fn of_leaves(weights: &[Weight]) -> CodeTree {
        let mut forest = CodeTree::default();
        for &weight in weights {
            forest.add(weight);
        }
        forest
    }

    /// The same tree, with the same numbers for its nodes.
    pub fn copy_of(tree: &Tree) -> CodeTree {
        let mut copy = CodeTree::default();
        for node in tree.nodes() {
            match tree.children(node) {
                Some(children) => copy.join(&children.map(NodeId::index)),
                None => copy.add(tree.weight(node)),
            };
        }
        copy
    }

    /// Makes a node with no parent and no children.
    pub fn add(&mut self, weight: Weight) -> Id {
        self.nodes.push(Node { weight, children: Vec::new(), parent: None });
        self.nodes.len() - 1
    }

    /// Makes a parent for some roots.
    pub fn join(&mut self, children: &[Id]) -> Id {
        let parent = self.add(self.sum(children));
        self.adopt(parent, children);
        parent
    }

    /// Hangs some roots under a node that has no children yet.
    pub fn adopt(&mut self, parent: Id, children: &[Id]) {
        self.nodes[parent].children = children.to_vec();
        for &child in children {
            self.nodes[child].parent = Some(parent);
        }
    }

    /// Lets two nodes change places, each with all that hangs under it. Neither may be above the
    /// other. No weight changes: see [`CodeTree::reweigh_above`].
    pub fn swap(&mut self, a: Id, b: Id) {
        let place_of_a = self.place(a);
        let place_of_b = self.place(b);
        for (node, place) in [(a, place_of_b), (b, place_of_a)] {
            self.nodes[node].parent = place.map(|(parent, _)| parent);
            if let Some((parent, digit)) = place {
                self.nodes[parent].children[usize::from(digit)] = node;
            }
        }
    }

    /// Makes every node above this one weigh the sum of its children again.
    pub fn reweigh_above(&mut self, mut node: Id) {
        while let Some(parent) = self.parent(node) {
            self.nodes[parent].weight = self.sum(self.children(parent));
            node = parent;
        }
    }

    pub fn increment(&mut self, node: Id) {
        self.nodes[node].weight += 1;
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    pub fn weight(&self, node: Id) -> Weight {
        self.nodes[node].weight
    }

    pub fn children(&self, node: Id) -> &[Id] {
        &self.nodes[node].children
    }

    pub fn parent(&self, node: Id) -> Option<Id> {
        self.nodes[node].parent
    }

    pub fn is_leaf(&self, node: Id) -> bool {
        self.children(node).is_empty()
    }

    /// `node`, its parent, and so on up to the root.
    pub fn climb(&self, node: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    pub fn depth(&self, node: Id) -> usize {
        self.climb(node).count() - 1
    }

    /// The digits that lead from the root down to `node`.
    pub fn path_to(&self, node: Id) -> Vec<Digit> {
        let places = self.climb(node).filter_map(|node| self.place(node));
        let mut path: Vec<Digit> = places.map(|(_, digit)| digit).collect();
        path.reverse();
        path
    }

    /// A leaf's path. As in Huffman's code, a lone leaf gets a 0, so that there is something to count.
    pub fn code(&self, leaf: Id) -> Vec<Digit> {
        if self.parent(leaf).is_some() { self.path_to(leaf) } else { vec![0] }
    }

    /// Visits `top`, then all under its first child, and so on.
    pub fn walk(&self, top: Id) -> impl Iterator<Item = Id> {
        let mut to_visit = vec![top];
        std::iter::from_fn(move || {
            let node = to_visit.pop()?;
            to_visit.extend(self.children(node).iter().rev());
            Some(node)
        })
    }

    pub fn leaves_under(&self, top: Id) -> impl Iterator<Item = Id> {
        self.walk(top).filter(|&node| self.is_leaf(node))
    }

    /// The sum of weight × depth over the leaves under `top`. A leaf's weight is a part of every
    /// node above it, so this is also the sum of the inner nodes.
    pub fn cost(&self, top: Id) -> Weight {
        self.walk(top).filter(|&node| !self.is_leaf(node)).map(|node| self.weight(node)).sum()
    }

    fn sum(&self, nodes: &[Id]) -> Weight {
        nodes.iter().map(|&node| self.weight(node)).sum()
    }

    /// The parent, and the digit that leads from it to `node`.
    fn place(&self, node: Id) -> Option<(Id, Digit)> {
        let parent = self.parent(node)?;
        let digit = self.children(parent).iter().position(|&child| child == node)?;
        Some((parent, digit as Digit))
    }
}
