//! A scrolling list that spends little on what is out of sight. `figure::listing` says what to draw.

use web_sys::Element;
use yew::prelude::*;

use crate::figure::listing::{Items, Portion, Position};
use crate::ui::browser::{self, size::use_room};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Down,
    Across,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    pub direction: Direction,
    pub count: usize,
    /// Only the items in sight are drawn.
    pub is_long: bool,
    /// The item to keep in sight. It must have the class `current`.
    pub follow: Option<usize>,
    /// Of the item with an index, along the list, in rem.
    pub least_length: Callback<usize, f64>,
    pub draw: Callback<Portion, Html>,
}

/// In a long list the scroll position picks the first item, and the items from there on stick to
/// the panel. So items may differ in size, and there may be millions.
#[component]
pub fn Scroller(props: &Props) -> Html {
    let &Props { name, direction, count, is_long, follow, .. } = props;
    let least_length = props.least_length.clone();
    let items =
        Items { count, is_long, follow, least_length: Box::new(move |index| least_length.emit(index)) };
    let (node, window) = (use_node_ref(), use_node_ref());
    let room = use_room(&node, direction.is_vertical());
    let redraw = use_force_update();
    let position = use_mut_ref(Position::default);
    let portion = position.borrow_mut().portion(&items, room);
    let Portion { slide, track, .. } = portion;

    // Scrolling needs a layout. Just before the paint, one layout serves both.
    let (scrolled, offset) = (node.clone(), position.borrow().offset);
    use_effect_with((follow, is_long), move |_| {
        let Some(element) = scrolled.cast::<Element>().filter(|_| follow.is_some()) else { return };
        browser::before_paint(move || {
            if let Some(offset) = if is_long { Some(offset) } else { direction.offset_of_current(&element) } {
                direction.scroll(&element, offset);
            }
        });
    });
    let sliding = window.clone();
    use_effect(move || {
        if let Some((window, slide)) = sliding.cast::<Element>().zip(slide) {
            browser::before_paint(move || direction.scroll(&window, slide * direction.overflow(&window)));
        }
    });
    let onscroll = move |event: Event| {
        // A sliding last page reports its own scrolling here too.
        let Some(scroller) = browser::closest(&event, ".scroller") else { return };
        if position.borrow_mut().scroll_to(direction.offset(&scroller), &items) {
            redraw.force_update();
        }
    };
    let (class, extent) =
        if direction.is_vertical() { ("vertical", "height") } else { ("horizontal", "width") };
    html! {
        <div
            ref={node}
            class={classes!("scroller", class, is_long.then_some("long"))}
            role="group"
            aria-label={name}
            tabindex="0"
            {onscroll}
            onwheel={move |event: WheelEvent| _ = direction.turn_wheel(&event)}
        >
            <div ref={window} class={classes!("window", slide.is_some().then_some("last-page"))}>
                { props.draw.emit(portion) }
            </div>
            if let Some(length) = track {
                <div class="track" style={format!("{extent}:{length:.0}px")} />
            }
        </div>
    }
}

impl Direction {
    fn is_vertical(self) -> bool {
        self == Direction::Down
    }

    fn offset(self, scroller: &Element) -> f64 {
        f64::from(if self.is_vertical() { scroller.scroll_top() } else { scroller.scroll_left() })
    }

    fn scroll(self, scroller: &Element, offset: f64) {
        let offset = offset.round() as i32;
        if self.is_vertical() { scroller.set_scroll_top(offset) } else { scroller.set_scroll_left(offset) }
    }

    fn overflow(self, element: &Element) -> f64 {
        f64::from(match self.is_vertical() {
            true => element.scroll_height() - element.client_height(),
            false => element.scroll_width() - element.client_width(),
        })
    }

    /// A mouse's wheel goes only up and down. It moves a row too, where it has no page to scroll.
    fn turn_wheel(self, event: &WheelEvent) -> Option<()> {
        let is_ours = !self.is_vertical()
            && event.delta_x() == 0.0
            && !event.ctrl_key()
            && browser::is_wheel_free(event);
        let scroller = browser::closest(event, ".scroller").filter(|_| is_ours)?;
        self.scroll(&scroller, self.offset(&scroller) + event.delta_y());
        Some(())
    }

    /// Where to scroll to centre the current item. `None` if it is well in view.
    fn offset_of_current(self, scroller: &Element) -> Option<f64> {
        const MARGIN: f64 = 24.0;
        let span = |element: &Element| {
            let rect = element.get_bounding_client_rect();
            if self.is_vertical() { (rect.top(), rect.bottom()) } else { (rect.left(), rect.right()) }
        };
        let Ok(Some(current)) = scroller.query_selector(".current") else { return Some(0.0) };
        let (item, view) = (span(&current), span(scroller));
        (item.0 < view.0 + MARGIN || item.1 > view.1)
            .then(|| self.offset(scroller) + (item.0 + item.1 - view.0 - view.1) / 2.0)
    }
}
