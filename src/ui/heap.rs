//! The heap as an array and as a tree, and the two queues that can stand in for it.

use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::widgets::{Scroller, colour_class};
use crate::figure::heap::{CELL_HEIGHT, HeapPlan, WIDTH};
use crate::huffman::{NodeId, Slot};
use crate::lesson::{Names, QueueState};

/// An item as both views draw it.
struct Cell {
    classes: Classes,
    weight: String,
    name: String,
}

impl Cell {
    /// `room` is how many characters of the name fit.
    fn of(names: Names<'_>, item: Option<NodeId>, busy: &[NodeId], room: usize) -> Cell {
        let Some(node) = item else {
            return Cell { classes: classes!("cell", "gap"), weight: String::new(), name: "gap".into() };
        };
        let colour = names.tree.is_leaf(node).then(|| colour_class(&names.chip(node)));
        Cell {
            classes: classes!("cell", colour, busy.contains(&node).then_some("current")),
            weight: names.weight(node),
            name: names.short(node, room),
        }
    }
}

/// A state of the queue, and the one that was on screen before it, from which items glide.
#[derive(Clone, PartialEq)]
pub struct Moment {
    pub now: Rc<QueueState>,
    pub before: Option<Rc<QueueState>>,
    pub busy: Vec<NodeId>,
}

/// Keys a cell by item and place, so that an item that moves is made anew and plays its animation.
fn key(item: Option<NodeId>, slot: Slot) -> usize {
    item.map_or(0, |node| node.index() + 1) << 16 | slot
}

pub fn cells(names: Names<'_>, moment: &Moment, is_second_queue: bool, shown: Range<Slot>) -> Html {
    let lane = |queue: &'_ QueueState| -> VecDeque<Option<NodeId>> {
        if is_second_queue { queue.merged.clone() } else { queue.slots.clone() }
    };
    let (items, before) = (lane(&moment.now), moment.before.as_deref().map(lane).unwrap_or_default());
    let cell = |slot: Slot| {
        let item = items[slot];
        let Cell { classes, weight, name } = Cell::of(names, item, &moment.busy, 6);
        let came_from = before
            .iter()
            .position(|&old| old == item)
            .map(|old| format!("--from:{}", (old as i32 - slot as i32).clamp(-30, 30)));
        html! {
            <li key={key(item, slot)} data-slot={slot.to_string()} data-node={item.map(|node| node.0.to_string())}
                data-weight={item.map(|node| names.plain_weight(node))}
                data-leaf={item.filter(|&node| names.tree.is_leaf(node)).map(|leaf| leaf.0.to_string())}>
                <small>{slot}</small>
                <span class={classes} style={came_from}><b>{weight}</b><span>{name}</span></span>
            </li>
        }
    };
    let digits =
        items.range(shown.clone()).flatten().map(|&node| names.weight(node).len()).max().unwrap_or(0);
    html! { <ol class="cells" style={format!("--digits:{digits}")}>{for shown.map(cell)}</ol> }
}

/// `draw` is [`cells`] for the same moment and queue.
pub fn array(
    name: &'static str,
    moment: &Moment,
    is_second_queue: bool,
    draw: Callback<Range<Slot>, Html>,
) -> Html {
    let items = if is_second_queue { &moment.now.merged } else { &moment.now.slots };
    let follow = items.iter().position(|item| item.is_some_and(|node| moment.busy.contains(&node)));
    html! { <Scroller {name} is_vertical=false count={items.len()} drawn_whole=128 pitch=44.0 follow={follow.or(Some(0))} {draw} /> }
}

pub fn tree(names: Names<'_>, moment: &Moment) -> Html {
    let plan_of = |queue: &QueueState| {
        let digits = queue.nodes().take(31).map(|node| names.weight(node).len()).max().unwrap_or(1);
        let gap = queue.slots.iter().position(Option::is_none);
        HeapPlan::of(
            queue.slots.len(),
            digits,
            moment.busy.iter().filter_map(|&node| queue.slot_of(node)).chain(gap).max(),
        )
    };
    let plan = plan_of(&moment.now);
    let before = moment.before.as_ref().map(|before| (before, plan_of(before)));
    let was_at = |node: NodeId| {
        let (queue, plan) = before.as_ref()?;
        let slot = queue.slot_of(node);
        plan.spots
            .iter()
            .find(|spot| Some(spot.slot) == slot)
            .map(|spot| spot.at)
            .or((queue.aside == Some(node)).then_some(HeapPlan::ASIDE))
    };

    let placed = plan.spots.iter().map(|spot| (moment.now.at(spot.slot), spot.slot, spot.at, spot.width));
    let aside = moment.now.aside.map(|node| (Some(node), 0xffff, HeapPlan::ASIDE, 58.0));
    let cell = |(item, slot, at, width): (Option<NodeId>, Slot, crate::figure::Point, f64)| {
        let Cell { classes, weight, name } = Cell::of(names, item, &moment.busy, (width / 7.5) as usize);
        let from = item.and_then(was_at).unwrap_or(at);
        let style = format!(
            "--x:{}px;--y:{}px;--from-x:{}px;--from-y:{}px",
            at.x as i32, at.y as i32, from.x as i32, from.y as i32
        );
        let squeeze = (weight.len() as f64 * 8.5 > width).then(|| (width as i32 - 3).to_string());
        html! {
            <g key={key(item, slot)} class={classes} {style}>
                <rect x={(-width as i32 / 2).to_string()} y={(-CELL_HEIGHT as i32 / 2).to_string()} width={(width as i32).to_string()} height={(CELL_HEIGHT as i32).to_string()} rx="3" />
                <text y="-2" class="weight" textLength={squeeze} lengthAdjust="spacingAndGlyphs">{weight}</text>
                <text y="12">{name}</text>
            </g>
        }
    };
    let edge = |spot: &crate::figure::heap::Spot| {
        Some(format!(
            "M{} {}L{} {}",
            spot.parent?.x as i32, spot.parent?.y as i32, spot.at.x as i32, spot.at.y as i32
        ))
    };
    let hidden = moment.now.slots.len() - plan.spots.len();
    html! {
        <>
            <svg class="heap-tree" data-testid="heap-tree" viewBox={format!("0 0 {} {}", WIDTH as i32, plan.height as i32)} preserveAspectRatio="xMidYMin"
                role="img" aria-label="The same heap as a tree. The array lists its slots.">
                <path d={plan.spots.iter().filter_map(edge).collect::<String>()} />
                <g>{for placed.chain(aside).map(cell)}</g>
            </svg>
            <p class="remark">{(hidden > 0).then(|| format!("{} below, in the array", crate::input::plural(hidden, "more slot")))}</p>
        </>
    }
}
