//! The proof in words. The first round gives each reason in full, and later rounds recall it.

use super::{Step, WhyLesson};
use crate::coding::Id;
use crate::coding::exchange::{Move, Rival, Swap};
use crate::input::{grouped, plural};
use crate::lesson::{Caption, Prose, prose};

impl WhyLesson {
    /// `rival` is the tree as this step leaves it.
    pub(super) fn caption(&self, step: Step, rival: &Rival) -> Caption {
        let is_first_round = self.round(step) == 1;
        match step {
            Step::Try => self.attempt_caption(),
            Step::Rival => self.introduce_rival(),
            Step::Plan => Caption::new(
                "plan",
                prose![
                    "The plan: turn the rival into Huffman’s tree, by moves that ",
                    Prose::strong("never add a bit"),
                    "."
                ],
                prose![
                    "If the way from every tree to Huffman’s is level or downhill, then no tree lies lower than his."
                ],
            ),
            Step::Move(index) => match self.moves[index] {
                Move::Find { lightest, deepest } => self.find(rival, lightest, deepest, is_first_round),
                Move::Swap(swap) => self.swap(rival, swap, index),
                Move::Fuse { pair, parent } => self.fuse(rival, pair, parent, is_first_round),
            },
            Step::Claim(_) => Caption::new(
                "claim",
                prose![
                    "So in any tree, ",
                    Prose::strong("it never hurts"),
                    " to make the two lightest siblings."
                ],
                prose![
                    "Then some best tree has them as siblings, and Huffman’s first merge is no mistake. What about his other merges?"
                ],
            ),
            Step::Unfold => Caption::new(
                "unfold",
                prose![
                    "Open the fused symbols again: the rival has become ",
                    Prose::strong("Huffman’s tree"),
                    "."
                ],
                prose![
                    "It had to, for we always fused the two lightest, as he does. The bits set aside are his merges: ",
                    self.sum_of_fusions(rival),
                    "."
                ],
            ),
            Step::Result => Caption::new(
                "result",
                prose![
                    "No move added a bit, so no tree takes fewer than Huffman’s ",
                    Prose::strong(&self.cast.bits(rival.cost())),
                    "."
                ],
                prose![
                    "Nothing here depended on this rival, or on these weights. Books call it an exchange argument, with induction on the number of symbols."
                ],
            ),
        }
    }

    fn introduce_rival(&self) -> Caption {
        let which = match self.attempt.swaps.is_empty() {
            true => "this one",
            false if self.rival == self.attempt.rival => "yours",
            false => "this one (yours ties with Huffman’s)",
        };
        let cost = Prose::strong(&self.cast.bits(self.rival.cost()));
        let symbols = self.cast.cards.len();
        Caption::new(
            "rival",
            prose!["Now the proof. Take any rival tree, such as ", which, ", at ", cost, "."],
            prose![
                "Any prefix code is such a tree, once unused branches are cut out. ",
                symbols,
                " symbols have ",
                count_trees(symbols),
                ", and we want one argument for all."
            ],
        )
    }

    fn find(&self, rival: &Rival, lightest: [Id; 2], deepest: [Id; 2], is_first_round: bool) -> Caption {
        let [light, next] = lightest.map(|symbol| self.weighed(rival, symbol));
        let [deep, sibling] = deepest.map(|symbol| self.weighed(rival, symbol));
        let is_in_place = lightest.iter().all(|symbol| deepest.contains(symbol));
        let headline = match rival.symbols.len() {
            2 => prose!["Only ", light, " and ", next, " remain, and they are siblings."],
            _ if is_in_place => {
                prose!["The two lightest, ", light, " and ", next, ", are a deepest pair already."]
            }
            _ => prose![
                "The two lightest are ",
                light,
                " and ",
                next,
                ". A deepest pair is ",
                deep,
                " and ",
                sibling,
                "."
            ],
        };
        let note = if is_first_round {
            "Every tree has a deepest pair: the sibling of a deepest leaf must be a leaf too, or something under it would be deeper."
        } else if is_in_place {
            "No swap is needed this time."
        } else {
            "The same again. A fused symbol counts like any other, and moves as one."
        };
        Caption::new("find", headline, prose![note])
    }

