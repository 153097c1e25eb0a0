//! Presets on top, the single settings below.

use yew::prelude::*;

use super::{group, item};
use crate::input::Conventions;
use crate::lesson::settings::{PRESETS, Preset, SETTINGS, Setting};
use crate::state::Action;
use crate::ui::Page;
use crate::ui::widgets::select;

pub fn view(page: &Page) -> Html {
    let (conventions, origin) = (page.state.link.conventions, page.state.link.origin);
    let preset = |preset: &Preset| {
        let adopt = page.on_click(Action::Adopt(Conventions { rules: preset.rules, ..conventions }));
        item(preset.title, preset.matches, Some(preset.rules == conventions.rules), adopt)
    };
    let setting = |setting: &'static Setting| {
        let chosen = setting.chosen(conventions, origin).value;
        let index = setting.choices.iter().position(|choice| choice.value == chosen).unwrap_or(0);
        let idle = setting.idle_because(conventions, origin);
        let on_choose = page
            .dispatch
            .reform(move |index: usize| Action::Adopt(setting.choices[index].applied_to(conventions)));
        let menu = select(
            setting.title,
            setting.choices.iter().map(|choice| choice.title).collect(),
            index,
            idle.is_some(),
            on_choose,
        );
        html! { <label class="setting"><span>{setting.title}<small>{idle}</small></span>{menu}</label> }
    };
    html! {
        <>
            <p>{"Is your tree different? Courses settle ties and sides in different ways. The codes change, but never the total."}</p>
            {group("Presets", PRESETS.iter().map(preset).collect())}
            <p class="remark">{"A program adds its leaves in some order: set “Leaves start” to match."}</p>
            <h3>{"One by one"}</h3>
            {for SETTINGS.iter().map(setting)}
        </>
    }
}
