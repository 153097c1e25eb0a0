//! A link to this very step, as text, as a QR code and as an `<iframe>`.

use yew::prelude::*;

use crate::export::share::{address, iframe, is_local, qr_code};
use crate::input::grouped;
use crate::link::{LONGEST_FRAGMENT, Link};
use crate::ui::browser::address::{one_file_address, page_address};
use crate::ui::widgets::CopyButton;

const ONLY_HERE: &str = "This copy of the page is on your own computer, so the link opens only here. \
                         Put the page on a web server to share it.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Link,
}

#[component]
pub fn ShareMenu(Props { link }: &Props) -> Html {
    let page = page_address();
    let Some(address) = address(&page, link) else {
        let limit = grouped(LONGEST_FRAGMENT as u128);
        return html! {
            <p class="notice">
                { format!("This input is too long for a link, which holds {limit} characters. ") }
                { "Export it as JSON and share the file." }
            </p>
        };
    };
    // A sandboxed frame may fetch no further files, and the one-file edition needs none.
    let embedded_page = one_file_address().unwrap_or_else(|| page.clone());
    html! {
        <div class="share">
            if is_local(&page) {
                <p class="notice">{ ONLY_HERE }</p>
            }
            <Copyable name="Link" label="Copy link" text={address.clone()} />
            if let Some((side, path)) = qr_code(&address) {
                <svg class="qr" data-testid="qr" viewBox={format!("0 0 {side} {side}")} role="img" aria-label="QR code of the link">
                    <path d={path} />
                </svg>
            } else {
                <p class="notice">{ "This link is too long for a QR code, which holds 2,953 characters." }</p>
            }
            if let Some(text) = iframe(&embedded_page, link) {
                <Copyable name="Code for a course page" label="Copy iframe" {text} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CopyableProps {
    name: &'static str,
    label: &'static str,
    text: AttrValue,
}

#[component]
fn Copyable(CopyableProps { name, label, text }: &CopyableProps) -> Html {
    let copied = text.clone();
    html! {
        <div class="copyable">
            <input class="field" readonly=true aria-label={*name} value={text} />
            <CopyButton class="button" label={*label} text={move |()| copied.to_string()} />
        </div>
    }
}
