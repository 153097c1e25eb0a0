//! The code table, which fills leaf by leaf.

use std::rc::Rc;

use yew::prelude::*;

use crate::huffman::NodeId;
use crate::input::{Origin, plural};
use crate::lesson::{Row, Solution};
use crate::state::WatchAction;
use crate::ui::browser::value_of;
use crate::ui::dispatch::use_dispatch;
use crate::ui::widgets::{CodeRows, Panel};

const SEARCHED_FROM: usize = 30;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    /// How many nodes the walk that fills the table has visited.
    pub walked: usize,
    pub query: AttrValue,
    pub current: Option<NodeId>,
    pub lit: Option<NodeId>,
}

#[component]
pub fn CodeTable(&Props { ref solution, walked, ref query, current, lit }: &Props) -> Html {
    let oninput = use_dispatch().map(|event: InputEvent| WatchAction::Search(value_of(&event)));
    let tools = html! {
        if solution.tree().leaf_count() >= SEARCHED_FROM {
            <input type="search" aria-label="Find a symbol or a code" placeholder="Find" value={query} {oninput} />
        }
    };
    let leaves = solution.table_rows(walked, query);
    let count = leaves.len();
    let follow = leaves.iter().position(|&leaf| Some(leaf) == current).or((!query.is_empty()).then_some(0));
    let headings = match solution.exercise.origin {
        Origin::Text => ["Symbol", "Count", "Code", "Count × length"],
        _ => ["Symbol", "Weight", "Code", "Weight × length"],
    };
    let solution = solution.clone();
    let row = move |index: usize| Row::of(&solution, leaves[index]);
    html! {
        <Panel title="Code table" remark={plural(count, "row")} class="upper table-panel" {tools}>
            <CodeRows {headings} {count} {row} {follow} {current} {lit} />
        </Panel>
    }
}
