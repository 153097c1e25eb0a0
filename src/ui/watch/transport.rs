//! The step buttons, the timeline, the level of detail and the speed. They never change place.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::{oninput, onmousedown, onpointerdown, onpointermove};

use crate::figure::scrubber::{Bar, Segment, step_at};
use crate::input::decimal;
use crate::lesson::Detail;
use crate::link::DETAILS;
use crate::state::{Action, SPEEDS};
use crate::ui::element::{El, Handler, el};
use crate::ui::widgets::{button, icon_button, icons, select};
use crate::ui::{Page, Sender, browser};

pub fn view(page: &Page) -> Option<El> {
    let state = &page.state;
    let (is_first, is_last) = (state.step() == 0, state.link.step.is_none());
    Some(
        el("section.transport")
            .label("Steps")
            .child(page.controls((is_first, is_last, state.is_playing), step_buttons))
            .child(page.controls(Bar::at(state.timeline()?, state.step()), scrubber))
            .child(page.controls((state.link.detail, state.speed), pace)),
    )
}

fn step_buttons(sender: &Sender, &(is_first, is_last, is_playing): &(bool, bool, bool)) -> El {
    // Unlike `disabled`, this keeps the focus on a button that reaches the end.
    let act = |button: El, is_idle: bool, action: Action| {
        button.attr("aria-disabled", is_idle).on_click(releasing_focus(sender, action))
    };
    let (play, play_icon) = if is_playing { ("Pause", icons::PAUSE) } else { ("Play", icons::PLAY) };
    el("div.step-buttons")
        .child(act(icon_button("button", icons::START, "", "Go to the start"), is_first, Action::GoTo(0)))
        .child(act(icon_button("button", icons::BACK, "Back", "Previous step"), is_first, Action::Previous))
        .child(act(icon_button("button", play_icon, play, play), false, Action::TogglePlay))
        .child(act(
            icon_button("button primary trailing", icons::NEXT, "Next", "Next step"),
            is_last,
            Action::Next,
        ))
        .child(act(icon_button("button", icons::END, "", "Go to the end"), is_last, Action::GoTo(usize::MAX)))
}

fn pace(sender: &Sender, &(detail, speed): &(Detail, usize)) -> El {
    let levels = ["Whole merges", "Heap operations", "Every swap"];
    let level = DETAILS.iter().position(|&(_, other)| other == detail).unwrap_or_default();
    el("div.pace")
        .child(select(
            sender,
            "Level of detail",
            &levels,
            level,
            Box::new(|index| Action::SetDetail(DETAILS[index].1)),
        ))
        .child(select(sender, "Speed", &SPEEDS.map(|(name, _)| name), speed, Box::new(Action::SetSpeed)))
}

/// After a mouse click the button lets go of the focus, so that Space means play and not another click.
fn releasing_focus(sender: &Sender, action: Action) -> Handler {
    sender.handle(move |event| {
        if event.unchecked_ref::<MouseEvent>().detail() > 0 {
            _ = browser::closest(event, "button")?.unchecked_into::<HtmlElement>().blur();
        }
        Some(action.clone())
    })
}

/// A native range input serves keys and screen readers. The chapters' bars are not in proportion
/// to their steps, as that input is, so the pointer goes to the grip around it.
fn scrubber(sender: &Sender, bar: &Bar) -> El {
    let &Bar { step, last, ref segments, ref progress, .. } = bar;
    let chapter = |segment: &Segment| {
        let is_current = segment.steps.contains(&step);
        button("", segment.title)
            .attr(
                "style",
                format!(
                    "--share:{};--done:{}",
                    decimal(segment.share, 4),
                    decimal(segment.progress(step), 3)
                ),
            )
            .current_step(is_current)
            .on_click(releasing_focus(sender, Action::GoTo(segment.steps.start)))
            .child(is_current.then(|| el("small").child(progress.as_str())))
    };
    let chapters = el("div.chapters").children(segments.iter().map(chapter));

    let slider = el("input")
        .attr("type", "range")
        .test_id("step")
        .label("Timeline")
        .attr("aria-valuetext", format!("Step {step} of {last}: {}{progress}", bar.title))
        .attr("min", "0")
        .attr("max", last)
        .value(step.to_string())
        // Keeps the input's own slider from answering the mouse too.
        .on(onmousedown, Callback::from(|event: Event| event.prevent_default()))
        .on(oninput, sender.handle(|event| Some(Action::GoTo(browser::value_of(event).parse().ok()?))));
    let segments = segments.clone();
    let scrub = sender.handle(move |event| {
        let (grip, pointer) = (browser::closest(event, ".grip")?, event.unchecked_ref::<PointerEvent>());
        if event.type_() == "pointerdown" {
            grip.set_pointer_capture(pointer.pointer_id()).ok()?;
        }
        let rect = grip.has_pointer_capture(pointer.pointer_id()).then(|| grip.get_bounding_client_rect())?;
        Some(Action::GoTo(step_at(&segments, (f64::from(pointer.client_x()) - rect.left()) / rect.width())))
    });
    el("div.scrubber")
        .child(el("div.grip").on(onpointerdown, scrub.clone()).on(onpointermove, scrub).child(slider))
        .child(chapters)
}
