//! The panels of the heap, and of the two queues that can stand in for it.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::Forest;
use crate::figure::listing::Portion;
use crate::huffman::{NodeId, QueueKind};
use crate::lesson::watch::Step;
use crate::lesson::{Lane, QueueState, QueueView, Solution, describe_queue, describe_trees};
use crate::ui::figure::Lines;
use crate::ui::heap::{HeapArray, HeapTree};
use crate::ui::widgets::{Direction, Panel, Scroller};

const MOST_DRAWN_WHOLE: usize = 128;
/// In rem, as in heap.css.
const NARROWEST_CELL: f64 = 1.875;

/// A state of the queue, and the one that was on screen before it, from which items glide.
#[derive(Clone, PartialEq)]
pub struct Moment {
    pub now: Rc<QueueState>,
    before: Option<Rc<QueueState>>,
    busy: Vec<NodeId>,
}

impl Moment {
    fn view<'a>(&'a self, solution: &'a Solution) -> QueueView<'a> {
        QueueView {
            names: solution.names(),
            now: &self.now,
            before: self.before.as_deref(),
            busy: &self.busy,
        }
    }
}

#[hook]
pub fn use_moment(solution: &Solution, step: &Step) -> Option<Moment> {
    let (serial, last) = (solution.serial, use_mut_ref(|| (0, None)));
    let moment = use_memo((serial, step.place), |_| {
        let (old_serial, before) = last.replace((serial, step.queue.clone()));
        Some(Moment {
            now: step.queue.clone()?,
            before: before.filter(|_| old_serial == serial),
            busy: Vec::new(),
        })
    });
    Option::clone(&moment).map(|moment| Moment { busy: step.busy.clone(), ..moment })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    pub moment: Moment,
}

#[component]
pub fn HeapPanel(Props { solution, moment }: &Props) -> Html {
    html! {
        <Panel title="Min-heap as a tree" remark="not the Huffman tree" class="upper">
            <HeapTree drawing={Rc::new(moment.view(solution).as_tree())} />
        </Panel>
    }
}

#[component]
pub fn QueuePanel(Props { solution, moment }: &Props) -> Html {
    let lane = |name: &'static str, lane: Lane| {
        let items = lane.of(&moment.now);
        let count = items.len();
        let follow =
            items.iter().position(|item| item.is_some_and(|node| moment.busy.contains(&node))).or(Some(0));
        let (solution, moment) = (solution.clone(), moment.clone());
        let draw = move |portion: Portion| {
            html! { <HeapArray cells={moment.view(&solution).as_array(lane, portion.drawn)} {count} /> }
        };
        html! {
            <Scroller
                {name} direction={Direction::Across} {count} is_long={count > MOST_DRAWN_WHOLE} {follow}
                least_length={|_| NARROWEST_CELL} {draw}
            />
        }
    };
    let remark = match moment.now.aside {
        Some(node) => format!("set aside: {}", solution.names().weighed(node)),
        None => "the children of slot i are slots 2i+1 and 2i+2".into(),
    };
    html! {
        if moment.now.kind == QueueKind::Heap {
            <Panel title="Min-heap as an array" {remark} class="under">
                <div data-testid="heap">{ lane("Slots of the heap", Lane::First) }</div>
            </Panel>
        } else {
            <div class="queues under" data-testid="queues">
                for (title, which) in [("Queue of leaves", Lane::First), ("Merged queue", Lane::Merged)] {
                    <Panel {title} remark="front at the left">{ lane(title, which) }</Panel>
                }
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct WordsProps {
    pub solution: Rc<Solution>,
    pub forest: Rc<Forest>,
    pub queue: Option<Rc<QueueState>>,
}

#[component]
pub fn QueueInWords(WordsProps { solution, forest, queue }: &WordsProps) -> Html {
    let mut lines = describe_trees(forest);
    lines.extend(queue.iter().flat_map(|queue| describe_queue(solution.names(), queue)));
    html! { <Lines {lines} /> }
}
