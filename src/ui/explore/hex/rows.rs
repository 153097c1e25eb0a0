//! The bytes in rows, each in hex and in bits. Of a long file, only the rows in sight are drawn.

use yew::prelude::*;

use crate::figure::Size;
use crate::figure::listing::Portion;
use crate::lesson::explore::hex::{Cell, Hex, Part, Piece};
use crate::ui::widgets::{Digits, Direction, Scroller};

/// In rem, from the sizes in packing.css.
const ROW_HEIGHT: f64 = 2.5;
const MOST_BYTES_DRAWN: usize = 128;

/// As many bytes as fit in a row, in fours where there is room.
pub fn columns_in(panel: Option<Size>) -> usize {
    const BYTE_PIXELS: f64 = 72.0;
    match panel.map_or(4, |panel| (panel.width / BYTE_PIXELS) as usize) {
        few @ ..4 => few.max(1),
        many => (many / 4 * 4).min(16),
    }
}

pub fn part_class(part: Part) -> &'static str {
    match part {
        Part::Code => "of-code",
        Part::Text => "of-text",
        Part::Bookkeeping => "of-bookkeeping",
        Part::Unwritten => "unwritten",
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub hex: Hex,
    pub columns: usize,
    pub chosen: Option<usize>,
    /// The byte to keep in sight.
    pub follow: usize,
}

#[component]
pub fn ByteRows(&Props { ref hex, columns, chosen, follow }: &Props) -> Html {
    let followed_row = follow.min(hex.byte_count() - 1) / columns;
    let drawn = hex.clone();
    let draw = move |portion: Portion| {
        html! {
            <div style={format!("--columns:{columns}")}>
                for row in portion.drawn {
                    <div key={row} class={classes!("hex-row", (row == followed_row).then_some("current"))}>
                        <small>{ row * columns }</small>
                        for cell in drawn.cells(row * columns..(row + 1) * columns) {
                            <ByteView is_chosen={chosen == Some(cell.index)} {cell} />
                        }
                    </div>
                }
            </div>
        }
    };
    html! {
        <Scroller
            name="The file’s bytes. The arrow keys move from byte to byte."
            direction={Direction::Down}
            count={hex.byte_count().div_ceil(columns)}
            is_long={hex.byte_count() > MOST_BYTES_DRAWN}
            follow={Some(followed_row)}
            least_length={|_| ROW_HEIGHT}
            {draw}
        />
    }
}

#[derive(PartialEq, Properties)]
struct ByteProps {
    cell: Cell,
    is_chosen: bool,
}

#[component]
fn ByteView(ByteProps { cell, is_chosen }: &ByteProps) -> Html {
    html! {
        <span class={classes!("hex-byte", is_chosen.then_some("lit"))} data-byte={cell.index.to_string()}>
            <b>{ &cell.hex }</b>
            <span>
                for piece in &cell.pieces {
                    <PieceView piece={piece.clone()} />
                }
            </span>
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub struct PieceProps {
    pub piece: Piece,
}

#[component]
pub fn PieceView(PieceProps { piece }: &PieceProps) -> Html {
    html! {
        <span class={classes!("piece", part_class(piece.part), piece.is_current.then_some("fresh"))}>
            <Digits digits={piece.digits.clone()} />
        </span>
    }
}
