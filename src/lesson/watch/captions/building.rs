//! Captions for filling the heap and merging, by the merge and by the operation.

use super::{Caption, heap_moves, ties};
use crate::huffman::{NodeId, Operation, QueueKind, Side, parent_slot};
use crate::input::plural;
use crate::lesson::watch::{Detail, Phase, Step, Timeline};
use crate::lesson::{Prose, QueueState, QueueView, Solution, prose};

const FINISHED: &str = "Only one tree is left: this is the Huffman tree.";

pub(super) fn introduction(queue: &QueueState) -> Caption {
    let (headline, note) = match queue.kind {
        QueueKind::Heap => (
            "We will need the lightest card again and again. A min-heap finds it fast.",
            "A heap is a row of numbered slots that we also draw as a tree. Its one rule: no parent is heavier than its children.",
        ),
        QueueKind::Two => (
            "We will need the lightest card again and again. Two sorted queues find it fast.",
            "One holds the leaves, lightest first. The other will hold merged trees, which are made in order of weight.",
        ),
    };
    Caption::new("start", prose![headline], prose![note])
}

pub(super) fn caption(timeline: Timeline<'_>, step: &Step, view: &QueueView) -> Caption {
    let solution = timeline.solution;
    if timeline.detail == Detail::Swap
        && let Some(caption) = heap_moves::caption(solution, step, view)
    {
        return caption;
    }
    let log = &solution.run.log;
    let index = log.operation_at(step.place.done - 1);
    let teller = Teller { solution, step, queue: &view.now, swaps: log.swaps_in(index) };

    match (timeline.detail, log.operation(index)) {
        (Detail::Merge, Operation::Insert(parent)) if step.place.phase == Phase::Merge => {
            teller.whole_merge(parent)
        }
        (Detail::Merge, _) => teller.whole_fill(),
        (_, Operation::Load) => Caption::new(
            "load",
            prose!["Lay all the leaves into the array, as they come."],
            prose!["It is not a heap yet. Heapify repairs it from the last parent back to slot 0."],
        ),
        (_, Operation::Repair(slot)) => teller.repair(slot),
        (_, Operation::Insert(node)) => teller.insert(node),
        (detail, Operation::Extract(node)) => teller.extract(node, detail),
        (_, Operation::Join(parent)) => teller.join(parent),
    }
}

struct Teller<'a> {
    solution: &'a Solution,
    step: &'a Step,
    queue: &'a QueueState,
    /// How many swaps the current operation makes.
    swaps: usize,
}

