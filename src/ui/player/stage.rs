//! The large panel: a caption that screen readers announce, and a picture.

use yew::prelude::*;

use crate::lesson::Caption;
use crate::state::PlayerAction;
use crate::ui::browser;
use crate::ui::dispatch::use_dispatch;
use crate::ui::widgets::{Icon, Sentence, icons};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    #[prop_or_default]
    pub class: Option<&'static str>,
    pub caption: Caption,
    /// Stands beside the caption.
    #[prop_or_default]
    pub offer: Html,
    pub children: Html,
}

#[component]
pub fn Stage(Props { name, class, caption, offer, children }: &Props) -> Html {
    html! {
        <section class={classes!("panel", "stage", *class)} aria-label={*name}>
            <div class="stage-head">
                <div
                    class="caption"
                    data-testid="caption"
                    data-action={caption.action}
                    aria-live="polite"
                    aria-atomic="true"
                    tabindex="-1"
                >
                    <p class="headline"><Sentence prose={caption.headline.clone()} /></p>
                    { " " }
                    <p class="note"><Sentence prose={caption.note.clone()} /></p>
                </div>
                { offer.clone() }
            </div>
            { children.clone() }
        </section>
    }
}

/// The way from a lesson's result to its first step.
#[component]
pub fn StepThrough() -> Html {
    let onclick = use_dispatch().map(|_| {
        // The button is about to go, and the arrow keys should work at once.
        browser::focus(".caption");
        PlayerAction::GoTo(0)
    });
    html! {
        <button type="button" class="button primary trailing" {onclick}>
            { "Step through it" }<Icon path={icons::NEXT} />
        </button>
    }
}
