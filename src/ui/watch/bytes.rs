//! The encoded message packed into bytes.

use yew::prelude::*;

use crate::input::grouped;
use crate::lesson::Solution;
use crate::lesson::packing::{self, PackedByte};
use crate::ui::widgets;

const MOST_BYTES: usize = 64;

pub fn view(solution: &Solution) -> Html {
    let byte = |byte: &PackedByte| {
        let skipped = (byte.index > MOST_BYTES).then(|| html! { <small class="position">{grouped((byte.index - MOST_BYTES) as u128)}{" more"}</small> });
        let padding = (byte.padding() > 0).then(
            || html! { <code class="padding" title="Padding">{str::repeat("0", byte.padding())}</code> },
        );
        html! { <>{skipped}<span class="group"><span>{widgets::bits(&byte.bits)}{padding}</span><b class="hex">{format!("{:02X}", byte.value())}</b></span></> }
    };
    html! {
        <div data-testid="bytes">
            <div class="scroller horizontal" role="group" aria-label="The bytes" tabindex="0">
                <div class="groups">{for packing::bytes(solution, MOST_BYTES).iter().map(byte)}</div>
            </div>
            <p class="explanation">{widgets::prose(&packing::explain_padding(solution))}</p>
        </div>
    }
}
