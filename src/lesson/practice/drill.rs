//! The heap drill: in which slot does this item end?

use super::{Practice, Question};
use crate::huffman::{
    Event, Leaf, NodeId, Operation, QueueKind, Rules, Run, Slot, Ties, WeightError, build, parent_slot,
};
use crate::input::plural;
use crate::lesson::{Names, Prose, QueueState, prose};

/// The drill uses the textbook heap, in which the weights on show decide everything.
pub(super) fn run(leaves: &[Leaf]) -> Result<Run, WeightError> {
    build(leaves, Rules { ties: Ties::Java, ..Rules::default() })
}

/// Whether the operation compares equal weights.
fn meets_tie(run: &Run, operation: usize) -> bool {
    run.log.events_of(operation).any(|index| {
        let Event::Compare { winner, loser, .. } = run.log.events()[index] else { return false };
        let heap = QueueState::replay(run, QueueKind::Heap, index);
        heap.at(winner).map(|node| run.tree.weight(node)) == heap.at(loser).map(|node| run.tree.weight(node))
    })
}

/// Two inserts and two extractions with much to think about and, if possible, no tie.
pub(super) fn operations(run: &Run) -> Vec<usize> {
    let compares = |index: usize| {
        run.log.events()[run.log.events_of(index)].iter().any(|event| matches!(event, Event::Compare { .. }))
    };
    let interest = |&index: &usize| {
        (run.log.swaps_in(index) > 0, !meets_tie(run, index), run.log.events_of(index).len())
    };
    let mut chosen = Vec::new();
    for wants_insert in [true, true, false, false] {
        let fitting = (0..run.log.operation_count()).filter(|index| {
            compares(*index)
                && !chosen.contains(index)
                && matches!(run.log.operation(*index), Operation::Insert(_)) == wants_insert
        });
        let hardest = fitting.max_by_key(interest);
        chosen.extend(hardest);
    }
    chosen
}

pub struct Drill<'a> {
    pub names: Names<'a>,
    pub before: QueueState,
    pub after: QueueState,
    /// The item to follow.
    pub item: NodeId,
    is_insert: bool,
    swaps: usize,
    has_tie: bool,
}

impl<'a> Drill<'a> {
    pub(super) fn of(practice: &'a Practice<'_>, operation: usize) -> Drill<'a> {
        let run = &practice.heap_run;
        let events = run.log.events_of(operation);
        let [mut before, after] =
            [events.start, events.end].map(|events| QueueState::replay(run, QueueKind::Heap, events));
        let (item, is_insert) = match run.log.operation(operation) {
            Operation::Insert(node) => (node, true),
            _ => (before.nodes().last().unwrap_or(run.tree.root()), false),
        };
        // An insert shows the empty slot in which the item starts.
        before.slots.extend(is_insert.then_some(None));
        Drill {
            names: Names { tree: &run.tree, ..practice.names() },
            before,
            after,
            item,
            is_insert,
            swaps: run.log.swaps_in(operation),
            has_tie: meets_tie(run, operation),
        }
    }

    pub fn current(practice: &'a Practice<'_>) -> Option<Drill<'a>> {
        match practice.question()? {
            &Question::Slot(operation) => Some(Drill::of(practice, operation)),
            _ => None,
        }
    }

    fn answer(&self) -> Slot {
        self.after.slot_of(self.item).unwrap_or(0)
    }

    pub(super) fn prompt(&self) -> (Prose, Prose) {
        let item = self.names.weighed(self.item);
        let headline = match self.is_insert {
            true => prose!["Insert ", item, " into this heap. In which slot does it end?"],
            false => prose!["Extract the lightest. In which slot does the last item, ", item, ", end?"],
        };
        let note = match self.has_tie {
            true => {
                "This drill has no tie rule: equal weights never swap, and of two equal children the left one is taken."
            }
            false => "No parent may be heavier than its children.",
        };
        (headline, prose![note])
    }

    pub(super) fn hint(&self) -> Prose {
        let end = self.before.slots.len() - 1;
        match self.is_insert {
            true => prose![
                "It starts in slot ",
                end,
                ", under slot ",
                parent_slot(end),
                ", and swaps upwards while it is lighter than its parent."
            ],
            false => prose![
                "It moves to slot 0, and swaps with its lighter child while that child is lighter than it."
            ],
        }
    }

    pub(super) fn outcome(&self) -> Prose {
        let start = if self.is_insert {
            prose![" joins in slot ", self.before.slots.len() - 1]
        } else {
            prose![" moves up to slot 0"]
        };
        let end = match self.swaps {
            0 => prose![" and stays there."],
            swaps => prose![", and ends in slot ", self.answer(), " after ", plural(swaps, "swap"), "."],
        };
        prose![self.names.node(self.item), start, end]
    }

    pub(super) fn mistake(&self, typed: &str) -> Option<Prose> {
        (typed.trim() != self.answer().to_string()).then(|| prose!["Not that slot. ", self.hint()])
    }
}
