//! A button that copies, and says whether it could.

use gloo_timers::future::TimeoutFuture;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::Button;
use crate::ui::browser::saving;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: &'static str,
    pub label: &'static str,
    /// Asked only on a click, since the text may be long.
    pub text: Callback<(), String>,
}

#[component]
pub fn CopyButton(props: &Props) -> Html {
    let status = use_state_eq(|| None);
    let (text, setter) = (props.text.clone(), status.setter());
    let onclick = Callback::from(move |_| {
        let (copied, setter) = (saving::copy(&text.emit(())), setter.clone());
        spawn_local(async move {
            setter.set(Some(if copied.await { "Copied" } else { "The browser would not copy" }));
            TimeoutFuture::new(2500).await;
            setter.set(None);
        });
    });
    html! { <span class="copy">{Button::new(props.class, props.label).view(onclick)}<span role="status">{*status}</span></span> }
}
