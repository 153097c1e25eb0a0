//! A link to this very step, as text, as a QR code and as an `<iframe>`.

use crate::export::share::{address, iframe, qr_code};
use crate::input::grouped;
use crate::link::LONGEST_FRAGMENT;
use crate::ui::Page;
use crate::ui::browser::address::page_address;
use crate::ui::element::{El, el};
use crate::ui::widgets::copy_button;

pub fn view(page: &Page) -> El {
    let (link, here) = (&page.state.link, page_address());
    let notice = |text: &str| el("p.notice").child(text);
    let Some(address) = address(&here, link) else {
        let limit = grouped(LONGEST_FRAGMENT as u128);
        return notice(&format!(
            "This input is too long for a link, which holds {limit} characters. Export it as JSON and share the file."
        ));
    };
    let copyable = |name: &'static str, label: &'static str, text: String| {
        el("div.copyable")
            .child(el("input.field").attr("readonly", "").label(name).value(text.clone()))
            .child(copy_button("button", label, Box::new(move || text.clone())))
    };
    let code = match qr_code(&address) {
        Some((side, path)) => el("svg.qr")
            .test_id("qr")
            .attr("viewBox", format!("0 0 {side} {side}"))
            .attr("role", "img")
            .label("QR code of the link")
            .child(el("path").attr("d", path)),
        None => notice("This link is too long for a QR code, which holds 2,953 characters."),
    };
    let is_local =
        ["file:", "http://localhost", "http://127.0.0.1"].iter().any(|start| here.starts_with(start));
    el("div.share")
        .child(is_local.then(|| notice("This copy of the page is on your own computer, so the link opens only here. Put the page on a web server to share it.")))
        .child(copyable("Link", "Copy link", address))
        .child(code)
        .child(iframe(&here, link).map(|code| copyable("Code for a course page", "Copy iframe", code)))
}
