//! Moves an element along a way, with the browser's own animations.

use js_sys::{Array, Function, Object, Reflect};
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::ui::browser;

pub fn is_motion_wanted() -> bool {
    !browser::media_matches("(prefers-reduced-motion: reduce)")
}

/// Goes through `transforms`, one beat from each to the next. The element is opaque meanwhile.
pub fn play(element: &Element, transforms: &[String], beat_ms: u32) -> Option<()> {
    if transforms.len() < 2 || !is_motion_wanted() {
        return None;
    }
    let keyframes = Array::new();
    for transform in transforms {
        let keyframe = Object::new();
        for (property, value) in
            [("transform", transform.as_str()), ("opacity", "1"), ("easing", "ease-in-out")]
        {
            Reflect::set(&keyframe, &property.into(), &value.into()).ok()?;
        }
        keyframes.push(&keyframe);
    }
    let duration = beat_ms * (transforms.len() as u32 - 1);
    // `web-sys` has `animate` only behind its unstable flag.
    let animate: Function = Reflect::get(element, &"animate".into()).ok()?.dyn_into().ok()?;
    animate.call2(element, &keyframes, &duration.into()).ok().map(drop)
}
