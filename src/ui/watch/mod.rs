//! Watch: the lesson, one step at a time. Each chapter shows only the panels that it needs.

mod bytes;
mod code_table;
mod own_bits;
mod pseudocode;
mod queue;
mod result;
mod sizes;
mod strip;

use std::rc::Rc;

use yew::prelude::*;

use super::dispatch::use_dispatch;
use super::figure::Figure;
use super::player::{Stage, StepThrough, Transport};
use super::widgets::Select;
use crate::figure::Forest;
use crate::huffman::{NodeId, QueueKind};
use crate::lesson::Solution;
use crate::lesson::scrubber::Bar;
use crate::lesson::watch::own_bits::Attempt;
use crate::lesson::watch::{Detail, Phase, Step, Timeline};
use crate::link::DETAILS;
use crate::state::{BitsTab, Player, Pointing, WatchAction, WatchPanels};
use code_table::CodeTable;
use pseudocode::Pseudocode;
use queue::{HeapPanel, QueueInWords, QueuePanel, use_moment};
use result::BitsPanel;
use sizes::Sizes;
use strip::StripPanel;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    pub detail: Detail,
    pub step: usize,
    pub player: Player,
    pub pointing: Pointing,
    pub panels: WatchPanels,
    pub is_presenting: bool,
}

#[component]
pub fn Watch(props: &Props) -> Html {
    let &Props { ref solution, detail, player, pointing, ref panels, is_presenting, .. } = props;
    let timeline = Timeline { solution, detail };
    let step = use_memo((solution.serial, detail, props.step), |_| Step::at(timeline, props.step));
    let moment = use_moment(solution, &step);
    let (phase, lit) = (step.place.phase, pointing.lit());
    let is_result = phase == Phase::Result;

    let is_trying_bits = is_result && panels.tab_in_use(solution) == BitsTab::Own;
    let attempt = is_trying_bits.then(|| Attempt::of(solution, panels.own_bits.clone()));
    let marker = attempt.as_ref().map_or(step.marker(), Attempt::stuck_at);
    let forest = Rc::new(Forest { marker: marker.map(NodeId::index), ..step.forest.clone() });
    let words = html! { <QueueInWords {solution} forest={&forest} queue={step.queue.clone()} /> };

    let has_under =
        moment.is_some() || !solution.exercise.message.is_empty() || (is_result && !is_presenting);
    let heap = moment.clone().filter(|moment| moment.now.kind == QueueKind::Heap);
    let has_side = !is_presenting || heap.is_some() || phase >= Phase::Codes;
    let class = classes!(
        "watch",
        (!has_under).then_some("tall"),
        (!has_side).then_some("wide"),
        moment.is_some().then_some("building"),
    );
    html! {
        <div {class}>
            <Stage name="The current step" caption={step.caption.clone()} offer={html! { if is_result { <StepThrough /> } }}>
                <Figure
                    series={solution.serial}
                    {forest}
                    selected={pointing.selected}
                    {lit}
                    longest_glide_ms={player.longest_glide_ms()}
                    {words}
                />
            </Stage>
            <Transport bar={Bar::at(&timeline, props.step)} {player}><DetailMenu {detail} /></Transport>
            if let Some(moment) = moment {
                <QueuePanel {solution} {moment} />
            } else if has_under && is_result {
                <BitsPanel {solution} tab={panels.bits_tab} {attempt} sought={panels.sought} {lit} />
            } else if has_under {
                <StripPanel {solution} {phase} strip={step.strip} {lit} />
            }
            if has_side {
                <div class="side">
                    if let Some(moment) = heap {
                        <HeapPanel {solution} {moment} />
                    } else if phase >= Phase::Codes {
                        <CodeTable
                            {solution}
                            walked={step.forest.walked}
                            query={panels.query.clone()}
                            current={step.marker().or(pointing.selected)}
                            {lit}
                        />
                    }
                    if !is_presenting {
                        if let Some(listing) = &step.listing {
                            <Pseudocode listing={listing.clone()} />
                        } else {
                            <Sizes {solution} />
                        }
                    }
                </div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct DetailProps {
    detail: Detail,
}

#[component]
fn DetailMenu(&DetailProps { detail }: &DetailProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <Select
            name="Level of detail"
            options={["Whole merges", "Heap operations", "Every swap"].map(AttrValue::from).to_vec()}
            chosen={DETAILS.iter().position(|&(_, other)| other == detail).unwrap_or_default()}
            on_choose={dispatch.map(|index: usize| WatchAction::SetDetail(DETAILS[index].1))}
        />
    }
}
