//! Practice: the student picks, types and answers; `lesson::practice` replies.

mod answering;
mod drill;
mod progress;

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::browser;
use super::dispatch::use_dispatch;
use super::figure::Figure;
use super::player::Stage;
use super::widgets::{Invitation, Panel, Sentence};
use crate::huffman::NodeId;
use crate::lesson::Solution;
use crate::lesson::practice::{self, Drill, Feedback, Move, Practice, Tone};
use crate::state::PracticeAction;
use answering::{Helpers, answering};
use drill::drill_heap;
use progress::{NewProblems, Progress};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
    pub moves: Vec<Move>,
}

#[component]
pub fn PracticeView(Props { solution, moves }: &Props) -> Html {
    let act = use_dispatch().map(keeping_focus);
    let practice = match Practice::after(solution, moves) {
        Ok(practice) => practice,
        Err(error) => {
            return html! {
                <Invitation headline={error.0}><p>{ "Or take a new problem:" }</p><NewProblems /></Invitation>
            };
        }
    };
    let play = act.reform(PracticeAction::Play);
    let scores = practice::Stage::ALL.map(|(stage, _)| practice.score(stage));
    html! {
        <div class="practice">
            <Stage name="The task" caption={practice.prompt()}>
                if let Some(drill) = Drill::current(&practice) {
                    { drill_heap(solution, &drill, practice.is_settled) }
                } else {
                    <Figure
                        series={solution.serial}
                        forest={Rc::new(practice.forest())}
                        on_pick={(practice.stage() == practice::Stage::Build).then(|| play.reform(|id| Move::Pick(NodeId::at(id))))}
                    />
                }
            </Stage>
            <section class="panel under reply" aria-label="Feedback and help">
                <Reply feedback={practice.feedback.clone()} />
                <div class="answering">{ answering(&practice, &play) }</div>
                <Helpers
                    can_keep={practice.can_keep()}
                    can_undo={practice.can_undo()}
                    is_settled={practice.is_settled}
                    is_done={practice.stage() == practice::Stage::Summary}
                    {act}
                />
            </section>
            <div class="side">
                <Progress current={practice.stage()} scores={scores.to_vec()} />
                <Panel title="New problem">
                    <NewProblems />
                    <p class="remark">{ "Share gives everyone this same problem." }</p>
                </Panel>
            </div>
        </div>
    }
}

/// A move often removes the very control that made it. The focus then goes to what comes next.
fn keeping_focus<A>(action: A) -> A {
    let refocus = || {
        if browser::find("[role=button]:focus, button:focus, input:focus").is_none() {
            // The last of these that is there keeps it.
            for selector in [".caption", ".forest [role=button]", ".answering :is(input, button)"] {
                browser::focus(selector);
            }
        }
    };
    Timeout::new(0, refocus).forget();
    action
}

#[derive(PartialEq, Properties)]
struct ReplyProps {
    feedback: Feedback,
}

#[component]
fn Reply(ReplyProps { feedback }: &ReplyProps) -> Html {
    let tone = match feedback.tone {
        Tone::Plain => "plain",
        Tone::Right => "right",
        Tone::Wrong => "wrong",
    };
    html! {
        <p class="feedback" data-testid="feedback" data-tone={tone} aria-live="polite">
            <Sentence prose={feedback.text.clone()} />
        </p>
    }
}
