//! The size of an element, as it changes.

use js_sys::Array;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver, ResizeObserverEntry};
use yew::prelude::*;

use crate::figure::Size;

/// `None` until the element is laid out, which is before it is first painted.
#[hook]
pub fn use_size(node: &NodeRef) -> Option<Size> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(node.clone(), move |node| {
        let report = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            let rect = entries.get(0).unchecked_into::<ResizeObserverEntry>().content_rect();
            setter.set(
                Some(Size { width: rect.width(), height: rect.height() })
                    .filter(|size| size.width > 0.0 && size.height > 0.0),
            );
        });
        let observer = ResizeObserver::new(report.as_ref().unchecked_ref()).ok();
        if let Some((observer, element)) = observer.as_ref().zip(node.cast::<Element>()) {
            observer.observe(&element);
        }
        move || {
            observer.iter().for_each(ResizeObserver::disconnect);
            drop(report);
        }
    });
    *size
}
