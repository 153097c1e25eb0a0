//! The encoded message packed into bytes.

use crate::input::grouped;
use crate::lesson::{Solution, packing};
use crate::ui::element::{El, el};
use crate::ui::widgets;

const MOST_BYTES: usize = 64;

pub fn view(solution: &Solution) -> El {
    let mut bytes = el("div.groups");
    for byte in packing::bytes(solution, MOST_BYTES) {
        let skipped = (byte.index > MOST_BYTES)
            .then(|| el("small.position").child(grouped((byte.index - MOST_BYTES) as u128) + " more"));
        let padding = (byte.padding() > 0)
            .then(|| el("code.padding").attr("title", "Padding").child(&"0000000"[..byte.padding()]));
        let bits = el("span").child(widgets::bits(&byte.bits)).child(padding);
        bytes = bytes
            .child(skipped)
            .child(el("span.group").child(bits).child(el("b.hex").child(format!("{:02X}", byte.value()))));
    }
    el("div")
        .test_id("bytes")
        .child(el("div.scroller horizontal").group("The bytes").focusable().child(bytes))
        .child(el("p.explanation").child(widgets::prose(&packing::explain_padding(solution))))
}
