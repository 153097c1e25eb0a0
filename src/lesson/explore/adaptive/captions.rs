//! What is said of each send, split, swap and increment, and of the receiver.

use super::{AdaptiveLesson, LEAD, Step, bits_in};
use crate::coding::Id;
use crate::coding::adaptive::{AdaptiveTree, Change, Fixed, Method, Turn, UNSEEN};
use crate::input::plural;
use crate::lesson::explore::cast::as_bits;
use crate::lesson::{Caption, Prose, prose};

impl AdaptiveLesson {
    /// `tree` is as this step leaves it.
    pub(super) fn caption(&self, step: Step, tree: &AdaptiveTree) -> Caption {
        let total = Prose::strong(&plural(bits_in(&self.sent), "bit"));
        let rest = || plural(self.sent.len() - LEAD, "symbol");
        match step {
            Step::Start => Caption::new(
                "start",
                prose!["Nothing is counted in advance. The tree starts as one leaf, and learns as it goes."],
                prose![
                    "That leaf, NYT, stands for every symbol that is “not yet transmitted”. It always weighs 0."
                ],
            ),
            Step::Send(turn) => self.send(&self.sent[turn]),
            Step::Change { turn, change } => self.change(turn, change, tree),
            Step::SendRest => Caption::new(
                "send",
                prose!["Send the remaining ", rest(), " in the same way."],
                prose![total, " in all."],
            ),
            Step::StartReceiving => Caption::new(
                "start",
                prose!["The receiver gets the ", total, " and nothing else: no tree, no counts."],
                prose!["It starts from the same lone leaf, and knows the same rules."],
            ),
            Step::Receive(turn) => self.receive(&self.received[turn]),
            Step::CatchUp(turn) => Caption::new(
                "update",
                prose!["Count ", self.symbol(&self.received[turn]), ", just as the sender did."],
                prose![
                    "The sender updated only after sending, so both used the same tree. Now they have the same tree again."
                ],
            ),
            Step::ReceiveRest => Caption::new(
                "receive",
                prose!["Read the remaining ", rest(), " in the same way."],
                prose!["Every symbol is back, and the tree is the sender’s."],
            ),
            Step::Result => {
                let [codes, header] = self.two_pass_bits();
                Caption::new(
                    "result",
                    prose![
                        "One pass sends ",
                        plural(self.sent.len(), "symbol"),
                        " in ",
                        total,
                        ", with no header."
                    ],
                    prose![
                        "Plain Huffman reads the text twice. It takes ",
                        plural(codes, "bit"),
                        ", and ",
                        header,
                        " more to send its tree."
                    ],
                )
            }
        }
    }

    fn send(&self, turn: &Turn) -> Caption {
        let (symbol, path, spelling) = (self.symbol(turn), as_bits(&turn.path), as_bits(&turn.spelling));
        let (headline, note) = if turn.node != UNSEEN {
            (
                prose![symbol, " is in the tree, so send its path: ", path, "."],
                prose!["Send first, then count it. The receiver can only follow a tree that it already has."],
            )
        } else if path.is_empty() {
            (
                prose![symbol, " is new, so spell it out: ", spelling, "."],
                prose![self.fixed_code(), " The path to NYT would come first, but NYT is still the root."],
            )
        } else {
            (
                prose![
                    symbol,
                    " is new. Send the path to NYT, ",
                    path,
                    ", then spell it out: ",
                    spelling,
                    "."
                ],
                prose!["The path to NYT warns the receiver that a new symbol follows."],
            )
        };
        Caption::new("send", headline, note)
    }

    fn receive(&self, turn: &Turn) -> Caption {
        let (symbol, path, spelling) = (self.symbol(turn), as_bits(&turn.path), as_bits(&turn.spelling));
        let (headline, note) = if turn.node != UNSEEN {
            (
                prose!["From the root, ", path, " leads to ", symbol, "."],
                "Reaching a leaf tells the receiver that a code has ended.",
            )
        } else if path.is_empty() {
            (
                prose!["The root is NYT, so a new symbol follows: ", spelling, " spells ", symbol, "."],
                self.fixed_code(),
            )
        } else {
            (
                prose![path, " leads to NYT, so a new symbol follows: ", spelling, " spells ", symbol, "."],
                self.fixed_code(),
            )
        };
        Caption::new("receive", headline, prose![note])
    }

