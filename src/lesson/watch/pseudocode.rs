//! The few lines of pseudocode beside each step, which follow the chosen conventions.

use super::{Detail, Phase, Place, Timeline};
use crate::huffman::{Contest, Event, Fill, Operation, QueueKind, Rules, Run, Side, Ties};
use crate::input::Origin;

/// A line, and whether this step carries it out.
type Line = (&'static str, bool);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Listing {
    pub title: &'static str,
    pub lines: Vec<Line>,
}

pub(super) fn listing(timeline: Timeline<'_>, place: Place) -> Option<Listing> {
    let solution = timeline.solution;
    let is_fine = timeline.detail == Detail::Swap;
    let lines = match place.phase {
        Phase::Count | Phase::Heap | Phase::Merge => return Some(building(timeline, place)),
        Phase::Codes => {
            let is_leaf = solution.tree().is_leaf(solution.walk[place.done - 1]);
            vec![
                ("walk from the root:", place.done == 1 && !is_leaf),
                ("  left adds 0, right adds 1", place.done > 1 && !is_leaf),
                ("  at a leaf, the path is its code", is_leaf),
            ]
        }
        Phase::Encode => vec![("for each symbol:", false), ("  write its code", true)],
        Phase::Decode => {
            let is_at_leaf = !is_fine
                || place.done == solution.message_bits()
                || (1..=timeline.lead()).any(|symbols| timeline.bits_in_first(symbols) == place.done);
            vec![
                ("for each bit, from the root:", false),
                ("  0 goes left, 1 goes right", !is_at_leaf),
                ("  at a leaf, write it and restart", is_at_leaf),
            ]
        }
        Phase::Result => return None,
    };
    Some(Listing { title: "Algorithm", lines })
}

fn building(timeline: Timeline<'_>, place: Place) -> Listing {
    let solution = timeline.solution;
    let (run, rules) = (&solution.run, solution.conventions.rules);
    let event = place.done.checked_sub(1).filter(|_| place.phase != Phase::Count);
    let operation = event.map(|event| run.log.operation_at(event));
    if let Some((event, operation)) = event.zip(operation).filter(|_| timeline.detail == Detail::Swap)
        && let Some(listing) = inside(run.log.operation(operation), run.log.events()[event], rules)
    {
        return listing;
    }

    let is_finished = event.is_some_and(|event| event + 1 == run.log.events().len());
    let in_loop = |line: usize| {
        let phase = operation
            .filter(|_| place.phase == Phase::Merge)
            .map(|operation| (operation - run.fill_operations()) % Run::OPERATIONS_PER_MERGE);
        phase.is_some_and(|phase| phase == line || timeline.detail == Detail::Merge)
    };
    let [fill, repeat, take_a, take_b, put_back] = match rules.queue {
        QueueKind::Heap => [
            if rules.fill == Fill::Insert {
                "insert each leaf in the heap"
            } else {
                "lay out the leaves and heapify"
            },
            "while the heap holds 2 or more:",
            "  a ← extract the lightest",
            "  b ← extract the lightest",
            "  insert n",
        ],
        QueueKind::Two => [
            "queue the leaves, lightest first",
            "while the queues hold 2 or more:",
            "  a ← take the lighter front",
            "  b ← take the lighter front",
            "  add n to the merged queue",
        ],
    };
    let join = if rules.first == Side::Left {
        "  n ← join: a left, b right"
    } else {
        "  n ← join: b left, a right"
    };
    let mut lines = vec![
        ("count each symbol", place.phase == Phase::Count && place.done > 0),
        (fill, place.phase == Phase::Heap),
        (repeat, false),
        (take_a, in_loop(0)),
        (take_b, in_loop(1)),
        (join, in_loop(2)),
        (put_back, in_loop(3)),
        ("the last node is the root", is_finished),
    ];
    if solution.exercise.origin == Origin::Table {
        lines.remove(0);
    }
    Listing { title: "Algorithm", lines }
}

/// The inside of a heap operation, for the finest detail.
fn inside(operation: Operation, event: Event, rules: Rules) -> Option<Listing> {
    let compares = |asked: Contest| matches!(event, Event::Compare { contest, .. } if contest == asked);
    let swaps = matches!(event, Event::Swap { .. });
    let take = ("take the item in slot 0", matches!(event, Event::Take(_)));
    let rise = [("while it is lighter than its parent:", compares(Contest::Rise)), ("  swap the two", swaps)];
    let sink = [
        ("repeat while it has a child:", false),
        ("  pick the lighter child", compares(Contest::Siblings)),
        ("  stop unless that one is lighter", compares(Contest::Sink)),
        ("  swap the two", swaps),
    ];
    let move_gap = [
        ("while the gap has a child:", false),
        ("  pick the lighter child", compares(Contest::Siblings)),
        ("  move it up into the gap", matches!(event, Event::Promote(_))),
        ("put the item in the gap", matches!(event, Event::FillGap(_))),
        rise[0],
        rise[1],
    ];
    let sets_aside = matches!(event, Event::SetAside(_));
    let (title, first, then): (&str, &[Line], &[Line]) = match operation {
        _ if rules.queue == QueueKind::Two => return None,
        Operation::Load | Operation::Join(_) => return None,
        Operation::Insert(_) => {
            ("Inside insert", &[("add the item at the end", matches!(event, Event::Append(_)))], &rise)
        }
        Operation::Extract(_) if rules.ties.moves_a_gap() => {
            ("Inside extract", &[take, ("set the last item aside", sets_aside)], &move_gap)
        }
        Operation::Extract(_) => (
            "Inside extract",
            &[take, ("move the last item to slot 0", event == Event::MoveLastToRoot)],
            &sink,
        ),
        Operation::Repair(_) if rules.ties.moves_a_gap() => (
            "Inside heapify",
            &[("for each parent, last first:", false), ("set its item aside", sets_aside)],
            &move_gap,
        ),
        Operation::Repair(_) => ("Inside heapify", &[("for each parent, last first:", false)], &sink),
    };
    let has_tie_rule = matches!(rules.ties, Ties::Oldest | Ties::MergedFirst | Ties::Alphabetical);
    let footnote: &[Line] = if has_tie_rule { &[("(a tie's winner counts as lighter)", false)] } else { &[] };
    Some(Listing { title, lines: [first, then, footnote].concat() })
}
