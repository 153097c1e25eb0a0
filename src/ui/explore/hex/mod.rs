//! The annotated hex view: a file's bytes, what the one pointed at holds, and the file to take away.

mod annotation;
mod download;
mod rows;

use yew::prelude::*;

use crate::figure::Id;
use crate::input::plural;
use crate::lesson::explore::hex::Hex;
use crate::ui::browser::{self, size::use_size};
use crate::ui::widgets::Panel;
use annotation::{AnnotationView, Legend};
use download::DownloadButton;
use rows::{ByteRows, columns_in};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub hex: Hex,
    /// Gets the nodes that the byte pointed at stands for.
    pub on_light: Callback<Vec<Id>>,
}

/// Which byte the student asks about.
#[derive(Clone, Copy, Default, PartialEq)]
struct Cursor {
    /// Under the mouse.
    pointed: Option<usize>,
    /// Clicked, or reached by keys.
    chosen: Option<usize>,
    /// Last reached by keys. Only that is kept in sight, so that nothing moves under the mouse.
    followed: Option<usize>,
}

#[component]
pub fn HexPanel(Props { hex, on_light }: &Props) -> Html {
    let node = use_node_ref();
    let columns = columns_in(use_size(&node));
    let cursor = use_state_eq(Cursor::default);
    use_effect_with(hex.clone(), {
        let cursor = cursor.setter();
        move |_| cursor.set(Cursor::default())
    });
    let byte = cursor.pointed.or(cursor.chosen).filter(|&byte| byte < hex.byte_count());
    let annotation = byte.map(|byte| hex.annotate(byte)).unwrap_or_default();
    use_effect_with((annotation.nodes.clone(), on_light.clone()), |(nodes, on_light)| {
        on_light.emit(nodes.clone());
        let on_light = on_light.clone();
        move || on_light.emit(Vec::new())
    });

    let onpointerover = updating(&cursor, |cursor, event: PointerEvent| Cursor {
        pointed: browser::data_above(&event, "data-byte").filter(|_| event.pointer_type() == "mouse"),
        ..cursor
    });
    let onpointerleave = updating(&cursor, |cursor, _: PointerEvent| Cursor { pointed: None, ..cursor });
    let onclick = updating(&cursor, |cursor, event: MouseEvent| Cursor {
        chosen: browser::data_above(&event, "data-byte").filter(|&byte| cursor.chosen != Some(byte)),
        ..cursor
    });
    let start = hex.current_byte();
    let onfocusin = updating(&cursor, move |cursor, event: FocusEvent| {
        let came_by_keys = browser::closest(&event, ".scroller:focus-visible").is_some();
        if came_by_keys { Cursor::at(cursor.chosen.unwrap_or(start)) } else { cursor }
    });
    let moving = hex.clone();
    let onkeydown = updating(&cursor, move |cursor, event: KeyboardEvent| {
        let is_plain = !(event.alt_key() || event.ctrl_key() || event.meta_key());
        match moving.moved(cursor.chosen.unwrap_or(start), &event.key(), columns).filter(|_| is_plain) {
            Some(byte) => {
                event.prevent_default();
                Cursor::at(byte)
            }
            None => cursor,
        }
    });

    html! {
        <Panel
            title="The file"
            remark={plural(hex.written / 8, "byte")}
            class="hex-view"
            tools={html! { <DownloadButton hex={hex.clone()} /> }}
        >
            <div
                ref={node}
                class="hex-bytes"
                data-testid="packed"
                data-hex={hex.all_hex()}
                {onpointerover}
                {onpointerleave}
                {onclick}
                {onfocusin}
                {onkeydown}
            >
                <ByteRows hex={hex.clone()} {columns} chosen={byte} follow={cursor.followed.unwrap_or(start)} />
            </div>
            <div class="hex-annotation" data-testid="annotation" role="status" tabindex="0">
                if let Some(byte) = byte {
                    <AnnotationView {byte} {annotation} />
                } else {
                    <Legend fills_from_the_right={hex.fills_from_the_right()} />
                }
            </div>
        </Panel>
    }
}

impl Cursor {
    fn at(byte: usize) -> Cursor {
        Cursor { pointed: None, chosen: Some(byte), followed: Some(byte) }
    }
}

fn updating<E>(cursor: &UseStateHandle<Cursor>, next: impl Fn(Cursor, E) -> Cursor + 'static) -> Callback<E> {
    let cursor = cursor.clone();
    Callback::from(move |event| cursor.set(next(*cursor, event)))
}
