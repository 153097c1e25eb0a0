//! Buttons and menus of choices.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::icons::icon;

/// All buttons go through this one piece of markup, which keeps the download small.
#[derive(Clone, Copy, Default)]
pub struct Button {
    pub class: &'static str,
    pub label: &'static str,
    /// For screen readers and as a tooltip, where the label is short or may be hidden.
    pub name: Option<&'static str>,
    pub icon: Option<&'static str>,
    pub is_pressed: Option<bool>,
    /// It stays focusable, so that the focus is not lost on reaching the end.
    pub is_disabled: bool,
}

impl Button {
    pub fn new(class: &'static str, label: &'static str) -> Button {
        Button { class, label, ..Button::default() }
    }

    pub fn with_icon(self, icon: &'static str, name: &'static str) -> Button {
        Button { icon: Some(icon), name: Some(name), ..self }
    }

    pub fn pressed(self, is_pressed: bool) -> Button {
        Button { is_pressed: Some(is_pressed), ..self }
    }

    pub fn disabled(self, is_disabled: bool) -> Button {
        Button { is_disabled, ..self }
    }

    pub fn view(self, onclick: Callback<MouseEvent>) -> Html {
        html! {
            <button
                type="button"
                class={self.class}
                aria-label={self.name}
                title={self.name}
                aria-pressed={self.is_pressed.map(|is_pressed| if is_pressed { "true" } else { "false" })}
                aria-disabled={self.is_disabled.then_some("true")}
                onclick={(!self.is_disabled).then_some(onclick)}
            >
                {self.icon.map(icon)}
                {(!self.label.is_empty()).then(|| html! { <span>{self.label}</span> })}
            </button>
        }
    }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    name: &'static str,
    options: Vec<&'static str>,
    chosen: usize,
    is_disabled: bool,
    on_choose: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once the user has touched a `<select>`, its options' `selected` attributes no longer move it.
    use_effect_with((node.clone(), props.chosen), |(node, chosen)| {
        if let Some(select) = node.cast::<HtmlSelectElement>() {
            select.set_selected_index(*chosen as i32);
        }
    });
    let onchange = props
        .on_choose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    html! {
        <select ref={node} aria-label={props.name} title={props.name} disabled={props.is_disabled} {onchange}>
            {for props.options.iter().map(|&option| html! { <option>{option}</option> })}
        </select>
    }
}

/// A native menu. `on_choose` gets an index into `options`.
pub fn select(
    name: &'static str,
    options: Vec<&'static str>,
    chosen: usize,
    is_disabled: bool,
    on_choose: Callback<usize>,
) -> Html {
    html! { <Select {name} {options} {chosen} {is_disabled} {on_choose} /> }
}
