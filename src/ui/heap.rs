//! The heap as an array and as a tree, and the two queues that can stand in for it.

use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use super::element::{El, el};
use super::widgets::colour_class;
use crate::figure::Point;
use crate::figure::heap::{CELL_HEIGHT, HeapPlan, Spot, WIDTH};
use crate::huffman::{NodeId, Slot};
use crate::input::plural;
use crate::lesson::{Names, QueueState};

pub const MOST_DRAWN_WHOLE: usize = 128;
/// In rem, as in heap.css.
pub const NARROWEST_CELL: f64 = 1.875;

/// A state of the queue, and the one that was on screen before it, from which items glide.
#[derive(Clone, PartialEq)]
pub struct Moment {
    pub now: Rc<QueueState>,
    pub before: Option<Rc<QueueState>>,
    pub busy: Vec<NodeId>,
}

#[derive(Clone, Copy)]
pub enum Lane {
    /// The heap's array, or the queue of leaves.
    First,
    Merged,
}

impl Lane {
    pub fn of(self, queue: &QueueState) -> &VecDeque<Option<NodeId>> {
        match self {
            Lane::First => &queue.slots,
            Lane::Merged => &queue.merged,
        }
    }
}

/// Styles `cell` for an item, and gives the item's weight and a name of at most `room` columns.
fn dressed(
    cell: El,
    names: Names<'_>,
    item: Option<NodeId>,
    busy: &[NodeId],
    room: usize,
) -> (El, String, String) {
    let Some(node) = item else { return (cell.class("gap"), String::new(), String::new()) };
    let cell = if names.tree.is_leaf(node) {
        cell.class("leaf").class(colour_class(&names.chip(node)))
    } else {
        cell
    };
    (cell.class_if(busy.contains(&node), "current"), names.weight(node), names.short(node, room))
}

/// By item and place, so that an item that moves is made anew and plays its animation.
fn key(item: Option<NodeId>, slot: Slot) -> usize {
    item.map_or(0, |node| node.index() + 1) << 16 | slot
}

pub fn array(names: Names<'_>, moment: &Moment, lane: Lane, shown: Range<Slot>) -> El {
    let items = lane.of(&moment.now);
    // Many cells are narrow, and a character that would be clipped still costs its layout.
    let room = if items.len() > 24 { 4 } else { 7 };
    let mut digits = 0;
    let mut cells = el("ol.cells");
    for slot in shown {
        let item = items[slot];
        let (cell, weight, name) = dressed(el("span.cell"), names, item, &moment.busy, room);
        digits = weight.len().max(digits);
        let came_from =
            moment.before.as_ref().and_then(|before| lane.of(before).iter().position(|&old| old == item));
        let glide = came_from
            .filter(|&old| old != slot)
            .map(|old| format!("--from:{}", (old as i32 - slot as i32).clamp(-30, 30)));
        cells = cells.child(
            el("li")
                .key(key(item, slot))
                .attr("data-slot", item.map(|_| slot))
                .attr("data-node", item.map(NodeId::index))
                .attr("data-weight", item.map(|node| names.plain_weight(node)))
                .attr("data-leaf", item.filter(|&node| names.tree.is_leaf(node)).map(NodeId::index))
                .child(
                    cell.class_if(glide.is_some(), "moved")
                        .attr("style", glide)
                        .child(el("b").child(weight))
                        .child(el("span").child(name)),
                )
                .child(el("small").child(slot.to_string())),
        );
    }
    cells.attr("style", format!("--digits:{digits};--count:{}", items.len().clamp(1, 40)))
}

pub fn tree(names: Names<'_>, moment: &Moment) -> El {
    let plan = HeapPlan::of(names, &moment.now, &moment.busy);
    let before = moment.before.as_ref().map(|before| HeapPlan::of(names, before, &moment.busy));
    let was_at = |item: Option<NodeId>| {
        Some(before.as_ref()?.spots.iter().find(|spot| item.is_some() && spot.item == item)?.at)
    };
    let pixels = |point: Point| format!("translate({}px,{}px)", point.x as i32, point.y as i32);

    let cell = |&Spot { item, slot, at, width, .. }: &Spot| {
        let (cell, weight, name) = dressed(el("g.cell"), names, item, &moment.busy, (width / 8.5) as usize);
        let glide = was_at(item)
            .filter(|&old| old != at)
            .map(|old| format!(";--from:{}", pixels(old)))
            .unwrap_or_default();
        let squeezed = (weight.len() as f64 * 8.5 > width).then_some(width - 3.0);
        cell.key(key(item, slot))
            .class_if(!glide.is_empty(), "moved")
            .attr("style", format!("transform:{}{glide}", pixels(at)))
            .child(
                el("rect")
                    .attr("x", -width / 2.0)
                    .attr("y", -CELL_HEIGHT / 2.0)
                    .attr("width", width)
                    .attr("height", CELL_HEIGHT),
            )
            .child(
                el("text.weight")
                    .attr("y", "-2")
                    .attr("textLength", squeezed)
                    .attr("lengthAdjust", "spacingAndGlyphs")
                    .child(weight),
            )
            .child(el("text").attr("y", "12").child(name))
    };
    let edge = |spot: &Spot| {
        Some(format!(
            "M{} {}L{} {}",
            spot.parent?.x as i32, spot.parent?.y as i32, spot.at.x as i32, spot.at.y as i32
        ))
    };
    // The slots' numbers tie the tree to the array. They stand on the outer side of each edge.
    let number = |spot: &Spot| {
        let outwards = if spot.slot % 2 == 1 { -1.0 } else { 1.0 };
        let is_shown = spot.width > 30.0 && spot.slot < moment.now.slots.len();
        let (x, y) = if spot.slot == 0 {
            (spot.width / 2.0 + 7.0, 4.0)
        } else {
            (outwards * (spot.width / 2.0 - 8.0), -CELL_HEIGHT / 2.0 - 3.0)
        };
        is_shown.then(|| {
            el("text.slot")
                .key(spot.slot)
                .attr("x", spot.at.x + x)
                .attr("y", spot.at.y + y)
                .child(spot.slot.to_string())
        })
    };
    let hidden = (plan.hidden > 0).then(|| {
        el("text.more")
            .attr("x", WIDTH / 2.0)
            .attr("y", plan.height - 4.0)
            .child(plural(plan.hidden, "more slot"))
    });
    el("svg.heap-tree")
        .test_id("heap-tree")
        .attr("viewBox", format!("0 0 {} {}", WIDTH as i32, plan.height as i32))
        .attr("preserveAspectRatio", "xMidYMin")
        .attr("role", "img")
        .label("The same heap as a tree. The array lists its slots.")
        .child(el("path").attr("d", plan.spots.iter().filter_map(edge).collect::<String>()))
        .child(el("g").children(plan.spots.iter().filter_map(number)))
        .child(el("g").children(plan.spots.iter().map(cell)))
        .child(hidden)
}
