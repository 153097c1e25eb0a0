//! Symbols, bits, sentences and panels as HTML.

use yew::prelude::*;

use crate::figure::shortened;
use crate::huffman::Bit;
use crate::input::InputError;
use crate::lesson::{Caption, Chip, Prose, Span};
use crate::ui::element::{Child, El, el};

pub fn colour_class(chip: &Chip) -> &'static str {
    ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9", "c10", "c11"][chip.colour]
}

/// `<bdi>` keeps a right-to-left symbol from reordering its neighbours.
pub fn chip(chip: &Chip) -> El {
    el("bdi.chip")
        .class(colour_class(chip))
        .class_if(chip.label.is_name, "named")
        .child(shortened(&chip.label.text))
}

/// The font gives 0 and 1 their colours, so a code of any length is one piece of text.
pub fn bits(bits: &[Bit]) -> El {
    el("code.bits").child(bits.iter().map(|bit| bit.digit()).collect::<String>())
}

pub fn prose(prose: &Prose) -> Html {
    let pointable = |symbol: &Chip| chip(symbol).attr("data-leaf", symbol.leaf.index());
    let span = |span: &Span| match span {
        Span::Plain(text) => text.as_str().into_html(),
        Span::Strong(text) => el("strong").child(text.as_str()).into_html(),
        Span::Bits(code) => bits(code).into_html(),
        Span::Symbol(symbol) => pointable(symbol).into_html(),
        Span::Tree { chips, more } => el("span.tree-name")
            .children(chips.iter().map(pointable))
            .child((*more > 0).then_some("…"))
            .into_html(),
    };
    prose.0.iter().map(span).collect::<Vec<Html>>().into_html()
}

/// The large panel: a caption that screen readers announce, something beside it, and a picture.
pub fn stage(name: &'static str, caption: &Caption, beside: Option<El>, figure: Html) -> El {
    let caption = el("div.caption")
        .test_id("caption")
        .attr("data-action", caption.action)
        .live()
        .attr("aria-atomic", true)
        .attr("tabindex", "-1")
        .child(el("p.headline").child(prose(&caption.headline)))
        .child(" ")
        .child(el("p.note").child(prose(&caption.note)));
    el("section.panel stage")
        .label(name)
        .child(el("div.stage-head").child(caption).child(beside))
        .child(figure)
}

pub fn error(error: &InputError) -> El {
    el("p.error").test_id("error").attr("role", "alert").child(error.0.as_str())
}

/// Fills the screen in place of a view.
pub fn invitation(headline: &str) -> El {
    el("section.panel invitation").child(el("h2").child(headline))
}

/// A panel's heading, with a remark beside it.
pub fn panel_head(title: &'static str, remark: &str) -> El {
    el("div.panel-head").child(el("h2").child(title)).child(el("p").child(remark))
}

pub fn panel(head: El) -> El {
    el("section.panel").child(head)
}