    fn swap(&self, rival: &Rival, swap: Swap, index: usize) -> Caption {
        let [light, deep] = [swap.sinks, swap.rises].map(|symbol| self.name(rival, symbol));
        let is_first = !self.moves[..index].iter().any(|made| matches!(made, Move::Swap(_)));
        let effect = match swap.change {
            0 => prose!["It stays at ", self.cast.bits(rival.cost()), "."],
            _ => prose!["Down to ", self.cast.bits(rival.cost()), "."],
        };
        let why = if is_first {
            prose![
                "That is difference in weight × difference in depth, and never above 0: ",
                light,
                " is among the lightest and ",
                deep,
                " was deepest, so what sinks is no heavier than what rises."
            ]
        } else if swap.levels == 0 {
            prose!["They are equally deep, so no code changes its length."]
        } else if swap.change == 0 {
            prose!["They weigh the same, so one saves just what the other pays."]
        } else {
            prose![
                "The lighter ",
                light,
                " pays ",
                plural(swap.levels, "more bit"),
                " each time, and the heavier ",
                deep,
                " saves as many."
            ]
        };
        let change = Prose::strong(&self.product(rival, swap));
        Caption::new("swap", prose!["Swap ", light, " with ", deep, ": ", change, ". ", effect], why)
    }

    fn fuse(&self, rival: &Rival, pair: [Id; 2], parent: Id, is_first_round: bool) -> Caption {
        let [first, second] = pair.map(|symbol| self.name(rival, symbol));
        let aside = self.cast.bits(rival.tree.weight(parent));
        let note = match rival.symbols.len() {
            1 => prose![
                "That sets aside ",
                aside,
                ". One symbol remains, at depth 0, and there is nothing more to choose."
            ],
            remaining if is_first_round => prose![
                "The pair stood one level below its parent, so it cost its weight once more: ",
                Prose::strong(&aside),
                ". That is so in any tree, so set it aside. The rest is the same puzzle with ",
                remaining,
                " symbols."
            ],
            remaining => prose![
                "Set aside ",
                aside,
                " for telling them apart. The total is the same, and the puzzle is down to ",
                remaining,
                " symbols."
            ],
        };
        let headline = prose![
            "Fuse the siblings ",
            first,
            " and ",
            second,
            " into one symbol, ",
            self.weighed(rival, parent),
            "."
        ];
        Caption::new("fuse", headline, note)
    }

    /// As in `3 + 7 + 13 = 23`.
    fn sum_of_fusions(&self, rival: &Rival) -> String {
        let weight = |made: &Move| match *made {
            Move::Fuse { parent, .. } => Some(self.cast.amount(rival.tree.weight(parent))),
            Move::Find { .. } | Move::Swap(_) => None,
        };
        let mut terms: Vec<String> = self.moves.iter().filter_map(weight).collect();
        if terms.len() == 1 {
            return terms.remove(0);
        } else if terms.len() > 7 {
            terms.splice(3..terms.len() - 2, ["…".into()]);
        }
        format!("{} = {}", terms.join(" + "), self.cast.amount(rival.cost()))
    }
}

/// 1 × 3 × 5 × …, since each further leaf can branch off above any node. Mirror images count as one.
fn count_trees(symbols: usize) -> String {
    let count: f64 = (1..symbols).map(|leaves| (2 * leaves - 1) as f64).product();
    match count {
        ..2.0 => "only one tree".into(),
        ..1e12 => format!("{} trees", grouped(count as u128)),
        _ => format!("a {}-digit number of trees", count.log10() as usize + 1),
    }
}
