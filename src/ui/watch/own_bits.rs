//! Bits that the student types or flips, decoded with the current tree.

use std::rc::Rc;

use yew::prelude::*;

use crate::huffman::{Bit, NodeId};
use crate::input::InputError;
use crate::lesson::Solution;
use crate::lesson::own_bits::{Piece, Trial, flip, try_bits, undamaged};
use crate::link::Text;
use crate::state::{Action, State};
use crate::ui::widgets::{self, Button, Field};
use crate::ui::{Page, browser};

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

    pub fn view(&self, page: &Page, solution: &Solution) -> Html {
        let typed = self.typed.clone();
        let onclick = page.dispatch.filter_reform(move |event: MouseEvent| {
            Some(Action::TypeOwnBits(Some(Rc::new(flip(&typed, browser::data_above(&event, "data-bit")?)))))
        });
        let onclick = Callback::from(move |event| _ = onclick.emit(event));
        let (row, explanation) = match &self.trial {
            Ok(trial) => (
                trial.pieces.iter().flat_map(|piece| cells(solution, trial, piece)).collect(),
                widgets::prose(&trial.explanation),
            ),
            Err(error) => (Vec::new(), html! { <span class="mistake" data-testid="error">{&error.0}</span> }),
        };
        let reset = Button::new("link", "Reset").disabled(page.state.own_bits.is_none());
        html! {
            <div class="own-bits">
                <div class="scroller horizontal"><div class="flips" {onclick}>{for row}</div></div>
                <Field name="Bits to decode" placeholder="Type bits, such as 0110" test_id="own-bits" is_invalid={self.trial.is_err()}
                    text={&self.typed} on_type={page.dispatch.reform(|bits| Action::TypeOwnBits(Some(bits)))} />
                {reset.view(page.on_click(Action::TypeOwnBits(None)))}
                <p class="explanation" data-testid="damage" aria-live="polite">{explanation}</p>
            </div>
        }
    }
}

/// A piece's bits and, under them, its symbol. All are cells of one grid and keyed by position,
/// so a bit keeps the focus when a flip regroups them.
fn cells(solution: &Solution, trial: &Trial, piece: &Piece) -> Vec<Html> {
    let bit = |(index, bit): (usize, &Bit)| {
        let class = classes!(
            (*bit == Bit::One).then_some("one"),
            trial.flipped.contains(&index).then_some("flipped")
        );
        html! { <button key={2 * index} type="button" {class} data-bit={index.to_string()} aria-label={format!("Flip bit {}, now {}", index + 1, bit.digit())}>{bit.digit()}</button> }
    };
    let mut cells: Vec<Html> = (piece.start..).zip(piece.bits.iter()).map(bit).collect();
    let symbol = piece.leaf.map_or("?".into(), |leaf| widgets::chip(&solution.names().chip(leaf)));
    let style = format!("grid-column:{}/span {}", piece.start + 1, piece.bits.len());
    cells.push(html! { <span key={2 * (piece.start + piece.bits.len()) - 1} class={piece.is_damaged.then_some("damaged")} {style}>{symbol}</span> });
    cells
}
