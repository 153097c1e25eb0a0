//! What is said of each size of block.

use super::alphabet::probability;
use super::{Alphabet, BlocksLesson, Step};
use crate::input::{Notation, decimal, plural};
use crate::lesson::{Caption, Prose, prose};

/// A smaller gap does not show in three decimals.
const NO_GAP: f64 = 0.0005;

impl BlocksLesson {
    pub(super) fn caption(&self, step: Step, alphabet: &Alphabet) -> Caption {
        match step {
            Step::Code(1) => self.singles(alphabet),
            Step::Form(size) => self.form(size, alphabet),
            Step::Code(size) => self.code(size),
            Step::Result => Caption::new(
                "result",
                prose![
                    "Blocks of ",
                    self.size,
                    " take ",
                    bits(self.averages[self.size - 1]),
                    " a symbol. The entropy is ",
                    self.entropy(),
                    "."
                ],
                prose![
                    "Huffman’s code wastes at most a bit on a block, so at most 1/n on each of its n symbols. The price is a table of ",
                    plural(alphabet.cast.cards.len(), "code"),
                    "."
                ],
            ),
        }
    }

    fn singles(&self, alphabet: &Alphabet) -> Caption {
        let cast = &alphabet.cast;
        let ideal = |leaf: usize| (cast.total() as f64 / cast.weights[leaf] as f64).log2();
        let length = |leaf: usize| alphabet.tree.code(leaf).len();
        let waste = |&leaf: &usize| cast.weights[leaf] as f64 * (length(leaf) as f64 - ideal(leaf));
        let worst = (0..cast.cards.len()).max_by(|a, b| waste(a).total_cmp(&waste(b))).unwrap_or(0);
        let note = if self.gap(1) < NO_GAP {
            prose![
                "No code can average less than the entropy. Here there is next to nothing for blocks to gain."
            ]
        } else {
            prose![
                "No code can average less than the entropy. To reach it, ",
                cast.cards[worst].name(),
                " would need a code of ",
                decimal(ideal(worst), 2),
                " bits. Codes have whole bits, so it gets ",
                length(worst),
                "."
            ]
        };
        let headline = prose![
            "One symbol at a time takes ",
            bits(self.averages[0]),
            " a symbol. The entropy is ",
            self.entropy(),
            "."
        ];
        Caption::new("code", headline, note)
    }

    fn form(&self, size: usize, alphabet: &Alphabet) -> Caption {
        let commonest = alphabet.cast.heaviest_first()[0];
        let card = &alphabet.cast.cards[commonest];
        let shares = Notation { denominator: self.symbols.total(), ..self.symbols.notation };
        let factor = probability(shares, self.symbols.weights[self.source.spell(commonest, size)[0]]);
        Caption::new(
            "form",
            prose![
                "Treat every block of ",
                size,
                " as one symbol. That makes ",
                Prose::strong(&plural(alphabet.cast.cards.len(), "block")),
                "."
            ],
            prose![
                "Assume that each symbol is drawn afresh, like a die’s throw, whatever came before. Then probabilities multiply: for ",
                card.name(),
                ", ",
                vec![factor.as_str(); size].join(" × "),
                " gives ",
                card.weight,
                "."
            ],
        )
    }

    fn code(&self, size: usize) -> Caption {
        let average = self.averages[size - 1];
        let gap = decimal(self.gap(size), 3);
        let note = match self.gap(size) - self.gap(size - 1) {
            _ if self.gap(size) < NO_GAP => {
                prose![
                    "That is the entropy, to three decimals. For independent symbols, no size does better."
                ]
            }
            ..0.0 => prose![
                "The rounding to whole bits is now shared by ",
                size,
                " symbols. The gap to the entropy is down to ",
                gap,
                "."
            ],
            _ => prose![
                "That is no better than blocks of ",
                size - 1,
                ". The gap to the entropy closes in the long run, but not at every size."
            ],
        };
        let headline = prose![
            "Huffman’s code takes ",
            decimal(average * size as f64, 3),
            if average * size as f64 == 1.0 { " bit" } else { " bits" },
            " a block. Divided by ",
            size,
            ", that is ",
            bits(average),
            " a symbol."
        ];
        Caption::new("code", headline, note)
    }

    fn gap(&self, size: usize) -> f64 {
        self.averages[size - 1] - self.solution.measures.entropy
    }

    fn entropy(&self) -> Prose {
        Prose::strong(&decimal(self.solution.measures.entropy, 3))
    }
}

fn bits(average: f64) -> Prose {
    let average = decimal(average, 3);
    Prose::strong(&format!("{average} {}", if average == "1" { "bit" } else { "bits" }))
}
