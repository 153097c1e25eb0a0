//! Presets on top, the single settings below.

use super::{group, item};
use crate::input::Conventions;
use crate::lesson::settings::{PRESETS, Preset, SETTINGS, Setting};
use crate::state::Action;
use crate::ui::Page;
use crate::ui::element::{El, el};
use crate::ui::widgets::select;

pub fn view(page: &Page) -> El {
    let (conventions, origin) = (page.state.link.conventions, page.state.link.origin);
    let preset = |preset: &Preset| {
        let adopt = page.send(Action::Adopt(Conventions { rules: preset.rules, ..conventions }));
        item(preset.title, preset.matches)
            .attr("aria-pressed", preset.rules == conventions.rules)
            .on_click(adopt)
    };
    let setting = |setting: &'static Setting| {
        let chosen = setting.chosen(conventions, origin).value;
        let index = setting.choices.iter().position(|choice| choice.value == chosen).unwrap_or(0);
        let titles: Vec<&str> = setting.choices.iter().map(|choice| choice.title).collect();
        let adopt =
            Box::new(move |index: usize| Action::Adopt(setting.choices[index].applied_to(conventions)));
        let idle = setting.idle_because(conventions, origin);
        el("label.setting")
            .child(el("span").child(setting.title).child(el("small").child(idle)))
            .child(select(page, setting.title, &titles, index, adopt).attr("disabled", idle.map(|_| "")))
    };
    el("div")
        .child(el("p").child("Is your tree different? Courses settle ties and sides in different ways. That changes the codes but not the total. Only the last three settings can change that, as they change the symbols."))
        .child(group("Presets", PRESETS.iter().map(preset).collect()))
        .child(el("p.remark").child("A program adds its leaves in some order: set “Leaves start” to match."))
        .child(el("h3").child("One by one"))
        .children(SETTINGS.iter().map(setting))
}
