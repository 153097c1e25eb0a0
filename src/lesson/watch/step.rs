//! All that one step shows. It follows from the step's number alone, however one got there.

use std::rc::Rc;

use super::{Detail, Listing, Phase, Place, Timeline, captions, pseudocode};
use crate::figure::{Forest, Id, Node, WorkArea};
use crate::huffman::{Event, NodeId, Operation, QueueKind, Side, parent_slot};
use crate::input::Order;
use crate::lesson::{Caption, Group, Progress, QueueState, Scene, Solution};

/// The scene, and what Watch's own panels show beside it.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub place: Place,
    pub caption: Caption,
    pub forest: Forest,
    /// While the heap or the queues are in use.
    pub queue: Option<Rc<QueueState>>,
    /// The trees in the queue, in the order in which they will leave it.
    pub waiting: Vec<NodeId>,
    /// The items of the queue that this step compares or moves.
    pub busy: Vec<NodeId>,
    pub strip: Strip,
    pub listing: Option<Listing>,
}

/// How far the step has come along the message.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Strip {
    /// How many symbols are counted, encoded or decoded.
    pub done: usize,
    pub current: Option<usize>,
    /// When decoding: how many bits of the current symbol are read.
    pub bits_read: usize,
}

impl Strip {
    /// All `count` symbols are done. The user may have `sought` one by its number, from 1.
    pub fn finished(count: usize, sought: Option<usize>) -> Strip {
        Strip { done: count, current: sought.map(|number| number.min(count).saturating_sub(1)), bits_read: 0 }
    }

    /// The symbol at `index` of the message.
    pub fn group(self, solution: &Solution, phase: Phase, index: usize) -> Group {
        let leaf = solution.exercise.message[index];
        let progress = match (phase, index < self.done) {
            (Phase::Decode, false) if self.current == Some(index) => Progress::Unread(self.bits_read),
            (Phase::Decode, false) => Progress::Unread(0),
            (_, false) => Progress::Pending,
            (Phase::Encode | Phase::Decode | Phase::Result, true) => Progress::Coded,
            (_, true) => Progress::Counted,
        };
        Group { chip: solution.names().chip(leaf), code: solution.codes.code(leaf).to_string(), progress }
    }
}

impl Step {
    pub fn at(timeline: Timeline<'_>, number: usize) -> Step {
        let place = timeline.place(number);
        let solution = timeline.solution;
        let mut step = Step {
            place,
            caption: Caption::default(),
            forest: solution.finished_forest(),
            queue: None,
            waiting: Vec::new(),
            busy: Vec::new(),
            strip: Strip::default(),
            listing: pseudocode::listing(timeline, place),
        };
        match place.phase {
            Phase::Count => step.count(timeline),
            Phase::Heap | Phase::Merge => step.build(timeline),
            Phase::Codes => {
                step.forest.walked = place.done;
                step.forest.marker = Some(solution.walk[place.done - 1].index());
            }
            Phase::Encode => step.encode(timeline),
            Phase::Decode => step.decode(timeline),
            Phase::Result => step.strip.done = solution.exercise.message.len(),
        }
        step.caption = captions::caption(timeline, &step);
        step
    }

    pub fn scene(self) -> Scene {
        Scene { caption: self.caption, forest: Rc::new(self.forest) }
    }

    pub fn marker(&self) -> Option<NodeId> {
        self.forest.marker.map(NodeId::at)
    }

    /// Moves the strip past the symbols that are done, and gives the one that had this step to itself.
    fn advance(&mut self, timeline: Timeline<'_>, has_own_step: bool) -> Option<NodeId> {
        let current = self.place.done.checked_sub(1).filter(|&index| has_own_step && index < timeline.lead());
        self.strip = Strip { done: self.place.done, current, bits_read: 0 };
        current.map(|index| timeline.solution.exercise.message[index])
    }

    fn count(&mut self, timeline: Timeline<'_>) {
        let exercise = &timeline.solution.exercise;
        let mut counts = vec![0_usize; exercise.entries.len()];
        for leaf in &exercise.message[..self.place.done] {
            counts[leaf.index()] += 1;
        }
        let mut roots = ids(&exercise.leaves_in(Order::Given));
        roots.retain(|&leaf| counts[leaf] > 0);
        let counted = |(leaf, count): (&Node, usize)| Node {
            weight: count.to_string(),
            plain_weight: count.to_string(),
            ..leaf.clone()
        };
        let nodes = Rc::new(self.forest.nodes.iter().zip(counts).map(counted).collect());
        let active = ids(self.advance(timeline, timeline.detail != Detail::Merge).as_slice());
        self.forest = Forest { nodes, roots, active, ..Forest::default() };
    }

