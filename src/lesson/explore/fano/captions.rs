//! What is said of each cut, and of the outcome.

use super::{FanoLesson, Step};
use crate::coding::Id;
use crate::coding::fano::Cut;
use crate::lesson::explore::cast::as_bits;
use crate::lesson::{Caption, Prose, prose};

impl FanoLesson {
    pub(super) fn caption(&self, step: Step) -> Caption {
        match step {
            Step::Sort => Caption::new(
                "sort",
                prose!["Fano’s way starts at the top. Sort the symbols, heaviest first."],
                prose![
                    "A bit tells most when 0 and 1 are equally likely. So he cuts the list into halves of nearly equal weight."
                ],
            ),
            Step::Cut(index) => self.cut(index),
            Step::Huffman => Caption::new(
                "compare",
                prose![
                    "Fano’s tree took ",
                    self.own_bits(),
                    ". This is Huffman’s, which takes ",
                    self.huffman_bits(),
                    "."
                ],
                prose![
                    "Fano settles the first bit first, and hopes for the best below. Huffman settles the last bits first."
                ],
            ),
            Step::Blame(index) => self.blame(index),
            Step::Result => self.result(),
        }
    }

    fn cut(&self, index: usize) -> Caption {
        let cut = &self.fano.cuts[index];
        let tree = &self.fano.tree;
        let halves = self.halves(cut);
        let [first, second] = halves.map(|half| as_bits(&tree.path_to(half)));
        let alone: Vec<Prose> = halves
            .iter()
            .filter(|&&half| tree.is_leaf(half))
            .map(|&leaf| self.cast.name(tree, leaf))
            .collect();
        let difference = tree.weight(halves[0]).abs_diff(tree.weight(halves[1]));
        let why = match cut.stretch.len() {
            2 => prose!["Two symbols have only one cut."],
            _ if cut.is_tied => prose!["Another cut is just as even, and books differ on which to take."],
            _ if difference == 0 => prose!["The halves weigh the same."],
            _ => {
                prose!["They differ by ", self.cast.notation.write(difference), ", and no cut is more even."]
            }
        };
        let then = match alone.len() {
            0 if index == 0 => prose![" Now each half is cut in the same way."],
            0 => Prose::default(),
            1 => prose![" ", alone[0], " is alone, so its code is complete."],
            _ => prose![" Both codes are complete."],
        };
        Caption::new(
            "cut",
            prose!["Cut ", self.between(cut), "."],
            prose![why, " The first half gets ", first, ", the second ", second, ".", then],
        )
    }

    fn blame(&self, index: usize) -> Caption {
        let others = match self.losses.iter().filter(|&&loss| loss > 0).count() {
            1 => prose!["It was the most even cut, but its halves do not divide well."],
            count => prose!["It is the dearest of ", count, " cuts that lose bits."],
        };
        let loss = Prose::strong(&self.cast.bits(self.losses[index]));
        Caption::new(
            "blame",
            prose!["Cutting ", self.between(&self.fano.cuts[index]), " cost ", loss, "."],
            prose![others, " Even the best trees for the two halves could not win that back."],
        )
    }

    fn result(&self) -> Caption {
        if self.losses.iter().all(|&loss| loss == 0) {
            return Caption::new(
                "result",
                prose!["Here Fano’s code is as short as Huffman’s: ", self.own_bits(), "."],
                prose!["It often is, but it is never shorter. This topic’s example shows it losing."],
            );
        }
        Caption::new(
            "result",
            prose!["Fano’s code takes ", self.own_bits(), ", against Huffman’s ", self.huffman_bits(), "."],
            prose!["An even cut is only a good guess. Each cut that lost bits is marked with what it lost."],
        )
    }

    fn halves(&self, cut: &Cut) -> [Id; 2] {
        [0, 1].map(|digit| self.fano.tree.children(cut.node)[digit])
    }

    fn between(&self, cut: &Cut) -> Prose {
        let [first, second] = self.halves(cut).map(|half| self.cast.weighed(&self.fano.tree, half));
        prose![first, " from ", second]
    }

    fn own_bits(&self) -> Prose {
        Prose::strong(&self.cast.bits(self.cast.cost(&self.fano.tree)))
    }

    fn huffman_bits(&self) -> Prose {
        Prose::strong(&self.cast.bits(self.solution.measures.total))
    }
}
