//! The result in figures: Huffman's code beside other ways to store the same symbols.

use super::Solution;
use crate::huffman::{NodeId, QueueKind, Weight};
use crate::input::{Entry, Origin, Symbol, decimal, grouped, plural};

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
    if let Some(bytes) = text_bytes(solution) {
        bars.push(exact("UTF-8", "How text is usually stored: 8 bits a byte", 8 * bytes));
        if typed(solution).all(|entry| matches!(&entry.symbol, Symbol::Text(text) if text.is_ascii())) {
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
        explanation: "A floor for every code. Only codes with fractions of a bit could always reach it",
        bits,
        written,
    });
    if exercise.origin == Origin::Text {
        let explanation = "A decoder needs the tree too: 1 bit a node, and each symbol in UTF-8";
        bars.push(exact("Huffman + tree", explanation, measures.total + stored_tree_bits(solution)));
    }
    bars
}

fn typed(solution: &Solution) -> impl Iterator<Item = &Entry> {
    solution.exercise.entries.iter().filter(|entry| entry.symbol != Symbol::Eof)
}

/// The size of the text in UTF-8. A table has none.
pub fn text_bytes(solution: &Solution) -> Option<Weight> {
    let bytes = typed(solution).map(|entry| entry.weight * entry.symbol.byte_len() as Weight);
    (solution.exercise.origin == Origin::Text).then(|| bytes.sum())
}

/// What the bars come to.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Summary {
    pub saving: String,
    /// What the saving is measured against.
    pub against: &'static str,
    pub efficiency: String,
    pub verdict: &'static str,
}

pub fn summary(solution: &Solution) -> Summary {
    let (measures, tree) = (&solution.measures, solution.tree());
    let (plain, against) = match text_bytes(solution) {
        Some(bytes) => (8 * bytes, "against UTF-8"),
        None => (tree.weight(tree.root()) * measures.fixed_length as Weight, "against fixed length"),
    };
    let (efficiency, verdict) = if meets_entropy(solution) {
        ("100%".into(), "No prefix code for these symbols does better: this one reaches the entropy.")
    } else {
        (
            percent_short_of_all(measures.efficiency()),
            "No prefix code for these symbols does better. Codes of whole bits cannot reach this entropy.",
        )
    };
    let saving = percent_short_of_all(1.0 - measures.total as f64 / plain as f64);
    Summary { saving, against, efficiency, verdict }
}

/// A share below 1, which rounding must not make whole.
fn percent_short_of_all(share: f64) -> String {
    match decimal(100.0 * share, 1).as_str() {
        "100" => ">99.9%".into(),
        percent => format!("{percent}%"),
    }
}

/// Whether the average is exactly the entropy, as it is when each code of length ℓ has probability 1/2^ℓ.
pub fn meets_entropy(solution: &Solution) -> bool {
    let tree = solution.tree();
    let is_halved = |node: NodeId| {
        tree.children(node).is_none_or(|[left, right]| tree.weight(left) == tree.weight(right))
    };
    tree.leaf_count() > 1 && tree.nodes().all(is_halved)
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
        "{n}d\u{a0}=\u{a0}{} distinct, d−1\u{a0}=\u{a0}{}, {}: {bound}",
        grouped(exercise.entries.len() as u128),
        plural(run.merge_count(), "merge"),
        plural(run.log.comparisons(), "comparison")
    )
}
