//! Where the page stands among the frames of a course page.

use js_sys::{Object, Reflect};
use wasm_bindgen::JsValue;

use super::{property, window};

/// The number of each frame from this one outwards. Empty if the page is in no frame.
/// It reads only what a frame may know of a page from another host.
pub fn path() -> Vec<u32> {
    let mut path = Vec::new();
    let mut frame = JsValue::from(window());
    loop {
        let parent = property(&frame, "parent");
        if !parent.is_object() || Object::is(&parent, &frame) {
            return path;
        }
        let count = property(&parent, "length").as_f64().unwrap_or(0.0) as u32;
        let is_ours =
            |&index: &u32| Reflect::get_u32(&parent, index).is_ok_and(|child| Object::is(&child, &frame));
        // A frame inside a shadow root is not listed.
        path.push((0..count).find(is_ours).unwrap_or(count));
        frame = parent;
    }
}
