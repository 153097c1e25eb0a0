//! What the algorithm did, move by move. The animation replays this record.

use std::ops::Range;

use super::NodeId;

/// An index into the heap's array.
pub type Slot = usize;

/// The smallest move that can be watched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// All leaves are laid into the array in leaf order.
    Load,
    /// A node joins the end of the array, or of its queue.
    Append(NodeId),
    /// The node at the heap's root, or at the front of its queue, is taken out.
    Take(NodeId),
    /// The last item of the array fills the empty root.
    MoveLastToRoot,
    /// An item is set aside. It leaves a gap, unless it was the last of the array.
    SetAside(Slot),
    /// A child moves up into the gap above it.
    Promote(Slot),
    /// The item that was set aside fills the gap.
    FillGap(Slot),
    Compare {
        contest: Contest,
        winner: Slot,
        loser: Slot,
    },
    Swap {
        child: Slot,
    },
    /// The fronts of the two queues are compared.
    CompareFronts {
        winner: NodeId,
        loser: NodeId,
    },
    /// Two trees get this new parent.
    Join(NodeId),
}

/// What a comparison in the heap decides. Its winner is the one that belongs higher up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contest {
    /// Should a child rise above its parent?
    Rise,
    /// Should a parent sink below its lighter child?
    Sink,
    /// Which of two children is the lighter?
    Siblings,
}

/// One line of the algorithm, carried out by one or more events.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Load,
    /// Bottom-up construction repairs the heap under this slot.
    Repair(Slot),
    Insert(NodeId),
    Extract(NodeId),
    Join(NodeId),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Log {
    events: Vec<Event>,
    /// Each operation, with the number of events that had happened by its end.
    operations: Vec<(Operation, usize)>,
    comparisons: usize,
}

impl Log {
    pub(super) fn record(&mut self, event: Event) {
        if matches!(event, Event::Compare { .. } | Event::CompareFronts { .. }) {
            self.comparisons += 1;
        }
        self.events.push(event);
    }

    /// Names what the events since the last operation have achieved.
    pub(super) fn finish(&mut self, operation: Operation) {
        self.operations.push((operation, self.events.len()));
    }

    pub fn events(&self) -> &[Event] {
        &self.events
    }

    pub fn comparisons(&self) -> usize {
        self.comparisons
    }

    pub fn operation_count(&self) -> usize {
        self.operations.len()
    }

    pub fn operation(&self, index: usize) -> Operation {
        self.operations[index].0
    }

    /// Which events make up the operation at `index`.
    pub fn events_of(&self, index: usize) -> Range<usize> {
        let start = index.checked_sub(1).map_or(0, |previous| self.operations[previous].1);
        start..self.operations[index].1
    }

    /// How many swaps the operation at `index` makes.
    pub fn swaps_in(&self, index: usize) -> usize {
        self.events[self.events_of(index)].iter().filter(|event| matches!(event, Event::Swap { .. })).count()
    }

    /// The index of the operation that the event at `event` belongs to.
    pub fn operation_at(&self, event: usize) -> usize {
        self.operations.partition_point(|&(_, end)| end <= event)
    }
}
