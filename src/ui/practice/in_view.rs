//! Keeps the question, its picture and the field in view together, and the focus on what comes next.

use gloo_events::EventListener;
use web_sys::VisualViewport;
use yew::prelude::*;

use crate::ui::browser::{find, focus, window};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub onkeydown: Callback<KeyboardEvent>,
    pub children: Html,
}

/// The outer box is as high as there is room for, and the inner one is laid out to suit that.
#[component]
pub fn Task(Props { onkeydown, children }: &Props) -> Html {
    let style = use_visible_height().map(|height| format!("--visible:{height}px"));
    html! { <div class="task" {style} {onkeydown}><div>{ children.clone() }</div></div> }
}

/// The height that an on-screen keyboard leaves, in pixels. No unit of CSS follows that.
#[hook]
fn use_visible_height() -> Option<f64> {
    let height = use_state_eq(|| None);
    let set_height = height.setter();
    use_memo((), move |()| {
        let viewport = window().visual_viewport()?;
        let measured = viewport.clone();
        Some(EventListener::new(&viewport, "resize", move |_| {
            set_height.set(Some(unzoomed_height(&measured)))
        }))
    });
    use_effect_with(*height, |_| {
        if find(".answering input:focus").is_some() {
            show_task();
        }
    });
    *height
}

fn unzoomed_height(viewport: &VisualViewport) -> f64 {
    (viewport.height() * viewport.scale()).round()
}

/// Scrolls to the task, if a part of it is out of sight. Whoever has zoomed in is left where they are.
pub fn show_task() {
    let Some((task, viewport)) = find(".task").zip(window().visual_viewport()) else { return };
    let (rect, top) = (task.get_bounding_client_rect(), viewport.offset_top());
    if viewport.scale() < 1.01 && (rect.top() < top || rect.bottom() > top + viewport.height()) {
        task.scroll_into_view();
    }
}

/// A move often removes the very control that made it, or is made beside the task.
/// So after each move, and each new problem, the focus goes to what comes next.
#[hook]
pub fn use_focus_after(problem: usize, moves: usize) {
    let is_first = use_mut_ref(|| true);
    use_effect_with((problem, moves), move |_| {
        let is_busy_elsewhere = find(":is(header, .input-bar, dialog):focus-within").is_some();
        if is_first.replace(false) || is_busy_elsewhere {
            return;
        }
        if find(".task :is([role=button], button, input):focus").is_none() {
            // The last of these that is there keeps it.
            for selector in [".caption", ".forest [role=button]", ".answering :is(input, button)"] {
                focus(selector);
            }
        }
        show_task();
    });
}
