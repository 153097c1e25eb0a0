//! Bits that the student types or flips, decoded with the current tree.

use std::rc::Rc;

use crate::huffman::{Bit, NodeId};
use crate::input::InputError;
use crate::lesson::Solution;
use crate::lesson::own_bits::{Piece, Trial, flip, try_bits, undamaged};
use crate::link::Text;
use crate::state::{Action, State};
use crate::ui::element::{El, el};
use crate::ui::widgets::{self, Field};
use crate::ui::{Page, browser};

const BITS: Field =
    Field { name: "Bits to decode", test_id: "own-bits", placeholder: "Type bits, such as 0110" };

pub struct Attempt {
    typed: Text,
    trial: Result<Trial, InputError>,
}

impl Attempt {
    pub fn of(state: &State, solution: &Solution) -> Attempt {
        let typed = state.own_bits.clone().unwrap_or_else(|| Rc::new(undamaged(solution)));
        Attempt { trial: try_bits(solution, &typed), typed }
    }

    pub fn stuck_at(&self) -> Option<NodeId> {
        self.trial.as_ref().ok()?.stuck_at
    }

    pub fn view(&self, page: &Page, solution: &Solution) -> El {
        let (state, typed) = (page.state.clone(), self.typed.clone());
        let flip_bit = page.handle(move |event| {
            Some(Action::TypeOwnBits(Some(Rc::new(flip(
                state.solution()?,
                &typed,
                browser::data_above(event, "data-bit")?,
            )?))))
        });
        let (row, explanation) =
            (el("div.flips").on_click(flip_bit), el("p.explanation").test_id("damage").live());
        let (row, explanation) = match &self.trial {
            Ok(trial) => (
                trial.pieces.iter().fold(row, |row, piece| with_cells(row, solution, trial, piece)),
                explanation.child(widgets::prose(&trial.explanation)),
            ),
            Err(error) => {
                (row, explanation.child(el("span.mistake").test_id("error").child(error.0.as_str())))
            }
        };
        el("div.own-bits")
            .child(el("div.scroller horizontal").child(row))
            .child(
                BITS.view(page, &self.typed, 1, self.trial.is_err(), |bits| Action::TypeOwnBits(Some(bits))),
            )
            .child(
                page.button("link", "Reset", Action::TypeOwnBits(None))
                    .attr("aria-disabled", page.state.own_bits.is_none()),
            )
            .child(explanation)
    }
}

/// Adds a piece's bits and, under them, its symbol. All are cells of one grid and keyed by position,
/// so a bit keeps the focus when a flip regroups them.
fn with_cells(row: El, solution: &Solution, trial: &Trial, piece: &Piece) -> El {
    let bit = |(index, &bit): (usize, &Bit)| {
        widgets::button(if bit == Bit::One { "one" } else { "zero" }, "")
            .key(2 * index)
            .class_if(trial.flipped.contains(&index), "flipped")
            .attr("data-bit", index)
            .label(format!("Flip bit {}, now {}", index + 1, bit.digit()))
            .child(bit.digit().to_string())
    };
    let symbol = el("span")
        .key(2 * (piece.start + piece.bits.len()) - 1)
        .class_if(piece.is_damaged, "damaged")
        .attr("data-leaf", piece.leaf.map(NodeId::index))
        .attr("style", format!("grid-column:{}/span {}", piece.start + 1, piece.bits.len()))
        .child(
            piece
                .leaf
                .map_or_else(|| el("span").child("?"), |leaf| widgets::chip(&solution.names().chip(leaf))),
        );
    row.children((piece.start..).zip(piece.bits.iter()).map(bit)).child(symbol)
}
