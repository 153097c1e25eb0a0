//! The step buttons, the timeline, the level of detail and the speed. They never change place.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::figure::scrubber::{Segment, segments, step_at};
use crate::input::decimal;
use crate::lesson::{Place, Timeline};
use crate::link::DETAILS;
use crate::state::{Action, SPEEDS};
use crate::ui::widgets::{Button, icons, select};
use crate::ui::{Page, browser};

pub fn view(page: &Page, place: Place) -> Html {
    let state = &page.state;
    let Some(timeline) = state.timeline() else { return Html::default() };
    let (is_first, is_last) = (state.step() == 0, state.link.step.is_none());
    let play = if state.is_playing { ("Pause", icons::PAUSE) } else { ("Play", icons::PLAY) };
    let buttons = [
        (
            Button::new("button", "").with_icon(icons::START, "Go to the start").disabled(is_first),
            Action::GoTo(0),
        ),
        (
            Button::new("button", "Back").with_icon(icons::BACK, "Previous step").disabled(is_first),
            Action::Previous,
        ),
        (Button::new("button play", play.0).with_icon(play.1, play.0), Action::TogglePlay),
        (
            Button::new("button primary trailing", "Next")
                .with_icon(icons::NEXT, "Next step")
                .disabled(is_last),
            Action::Next,
        ),
        (
            Button::new("button", "").with_icon(icons::END, "Go to the end").disabled(is_last),
            Action::GoTo(usize::MAX),
        ),
    ];
    let detail = DETAILS.iter().position(|&(_, detail)| detail == state.link.detail).unwrap_or(0);
    let levels = vec!["Whole merges", "Heap operations", "Every swap"];
    html! {
        <section class="transport" aria-label="Steps">
            <div class="step-buttons">{for buttons.map(|(button, action)| button.view(releasing_focus(page, action)))}</div>
            {scrubber(page, timeline, place)}
            <div class="pace">
                {select("Level of detail", levels, detail, false, page.dispatch.reform(|index: usize| Action::SetDetail(DETAILS[index].1)))}
                {select("Speed", SPEEDS.map(|(name, _)| name).to_vec(), state.speed, false, page.dispatch.reform(Action::SetSpeed))}
            </div>
        </section>
    }
}

/// After a mouse click the button lets go of the focus, so that Space means play and not another click.
fn releasing_focus(page: &Page, action: Action) -> Callback<MouseEvent> {
    page.dispatch.reform(move |event: MouseEvent| {
        if let Some(button) = browser::closest(&event, "button").filter(|_| event.detail() > 0) {
            _ = button.unchecked_into::<HtmlElement>().blur();
        }
        action.clone()
    })
}

/// A native range input serves keys and screen readers. The chapters' bars are not in proportion
/// to their steps, as that input is, so the pointer goes to the grip around it.
fn scrubber(page: &Page, timeline: Timeline<'_>, place: Place) -> Html {
    let (step, last) = (page.state.step(), timeline.last_step());
    let segments = segments(timeline);
    let title = |segment: &Segment| timeline.title(segment.chapter);
    let progress = timeline
        .merge_number(place)
        .map(|number| format!(" {number} of {}", timeline.solution.run.merge_count()));
    let chapter = |segment: &Segment| {
        let is_current = segment.chapter == place.chapter;
        html! {
            <button type="button" style={format!("--share:{};--done:{}", decimal(segment.share, 2), decimal(segment.progress(step), 3))}
                aria-current={is_current.then_some("step")} onclick={releasing_focus(page, Action::GoTo(segment.steps.start))}>
                {title(segment)}<span>{progress.clone().filter(|_| is_current)}</span>
            </button>
        }
    };
    let chapters: Html = segments.iter().map(chapter).collect();
    let spoken = format!(
        "Step {step} of {last}: {}{}",
        timeline.title(place.chapter),
        progress.as_deref().unwrap_or("")
    );

    let dispatch = page.dispatch.clone();
    let scrub = Callback::from(move |event: PointerEvent| {
        let Some(grip) = browser::closest(&event, ".grip") else { return };
        if event.type_() == "pointerdown" {
            // Keeps the input's own slider out of it.
            event.prevent_default();
            _ = grip.set_pointer_capture(event.pointer_id());
        }
        if grip.has_pointer_capture(event.pointer_id()) {
            let rect = grip.get_bounding_client_rect();
            dispatch.emit(Action::GoTo(step_at(
                &segments,
                (f64::from(event.client_x()) - rect.left()) / rect.width(),
            )));
        }
    });
    let oninput = page
        .dispatch
        .reform(move |event: InputEvent| Action::GoTo(browser::value_of(&event).parse().unwrap_or(step)));
    html! {
        <div class="scrubber">
            <div class="grip" onpointerdown={&scrub} onpointermove={&scrub}>
                <input type="range" data-testid="step" aria-label="Timeline" aria-valuetext={spoken} min="0" max={last.to_string()} value={step.to_string()} {oninput} />
            </div>
            <div class="chapters">{chapters}</div>
        </div>
    }
}
