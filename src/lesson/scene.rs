//! All that one step shows. It follows from the step's number alone, however one got there.

use super::{Caption, Chapter, Detail, Listing, Place, QueueState, Solution, Timeline, captions, pseudocode};
use crate::huffman::{Event, NodeId, Operation, QueueKind, Side, Weight, parent_slot};
use crate::input::Order;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub place: Place,
    pub caption: Caption,
    pub forest: Forest,
    /// While the heap or the queues are in use.
    pub queue: Option<QueueState>,
    /// The items of the queue that this step compares or moves.
    pub busy: Vec<NodeId>,
    pub strip: Strip,
    pub listing: Option<Listing>,
}

/// The trees on show, and what is pointed out in them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Forest {
    /// The work area, if there is one: its heading, and its roots from left to right.
    pub outside: Option<(&'static str, Vec<NodeId>)>,
    pub heading: &'static str,
    pub roots: Vec<NodeId>,
    /// The nodes that this step is about.
    pub active: Vec<NodeId>,
    /// The path from the root to this node is lit, and the marker stands on it.
    pub marker: Option<NodeId>,
    /// Where a wrong pick or a wrong turn leads.
    pub wrong: Vec<NodeId>,
    /// Edges carry their bits as far as the walk has come: this many nodes of it.
    pub walked: usize,
    /// While the text is being counted: each leaf's count so far.
    pub counts: Option<Vec<Weight>>,
}

impl Forest {
    /// The Huffman tree with all its bits.
    pub fn finished(solution: &Solution) -> Forest {
        Forest { roots: vec![solution.tree().root()], walked: solution.walk.len(), ..Forest::default() }
    }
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

impl Scene {
    pub fn at(timeline: Timeline<'_>, step: usize) -> Scene {
        let place = timeline.place(step);
        let solution = timeline.solution;
        let mut scene = Scene {
            place,
            caption: Caption::default(),
            forest: Forest::finished(solution),
            queue: None,
            busy: Vec::new(),
            strip: Strip::default(),
            listing: pseudocode::listing(timeline, place),
        };
        match place.chapter {
            Chapter::Count => scene.count(timeline),
            Chapter::Heap | Chapter::Merge => scene.build(timeline),
            Chapter::Codes => {
                (scene.forest.walked, scene.forest.marker) = (place.done, Some(solution.walk[place.done - 1]))
            }
            Chapter::Encode => scene.encode(timeline),
            Chapter::Decode => scene.decode(timeline),
            Chapter::Result => scene.strip.done = solution.exercise.message.len(),
        }
        scene.caption = captions::caption(timeline, &scene);
        scene
    }

    /// Moves the strip past the symbols that are done, and gives the one that had this step to itself.
    fn advance(&mut self, timeline: Timeline<'_>, has_own_step: bool) -> Option<NodeId> {
        let current = self.place.done.checked_sub(1).filter(|&index| has_own_step && index < timeline.lead());
        self.strip = Strip { done: self.place.done, current, bits_read: 0 };
        current.map(|index| timeline.solution.exercise.message[index])
    }

    fn count(&mut self, timeline: Timeline<'_>) {
        let exercise = &timeline.solution.exercise;
        let mut counts = vec![0; exercise.entries.len()];
        exercise.message[..self.place.done].iter().for_each(|leaf| counts[leaf.index()] += 1);
        let mut roots = exercise.leaves_in(Order::Given);
        roots.retain(|leaf| counts[leaf.index()] > 0);
        let active = self.advance(timeline, timeline.detail != Detail::Merge).into_iter().collect();
        self.forest = Forest { roots, active, counts: Some(counts), ..Forest::default() };
    }

    fn encode(&mut self, timeline: Timeline<'_>) {
        self.forest.marker = self.advance(timeline, true);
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
        self.forest.marker = solution.tree().climb(message[current]).nth(bits_left);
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
        queue.nodes().for_each(|node| is_queued[node.index()] = true);
        let roots: Vec<NodeId> =
            solution.extraction_order.iter().copied().filter(|node| is_queued[node.index()]).collect();

        let event = self.place.done.checked_sub(1);
        let operation = event.map(|event| run.log.operation(run.log.operation_at(event)));
        let mut outside: Vec<NodeId> = match operation {
            _ if self.place.chapter == Chapter::Heap => {
                run.tree.leaves().filter(|leaf| !is_queued[leaf.index()]).collect()
            }
            Some(Operation::Extract(node)) => extracted_with(timeline, node),
            Some(Operation::Join(node)) => vec![node],
            _ => Vec::new(),
        };
        // Two queues compare their fronts before the lighter one is taken.
        outside.retain(|node| !is_queued[node.index()]);
        if self.place.chapter == Chapter::Merge && rules.first == Side::Right {
            outside.reverse();
        }
        let is_finished = self.place.done == run.log.events().len();
        let has_work_area = !is_finished && (self.place.chapter == Chapter::Merge || !outside.is_empty());
        let (not_yet, taken_out, waiting) = match rules.queue {
            QueueKind::Heap => {
                ("Not in the heap yet", "Out of the heap", "Waiting in the heap, shown by weight")
            }
            QueueKind::Two => ("Not queued yet", "Out of the queues", "In the queues, lightest first"),
        };
        let active: Vec<NodeId> = match operation {
            _ if self.place.chapter == Chapter::Heap && timeline.detail == Detail::Merge => Vec::new(),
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
        self.forest = Forest {
            outside: has_work_area
                .then_some((if self.place.chapter == Chapter::Heap { not_yet } else { taken_out }, outside)),
            heading: if is_finished { "" } else { waiting },
            roots,
            // The picture points at what the caption speaks of.
            active: if self.busy.is_empty() { active } else { self.busy.clone() },
            ..Forest::default()
        };
        self.queue = Some(queue);
    }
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
