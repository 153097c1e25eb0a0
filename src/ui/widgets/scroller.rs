//! A scrolling list that draws only what is in view once it is long.

use std::ops::Range;

use web_sys::Element;
use yew::prelude::*;

/// Browsers cannot scroll an element much larger than this many pixels.
const LONGEST_TRACK: f64 = 8e6;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    pub is_vertical: bool,
    pub count: usize,
    /// Up to this many items are all drawn.
    pub drawn_whole: usize,
    /// About how many pixels an item takes at the least.
    pub pitch: f64,
    /// The item to keep in view. It has the class `current`.
    pub follow: Option<usize>,
    pub draw: Callback<Range<usize>, Html>,
}

/// In a long list the scroll position picks the first item, and the items from there on stick to
/// the panel. So items may differ in size, and there may be millions.
#[component]
pub fn Scroller(props: &Props) -> Html {
    let node = use_node_ref();
    let window = use_state_eq(|| (0_usize, 1000_i32));
    let &Props { is_vertical, count, follow, .. } = props;
    let is_long = count > props.drawn_whole;
    let pitch = props.pitch.min(LONGEST_TRACK / count as f64);
    let extent =
        move |element: &Element| if is_vertical { element.client_height() } else { element.client_width() };
    let position = move |element: &Element| {
        f64::from(if is_vertical { element.scroll_top() } else { element.scroll_left() })
    };

    let (first, room) =
        (window.0.min(count.saturating_sub(1)), window.1.max(if is_vertical { 600 } else { 1400 }));
    let shown = if is_long {
        first..count.min(first + (f64::from(room) / props.pitch) as usize + 2)
    } else {
        0..count
    };
    let setter = window.setter();
    let onscroll = is_long.then(|| {
        Callback::from(move |event: Event| {
            let element: Element = event.target_unchecked_into();
            setter.set(((position(&element) / pitch).ceil() as usize, extent(&element)));
        })
    });
    use_effect_with((node.clone(), follow, is_long), move |(node, ..)| {
        let Some((element, follow)) = node.cast::<Element>().zip(follow) else { return };
        let target = match is_long {
            true => Some(follow.saturating_sub(3) as f64 * pitch),
            false => distance_to_current(&element, is_vertical).map(|distance| position(&element) + distance),
        };
        match target {
            Some(target) if is_vertical => element.set_scroll_top(target as i32),
            Some(target) => element.set_scroll_left(target as i32),
            None => {}
        }
    });

    let track =
        is_long.then(|| format!("--length:{}px", (count.saturating_sub(1) as f64 * pitch).ceil() as i32));
    html! {
        <div ref={node} class={classes!("scroller", if is_vertical { "vertical" } else { "horizontal" }, is_long.then_some("long"))}
            style={track} role="group" aria-label={props.name} tabindex="0" {onscroll}>
            <div class="window">{props.draw.emit(shown)}</div>
        </div>
    }
}

/// How far to scroll to centre the current item. `None` if it is well in view.
fn distance_to_current(scroller: &Element, is_vertical: bool) -> Option<f64> {
    const MARGIN: f64 = 24.0;
    let span = |element: &Element| {
        let rect = element.get_bounding_client_rect();
        if is_vertical { (rect.top(), rect.bottom()) } else { (rect.left(), rect.right()) }
    };
    let (item, view) = (span(&scroller.query_selector(".current").ok()??), span(scroller));
    (item.0 < view.0 + MARGIN || item.1 > view.1).then_some((item.0 + item.1 - view.0 - view.1) / 2.0)
}
