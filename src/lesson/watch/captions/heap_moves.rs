//! Captions for single comparisons and swaps.

use super::{Caption, ties};
use crate::huffman::{Contest, Event, NodeId, Ties, parent_slot};
use crate::lesson::watch::Step;
use crate::lesson::{Prose, QueueView, Solution, prose};

/// `None` where the event is a whole operation, or is told as one.
pub(super) fn caption(solution: &Solution, step: &Step, view: &QueueView) -> Option<Caption> {
    let queue = &view.now;
    let name = |index: usize| Some(solution.names().weighed(*view.busy.get(index)?));
    let (action, headline, note) = match solution.run.log.events()[step.place.done - 1] {
        Event::Append(node) => {
            let slot = queue
                .slot_of(node)
                .filter(|&slot| slot > 0 && queue.kind == crate::huffman::QueueKind::Heap)?;
            (
                "insert",
                prose!["Add ", name(0)?, " at the end of the array, in slot ", slot, "."],
                prose!["Its parent is in slot ", parent_slot(slot), ". Next we check whether it must rise."],
            )
        }
        Event::MoveLastToRoot => (
            "move",
            prose!["Move the last item, ", name(0)?, ", into slot 0."],
            prose!["That closes the gap. If it is too heavy for the top, it will sink."],
        ),
        Event::SetAside(slot) => (
            "move",
            prose!["Set ", name(0)?, " aside, out of slot ", slot, "."],
            prose!["It waits while the gap moves to the bottom, which takes one comparison a level."],
        ),
        Event::Promote(child) => (
            "move",
            prose!["Move ", name(0)?, " up into the gap, in slot ", parent_slot(child), "."],
            prose!["The gap is now in slot ", child, "."],
        ),
        Event::FillGap(slot) => (
            "move",
            prose!["Put ", name(0)?, " into the gap, in slot ", slot, "."],
            prose!["The gap has reached the bottom. The item may have to rise from here."],
        ),
        Event::Swap { .. } if step.tie_swap.is_some() => {
            ("swap", prose!["Swap ", name(0)?, " and ", name(1)?, "."], ties::swap(solution, step.tie_swap?))
        }
        Event::Swap { child } => (
            "swap",
            prose!["Swap ", name(0)?, " and ", name(1)?, "."],
            prose![
                "The lighter one moves up. Slot ",
                parent_slot(child),
                " is the parent of slot ",
                child,
                ", and a parent is never heavier than its child."
            ],
        ),
        Event::Compare { contest, winner, loser } => {
            let (first, second) = (name(0)?, name(1)?);
            let is_child_first = winner > loser;
            let (child, parent) = if is_child_first { (&first, &second) } else { (&second, &first) };
            let headline = match contest {
                Contest::Siblings if is_child_first => {
                    prose!["Compare the two children, ", second, " and ", first, "."]
                }
                Contest::Siblings => prose!["Compare the two children, ", first, " and ", second, "."],
                Contest::Rise => prose!["Compare ", child, " with its parent, ", parent, "."],
                Contest::Sink => prose!["Compare ", parent, " with its child ", child, "."],
            };
            let outcome = match contest {
                Contest::Siblings => {
                    prose!["So ", solution.names().node(view.busy[0]), " is the one that may move up."]
                }
                _ if is_child_first => prose!["So they must swap."],
                _ => prose!["So they stay where they are."],
            };
            ("compare", headline, prose![verdict(solution, [view.busy[0], view.busy[1]], contest), outcome])
        }
        Event::CompareFronts { winner, loser } => (
            "compare",
            prose!["Compare the fronts of the two queues, ", name(0)?, " and ", name(1)?, "."],
            verdict(solution, [winner, loser], Contest::Siblings),
        ),
        Event::Load | Event::Take(_) | Event::Join(_) => return None,
    };
    Some(Caption::new(action, headline, note))
}

fn verdict(solution: &Solution, [winner, loser]: [NodeId; 2], contest: Contest) -> Prose {
    if solution.tree().weight(winner) != solution.tree().weight(loser) {
        return prose![solution.names().node(winner), " is lighter. "];
    }
    let rule = match (solution.conventions.rules.ties_in_force(), contest) {
        (Ties::Java, Contest::Siblings) => "This heap then picks the left child",
        (Ties::Cpp | Ties::Python, Contest::Siblings) => "This heap then picks the right child",
        (Ties::Java | Ties::Cpp | Ties::Python, _) => "This heap never swaps equal weights",
        _ => {
            let rule = ties::reason(solution, winner, loser);
            return prose!["A tie, which ", solution.names().node(winner), " wins. ", rule, ". "];
        }
    };
    prose!["A tie. ", rule, ". "]
}
