//! The steps of Heap and Merge: the log, replayed into a queue and a forest.

use std::rc::Rc;

use super::step::ids;
use super::{Detail, Phase, Step, Timeline};
use crate::figure::heap::Comparison;
use crate::figure::{Forest, LARGEST_UNFOLDED, Merge, Schedule, WorkArea};
use crate::huffman::{Event, NodeId, Operation, QueueKind, Side, parent_slot};
use crate::lesson::{QueueState, QueueView, Solution, compare_slots};

struct Headings {
    not_yet: &'static str,
    filled: &'static str,
    out: &'static str,
    waiting: &'static str,
    leaves: &'static str,
    merged: &'static str,
}

impl Headings {
    fn of(kind: QueueKind) -> Headings {
        match kind {
            QueueKind::Heap => Headings {
                not_yet: "Dashed ones are not in the heap yet",
                out: "Out of the heap",
                waiting: "Waiting in the heap, shown by weight",
                filled: "Leaves in the heap",
                leaves: "Leaves in the heap, sorted only here",
                merged: "Merged trees in the heap",
            },
            QueueKind::Two => Headings {
                not_yet: "Dashed ones are not queued yet",
                out: "Out of the queues",
                waiting: "In the queues, lightest first",
                filled: "Queued leaves",
                leaves: "Queued leaves",
                merged: "Queued merged trees",
            },
        }
    }
}

impl Step {
    pub(super) fn build(&mut self, timeline: Timeline<'_>) {
        let solution = timeline.solution;
        let queue = self.replay(timeline);
        let mut is_queued = vec![false; solution.tree().node_count()];
        for node in queue.now.nodes() {
            is_queued[node.index()] = true;
        }
        self.waiting =
            solution.extraction_order.iter().copied().filter(|node| is_queued[node.index()]).collect();

        let headings = Headings::of(queue.now.kind);
        // The picture points at what the caption speaks of.
        let plain = Forest { active: ids(&queue.busy), walked: 0, ..solution.finished_forest() };
        self.forest = if self.place.phase == Phase::Heap {
            let leaves: Vec<NodeId> = solution.tree().leaves().collect();
            let faint: Vec<usize> = (0..leaves.len()).filter(|&leaf| !is_queued[leaf]).collect();
            let heading = if faint.is_empty() { headings.filled } else { headings.not_yet };
            Forest { roots: ids(&leaves), heading: heading.into(), faint, ..plain }
        } else {
            let is_finished = self.place.done == solution.run.log.events().len();
            let work_heading = (timeline.detail != Detail::Merge).then_some(headings.out);
            let mut out = ids(&queue.out);
            if solution.conventions.rules.first == Side::Right {
                out.reverse();
            }
            let made = solution.tree().leaf_count() - self.waiting.len() - out.len();
            let is_gathering =
                !out.is_empty() && !matches!(solution.run.log.events()[self.place.done - 1], Event::Join(_));
            Forest {
                merge: if is_gathering { made } else { made.saturating_sub(1) },
                work_area: work_heading
                    .filter(|_| !is_finished)
                    .map(|heading| WorkArea { heading: heading.into(), roots: out }),
                heading: if is_finished { String::new() } else { headings.waiting.into() },
                roots: ids(&self.waiting),
                schedule: schedule(solution, &headings, work_heading).map(Rc::new),
                ..plain
            }
        };
        self.queue = Some(queue);
    }

