//! The message symbol by symbol, with each one's bits above it.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use crate::huffman::NodeId;
use crate::input::{grouped, plural};
use crate::lesson::{Chapter, Scene, Solution, Strip};
use crate::ui::browser::value_of;
use crate::ui::widgets::{self, Scroller, panel};

/// Up to this many symbols are all in the page.
const DRAWN_WHOLE: usize = 400;

pub fn view(solution: &Rc<Solution>, scene: &Scene, lit: Option<NodeId>) -> Html {
    let (title, remark) = match scene.place.chapter {
        Chapter::Encode => ("Encoding", "each symbol is replaced by its code".into()),
        Chapter::Decode => ("Decoding", "only the bits and the tree are known".into()),
        _ => ("The text", plural(solution.exercise.message.len(), "symbol")),
    };
    panel("", title, html! { <p>{remark}</p> }, symbols(solution, scene, lit))
}

pub fn symbols(solution: &Rc<Solution>, scene: &Scene, lit: Option<NodeId>) -> Html {
    html! { <Symbols {solution} chapter={scene.place.chapter} strip={scene.strip} {lit} /> }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    solution: Rc<Solution>,
    chapter: Chapter,
    strip: Strip,
    lit: Option<NodeId>,
}

#[component]
fn Symbols(props: &Props) -> Html {
    let count = props.solution.exercise.message.len();
    let sought = use_state_eq(|| None::<usize>);
    let can_seek = count > DRAWN_WHOLE && props.chapter == Chapter::Result;
    let current =
        if can_seek { sought.map(|number| number.clamp(1, count) - 1) } else { props.strip.current };
    let setter = sought.setter();
    let oninput = Callback::from(move |event: InputEvent| setter.set(value_of(&event).parse().ok()));
    let seek = can_seek.then(|| html! { <input class="seek" type="number" min="1" aria-label="Go to symbol number" placeholder="Go to no." {oninput} /> });

    let drawn = Props { strip: Strip { current, ..props.strip }, ..props.clone() };
    let draw = Callback::from(move |shown: Range<usize>| {
        let position = (count > DRAWN_WHOLE)
            .then(|| html! { <small class="position">{"no. "}{grouped(shown.start as u128 + 1)}</small> });
        html! { <div class="groups">{position}{for shown.map(|index| group(&drawn, index))}</div> }
    });
    html! {
        <div class="strip" data-testid={(props.chapter >= Chapter::Encode).then_some("bits")}>
            <Scroller name="The message, symbol by symbol" is_vertical=false {count} drawn_whole={DRAWN_WHOLE} pitch=34.0 follow={current} {draw} />
            <div>{seek}</div>
        </div>
    }
}

fn group(Props { solution, chapter, strip, lit }: &Props, index: usize) -> Html {
    let leaf = solution.exercise.message[index];
    let code = solution.codes.code(leaf);
    let (is_done, is_current) = (index < strip.done, strip.current == Some(index));
    let is_decoding = *chapter == Chapter::Decode;
    let has_bits = is_decoding || (*chapter >= Chapter::Encode && is_done);
    let is_known = is_done || !is_decoding;
    let bits = match has_bits {
        true if is_current && !is_done => {
            html! { <span><mark>{widgets::bits(&code[..strip.bits_read])}</mark>{widgets::bits(&code[strip.bits_read..])}</span> }
        }
        true => widgets::bits(code),
        false => Html::default(),
    };
    let class = classes!(
        "group",
        is_current.then_some("current"),
        (is_known && *lit == Some(leaf)).then_some("lit"),
        (!is_known).then_some("unread"),
        (!is_done && matches!(chapter, Chapter::Count | Chapter::Encode)).then_some("pending"),
    );
    html! {
        <span {class} data-leaf={is_known.then(|| leaf.0.to_string())} data-bits={has_bits.then(|| code.to_string())}>
            {bits}{is_known.then(|| widgets::chip(&solution.names().chip(leaf)))}
        </span>
    }
}
