//! The heap drawn as a tree.

use std::rc::Rc;

use yew::prelude::*;

use super::{cell_class, cell_key};
use crate::figure::Point;
use crate::figure::heap::{CELL_HEIGHT, HeapDrawing, Spot, TreeCell, WIDTH};
use crate::input::plural;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub drawing: Rc<HeapDrawing>,
}

#[component]
pub fn HeapTree(Props { drawing }: &Props) -> Html {
    let plan = &drawing.plan;
    let edges: String =
        plan.spots.iter().filter_map(|spot| Some(format!("M{}L{}", spot.parent?, spot.at))).collect();
    html! {
        <svg
            class="heap-tree"
            data-testid="heap-tree"
            viewBox={format!("0 0 {WIDTH} {}", plan.height)}
            preserveAspectRatio="xMidYMin"
            role="img"
            aria-label="The same heap as a tree. The array lists its slots."
        >
            <path d={edges} />
            for spot in plan.spots.iter().filter(|spot| spot.width > 30.0) {
                <SlotNumber key={spot.slot} spot={spot.clone()} />
            }
            for cell in &drawing.cells {
                <HeapCell key={cell_key(cell.item.as_ref(), cell.spot.slot)} cell={cell.clone()} />
            }
            if plan.hidden > 0 {
                <text class="more" x={(WIDTH / 2.0).to_string()} y={(plan.height - 4.0).to_string()}>
                    { plural(plan.hidden, "more slot") }
                </text>
            }
        </svg>
    }
}

#[derive(PartialEq, Properties)]
struct NumberProps {
    spot: Spot,
}

/// The slots' numbers tie the tree to the array. They stand on the outer side of each edge.
#[component]
fn SlotNumber(NumberProps { spot }: &NumberProps) -> Html {
    let outwards = if spot.slot % 2 == 1 { -1.0 } else { 1.0 };
    let (x, y) = match spot.slot {
        0 => (spot.width / 2.0 + 7.0, 4.0),
        _ => (outwards * (spot.width / 2.0 - 8.0), -CELL_HEIGHT / 2.0 - 3.0),
    };
    html! { <text class="slot" x={(spot.at.x + x).to_string()} y={(spot.at.y + y).to_string()}>{ spot.slot }</text> }
}

#[derive(PartialEq, Properties)]
struct CellProps {
    cell: TreeCell,
}

#[component]
fn HeapCell(CellProps { cell: TreeCell { spot, item, came_from } }: &CellProps) -> Html {
    let translation = |point: Point| format!("translate({:.0}px,{:.0}px)", point.x, point.y);
    let glide = came_from.map(|old| format!(";--from:{}", translation(old))).unwrap_or_default();
    html! {
        <g class={cell_class(item.as_ref(), came_from.is_some())} style={format!("transform:{}{glide}", translation(spot.at))}>
            <rect
                x={(-spot.width / 2.0).to_string()}
                y={(-CELL_HEIGHT / 2.0).to_string()}
                width={spot.width.to_string()}
                height={CELL_HEIGHT.to_string()}
            />
            if let Some(item) = item {
                <text
                    class="weight"
                    y="-2"
                    textLength={(item.weight.len() as f64 * 8.5 > spot.width).then(|| (spot.width - 3.0).to_string())}
                    lengthAdjust="spacingAndGlyphs"
                >
                    { &item.weight }
                </text>
                <text y="12">{ &item.name }</text>
            }
        </g>
    }
}
