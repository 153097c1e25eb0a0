//! Symbols, bits and sentences as HTML.

use yew::prelude::*;

use crate::figure::{Chip, shortened};
use crate::lesson::{Prose, Span};
use crate::ui::figure::SidedWords;

pub fn colour_class(chip: &Chip) -> &'static str {
    ["c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9", "c10", "c11"][chip.colour]
}

#[derive(PartialEq, Properties)]
pub struct ChipProps {
    pub chip: Chip,
    /// Pointing at it lights the symbol everywhere.
    #[prop_or_default]
    pub is_pointable: bool,
}

/// `<bdi>` keeps a right-to-left symbol from reordering its neighbours.
#[component]
pub fn SymbolChip(ChipProps { chip, is_pointable }: &ChipProps) -> Html {
    html! {
        <bdi
            class={classes!("chip", colour_class(chip), chip.label.is_name.then_some("named"))}
            data-leaf={is_pointable.then(|| chip.leaf.0.to_string())}
        >
            { shortened(&chip.label.text) }
        </bdi>
    }
}

#[derive(PartialEq, Properties)]
pub struct DigitsProps {
    pub digits: AttrValue,
}

/// The font gives 0 and 1 their colours, so a code of any length is one piece of text.
#[component]
pub fn Digits(DigitsProps { digits }: &DigitsProps) -> Html {
    html! { <code class="bits">{ digits }</code> }
}

#[derive(PartialEq, Properties)]
pub struct SentenceProps {
    pub prose: Prose,
}

#[component]
pub fn Sentence(SentenceProps { prose }: &SentenceProps) -> Html {
    let span = |span: &Span| match span {
        Span::Plain(text) => html! { { text } },
        Span::Strong(text) => html! { <strong>{ text }</strong> },
        Span::Sided(words) => html! { <SidedWords words={*words} /> },
        Span::Bits(code) => html! { <Digits digits={code.to_string()} /> },
        Span::Symbol(chip) => html! { <SymbolChip chip={chip.clone()} is_pointable=true /> },
        Span::Tree { chips, more } => html! {
            <span class="tree-name">
                for chip in chips {
                    <SymbolChip chip={chip.clone()} is_pointable=true />
                }
                { (*more > 0).then_some("…") }
            </span>
        },
    };
    prose.0.iter().map(span).collect()
}
