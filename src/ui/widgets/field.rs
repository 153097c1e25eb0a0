//! A text field that never fights the typist.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;
use yew::virtual_dom::ListenerKind::oninput;

use crate::link::Text;
use crate::state::Action;
use crate::ui::Page;
use crate::ui::browser::value_of;
use crate::ui::element::{Child, El, el};

/// What stays the same about a field.
#[derive(Clone, Copy, PartialEq)]
pub struct Field {
    pub name: &'static str,
    pub test_id: &'static str,
    pub placeholder: &'static str,
}

impl Field {
    pub fn view(
        self,
        page: &Page,
        text: &Text,
        rows: usize,
        is_invalid: bool,
        action: fn(Text) -> Action,
    ) -> Html {
        html! { <TextArea field={self} {text} {rows} {is_invalid} on_type={page.dispatch.reform(action)} /> }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    field: Field,
    text: Text,
    rows: usize,
    is_invalid: bool,
    on_type: Callback<Text>,
}

/// The text is written to the element only when it came from somewhere else.
/// Writing back what was just typed would move the caret and break an IME's composition.
#[component]
fn TextArea(props: &Props) -> Html {
    let node = use_node_ref();
    let in_element = use_mut_ref(Text::default);
    {
        let (node, in_element) = (node.clone(), in_element.clone());
        use_effect_with(props.text.clone(), move |text| {
            if let Some(element) =
                node.cast::<HtmlTextAreaElement>().filter(|_| in_element.replace(text.clone()) != *text)
            {
                element.set_value(text);
            }
        });
    }
    let on_type = props.on_type.reform(move |event: Event| {
        // Spares Yew its search up the page for more listeners.
        event.stop_propagation();
        let typed = Rc::new(value_of(&event));
        in_element.replace(typed.clone());
        typed
    });
    verbatim(el("textarea.field"))
        .node_ref(&node)
        .test_id(props.field.test_id)
        .label(props.field.name)
        .attr("aria-invalid", props.is_invalid.then_some(true))
        // While there is one, the browser styles it anew at each key.
        .attr("placeholder", props.text.is_empty().then_some(props.field.placeholder))
        .attr("rows", props.rows)
        .on(oninput, on_type)
        .into_html()
}

/// Keeps the browser from correcting what is typed.
pub fn verbatim(field: El) -> El {
    field
        .attr("spellcheck", false)
        .attr("autocapitalize", "off")
        .attr("autocomplete", "off")
        .attr("autocorrect", "off")
}
