//! All blocks of one size, with their cards and their Huffman tree.

use crate::coding::blocks::Source;
use crate::coding::{CodeTree, Id, radix};
use crate::figure::{Chip, Node};
use crate::huffman::{NodeId, Rules, Weight};
use crate::input::{Notation, decimal};
use crate::lesson::explore::cast::run_together;
use crate::lesson::explore::{Card, Cast};

/// Probabilities with a larger denominator are shown rounded.
const LARGEST_EXACT: Weight = 100_000;

pub(super) struct Alphabet {
    pub cast: Cast,
    pub tree: CodeTree,
}

impl Alphabet {
    pub fn of(symbols: &Cast, source: &Source, size: usize, rules: Rules) -> Alphabet {
        let weights = source.block_weights(size);
        let notation = Notation { denominator: weights.iter().sum(), ..symbols.notation };
        let card = |(block, &weight): (Id, &Weight)| {
            let parts: Vec<&Card> =
                source.spell(block, size).into_iter().map(|leaf| &symbols.cards[leaf]).collect();
            let chip = match parts.as_slice() {
                [only] => only.chip.clone(),
                _ => Chip {
                    leaf: NodeId::at(block),
                    label: run_together(parts.iter().map(|part| &part.chip)),
                    colour: parts[0].chip.colour,
                },
            };
            let raw = parts.iter().map(|part| part.raw.as_str()).collect();
            Card { chip, raw, weight: probability(notation, weight), plain_weight: notation.plain(weight) }
        };
        let cards = weights.iter().enumerate().map(card).collect();
        let tree = radix::build(&weights, 2, rules).tree;
        Alphabet { cast: Cast { cards, weights, notation }, tree }
    }

    pub fn root(&self) -> Id {
        self.tree.node_count() - 1
    }

    pub fn nodes(&self) -> Vec<Node> {
        let mut nodes = self.cast.nodes(&self.tree);
        for (id, node) in nodes.iter_mut().enumerate() {
            node.weight = probability(self.cast.notation, self.tree.weight(id));
        }
        nodes
    }
}

/// Exact where that is short, and otherwise to three significant digits.
fn probability(notation: Notation, weight: Weight) -> String {
    if notation.denominator <= LARGEST_EXACT {
        return notation.write(weight);
    }
    let zeros = (notation.denominator / weight).ilog10();
    let share = weight as f64 / notation.denominator as f64;
    if zeros < 5 { decimal(share, zeros + 3) } else { format!("{share:.1e}") }
}
