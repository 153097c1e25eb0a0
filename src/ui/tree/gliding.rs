//! Drives the frames of a glide with the browser's clock.

use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use yew::UseForceUpdateHandle;

use crate::figure::{Camera, Frame, Picture};
use crate::ui::browser;

#[derive(Default)]
pub struct Glide {
    target: (Rc<Picture>, Camera),
    shown: Frame,
    /// While under way: the frame that it left from, when, and how long it takes.
    journey: Option<(Frame, f64, f64)>,
    /// Replacing this cancels the old request, so there is never more than one.
    next_frame: Option<AnimationFrame>,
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
        match under_way.filter(|&(_, time)| time < 1.0) {
            Some((from, time)) => {
                self.shown = from.towards(picture, camera, time);
                self.next_frame = Some(request_animation_frame(move |_| redraw.force_update()));
            }
            None => {
                (self.shown, self.journey, self.next_frame) = (Frame::at_rest(picture, camera), None, None)
            }
        }
        &self.shown
    }
}
