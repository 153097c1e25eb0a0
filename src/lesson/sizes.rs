//! The result in figures: Huffman's code beside other ways to store the same symbols.

use super::Solution;
use crate::huffman::{QueueKind, Weight};
use crate::input::{Origin, Symbol, decimal, grouped, plural};

#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub name: &'static str,
    pub explanation: &'static str,
    pub bits: f64,
    pub written: String,
}

pub const HUFFMAN: &str = "Huffman";

/// In bits for the whole text where weights are whole, and in bits a symbol otherwise.
pub fn bars(solution: &Solution) -> Vec<Bar> {
    let (exercise, measures) = (&solution.exercise, &solution.measures);
    let count = solution.tree().weight(solution.tree().root());
    let is_whole = exercise.notation.is_whole();
    let exact = |name: &'static str, explanation: &'static str, total: Weight| match is_whole {
        true => Bar { name, explanation, bits: total as f64, written: grouped(total) },
        false => Bar {
            name,
            explanation,
            bits: total as f64 / count as f64,
            written: decimal(total as f64 / count as f64, 3),
        },
    };

    let mut bars = Vec::new();
    if exercise.origin == Origin::Text {
        let typed = || exercise.entries.iter().filter(|entry| entry.symbol != Symbol::Eof);
        let bytes: Weight = typed().map(|entry| entry.weight * entry.symbol.byte_len() as Weight).sum();
        bars.push(exact("UTF-8", "How text is usually stored: 8 bits a byte", 8 * bytes));
        if typed().all(|entry| matches!(&entry.symbol, Symbol::Text(text) if text.is_ascii())) {
            bars.push(exact("7-bit ASCII", "7 bits for every character", 7 * bytes));
        }
    }
    bars.push(exact(
        "Fixed length",
        "The shortest code in which all symbols get the same number of bits",
        count * measures.fixed_length as Weight,
    ));
    bars.push(exact(HUFFMAN, "The encoded bits alone, without the tree", measures.total));
    let bits = measures.entropy * if is_whole { count as f64 } else { 1.0 };
    let written = match bits {
        ..1e3 => decimal(bits, if is_whole { 1 } else { 3 }),
        ..1e15 => grouped((bits + 0.5) as u128),
        // Past this, floating point does not know the last digits.
        _ => format!("{} × {}", decimal(measures.entropy, 3), grouped(count)),
    };
    bars.push(Bar {
        name: "Entropy limit",
        explanation: "No code that goes by the weights alone can get below this",
        bits,
        written,
    });
    if exercise.origin == Origin::Text {
        let explanation = "A decoder needs the tree too: 1 bit a node, and each symbol in UTF-8";
        bars.push(exact("Huffman + tree", explanation, measures.total + stored_tree_bits(solution)));
    }
    bars
}

/// Whether the last bar, which for a text includes the tree, is longer than the plain text.
pub fn grows_with_tree(bars: &[Bar]) -> bool {
    bars.first().zip(bars.last()).is_some_and(|(plain, last)| last.bits > plain.bits)
}

/// The tree in walking order, a bit for each node to say whether it is a leaf, and each leaf's bytes.
fn stored_tree_bits(solution: &Solution) -> Weight {
    let symbol_bytes: usize = solution.exercise.entries.iter().map(|entry| entry.symbol.byte_len()).sum();
    (solution.tree().node_count() + 8 * symbol_bytes) as Weight
}

/// The work that this run took, beside the bound on it.
pub fn work_done(solution: &Solution) -> String {
    let (run, exercise) = (&solution.run, &solution.exercise);
    let is_text = exercise.origin == Origin::Text;
    let n = if is_text {
        format!("n\u{a0}=\u{a0}{}, ", plural(exercise.message.len(), "symbol"))
    } else {
        String::new()
    };
    let counting = if is_text { "n\u{a0}+\u{a0}" } else { "" };
    let bound = match solution.conventions.rules.queue {
        QueueKind::Heap => format!("O({counting}d\u{a0}log\u{a0}d)"),
        QueueKind::Two => format!("O({counting}d) once sorted"),
    };
    format!(
        "Work: {n}d\u{a0}=\u{a0}{} distinct, d−1\u{a0}=\u{a0}{}, {}: {bound}",
        grouped(exercise.entries.len() as u128),
        plural(run.merge_count(), "merge"),
        plural(run.log.comparisons(), "comparison")
    )
}
