//! Drives the frames of a glide with the browser's clock.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use yew::UseForceUpdateHandle;

use crate::figure::{Camera, Frame, Picture};
use crate::ui::browser;

#[derive(Default)]
pub struct Glide {
    target: (Rc<Picture>, Camera),
    shown: Frame,
    /// While under way: the frame that it left from, when, and how long it takes.
    journey: Option<(Frame, f64, f64)>,
    /// However often the picture is redrawn, only one frame is asked for at a time.
    is_frame_due: Rc<Cell<bool>>,
}

impl Glide {
    /// The frame to show now. A new target is approached from whatever is on screen.
    pub fn frame(
        &mut self,
        picture: &Rc<Picture>,
        camera: Camera,
        duration_ms: Option<f64>,
        redraw: UseForceUpdateHandle,
    ) -> &Frame {
        if !Rc::ptr_eq(&self.target.0, picture) || self.target.1 != camera {
            self.target = (picture.clone(), camera);
            let duration_ms =
                duration_ms.filter(|_| !browser::media_matches("(prefers-reduced-motion: reduce)"));
            self.journey =
                duration_ms.map(|duration| (std::mem::take(&mut self.shown), browser::now(), duration));
        }
        let under_way =
            self.journey.as_ref().map(|(from, start, duration)| (from, (browser::now() - start) / duration));
        if let Some((from, time)) = under_way.filter(|&(_, time)| time < 1.0) {
            self.shown = from.towards(picture, camera, time);
            self.ask_for_frame(redraw);
        } else {
            (self.shown, self.journey) = (Frame::at_rest(picture, camera), None);
        }
        &self.shown
    }

    fn ask_for_frame(&self, redraw: UseForceUpdateHandle) {
        let is_due = self.is_frame_due.clone();
        if !is_due.replace(true) {
            let draw = Closure::once_into_js(move || {
                is_due.set(false);
                redraw.force_update();
            });
            _ = browser::window().request_animation_frame(draw.unchecked_ref());
        }
    }
}