impl Teller<'_> {
    fn is_finished(&self) -> bool {
        self.step.place.done == self.solution.run.log.events().len()
    }

    /// The children of `parent`, in the order in which they were extracted.
    fn extracted_for(&self, parent: NodeId) -> [NodeId; 2] {
        let first_turn = 2 * (parent.index() - self.solution.tree().leaf_count());
        [0, 1].map(|offset| self.solution.extraction_order[first_turn + offset])
    }

    /// The reason for the whole method is given once, at the first merge.
    fn why(&self, parent: NodeId) -> String {
        let tree = self.solution.tree();
        if parent.index() == tree.leaf_count() {
            return "The deeper a symbol ends up, the longer its code, so we start with the rarest.".into();
        }
        format!("The codes of these {} symbols each grow by one bit.", tree.leaves_under(parent))
    }

    fn tie_swap(&self) -> Prose {
        self.step.tie_swap.map(|pair| ties::swap(self.solution, pair)).unwrap_or_default()
    }

    fn whole_fill(&self) -> Caption {
        let (headline, note) = match self.queue.kind {
            QueueKind::Heap => (
                "Put every leaf in the heap.",
                "No parent is heavier than its children, so the lightest is on top, in slot 0.",
            ),
            QueueKind::Two => {
                ("Put every leaf in a queue, lightest first.", "The second queue starts empty.")
            }
        };
        Caption::new("insert", prose![headline], prose![note])
    }

    fn whole_merge(&self, parent: NodeId) -> Caption {
        let [first, second] = self.extracted_for(parent);
        let mut waiting = self.step.waiting.clone();
        waiting.insert(0, second);
        let tie = ties::note(self.solution, first, &waiting)
            .or_else(|| ties::note(self.solution, second, &waiting[1..]));
        let note = match tie {
            Some(tie) if self.is_finished() => prose![FINISHED, " ", tie],
            Some(tie) => tie,
            None if self.is_finished() => prose![FINISHED],
            None => prose!["They are the two lightest. ", self.why(parent)],
        };
        Caption { note, ..self.join(parent) }
    }

    fn repair(&self, slot: usize) -> Caption {
        let top = self.queue.at(slot).map(|node| self.solution.names().weighed(node)).unwrap_or_default();
        let how = match (self.solution.conventions.rules.ties.moves_a_gap(), self.swaps) {
            (true, _) => {
                prose!["Its item was set aside, the gap moved to the bottom, and the item rose from there."]
            }
            (false, 0) => prose!["No child goes before it, so nothing moves."],
            (false, swaps) if self.step.tie_swap.is_some() => {
                prose!["Its item sank in ", plural(swaps, "swap"), ". ", self.tie_swap()]
            }
            (false, swaps) => prose!["Its item sank past the lighter child, in ", plural(swaps, "swap"), "."],
        };
        Caption::new("repair", prose!["Repair the heap under slot ", slot, ": ", top, " ends on top."], how)
    }

    fn insert(&self, node: NodeId) -> Caption {
        let is_leaf = self.solution.tree().is_leaf(node);
        let name = self.solution.names().weighed(node);
        let slot = self.queue.slot_of(node).unwrap_or(0);
        let is_first = self.step.place.done == 1;
        let headline = match (self.queue.kind, is_leaf) {
            (QueueKind::Heap, true) => prose!["Insert ", name, " into the heap."],
            (QueueKind::Heap, false) => prose!["Put the new tree ", name, " back into the heap."],
            (QueueKind::Two, true) => prose!["Add ", name, " to the queue of leaves."],
            (QueueKind::Two, false) => prose!["Add ", name, " to the end of the merged queue."],
        };
        let note = match self.queue.kind {
            _ if self.is_finished() => prose![FINISHED],
            QueueKind::Heap if is_first => prose![
                "It goes in slot 0, the top. The tree and the array show the same slots. To see each comparison, choose “Every swap” below."
            ],
            QueueKind::Heap if slot == 0 && self.swaps == 0 => {
                prose!["The heap was empty, so it goes in slot 0."]
            }
            QueueKind::Heap if self.swaps == 0 => {
                prose!["It joins at the end, in slot ", slot, ", and stays", self.what_stops(node, slot), "."]
            }
            QueueKind::Heap => {
                let rise = prose![
                    "It joins at the end and rises to slot ",
                    slot,
                    " in ",
                    plural(self.swaps, "swap")
                ];
                match self.step.tie_swap {
                    Some(_) => prose![rise, ". ", self.tie_swap()],
                    None => prose![
                        rise,
                        ", past what is heavier",
                        if slot > 0 { ". There it stays" } else { "" },
                        self.what_stops(node, slot),
                        "."
                    ],
                }
            }
            QueueKind::Two if is_leaf => prose!["The leaves are queued lightest first."],
            QueueKind::Two => prose!["No earlier merge was heavier, so this queue stays sorted."],
        };
        Caption::new("insert", headline, note)
    }

    /// Why `node` rises no further than `slot`, unless that is the top.
    fn what_stops(&self, node: NodeId, slot: usize) -> Prose {
        let names = self.solution.names();
        match (slot > 0).then(|| self.queue.at(parent_slot(slot))).flatten() {
            None => Prose::default(),
            Some(parent) if names.tree.weight(parent) == names.tree.weight(node) => {
                prose![": it only ties with its parent, ", names.weighed(parent)]
            }
            Some(parent) => prose![": its parent, ", names.weighed(parent), ", is lighter"],
        }
    }

    fn extract(&self, node: NodeId, detail: Detail) -> Caption {
        let is_second = self.step.forest.work_area.as_ref().is_some_and(|area| area.roots.len() == 2);
        let name = self.solution.names().weighed(node);
        let which = if is_second { "the next lightest, " } else { "the lightest, " };
        let source = if self.queue.kind == QueueKind::Heap {
            ", out of the heap."
        } else {
            ", from the front of its queue."
        };
        let repair = match self.queue.kind {
            _ if self.step.waiting.is_empty() => "Nothing else is waiting.",
            QueueKind::Two => "Both queues are sorted, so only their two fronts can be the lightest.",
            QueueKind::Heap if detail == Detail::Swap => {
                "It is always in slot 0. That leaves a gap to repair."
            }
            QueueKind::Heap if self.step.waiting.len() == 1 => {
                "It was in slot 0. The only other item takes its place."
            }
            QueueKind::Heap if self.solution.conventions.rules.ties.moves_a_gap() => {
                "It was in slot 0. The gap moves down to the bottom, and the last item rises from there."
            }
            QueueKind::Heap if self.step.tie_swap.is_some() => {
                "It was in slot 0. The last item takes its place and sinks while a child is lighter or wins a tie."
            }
            QueueKind::Heap => {
                "It was in slot 0. The last item takes its place and sinks while a child is lighter."
            }
        };
        let is_first = node == self.solution.extraction_order[0];
        let note = match ties::note(self.solution, node, &self.step.waiting) {
            // How the heap mends itself comes first. The next tie is told in full.
            Some(_) if is_first && self.queue.kind == QueueKind::Heap => {
                prose![repair, " ", ties::brief_note(self.solution, node, &self.step.waiting)]
            }
            Some(tie) => tie,
            None => prose![repair],
        };
        Caption::new("extract", prose!["Take ", which, name, source], note)
    }

    fn join(&self, parent: NodeId) -> Caption {
        let names = self.solution.names();
        let [first, second] = self.extracted_for(parent);
        let sum = format!("{} + {} = {}", names.weight(first), names.weight(second), names.weight(parent));
        let side = if self.solution.conventions.rules.first == Side::Left { "left" } else { "right" };
        Caption::new(
            "merge",
            prose![
                "Merge ",
                names.node(first),
                " and ",
                names.node(second),
                " under a new node: ",
                Prose::strong(&sum),
                "."
            ],
            prose!["The one taken first goes ", side, ". ", self.why(parent)],
        )
    }
}
