//! The heap of the drill: before the operation, and after it once the question is settled.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::practice::Drill;
use crate::lesson::{Lane, QueueView};
use crate::ui::heap::{HeapArray, HeapTree};
use crate::ui::widgets::PanelHead;

pub fn drill_heap(drill: &Drill<'_>, is_settled: bool) -> Html {
    let (now, before) = if is_settled { (&drill.after, Some(&drill.before)) } else { (&drill.before, None) };
    let view = QueueView { names: drill.names, now, before, busy: &[drill.item] };
    html! {
        <div class="drill">
            <PanelHead title="Min-heap as a tree" />
            <HeapTree drawing={Rc::new(view.as_tree())} />
            <PanelHead title="The same heap as an array" />
            <div class="scroller horizontal" data-testid="heap" role="group" aria-label="Slots of the heap" tabindex="0">
                <HeapArray cells={view.as_array(Lane::First, 0..now.slots.len())} count={now.slots.len()} />
            </div>
        </div>
    }
}
