//! The rival tree, with a depth on each symbol and fused pairs as single cards.

use std::rc::Rc;

use super::{Step, WhyLesson};
use crate::coding::Id;
use crate::coding::exchange::{Move, Rival};
use crate::figure::{Button, Chip, Face, Folding, Forest};
use crate::lesson::explore::cast::run_together;
use crate::lesson::{Prose, Span, prose};

/// A fused symbol is named by this many of the symbols in it.
const PARTS_IN_A_NAME: usize = 5;

impl WhyLesson {
    pub(super) fn forest(&self, step: Step, rival: &Rival) -> Forest {
        let mut nodes = self.cast.nodes(&rival.tree);
        let is_unfolded = matches!(step, Step::Unfold | Step::Result);
        for &symbol in rival.symbols.iter().filter(|_| !is_unfolded) {
            let node = &mut nodes[symbol];
            node.tag = format!("×{}", rival.tree.depth(symbol));
            if !node.children.is_empty() {
                let chip = self.chip(rival, symbol);
                node.face = Face::Card { raw: chip.label.text.clone(), chip };
                node.children.clear();
            }
        }
        let mut forest = Forest::of_tree(Rc::new(nodes), rival.root());
        forest.folding = Folding::Never;
        forest.hides_codes = step != Step::Result;
        match step {
            Step::Try => {
                let swapped = self.attempt.fresh_swap().into_iter().flat_map(|swap| [swap.sinks, swap.rises]);
                forest.active = swapped.chain(self.attempt.held).collect();
                forest.buttons = (0..rival.root()).map(|node| self.button(rival, node)).collect();
            }
            Step::Move(index) => match self.moves[index] {
                Move::Find { lightest, deepest } => {
                    forest.active = lightest.to_vec();
                    forest.wrong = deepest.into_iter().filter(|deep| !lightest.contains(deep)).collect();
                }
                Move::Swap(swap) => forest.active = vec![swap.sinks, swap.rises],
                Move::Fuse { parent, .. } => forest.active = vec![parent],
            },
            Step::Claim(index) => {
                if let Move::Fuse { pair, .. } = self.moves[index] {
                    forest.active = pair.to_vec();
                }
            }
            Step::Unfold => forest.active = (self.cast.cards.len()..=rival.root()).collect(),
            Step::Rival | Step::Plan | Step::Result => {}
        }
        forest
    }

    /// A symbol of the proof, fused or not, and its weight.
    pub(super) fn weighed(&self, rival: &Rival, symbol: Id) -> Prose {
        prose![self.name(rival, symbol), "\u{a0}(", self.cast.weight(&rival.tree, symbol), ")"]
    }

    pub(super) fn name(&self, rival: &Rival, symbol: Id) -> Prose {
        Prose(vec![Span::Symbol(self.chip(rival, symbol))])
    }

    fn chip(&self, rival: &Rival, symbol: Id) -> Chip {
        let parts: Vec<&Chip> = self.cast.chips_under(&rival.tree, symbol).collect();
        let mut chip = parts[0].clone();
        if parts.len() > 1 {
            chip.label = run_together(parts.iter().copied().take(PARTS_IN_A_NAME));
        }
        if parts.len() > PARTS_IN_A_NAME {
            chip.label.text.push('…');
        }
        chip
    }

    fn button(&self, rival: &Rival, node: Id) -> Button {
        let held = if self.attempt.held == Some(node) { ", picked" } else { "" };
        let name = prose![self.cast.weighed(&rival.tree, node), " at depth ", rival.tree.depth(node), held];
        Button { id: node, name: name.to_string() }
    }
}
