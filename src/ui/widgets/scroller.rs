//! A scrolling list that spends little on what is out of sight. `figure::listing` says what to draw.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::{onscroll, onwheel};

use crate::figure::listing::{Items, Portion, Position};
use crate::ui::browser::{self, size::use_room};
use crate::ui::element::{Child, El, el};

/// What stays the same about a list.
#[derive(Clone, Copy)]
pub struct List {
    pub name: &'static str,
    pub is_vertical: bool,
}

#[derive(Properties)]
struct Props {
    list: List,
    items: Rc<Items>,
    draw: Box<dyn Fn(Portion) -> El>,
}

/// What `draw` holds cannot be compared. It can skip work itself, with `memo_each`.
impl PartialEq for Props {
    fn eq(&self, _: &Props) -> bool {
        false
    }
}

/// In a long list the scroll position picks the first item, and the items from there on stick to
/// the panel. So items may differ in size, and there may be millions.
#[component]
fn Scroller(Props { list, items, draw }: &Props) -> Html {
    let (list, &Items { is_long, follow, .. }) = (*list, &**items);
    let node = use_node_ref();
    let room = use_room(&node, list.is_vertical);
    let redraw = use_force_update();
    let position = use_mut_ref(Position::default);
    let portion = position.borrow_mut().portion(items, room);

    let (scrolled, offset) = (node.clone(), position.borrow().offset);
    use_effect_with((follow, is_long), move |_| {
        let Some(element) = scrolled.cast::<Element>().filter(|_| follow.is_some()) else { return };
        // Scrolling needs a layout, and then one serves both it and the paint.
        browser::before_paint(Box::new(move || {
            if let Some(offset) = if is_long { Some(offset) } else { list.offset_of_current(&element) } {
                list.scroll(&element, offset);
            }
        }));
    });
    let (window, slide) = (use_node_ref(), portion.slide);
    let sliding = window.clone();
    use_effect(move || {
        if let Some((window, slide)) = sliding.cast::<Element>().zip(slide) {
            browser::before_paint(Box::new(move || list.scroll(&window, slide * list.overflow(&window))));
        }
    });
    let track = portion.track.map(|length| {
        let extent = if list.is_vertical { "height" } else { "width" };
        el("div.track").attr("style", format!("{extent}:{}px", length as i32))
    });
    let items = items.clone();
    let on_scroll = Callback::from(move |event: Event| {
        // A sliding last page reports its own scrolling here too.
        let Some(scroller) = browser::closest(&event, ".scroller") else { return };
        if position.borrow_mut().scroll_to(list.offset(&scroller), &items) {
            redraw.force_update();
        }
    });
    el(if list.is_vertical { "div.scroller vertical" } else { "div.scroller horizontal" })
        .class_if(is_long, "long")
        .node_ref(&node)
        .group(list.name)
        .focusable()
        .on(onscroll, on_scroll)
        .on(onwheel, Callback::from(move |event: Event| _ = list.turn_wheel(event.unchecked_ref())))
        .child(el("div.window").class_if(slide.is_some(), "last-page").node_ref(&window).child(draw(portion)))
        .child(track)
        .into_html()
}

impl List {
    /// The followed item must have the class `current`.
    pub fn view(self, items: Items, draw: Box<dyn Fn(Portion) -> El>) -> Html {
        html! { <Scroller list={self} items={Rc::new(items)} {draw} /> }
    }

    fn offset(self, scroller: &Element) -> f64 {
        f64::from(if self.is_vertical { scroller.scroll_top() } else { scroller.scroll_left() })
    }

    fn scroll(self, scroller: &Element, offset: f64) {
        let offset = offset.round() as i32;
        if self.is_vertical { scroller.set_scroll_top(offset) } else { scroller.set_scroll_left(offset) }
    }

    fn overflow(self, element: &Element) -> f64 {
        f64::from(match self.is_vertical {
            true => element.scroll_height() - element.client_height(),
            false => element.scroll_width() - element.client_width(),
        })
    }

    /// A mouse's wheel goes only up and down. It moves a row too, where it has no page to scroll.
    fn turn_wheel(self, event: &WheelEvent) -> Option<()> {
        let is_ours =
            !self.is_vertical && event.delta_x() == 0.0 && !event.ctrl_key() && browser::is_wheel_free(event);
        let scroller = browser::closest(event, ".scroller").filter(|_| is_ours)?;
        self.scroll(&scroller, self.offset(&scroller) + event.delta_y());
        Some(())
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
