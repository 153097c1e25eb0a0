//! The first stage of practice: picking two roots at a time.

use super::{Feedback, Move, Practice, Tone, below, questions};
use crate::huffman::{Leaf, NodeId, Rules, Tree, Weight, build, lighter_choice};
use crate::lesson::check::excess;
use crate::lesson::{Prose, prose};

impl Practice<'_> {
    pub(super) fn building_prompt(&self) -> (Prose, Prose) {
        let progress = prose!["Merge ", self.task + 1, " of ", self.merge_count(), ". "];
        match self.picked.as_slice() {
            &[first] => (
                prose![self.names().weighed(first), " goes left. Now pick the tree to merge it with."],
                prose![progress, "Pick it again to let go."],
            ),
            _ => (
                prose!["Pick the two trees that Huffman’s algorithm merges next."],
                prose![progress, "A single card is a tree too."],
            ),
        }
    }

    /// The roots in an order that gives nothing away. A new tree stands where its left child stood.
    pub(super) fn roots(&self) -> Vec<NodeId> {
        let mut roots: Vec<NodeId> = self.tree.leaves().collect();
        let mut rng = self.rng();
        for index in 1..roots.len() {
            roots.swap(index, below(&mut rng, index + 1));
        }
        let weights: Vec<Weight> = roots.iter().map(|&leaf| self.tree.weight(leaf)).collect();
        if weights.is_sorted() || weights.iter().rev().is_sorted() {
            roots.rotate_left(weights.len() / 2);
        }
        for parent in self.tree.nodes() {
            if let Some([left, right]) = self.tree.children(parent) {
                roots.retain(|&root| root != right);
                roots.iter_mut().filter(|root| **root == left).for_each(|root| *root = parent);
            }
        }
        roots
    }

    fn two_lightest(&self) -> [NodeId; 2] {
        let mut roots = self.roots();
        roots.sort_by_key(|&root| (self.tree.weight(root), root));
        [roots[0], roots[1]]
    }

    /// Keeps the student's merges. With none, the tree is the one that Watch shows.
    pub(super) fn finish_tree(&mut self) {
        if self.task == 0 {
            self.tree = self.solution.tree().clone();
        }
        while self.tree.leaves_under(self.tree.root()) < self.tree.leaf_count() {
            let [left, right] = self.two_lightest();
            self.tree.join(left, right);
        }
        self.questions = questions::set(self);
    }

    pub(super) fn clear_tree(&mut self) {
        while !self.tree.is_leaf(self.tree.root()) {
            self.tree.undo_join();
        }
    }

    pub(super) fn play_building(&mut self, next: &Move) {
        let lightest = self.two_lightest();
        match (next, self.picked.as_slice()) {
            (&Move::Pick(node), _) if node.index() < self.tree.node_count() => {
                self.pick(self.tree.climb(node).last().unwrap_or(node))
            }
            (Move::Keep, &[left, right]) => {
                let merged = self.merge([left, right]);
                self.feedback = Feedback::new(Tone::Plain, prose!["Kept: ", merged, " ", self.cost_so_far()]);
            }
            (Move::Hint, _) => {
                self.missed.push(self.task);
                let hint = prose![
                    "Look only at the number on top of each tree, and find the two smallest. One is ",
                    self.names().weighed(lightest[0]),
                    "."
                ];
                self.feedback = Feedback::new(Tone::Plain, hint);
            }
            (Move::ShowMe, _) => {
                self.missed.push(self.task);
                let merged = self.merge(lightest);
                self.feedback = Feedback::new(Tone::Plain, prose!["These were the two lightest: ", merged]);
            }
            _ => {}
        }
    }

    fn pick(&mut self, root: NodeId) {
        self.feedback = Feedback::default();
        match *self.picked.as_slice() {
            [first] if first == root => self.picked.clear(),
            [first] => match lighter_choice(&self.tree, [first, root]) {
                None => {
                    self.feedback = Feedback::new(Tone::Right, prose!["Right: ", self.merge([first, root])])
                }
                Some(lighter) => {
                    self.picked.push(root);
                    self.missed.push(self.task);
                    self.feedback =
                        Feedback::new(Tone::Wrong, self.explain_wrong_pick([first, root], lighter));
                }
            },
            _ => self.picked = vec![root],
        }
    }

    fn explain_wrong_pick(&self, pair: [NodeId; 2], lighter: NodeId) -> Prose {
        let (tree, names) = (&self.tree, self.names());
        let too_heavy = if tree.weight(pair[0]) > tree.weight(pair[1]) { pair[0] } else { pair[1] };
        let extends_newest = too_heavy == tree.root() && !tree.is_leaf(too_heavy);
        let advice = if extends_newest {
            " The newest tree does not have to grow next: two trees can grow side by side."
        } else {
            ""
        };
        prose![
            names.node(lighter),
            " weighs ",
            names.weight(lighter),
            ", lighter than the ",
            names.weight(too_heavy),
            " you picked.",
            advice
        ]
    }

    /// Makes the merge, and says what it was.
    fn merge(&mut self, [left, right]: [NodeId; 2]) -> Prose {
        let parent = self.tree.join(left, right);
        self.picked.clear();
        self.finished.push(self.task);
        self.task += 1;
        let is_whole = self.task == self.merge_count();
        if is_whole {
            self.questions = questions::set(self);
        }
        let [left, right, sum] = [left, right, parent].map(|node| self.names().weight(node));
        prose![left, " + ", right, " = ", sum, if is_whole { ". Your tree is complete." } else { "." }]
    }

    pub(super) fn undo(&mut self) {
        self.feedback = Feedback::default();
        if self.picked.is_empty() {
            self.tree.undo_join();
            self.task -= 1;
        }
        self.picked.clear();
    }

    /// How the best tree that can still be made compares with Huffman's.
    pub(super) fn cost_so_far(&self) -> Prose {
        // A merge adds a bit to every symbol under it, so a tree's total is the sum of its merged weights.
        let merged_weights = |tree: &Tree| -> Weight {
            tree.nodes().filter(|&node| !tree.is_leaf(node)).map(|node| tree.weight(node)).sum()
        };
        let roots: Vec<Leaf> =
            self.roots().iter().map(|&root| Leaf { weight: self.tree.weight(root), rank: 0 }).collect();
        let still_to_come = build(&roots, Rules::default()).map_or(0, |run| merged_weights(&run.tree));
        let extra = merged_weights(&self.tree) + still_to_come - self.solution.measures.total;
        match (extra, roots.len()) {
            (0, 1) => prose!["No code is shorter than yours."],
            (0, _) => prose!["The algorithm would not do that, but this time it need not cost a bit."],
            (_, 1) => prose![
                "Your code takes ",
                Prose::strong(&excess(self.solution, extra, "bit")),
                " more than Huffman’s."
            ],
            _ => prose![
                "At best, your code will now take ",
                Prose::strong(&excess(self.solution, extra, "bit")),
                " more than Huffman’s."
            ],
        }
    }
}
