//! Symbols, bits and sentences as HTML.

use yew::prelude::*;

use crate::figure::shortened;
use crate::huffman::Bit;
use crate::input::InputError;
use crate::lesson::{Caption, Chip, Prose, Span};

pub fn colour_class(chip: &Chip) -> &'static str {
    ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9", "c10", "c11"][chip.colour]
}

/// `<bdi>` keeps a right-to-left symbol from reordering its neighbours.
pub fn chip(chip: &Chip) -> Html {
    let class = classes!("chip", colour_class(chip), chip.label.is_name.then_some("named"));
    html! { <bdi {class} data-leaf={chip.leaf.0.to_string()}>{shortened(&chip.label.text)}</bdi> }
}

/// Runs of ones are marked, so that 0 and 1 can each have their colour.
pub fn bits(bits: &[Bit]) -> Html {
    let run = |run: &[Bit]| {
        let digits: String = run.iter().map(|bit| bit.digit()).collect();
        if run[0] == Bit::One {
            html! { <b>{digits}</b> }
        } else {
            digits.into()
        }
    };
    html! { <code class="bits">{for bits.chunk_by(Bit::eq).map(run)}</code> }
}

pub fn prose(prose: &Prose) -> Html {
    let span = |span: &Span| match span {
        Span::Plain(text) => text.into(),
        Span::Strong(text) => html! { <strong>{text}</strong> },
        Span::Bits(code) => bits(code),
        Span::Symbol(symbol) => chip(symbol),
        Span::Tree { chips, more } => {
            html! { <span class="tree-name">{for chips.iter().map(chip)}{(*more > 0).then_some("…")}</span> }
        }
    };
    prose.0.iter().map(span).collect()
}

/// Screen readers announce it when it changes.
pub fn caption(caption: &Caption) -> Html {
    html! {
        <div class="caption" data-testid="caption" data-action={caption.action} aria-live="polite" aria-atomic="true" tabindex="-1">
            <p class="headline">{prose(&caption.headline)}</p>
            {" "}
            <p class="note">{prose(&caption.note)}</p>
        </div>
    }
}

pub fn error(error: &InputError) -> Html {
    html! { <p class="error" data-testid="error" role="alert">{&error.0}</p> }
}

/// A card with a heading, and beside the heading a remark or some controls.
pub fn panel(class: &'static str, title: &'static str, beside: Html, body: Html) -> Html {
    html! {
        <section class={classes!("panel", class)}>
            <div class="panel-head"><h2>{title}</h2>{beside}</div>
            {body}
        </section>
    }
}
