//! Captions for the chapters before and after the tree is built.

use super::Caption;
use crate::huffman::Bits;
use crate::input::{Origin, Symbol, decimal, plural};
use crate::lesson::watch::{Detail, Step, Timeline};
use crate::lesson::{Prose, Side, Sided, Solution, prose};

const WHY_ZERO: &str = "A lone symbol needs no merge, so its path is empty. It gets the code 0 all the same, or no bit would be left to count.";

pub(super) fn start() -> Caption {
    let aim = prose!["The aim: short codes for common symbols, long codes for rare ones."];
    Caption::new("start", prose!["Start by counting how often each symbol occurs."], aim)
}

pub(super) fn count(timeline: Timeline<'_>, step: &Step) -> Caption {
    let solution = timeline.solution;
    let exercise = &solution.exercise;
    let is_complete = step.strip.done == exercise.message.len();
    let totals = prose![
        "That makes ",
        plural(exercise.message.len(), "symbol"),
        ", ",
        exercise.entries.len(),
        " different. A symbol’s count is its weight."
    ];
    let Some(leaf) = step.strip.current.map(|index| exercise.message[index]) else {
        let headline = match timeline.detail {
            Detail::Merge => prose!["Count every symbol of the text."],
            _ => prose![
                "Count the other ",
                exercise.message.len() - timeline.lead(),
                " symbols in the same way."
            ],
        };
        return Caption::new("count", headline, totals);
    };
    let symbol = solution.names().node(leaf);
    let count = exercise.message[..step.strip.done].iter().filter(|&&read| read == leaf).count();
    let headline = match count {
        _ if exercise.entry(leaf).symbol == Symbol::Eof => {
            prose!["Add ", symbol, " once, to mark the end of the text."]
        }
        1 => prose!["Read ", symbol, ". It is new, so its count starts at ", Prose::strong("1"), "."],
        _ => prose!["Read ", symbol, " again. Its count goes up to ", Prose::strong(&count.to_string()), "."],
    };
    let note = match step.strip.done {
        _ if is_complete => totals,
        1 => prose!["Each different symbol gets a card, called a leaf, with its count."],
        done => prose![done, " of ", exercise.message.len(), " symbols read."],
    };
    Caption::new("count", headline, note)
}

pub(super) fn code(solution: &Solution, step: &Step) -> Caption {
    let (tree, names) = (solution.tree(), solution.names());
    let node = solution.walk[step.place.done - 1];
    let path = tree.path_to(node);
    let rule = prose![Sided("Going left adds a 0, and going right a 1.")];
    let (headline, note) = if tree.leaf_count() == 1 {
        (prose![names.node(node), " gets the code ", solution.codes.code(node), "."], prose![WHY_ZERO])
    } else if node == tree.root() {
        (prose!["Start at the root, with an empty path."], rule)
    } else if !tree.is_leaf(node) {
        (
            prose![
                "Go ",
                Sided(path.last().map_or("", |bit| bit.side())),
                " to ",
                Prose::strong(&names.weight(node)),
                ". The path so far is ",
                path,
                "."
            ],
            rule,
        )
    } else {
        let route = match path.split_first() {
            Some((&first, rest)) if path.len() <= 5 => {
                rest.iter().fold(prose![Side(first)], |route, &turn| prose![route, ", ", Side(turn)])
            }
            _ => prose![plural(path.len(), "step")],
        };
        let is_last = step.place.done == solution.walk.len();
        let note = if is_last {
            prose!["Symbols sit only on leaves, so no code is the start of another: a prefix code."]
        } else {
            rule
        };
        (prose!["From the root, go ", route, ": the code of ", names.node(node), " is ", path, "."], note)
    };
    Caption::new("code", headline, note)
}

pub(super) fn encode(timeline: Timeline<'_>, step: &Step) -> Caption {
    let solution = timeline.solution;
    let Some(leaf) = step.marker() else {
        let headline =
            prose!["Encode the other ", step.strip.done - timeline.lead(), " symbols in the same way."];
        return Caption::new("encode", headline, prose![plural(solution.message_bits(), "bit"), " in all."]);
    };
    let headline =
        prose!["For ", solution.names().node(leaf), ", write its code: ", solution.codes.code(leaf), "."];
    let so_far = plural(timeline.bits_in_first(step.strip.done), "bit");
    Caption::new(
        "encode",
        headline,
        prose![so_far, " so far. The gaps are only for our eyes: nothing is stored between codes."],
    )
}

pub(super) fn decode(timeline: Timeline<'_>, step: &Step) -> Caption {
    let solution = timeline.solution;
    let (message, names) = (&solution.exercise.message, solution.names());
    let all_back = prose!["Every symbol is back, exactly as it was. Nothing was lost."];
    let Some((node, current)) = step.marker().zip(step.strip.current) else {
        return Caption::new(
            "decode",
            prose!["Decode the other ", message.len() - timeline.lead(), " symbols in the same way."],
            all_back,
        );
    };
    let code = solution.codes.code(message[current]);
    let bit = code[step.strip.bits_read - 1];
    let read = prose!["Read ", Bits(vec![bit]), ": go ", Side(bit)];
    if !solution.tree().is_leaf(node) {
        let headline = prose![read, ", to ", Prose::strong(&names.weight(node)), "."];
        return Caption::new("decode", headline, prose!["This is not a leaf, so the code goes on."]);
    }
    let headline = match timeline.detail {
        _ if solution.tree().leaf_count() == 1 => {
            prose!["Every ", code, " stands for ", names.node(node), "."]
        }
        Detail::Swap => prose![read, ", to the leaf ", names.node(node), ". Write it down."],
        _ => prose!["From the root, the bits ", code, " lead to ", names.node(node), ". Write it down."],
    };
    let again =
        prose!["Reaching a leaf tells us that a code has ended. The next bit starts at the root again."];
    Caption::new("decode", headline, if step.strip.done == message.len() { all_back } else { again })
}

pub(super) fn result(solution: &Solution) -> Caption {
    let exercise = &solution.exercise;
    let average = decimal(solution.measures.average, 3);
    let bits = if average == "1" { "bit" } else { "bits" };
    let headline = match exercise.origin {
        Origin::Text => {
            let verb = if exercise.message.len() == 1 { " takes " } else { " take " };
            prose![
                plural(exercise.message.len(), "symbol"),
                " (",
                exercise.entries.len(),
                " different)",
                verb,
                Prose::strong(&plural(solution.message_bits(), "bit")),
                " in Huffman’s code."
            ]
        }
        Origin::Table => prose![
            "Huffman’s code takes ",
            Prose::strong(&format!("{average} {bits}")),
            " a symbol on average."
        ],
    };
    let note = match (exercise.entries.len(), solution.met_ties()) {
        (1, _) => WHY_ZERO,
        (_, true) => {
            "A symbol’s code is its path from the root. There were ties, so other codes are equally right."
        }
        (_, false) => {
            "A symbol’s code is its path from the root. No other tree for these weights takes fewer bits."
        }
    };
    Caption::new("result", headline, prose![note])
}
