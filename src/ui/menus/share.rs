//! A link to this very step, as text, as a QR code and as an `<iframe>`.

use yew::prelude::*;

use crate::export::share::{address, iframe, qr_code};
use crate::input::grouped;
use crate::link::LONGEST_FRAGMENT;
use crate::ui::Page;
use crate::ui::browser::address::page_address;
use crate::ui::widgets::CopyButton;

pub fn view(page: &Page) -> Html {
    let (link, here) = (&page.state.link, page_address());
    let Some(address) = address(&here, link) else {
        let limit = grouped(LONGEST_FRAGMENT as u128);
        return html! { <p class="notice">{"This input is too long for a link, which holds "}{limit}{" characters. Export it as JSON and share the file."}</p> };
    };
    let copyable = |name: &'static str, label: &'static str, text: String| {
        let value = text.clone();
        html! {
            <div class="copyable">
                <input class="field" readonly=true aria-label={name} {value} />
                <CopyButton class="button" {label} text={Callback::from(move |()| text.clone())} />
            </div>
        }
    };
    let code = match qr_code(&address) {
        Some((side, path)) => html! {
            <svg class="qr" data-testid="qr" viewBox={format!("0 0 {side} {side}")} role="img" aria-label="QR code of the link"><path d={path} /></svg>
        },
        None => {
            html! { <p class="notice">{"This link is too long for a QR code, which holds 2,953 characters."}</p> }
        }
    };
    let is_local =
        here.starts_with("file:") || ["//localhost", "//127.0.0.1"].iter().any(|host| here.contains(host));
    html! {
        <div class="share">
            {is_local.then(|| html! { <p class="notice">{"This copy of the page is on your own computer, so the link opens only here. Put the page on a web server to share it."}</p> })}
            {copyable("Link", "Copy link", address)}
            {code}
            {iframe(&here, link).map(|code| copyable("Code for a course page", "Copy iframe", code))}
        </div>
    }
}
