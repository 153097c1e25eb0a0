//! The working: a page to hold beside one's own paper, and to print.

mod calculations;
mod merges;
mod table;
mod tree;

use std::rc::Rc;

use yew::prelude::*;

use super::sheet::{BackButton, PrintButton, ProblemStatement, use_start_at_title};
use super::widgets::{CopyButton, Digits};
use crate::export::{working_as_latex, working_as_markdown};
use crate::lesson::Solution;
use crate::lesson::working::{Encoded, TITLE, Working};
use calculations::Calculations;
use merges::Merges;
use table::CodeTable;
use tree::FinishedTree;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
}

#[component]
pub fn WorkingView(Props { solution }: &Props) -> Html {
    use_start_at_title();
    let working = Working::of(solution);
    let copies = |write: fn(&Solution) -> String| {
        let solution = solution.clone();
        Callback::from(move |()| write(&solution))
    };
    html! {
        <article class="panel working" data-testid="working">
            <div class="choices">
                <BackButton />
                <CopyButton class="button" label="Copy as Markdown" text={copies(working_as_markdown)} />
                <CopyButton class="button" label="Copy as LaTeX" text={copies(working_as_latex)} />
                <PrintButton />
            </div>
            <h2 class="title" tabindex="-1">{ TITLE }</h2>
            <ProblemStatement problem={working.problem.clone()} />
            if let Some(left_out) = &working.left_out {
                <p class="left-out">{ left_out }</p>
            }
            if !working.merges.is_empty() {
                <Merges {solution} start={working.start.clone()} merges={working.merges.clone()} />
            }
            if working.has_tree {
                <FinishedTree {solution} />
            }
            <section>
                <h2>{ "The codes" }</h2>
                if let Some(table) = working.table {
                    <CodeTable {table} />
                }
                <p><b>{ working.totals }</b></p>
                <p class="aside">{ working.legend }</p>
            </section>
            for section in working.sections {
                <Calculations {section} />
            }
            if let Some(encoded) = working.encoded {
                <EncodedBits {encoded} />
            }
            <section class="whole">
                <h2>{ "The algorithm’s work" }</h2>
                <p data-testid="work">{ working.work_done }</p>
            </section>
        </article>
    }
}

#[derive(PartialEq, Properties)]
struct BitsProps {
    encoded: Encoded,
}

#[component]
fn EncodedBits(BitsProps { encoded }: &BitsProps) -> Html {
    let codes: Vec<String> = encoded.codes.iter().map(ToString::to_string).collect();
    html! {
        <section class="whole">
            <h2>{ "The bits" }</h2>
            <p><Digits digits={codes.join(" ")} /></p>
            <p>{ &encoded.size }</p>
        </section>
    }
}
