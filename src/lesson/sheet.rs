//! How a problem is set on paper.

use super::Solution;
use crate::huffman::NodeId;
use crate::input::{InputError, Origin};

pub(super) const MOST_SYMBOLS: usize = 40;
const LONGEST_MESSAGE: usize = 300;

/// Why this exercise can have no worksheet, if that is so.
pub fn refusal(solution: &Solution) -> Option<InputError> {
    (solution.tree().leaf_count() > MOST_SYMBOLS)
        .then(|| InputError(format!("Printing takes up to {MOST_SYMBOLS} different symbols.")))
}

/// As much of the message as is printed.
pub fn message(solution: &Solution) -> &[NodeId] {
    let message = &solution.exercise.message;
    &message[..message.len().min(LONGEST_MESSAGE)]
}

fn is_cut(solution: &Solution) -> bool {
    solution.exercise.message.len() > LONGEST_MESSAGE
}

/// Whether the student cannot count the weights from what is printed.
pub fn needs_weights(solution: &Solution) -> bool {
    solution.exercise.origin == Origin::Table || is_cut(solution)
}

pub fn task(solution: &Solution) -> String {
    let task = match solution.exercise.origin {
        Origin::Text => {
            "Count the symbols of this text, build their Huffman tree, write down the codes, and encode the text."
        }
        Origin::Table if solution.exercise.message.is_empty() => {
            "Build the Huffman tree for the weights in the table, and write down the codes."
        }
        Origin::Table => {
            "Build the Huffman tree for the weights in the table, write down the codes, and encode this message."
        }
    };
    if is_cut(solution) {
        format!("{task} Only its first {LONGEST_MESSAGE} symbols are printed.")
    } else {
        task.into()
    }
}
