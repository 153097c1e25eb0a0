//! The code table, which fills leaf by leaf.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use crate::huffman::NodeId;
use crate::input::Origin;
use crate::lesson::Solution;
use crate::ui::browser::value_of;
use crate::ui::widgets::{self, Scroller, panel};

const SEARCHED_FROM: usize = 30;
const DRAWN_WHOLE: usize = 128;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    /// How many nodes of the walk are visited. Only their codes are known.
    pub walked: usize,
    pub current: Option<NodeId>,
    pub lit: Option<NodeId>,
    pub selected: Option<NodeId>,
}

#[component]
pub fn CodeTable(props: &Props) -> Html {
    let solution = &props.solution;
    let query = use_state_eq(String::new);
    let setter = query.setter();
    let oninput = Callback::from(move |event: InputEvent| setter.set(value_of(&event)));
    let search = (solution.tree().leaf_count() >= SEARCHED_FROM || !query.is_empty())
        .then(|| html! { <input type="search" aria-label="Find a symbol or a code" placeholder="Find" {oninput} /> });

    let rows = solution.table_rows(props.walked, &query);
    let followed = props.current.or(props.selected);
    let follow = rows.iter().position(|&leaf| Some(leaf) == followed).or((!query.is_empty()).then_some(0));
    let (count, drawn) = (rows.len(), props.clone());
    let draw = Callback::from(move |shown: Range<usize>| {
        let is_text = drawn.solution.exercise.origin == Origin::Text;
        let headings = ["Symbol", if is_text { "Count" } else { "Weight" }, "Code", "Bits"];
        html! {
            <table class="codes" data-testid="codes">
                <thead><tr>{for headings.map(|heading| html! { <th scope="col">{heading}</th> })}</tr></thead>
                <tbody>{for rows[shown].iter().map(|&leaf| row(&drawn, leaf, followed))}</tbody>
            </table>
        }
    });
    let table = html! { <Scroller name="Rows of the code table" is_vertical=true {count} drawn_whole={DRAWN_WHOLE} pitch=26.0 {follow} {draw} /> };
    panel("table-panel", "Code table", search.unwrap_or_default(), table)
}

fn row(props: &Props, leaf: NodeId, followed: Option<NodeId>) -> Html {
    let (solution, names) = (&props.solution, props.solution.names());
    let code = solution.codes.code(leaf);
    let class =
        classes!((followed == Some(leaf)).then_some("current"), (props.lit == Some(leaf)).then_some("lit"));
    html! {
        <tr {class} tabindex="0" data-leaf={leaf.0.to_string()} data-symbol={solution.exercise.entry(leaf).symbol.raw()}
            data-weight={names.plain_weight(leaf)} data-code={code.to_string()}>
            <th scope="row">{widgets::chip(&names.chip(leaf))}</th>
            <td>{names.weight(leaf)}</td>
            <td>{widgets::bits(code)}</td>
            <td>{solution.exercise.notation.plain(solution.bits_spent(leaf))}</td>
        </tr>
    }
}