    fn replay(&mut self, timeline: Timeline<'_>) -> QueueView {
        let (solution, done) = (timeline.solution, self.place.done);
        let (run, kind) = (&solution.run, solution.conventions.rules.queue);
        let Some(last) = done.checked_sub(1) else {
            let mut empty = QueueState::replay(run, kind, 0);
            // The step that introduces the heap shows the slots that it will fill.
            if kind == QueueKind::Heap {
                empty.slots.resize(run.tree.leaf_count().min(31), None);
            }
            return QueueView::at_rest(Rc::new(empty));
        };
        let index = run.log.operation_at(last);
        let (operation, event) = (run.log.operation(index), run.log.events()[last]);
        let first = if timeline.detail == Detail::Operation { run.log.events_of(index).start } else { last };

        let mut now = Rc::new(QueueState::replay(run, kind, first));
        let mut before = Vec::new();
        for &event in &run.log.events()[first..done] {
            if !matches!(event, Event::Compare { .. } | Event::CompareFronts { .. } | Event::Join(_)) {
                before.push(now.clone());
                Rc::make_mut(&mut now).apply(event, run);
            }
            if let Event::Swap { child } = event
                && let Some((risen, sunk)) = now.at(parent_slot(child)).zip(now.at(child))
                && run.tree.weight(risen) == run.tree.weight(sunk)
            {
                self.tie_swap = Some([risen, sunk]);
            }
        }

        let mut out = match operation {
            Operation::Extract(node) => extracted_with(solution, node),
            Operation::Join(node) => vec![node],
            _ => Vec::new(),
        };
        // Two queues compare their fronts before the lighter one is taken.
        out.retain(|&node| now.nodes().all(|queued| queued != node));
        // On the large heap the item is seen to leave by itself.
        if let Operation::Extract(node) = operation
            && kind == QueueKind::Heap
            && !self.spotlights_heap
        {
            self.traveller = Some(node);
        }
        let moved = if timeline.detail == Detail::Swap { busy_in(event, &now) } else { Vec::new() };
        let busy = match operation {
            _ if !moved.is_empty() => moved,
            _ if self.place.phase == Phase::Heap && timeline.detail == Detail::Merge => Vec::new(),
            Operation::Insert(node) | Operation::Extract(node) | Operation::Join(node) => vec![node],
            Operation::Repair(slot) => now.at(slot).into_iter().collect(),
            Operation::Load => Vec::new(),
        };
        let is_marked = timeline.detail == Detail::Swap
            || (timeline.detail == Detail::Operation && self.place.phase == Phase::Heap);
        let comparison = match event {
            Event::Compare { winner, loser, .. } if is_marked => {
                compare_slots(solution.names(), &now, winner, loser)
            }
            Event::Swap { child } if timeline.detail == Detail::Swap => {
                Some(Comparison { slots: [parent_slot(child), child], text: "swap".into(), is_wrong: false })
            }
            _ => None,
        };
        QueueView { now, before, busy, out, comparison }
    }
}

fn schedule(
    solution: &Solution,
    headings: &Headings,
    work_heading: Option<&'static str>,
) -> Option<Schedule> {
    let leaf_count = solution.tree().leaf_count();
    let merge = |(index, pair): (usize, &[NodeId])| Merge { taken: ids(pair), made: leaf_count + index };
    (leaf_count <= LARGEST_UNFOLDED).then(|| Schedule {
        merges: solution.extraction_order.chunks_exact(2).enumerate().map(merge).collect(),
        leaves_heading: headings.leaves,
        merged_heading: headings.merged,
        work_heading,
    })
}

/// The trees that are out once `node` is extracted, in the order in which they came.
fn extracted_with(solution: &Solution, node: NodeId) -> Vec<NodeId> {
    let order = &solution.extraction_order;
    let turn = order.iter().position(|&other| other == node).unwrap_or(0);
    order[turn - turn % 2..=turn].to_vec()
}

/// `queue` is the state after `event`.
fn busy_in(event: Event, queue: &QueueState) -> Vec<NodeId> {
    let nodes = match event {
        Event::Append(node) => [Some(node), None],
        Event::MoveLastToRoot => [queue.at(0), None],
        Event::SetAside(_) => [queue.aside, None],
        Event::Promote(child) => [queue.at(parent_slot(child)), None],
        Event::FillGap(slot) => [queue.at(slot), None],
        Event::Compare { winner, loser, .. } => [queue.at(winner), queue.at(loser)],
        Event::Swap { child } => [queue.at(parent_slot(child)), queue.at(child)],
        Event::CompareFronts { winner, loser } => [Some(winner), Some(loser)],
        Event::Load | Event::Take(_) | Event::Join(_) => [None, None],
    };
    nodes.into_iter().flatten().collect()
}
