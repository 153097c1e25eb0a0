//! The message under a topic's picture.

use yew::prelude::*;

use crate::huffman::NodeId;
use crate::lesson::explore::Strip;
use crate::ui::widgets::{Groups, Panel};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub strip: Strip,
    pub lit: Option<NodeId>,
}

#[component]
pub fn StripPanel(&Props { ref strip, lit }: &Props) -> Html {
    let &Strip { title, count, current, .. } = strip;
    let group_at = strip.group.clone();
    html! {
        <Panel {title}>
            <div class="strip" data-testid="bits">
                <Groups {count} is_long={strip.is_long()} group={move |index| group_at(index)} follow={current} {current} {lit} />
            </div>
        </Panel>
    }
}
