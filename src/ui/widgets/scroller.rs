//! A scrolling list that draws only what is in view once it is long.

use std::ops::Range;

use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::onscroll;

use crate::ui::browser;
use crate::ui::element::{Child, El, el};

/// Browsers cannot scroll an element much larger than this many pixels.
const LONGEST_TRACK: f64 = 8e6;
/// How many items show before the followed one.
const LEAD_IN: usize = 3;

/// What stays the same about a list.
#[derive(Clone, Copy, PartialEq)]
pub struct List {
    pub name: &'static str,
    pub is_vertical: bool,
    /// Up to this many items are all drawn.
    pub drawn_whole: usize,
    /// About how many pixels an item takes at the least.
    pub pitch: f64,
}

#[derive(PartialEq, Properties)]
struct Props {
    list: List,
    count: usize,
    follow: Option<usize>,
    draw: Callback<Range<usize>, El>,
}

#[derive(Default)]
struct Position {
    first: usize,
    followed: Option<usize>,
}

/// In a long list the scroll position picks the first item, and the items from there on stick to
/// the panel. So items may differ in size, and there may be millions.
#[component]
fn Scroller(props: &Props) -> Html {
    let &Props { list, count, follow, .. } = props;
    let node = use_node_ref();
    let redraw = use_force_update();
    let position = use_mut_ref(Position::default);
    let is_long = count > list.drawn_whole;
    let pitch = list.pitch.min(LONGEST_TRACK / count as f64);

    let mut now = position.borrow_mut();
    let newly_followed = follow.filter(|_| now.followed != follow);
    now.followed = follow;
    now.first =
        newly_followed.map_or(now.first, |index| index.saturating_sub(LEAD_IN)).min(count.saturating_sub(1));
    let shown = if is_long { now.first..count.min(now.first + list.most_in_view()) } else { 0..count };

    let (scrolled, first) = (node.clone(), now.first);
    use_effect_with((follow, is_long), move |_| {
        let Some(element) = scrolled.cast::<Element>().filter(|_| follow.is_some()) else { return };
        // Scrolling needs a layout, and then one serves both it and the paint.
        browser::before_paint(Box::new(move || {
            match if is_long { Some(first as f64 * pitch) } else { list.offset_of_current(&element) } {
                Some(offset) if list.is_vertical => element.set_scroll_top(offset as i32),
                Some(offset) => element.set_scroll_left(offset as i32),
                None => {}
            }
        }));
    });
    let position = position.clone();
    let on_scroll = Callback::from(move |event: Event| {
        let first = (list.offset(&event.target_unchecked_into()) / pitch).ceil() as usize;
        if is_long && std::mem::replace(&mut position.borrow_mut().first, first) != first {
            redraw.force_update();
        }
    });

    let track = is_long.then(|| {
        let extent = if list.is_vertical { "height" } else { "width" };
        el("div.track").attr("style", format!("{extent}:{}px", ((count - 1) as f64 * pitch) as i32 + 1))
    });
    el("div.scroller")
        .class(if list.is_vertical { "vertical" } else { "horizontal" })
        .class_if(is_long, "long")
        .node_ref(&node)
        .group(list.name)
        .focusable()
        .on(onscroll, on_scroll)
        .child(el("div.window").child(props.draw.emit(shown)))
        .child(track)
        .into_html()
}

impl List {
    /// `follow` is the item to keep in view, which has the class `current`.
    pub fn view(self, count: usize, follow: Option<usize>, draw: Callback<Range<usize>, El>) -> Html {
        html! { <Scroller list={self} {count} {follow} {draw} /> }
    }

    /// From the screen's size, since asking for the panel's would force a layout.
    fn most_in_view(self) -> usize {
        let screen = browser::window()
            .screen()
            .and_then(|screen| if self.is_vertical { screen.height() } else { screen.width() });
        (f64::from(screen.unwrap_or(2000).clamp(600, 4000)) / self.pitch) as usize + 2
    }

    fn offset(self, scroller: &Element) -> f64 {
        f64::from(if self.is_vertical { scroller.scroll_top() } else { scroller.scroll_left() })
    }

    /// Where to scroll to centre the current item. `None` if it is well in view.
    fn offset_of_current(self, scroller: &Element) -> Option<f64> {
        const MARGIN: f64 = 24.0;
        let span = |element: &Element| {
            let rect = element.get_bounding_client_rect();
            if self.is_vertical { (rect.top(), rect.bottom()) } else { (rect.left(), rect.right()) }
        };
        let Ok(Some(current)) = scroller.query_selector(".current") else { return Some(0.0) };
        let (item, view) = (span(&current), span(scroller));
        (item.0 < view.0 + MARGIN || item.1 > view.1)
            .then(|| self.offset(scroller) + (item.0 + item.1 - view.0 - view.1) / 2.0)
    }
}
