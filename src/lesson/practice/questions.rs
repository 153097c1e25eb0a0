//! The questions after the tree is built. All but the heap drill are about the student's own tree.

use super::decoding::first_wrong_symbol;
use super::length::Length;
use super::{Feedback, Practice, Stage, Tone, below, drill};
use crate::huffman::{Bit, Bits, CodeBook, NodeId};
use crate::input::read_bits;
use crate::lesson::{Prose, Side, Sided, prose};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    Code(NodeId),
    Encode(Vec<NodeId>),
    Decode(Vec<NodeId>),
    /// Where does the item end that the heap operation with this index moves?
    Slot(usize),
    /// The total or the average. It comes last, so that stored moves still meet their own questions.
    Length,
}

pub(super) fn set(practice: &Practice<'_>) -> Vec<Question> {
    const WORD_LEN: usize = 4;
    let tree = &practice.tree;
    let mut by_depth: Vec<NodeId> = tree.leaves().collect();
    by_depth.sort_by_key(|&leaf| tree.climb(leaf).count());
    let mut asked = vec![by_depth[0], by_depth[by_depth.len() / 2], by_depth[by_depth.len() - 1]];
    asked.dedup();

    let mut rng = practice.rng();
    let mut word =
        || (0..WORD_LEN).map(|_| by_depth[below(&mut rng, by_depth.len())]).collect::<Vec<NodeId>>();
    let to_encode =
        practice.solution.exercise.message.get(..WORD_LEN).map_or_else(&mut word, <[NodeId]>::to_vec);
    let mut questions: Vec<Question> = asked.into_iter().map(Question::Code).collect();
    questions.extend([Question::Encode(to_encode), Question::Decode(word())]);
    questions.extend(drill::operations(&practice.heap_run).into_iter().map(Question::Slot));
    questions.push(Question::Length);
    questions
}

impl Question {
    pub(super) fn stage(&self) -> Stage {
        match self {
            Question::Code(_) => Stage::Codes,
            Question::Encode(_) => Stage::Encode,
            Question::Decode(_) => Stage::Decode,
            Question::Slot(_) => Stage::Heap,
            Question::Length => Stage::Length,
        }
    }

    pub(super) fn word(&self) -> &[NodeId] {
        match self {
            Question::Code(leaf) => std::slice::from_ref(leaf),
            Question::Encode(word) | Question::Decode(word) => word,
            Question::Slot(_) | Question::Length => &[],
        }
    }

    fn bits(&self, practice: &Practice<'_>) -> Bits {
        CodeBook::of(&practice.tree).encode(self.word()).collect()
    }

    pub(super) fn prompt(&self, practice: &Practice<'_>) -> (Prose, Prose) {
        let word = practice.names().spell(self.word());
        match self {
            Question::Code(_) => {
                (prose!["What is the code of ", word, " in your tree?"], prose!["Type its bits."])
            }
            Question::Encode(_) => (
                prose!["Encode ", word, " with your tree."],
                prose!["Type the bits. Spaces between codes are fine."],
            ),
            Question::Decode(_) => (
                prose!["Decode ", self.bits(practice), " with your tree."],
                prose!["Type the symbols, or press their buttons."],
            ),
            &Question::Slot(operation) => drill::Drill::of(practice, operation).prompt(),
            Question::Length => Length(practice).prompt(),
        }
    }

    pub(super) fn hint(&self, practice: &Practice<'_>) -> Feedback {
        let text = match self {
            Question::Code(_) => prose![Sided("Follow the lit path from the root: left is 0, right is 1.")],
            Question::Encode(_) => prose!["Write each symbol’s code in turn. The first one’s path is lit."],
            Question::Decode(_) => prose![
                "Follow the bits from the root until you reach a leaf, then start again. The first path is lit."
            ],
            &Question::Slot(operation) => drill::Drill::of(practice, operation).hint(),
            Question::Length => return Length(practice).hint(),
        };
        Feedback { marker: self.word().first().copied(), ..Feedback::new(Tone::Plain, text) }
    }

    pub(super) fn reveal(&self, practice: &Practice<'_>) -> Feedback {
        let text = match self {
            &Question::Slot(operation) => drill::Drill::of(practice, operation).outcome(),
            Question::Length => Length(practice).outcome(),
            &Question::Code(leaf) => prose![practice.names().node(leaf), " is ", self.bits(practice), "."],
            Question::Encode(word) | Question::Decode(word) => {
                let codes = word
                    .iter()
                    .fold(Prose::default(), |codes, &leaf| prose![codes, " ", practice.tree.path_to(leaf)]);
                prose!["The bits", codes, " spell ", practice.names().spell(word), "."]
            }
        };
        Feedback { marker: self.word().last().copied(), ..Feedback::new(Tone::Plain, text) }
    }

    pub(super) fn mark(&self, practice: &Practice<'_>, typed: &str) -> Feedback {
        let mistake = match self {
            _ if typed.is_empty() => Some(Feedback::new(Tone::Plain, prose!["Type your answer first."])),
            Question::Code(_) | Question::Encode(_) => match read_bits(typed) {
                Ok(bits) => first_wrong_bit(practice, self.word(), &bits),
                Err(error) => Some(Feedback::new(Tone::Plain, prose![error.0])),
            },
            Question::Decode(word) => first_wrong_symbol(practice, word, typed),
            Question::Length => Length(practice).mistake(typed),
            Question::Slot(_) => Some(Feedback::new(Tone::Wrong, prose!["That is no slot of this heap."])),
        };
        mistake.unwrap_or_else(|| self.praise(practice))
    }

    pub(super) fn praise(&self, practice: &Practice<'_>) -> Feedback {
        let answer = self.reveal(practice);
        Feedback { tone: Tone::Right, text: prose!["Right: ", answer.text], ..answer }
    }
}

fn first_wrong_bit(practice: &Practice<'_>, word: &[NodeId], typed: &[Bit]) -> Option<Feedback> {
    let (tree, names) = (&practice.tree, practice.names());
    let mut position = 0;
    for &leaf in word {
        let mut here = tree.root();
        for &due in tree.path_to(leaf).iter() {
            let (text, wrong) = match typed.get(position) {
                Some(&bit) if bit == due => {
                    (here, position) = (tree.child(here, bit)?, position + 1);
                    continue;
                }
                Some(&bit) => (
                    prose![
                        "Bit ",
                        position + 1,
                        " is wrong. At ",
                        names.weight(here),
                        " it turns ",
                        Side(bit),
                        ", but ",
                        names.node(leaf),
                        Sided(if due == Bit::Zero { " is to the left" } else { " is to the right" }),
                        "."
                    ],
                    tree.child(here, bit),
                ),
                None => (
                    prose![
                        "Your bits stop at ",
                        names.weight(here),
                        ", before they reach ",
                        names.node(leaf),
                        "."
                    ],
                    None,
                ),
            };
            return Some(Feedback {
                tone: Tone::Wrong,
                text,
                marker: Some(here),
                wrong: wrong.into_iter().collect(),
            });
        }
    }
    let last = *word.last()?;
    let text =
        prose!["Bit ", position + 1, " is one too many: the code ends at the leaf ", names.node(last), "."];
    (position < typed.len()).then(|| Feedback { marker: Some(last), ..Feedback::new(Tone::Wrong, text) })
}
