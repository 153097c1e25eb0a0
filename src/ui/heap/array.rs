//! A stretch of the heap's array, or of a queue.

use yew::prelude::*;

use super::{cell_class, cell_key};
use crate::figure::heap::Cell;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cells: Vec<Cell>,
    /// Of the whole array.
    pub count: usize,
}

#[component]
pub fn HeapArray(Props { cells, count }: &Props) -> Html {
    let digits = cells.iter().flat_map(|cell| &cell.item).map(|item| item.weight.len()).max().unwrap_or(0);
    html! {
        <ol class="cells" style={format!("--digits:{digits};--count:{}", count.clamp(&1, &40))}>
            for cell in cells {
                <ArrayCell key={cell_key(cell.item.as_ref(), cell.slot)} cell={cell.clone()} />
            }
        </ol>
    }
}

#[derive(PartialEq, Properties)]
struct CellProps {
    cell: Cell,
}

#[component]
fn ArrayCell(CellProps { cell }: &CellProps) -> Html {
    let (item, slot) = (cell.item.as_ref(), cell.slot);
    let distance =
        cell.came_from.filter(|&old| old != slot).map(|old| (old as i32 - slot as i32).clamp(-30, 30));
    html! {
        <li
            data-slot={item.map(|_| slot.to_string())}
            data-node={item.map(|item| item.id.to_string())}
            data-weight={item.map(|item| item.plain_weight.clone())}
            data-leaf={item.and_then(|item| Some(item.chip.as_ref()?.leaf.0.to_string()))}
        >
            <span class={cell_class(item, distance.is_some())} style={distance.map(|cells| format!("--from:{cells}"))}>
                <b>{ item.map(|item| item.weight.clone()) }</b>
                <span>{ item.map(|item| item.name.clone()) }</span>
            </span>
            <small>{ slot }</small>
        </li>
    }
}
