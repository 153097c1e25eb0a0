//! Explains a choice between equal weights.

use crate::huffman::{NodeId, QueueKind, Ties};
use crate::input::Order;
use crate::lesson::{Prose, Solution, prose};

/// Why `chosen` goes before `other`, which weighs the same.
pub(super) fn reason(solution: &Solution, chosen: NodeId, other: NodeId) -> &'static str {
    let (tree, conventions) = (solution.tree(), solution.conventions);
    let is_small_letter =
        |symbol: String| symbol.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b' ');
    let has_only_small_letters =
        solution.exercise.entries.iter().all(|entry| is_small_letter(entry.symbol.raw()));
    let leaf_order = match conventions.order.unwrap_or(solution.exercise.origin.default_order()) {
        Order::Sorted if !has_only_small_letters => "Leaves go by character code: space, digits, A–Z, a–z",
        Order::Sorted => "Leaves go in alphabetical order",
        Order::Given => "Leaves go in the order given",
        Order::Reversed => "Leaves go in reverse of the order given",
    };
    match (conventions.rules.ties_in_force(), tree.is_leaf(chosen), tree.is_leaf(other)) {
        (Ties::Oldest | Ties::MergedFirst, true, true) => leaf_order,
        (Ties::Oldest, true, false) if conventions.rules.queue == QueueKind::Two => {
            "The queue of leaves goes first"
        }
        (Ties::Oldest, true, false) => "The oldest goes first, and leaves are older than merged trees",
        (Ties::Oldest, ..) => "The oldest tree goes first",
        (Ties::MergedFirst, _, true) => "Merged trees go before leaves",
        (Ties::MergedFirst, ..) => "The newest tree goes first",
        (Ties::Alphabetical, ..) => "The tree with the alphabetically first symbol goes first",
        (Ties::Java | Ties::Cpp | Ties::Python, ..) => {
            "No rule chooses: the heap gives whichever is in slot 0"
        }
    }
}

/// Why an item has risen past another of the same weight.
pub(super) fn swap(solution: &Solution, [risen, sunk]: [NodeId; 2]) -> Prose {
    let names = solution.names();
    prose![
        names.node(risen),
        " ties with ",
        names.node(sunk),
        " and moves above it. ",
        reason(solution, risen, sunk),
        "."
    ]
}

fn tied_with(solution: &Solution, chosen: NodeId, waiting: &[NodeId]) -> Vec<NodeId> {
    let tree = solution.tree();
    waiting.iter().copied().filter(|&other| tree.weight(other) == tree.weight(chosen)).collect()
}

/// The rule alone, if any of `waiting` weighs as much as `chosen`.
pub(super) fn brief_note(solution: &Solution, chosen: NodeId, waiting: &[NodeId]) -> Prose {
    let rule = tied_with(solution, chosen, waiting).first().map(|&other| reason(solution, chosen, other));
    rule.map(|rule| prose![solution.names().node(chosen), " won a tie. ", rule, "."]).unwrap_or_default()
}

/// A note on the tie, if any of `waiting` weighs as much as `chosen`.
pub(super) fn note(solution: &Solution, chosen: NodeId, waiting: &[NodeId]) -> Option<Prose> {
    let (names, tied) = (solution.names(), tied_with(solution, chosen, waiting));
    let rule = reason(solution, chosen, *tied.first()?);
    // The names of trees are long, and a caption has only so much room.
    let most_named = match tied.iter().take(4).map(|&tree| names.tree.leaves_under(tree)).max() {
        Some(1) => 5,
        Some(2) => 3,
        _ => 2,
    };
    let list = names.list(&[&[chosen], tied.as_slice()].concat(), most_named);
    Some(prose![
        "Tie: ",
        list,
        " weigh ",
        names.weight(chosen),
        ". ",
        rule,
        ". The total is the same either way."
    ])
}