    fn encode(&mut self, timeline: Timeline<'_>) {
        self.forest.marker = self.advance(timeline, true).map(NodeId::index);
    }

    fn decode(&mut self, timeline: Timeline<'_>) {
        let solution = timeline.solution;
        let message = &solution.exercise.message;
        let Some(current) =
            (0..timeline.lead()).find(|index| timeline.bits_in_first(index + 1) >= self.place.done)
        else {
            self.strip.done = message.len();
            return;
        };
        let bits_read = self.place.done - timeline.bits_in_first(current);
        let bits_left = solution.codes.code(message[current]).len() - bits_read;
        self.forest.marker = solution.tree().climb(message[current]).nth(bits_left).map(NodeId::index);
        self.strip = Strip { done: current + usize::from(bits_left == 0), current: Some(current), bits_read };
    }

    fn build(&mut self, timeline: Timeline<'_>) {
        let solution = timeline.solution;
        let (run, rules) = (&solution.run, solution.conventions.rules);
        let mut queue = QueueState::replay(run, rules.queue, self.place.done);
        if self.place.done == 0 && rules.queue == QueueKind::Heap {
            // The step that introduces the heap shows the slots that it will fill.
            queue.slots.resize(run.tree.leaf_count().min(15), None);
        }
        let mut is_queued = vec![false; run.tree.node_count()];
        for node in queue.nodes() {
            is_queued[node.index()] = true;
        }
        self.waiting =
            solution.extraction_order.iter().copied().filter(|node| is_queued[node.index()]).collect();

        let event = self.place.done.checked_sub(1);
        let operation = event.map(|event| run.log.operation(run.log.operation_at(event)));
        let mut outside: Vec<NodeId> = match operation {
            _ if self.place.phase == Phase::Heap => {
                run.tree.leaves().filter(|leaf| !is_queued[leaf.index()]).collect()
            }
            Some(Operation::Extract(node)) => extracted_with(timeline, node),
            Some(Operation::Join(node)) => vec![node],
            _ => Vec::new(),
        };
        // Two queues compare their fronts before the lighter one is taken.
        outside.retain(|node| !is_queued[node.index()]);
        if self.place.phase == Phase::Merge && rules.first == Side::Right {
            outside.reverse();
        }
        let is_finished = self.place.done == run.log.events().len();
        let has_work_area = !is_finished && (self.place.phase == Phase::Merge || !outside.is_empty());
        let (not_yet, taken_out, waiting) = match rules.queue {
            QueueKind::Heap => {
                ("Not in the heap yet", "Out of the heap", "Waiting in the heap, shown by weight")
            }
            QueueKind::Two => ("Not queued yet", "Out of the queues", "In the queues, lightest first"),
        };
        let active: Vec<NodeId> = match operation {
            _ if self.place.phase == Phase::Heap && timeline.detail == Detail::Merge => Vec::new(),
            Some(Operation::Insert(node) | Operation::Extract(node) | Operation::Join(node)) => vec![node],
            _ => Vec::new(),
        };

        self.busy = match (event, operation) {
            (Some(event), _) if timeline.detail == Detail::Swap => busy_in(run.log.events()[event], &queue),
            (_, Some(Operation::Repair(slot))) if timeline.detail == Detail::Operation => {
                queue.at(slot).into_iter().collect()
            }
            _ => active.clone(),
        };
        let outside_heading = if self.place.phase == Phase::Heap { not_yet } else { taken_out };
        self.forest = Forest {
            work_area: has_work_area
                .then(|| WorkArea { heading: outside_heading.into(), roots: ids(&outside) }),
            heading: if is_finished { String::new() } else { waiting.into() },
            roots: ids(&self.waiting),
            // The picture points at what the caption speaks of.
            active: ids(if self.busy.is_empty() { &active } else { &self.busy }),
            walked: 0,
            ..solution.finished_forest()
        };
        self.queue = Some(Rc::new(queue));
    }
}

fn ids(nodes: &[NodeId]) -> Vec<Id> {
    nodes.iter().map(|node| node.index()).collect()
}

/// The trees that are out once `node` is extracted, in the order in which they came.
fn extracted_with(timeline: Timeline<'_>, node: NodeId) -> Vec<NodeId> {
    let order = &timeline.solution.extraction_order;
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
