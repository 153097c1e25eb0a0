//! Presets on top, the single settings below.

use yew::prelude::*;

use super::items::{Item, Items};
use crate::input::{Conventions, Origin};
use crate::lesson::settings::{PRESETS, SETTINGS, Setting};
use crate::state::InputAction;
use crate::ui::dispatch::use_dispatch;
use crate::ui::figure::use_orientation;
use crate::ui::widgets::Select;

const WHY: &str = "Is your tree different? Courses settle ties and sides in different ways. That changes the codes \
                   but not the total. Only the last three settings can change that, as they change the symbols.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub conventions: Conventions,
    pub origin: Origin,
}

#[component]
pub fn ConventionsMenu(&Props { conventions, origin }: &Props) -> Html {
    let dispatch = use_dispatch();
    let orientation = use_orientation().shown;
    let setting_row = |setting: &'static Setting| {
        let value = setting.chosen(conventions, origin).value;
        let chosen = setting.choices.iter().position(|choice| choice.value == value).unwrap_or(0);
        let options: Vec<AttrValue> =
            setting.choices.iter().map(|choice| setting.title_of(choice, orientation).into()).collect();
        let on_choose = dispatch
            .map(move |index: usize| InputAction::Adopt(setting.choices[index].applied_to(conventions)));
        let idle = setting.idle_because(conventions, origin);
        html! {
            <label class="setting">
                <span>{ setting.title }<small>{ idle }</small></span>
                <Select name={setting.title} {options} {chosen} disabled={idle.is_some()} {on_choose} />
            </label>
        }
    };
    html! {
        <>
            <p>{ WHY }</p>
            <Items title="Presets">
                for preset in &PRESETS {
                    <Item
                        title={orientation.reword(preset.title)}
                        more={orientation.reword(preset.matches)}
                        is_chosen={preset.rules == conventions.rules}
                        onclick={dispatch.always(InputAction::Adopt(Conventions { rules: preset.rules, ..conventions }))}
                    />
                }
            </Items>
            <p class="remark">{ "A program adds its leaves in some order: set “Leaves start” to match." }</p>
            <h3>{ "One by one" }</h3>
            { for SETTINGS.iter().map(setting_row) }
        </>
    }
}
