//! The input, and all that is said about it: what was read, errors, notices, conventions in force.

mod no_result;
mod remarks;
mod source;

pub use no_result::NoResult;

use yew::prelude::*;

use super::widgets::ErrorLine;
use crate::input::{Conventions, Origin};
use crate::lesson::describe_table;
use crate::link::Text;
use crate::state::{Input, OpenFile};
use remarks::{Notices, Remarks};
use source::{Excerpt, Modes, SourceField, Sources, TableRow};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub origin: Origin,
    pub source: Text,
    pub message: Text,
    pub conventions: Conventions,
    pub input: Input,
    /// The file whose content `source` is.
    pub file: Option<OpenFile>,
    pub is_excerpt: bool,
    pub survives_reload: bool,
}

#[component]
pub fn InputBar(props: &Props) -> Html {
    let &Props { origin, conventions, survives_reload, ref source, ref input, ref file, .. } = props;
    let outcome = &input.outcome;
    let has_error = outcome.error.is_some();
    html! {
        <section class="input-bar" aria-label="Input">
            <Modes {origin} />
            <div class="source">
                if props.is_excerpt {
                    <Excerpt text={source} name={file.as_ref().map(|file| file.opened.name.clone())} {survives_reload} />
                } else {
                    <SourceField {origin} text={source} is_invalid={has_error && outcome.solution.is_none()} />
                }
            </div>
            <Sources />
            if let Some(error) = input.file_error.as_ref().or(outcome.error.as_ref()) {
                <ErrorLine error={error.clone()} />
            }
            if origin == Origin::Table {
                <TableRow
                    read={outcome.solution.as_ref().map(|solution| describe_table(solution.names(), outcome.header_line))}
                    message={&props.message}
                    is_invalid={has_error && outcome.solution.is_some()}
                />
            }
            <Notices notices={[input.link_notices.clone(), outcome.notices.clone()].concat()} file={file.clone()} />
            <Remarks
                {origin}
                {conventions}
                reading={input.reading.clone()}
                file={file.clone()}
                looks_like_table={outcome.looks_like_table}
                can_bring_back={input.displaced.is_some()}
            />
        </section>
    }
}
