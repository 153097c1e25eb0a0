//! Mouse, touch and keys on the picture.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::{onkeydown, onpointercancel, onpointerdown, onpointermove, onpointerup};

use super::Memory;
use crate::figure::{Camera, Lens, Point, Within};
use crate::huffman::NodeId;
use crate::ui::browser;
use crate::ui::element::{El, Handler, el};
use crate::ui::widgets::{icon_button, icons};

const ZOOM_STEP: f64 = 1.35;

#[derive(Clone)]
pub(super) struct Controls {
    pub memory: Rc<RefCell<Memory>>,
    pub redraw: UseForceUpdateHandle,
    pub node: NodeRef,
}

impl Controls {
    fn handler(&self, handle: fn(&Controls, &Event)) -> Handler {
        let controls = self.clone();
        Callback::from(move |event: Event| handle(&controls, &event))
    }

    pub fn listening(&self, forest: El) -> El {
        let pointer = self.handler(|controls, event| controls.pointer(event.unchecked_ref()));
        let kinds = [onpointerdown, onpointermove, onpointerup, onpointercancel];
        let forest = kinds.into_iter().fold(forest, |forest, kind| forest.on(kind, pointer.clone()));
        forest
            .on_click(self.handler(Controls::activate))
            .on(onkeydown, self.handler(|controls, event| controls.key(event.unchecked_ref())))
    }

    pub fn tools(&self, is_described: bool) -> El {
        let tool = |icon: &'static str, name: &'static str, act: fn(&Controls, &Event)| {
            icon_button("quiet", icon, "", name).on_click(self.handler(act))
        };
        let describe = tool(icons::TEXT, "Describe in words", |controls, _| {
            controls.memory.borrow_mut().is_described ^= true;
            controls.redraw.force_update();
        });
        el("div.figure-tools")
            .child(tool(icons::ZOOM_IN, "Zoom in", |controls, _| controls.zoom_or_fit(Some(ZOOM_STEP))))
            .child(tool(icons::ZOOM_OUT, "Zoom out", |controls, _| {
                controls.zoom_or_fit(Some(1.0 / ZOOM_STEP))
            }))
            .child(tool(icons::FIT, "Fit the whole tree", |controls, _| controls.zoom_or_fit(None)))
            .child(describe.attr("aria-pressed", is_described))
    }

    fn point_of(&self, event: &MouseEvent) -> Point {
        let rect = self.node.cast::<Element>().map(|element| element.get_bounding_client_rect());
        let (left, top) = rect.map_or((0.0, 0.0), |rect| (rect.left(), rect.top()));
        Point { x: f64::from(event.client_x()) - left, y: f64::from(event.client_y()) - top }
    }

    fn centre(&self) -> Point {
        let panel = self.memory.borrow().drawn_from.as_ref().map(|&(.., panel)| panel).unwrap_or_default();
        Point { x: panel.width / 2.0, y: panel.height / 2.0 }
    }

    fn move_camera(&self, around: Point, is_held: bool, change: &dyn Fn(Camera) -> Camera) {
        {
            let memory = &mut *self.memory.borrow_mut();
            let Some((figure, ..)) = &memory.drawn_from else { return };
            let camera = change(memory.camera);
            memory.viewpoint.move_to(memory.camera, camera, around, &memory.picture, figure.solution.tree());
            (memory.camera, memory.is_held) = (camera, is_held);
        }
        self.redraw.force_update();
    }

    /// `None` fits the whole picture.
    fn zoom_or_fit(&self, factor: Option<f64>) {
        let centre = self.centre();
        if let Some(factor) = factor {
            return self.move_camera(centre, false, &|camera| camera.moved(centre, centre, factor));
        }
        self.memory.borrow_mut().viewpoint.lens = Lens::Whole;
        self.redraw.force_update();
    }

    fn pointer(&self, event: &PointerEvent) {
        match event.type_().as_str() {
            "pointerdown" => self.memory.borrow_mut().gesture.press(event.pointer_id(), self.point_of(event)),
            "pointermove" if event.buttons() == 1 => self.drag(event),
            _ => self.memory.borrow_mut().gesture.release(event.pointer_id()),
        }
    }

    fn drag(&self, event: &PointerEvent) {
        let (to, can_pan) = (self.point_of(event), browser::closest(event, ".pans").is_some());
        let camera = self.memory.borrow().camera;
        let Some(camera) = self.memory.borrow_mut().gesture.drag(event.pointer_id(), to, camera, can_pan)
        else {
            return;
        };
        // Capturing also keeps the end of a drag from counting as a click on a node.
        if let Some(svg) = browser::closest(event, "svg") {
            _ = svg.set_pointer_capture(event.pointer_id());
        }
        self.move_camera(to, true, &|_| camera);
    }

    fn activate(&self, event: &Event) {
        let Some((figure, ..)) = self.memory.borrow().drawn_from.clone() else { return };
        let Some(node) = browser::data_above(event, "data-node").map(NodeId::at) else { return };
        if let Some(on_pick) = &figure.on_pick {
            event.stop_propagation();
            on_pick.emit(node);
        } else if browser::closest(event, ".wedge").is_some() {
            let (centre, scale) = (self.centre(), self.memory.borrow().camera.scale);
            self.memory.borrow_mut().viewpoint.open_at(
                node,
                Point { y: centre.y * 0.7, ..centre },
                scale,
                figure.solution.tree(),
            );
            self.redraw.force_update();
        }
    }

    fn key(&self, event: &KeyboardEvent) {
        const STRIDE: f64 = 80.0;
        let centre = self.centre();
        let pan = |x: f64, y: f64| {
            self.move_camera(centre, false, &|camera| camera.moved(Point::default(), Point { x, y }, 1.0))
        };
        match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return,
            "Enter" | " " if browser::closest(event, "[role=button]").is_some() => self.activate(event),
            "+" | "=" => self.zoom_or_fit(Some(ZOOM_STEP)),
            "-" => self.zoom_or_fit(Some(1.0 / ZOOM_STEP)),
            "0" => self.zoom_or_fit(None),
            "ArrowLeft" if event.shift_key() => pan(STRIDE, 0.0),
            "ArrowRight" if event.shift_key() => pan(-STRIDE, 0.0),
            "ArrowUp" if event.shift_key() => pan(0.0, STRIDE),
            "ArrowDown" if event.shift_key() => pan(0.0, -STRIDE),
            _ => return,
        }
        event.prevent_default();
    }

    /// The plain wheel zooms only where it has no page to scroll. A trackpad's pinch comes with Ctrl.
    fn wheel(&self, event: &WheelEvent) {
        let page_scrolls =
            browser::closest(event, "html").is_some_and(|root| root.scroll_height() > root.client_height());
        let is_free = !page_scrolls && browser::closest(event, ".embed").is_none();
        if (event.ctrl_key() || is_free) && browser::closest(event, ".forest").is_some() {
            event.prevent_default();
            let at = self.point_of(event);
            let factor = 1.0 - event.delta_y().within(-30.0, 30.0) * 0.005;
            self.move_camera(at, true, &|camera| camera.moved(at, at, factor));
        }
    }
}

/// Yew's own wheel listeners are passive, and could not keep the page from zooming too.
#[hook]
pub(super) fn use_wheel(controls: &Controls) {
    let controls = controls.clone();
    use_effect_with((), move |()| {
        let listener = controls.node.get().map(|node| {
            EventListener::new_with_options(
                &node,
                "wheel",
                EventListenerOptions::enable_prevent_default(),
                move |event| controls.wheel(event.unchecked_ref()),
            )
        });
        move || drop(listener)
    });
}
