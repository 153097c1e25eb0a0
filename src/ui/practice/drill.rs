//! The heap of the drill: before the operation, and after it once the question is settled.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::practice::Drill;
use crate::lesson::{QueueView, Solution};
use crate::ui::heap::{HeapArray, HeapTree, Queue};
use crate::ui::widgets::PanelHead;

pub fn drill_heap(solution: &Rc<Solution>, drill: &Drill<'_>, is_settled: bool) -> Html {
    let [before, after] = [&drill.before, &drill.after].map(|state| Rc::new(state.clone()));
    let view = match is_settled {
        true => QueueView { before: vec![before], ..QueueView::at_rest(after) },
        false => QueueView::at_rest(before),
    };
    let queue = Queue {
        solution: solution.clone(),
        tree: Some(Rc::new(drill.names.tree.clone())),
        view: Rc::new(QueueView { busy: vec![drill.item], ..view }),
        longest_ms: None,
    };
    html! {
        <div class="drill">
            <PanelHead title="Min-heap as a tree" />
            <HeapTree queue={queue.clone()} />
            <PanelHead title="The same heap as an array" />
            <div data-testid="heap"><HeapArray {queue} /></div>
        </div>
    }
}