    fn change(&self, turn: usize, index: usize, tree: &AdaptiveTree) -> Caption {
        let shape = tree.shape();
        let changes = &self.sent[turn].changes;
        let weight = |node: Id| shape.weight(node).to_string();
        match changes[index] {
            Change::Split(_) => Caption::new(
                "split",
                prose![
                    "Split NYT: it moves down the 0 branch, and a leaf for ",
                    self.symbol(&self.sent[turn]),
                    " takes the 1 branch."
                ],
                prose![
                    if turn == 0 {
                        "Nodes get numbers (#), counting down from any high start. "
                    } else {
                        "The two get the lowest numbers. "
                    },
                    "The rule that keeps it a Huffman tree: a higher number never weighs less."
                ],
            ),
            Change::Swap { node, leader } => {
                let among = if self.method == Method::Vitter { "leaves" } else { "nodes" };
                Caption::new(
                    "swap",
                    prose![
                        "Swap: ",
                        self.moved(tree, node, leader),
                        " moves up to ",
                        self.number(tree, node),
                        ", the highest number among the ",
                        among,
                        " that weigh ",
                        weight(node),
                        "."
                    ],
                    prose![
                        "It is about to gain 1, and must not outweigh a higher number. ",
                        tree.value_of(leader)
                            .map_or(prose!["The other node"], |value| self.message.card(value).name()),
                        " takes its old place. Subtrees move along."
                    ],
                )
            }
            Change::Slide { node, .. } => {
                let passed = match shape.is_leaf(node) {
                    true => prose!["inner nodes that weigh ", weight(node)],
                    false => prose!["leaves that weigh ", (shape.weight(node) + 1).to_string()],
                };
                let name =
                    tree.value_of(node).map_or(prose!["the inner node of weight ", weight(node)], |value| {
                        self.message.card(value).name()
                    });
                Caption::new(
                    "slide",
                    prose!["Slide ", name, " up to ", self.number(tree, node), ", past the ", passed, "."],
                    prose![
                        "It is about to gain 1. Vitter numbers leaves below inner nodes of the same weight, which keeps the tree shallow."
                    ],
                )
            }
            Change::Increment(node) => {
                let has_slid = matches!(changes[..index].last(), Some(Change::Slide { .. }));
                let note = match changes.get(index + 1) {
                    None => "The tree is a Huffman tree again, for the counts so far.",
                    Some(_) if node == tree.root() => {
                        "The sum is off for one step: Vitter counts the leaf beside NYT last, so that it never outweighs its parent."
                    }
                    Some(_) if has_slid && !shape.is_leaf(node) => {
                        "Next is the parent that it had before the slide, which has got a heavier child in its place."
                    }
                    Some(_) => "A node weighs the sum of its children, so its parent comes next.",
                };
                let headline = prose![
                    "Add 1 to ",
                    self.moved(tree, node, node),
                    ": it now weighs ",
                    Prose::strong(&weight(node)),
                    "."
                ];
                Caption::new("increment", headline, prose![note])
            }
        }
    }

    /// A node, by the number of the place where `successor` now is.
    fn moved(&self, tree: &AdaptiveTree, node: Id, successor: Id) -> Prose {
        let number = self.number(tree, successor);
        match tree.value_of(node) {
            Some(value) => prose![self.message.card(value).name(), "\u{a0}(", number, ")"],
            None if node == tree.root() => prose!["the root"],
            None => prose!["node\u{a0}", number],
        }
    }

    fn symbol(&self, turn: &Turn) -> Prose {
        self.message.card(turn.value).name()
    }

    fn fixed_code(&self) -> &'static str {
        match self.message.fixed {
            Fixed::Utf8 | Fixed::Byte => "Both ends know how UTF-8 spells a symbol.",
            Fixed::Letters => "Both ends know the letter code: a to t in 5 bits, u to z in 4.",
        }
    }
}
