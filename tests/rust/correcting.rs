//! The grid and the one-click switches, through the state.

use super::support::code_table;
use crate::link::encode_form;
use crate::state::{Correction, Field, GridEdit, InputAction, State};

fn opened(parameters: &[(&str, &str)], field: Field) -> State {
    let mut state = State::of_fragment(&encode_form(parameters));
    state.apply(InputAction::Correct(field, Correction::OpenGrid));
    state
}

fn edit(state: &mut State, field: Field, edit: GridEdit) {
    state.apply(InputAction::Correct(field, Correction::Edit(edit)));
}

fn typing(row: usize, column: usize, text: &str) -> GridEdit {
    GridEdit::Type { row, column, text: text.into() }
}

#[test]
fn the_grid_mends_an_error_and_the_original_comes_back() {
    let pasted = "letter,count,old\na,5,1\nb,n/a,7\nc,2,3";
    let mut state = opened(&[("table", pasted)], Field::Source);
    edit(&mut state, Field::Source, GridEdit::AddRow);
    assert_eq!(*state.link.table, pasted);
    assert!(state.solution().is_none() && !state.is_corrected(Field::Source));

    edit(&mut state, Field::Source, typing(1, 1, "9"));
    edit(&mut state, Field::Source, GridEdit::RemoveRow(0));
    assert_eq!(*state.link.table, "b: 9\nc: 2");
    assert_eq!(code_table(state.solution().unwrap()).len(), 2);

    edit(&mut state, Field::Source, GridEdit::TakeValuesFrom(2));
    assert_eq!(*state.link.table, "b: 7\nc: 3");
    state.apply(InputAction::Correct(Field::Source, Correction::Restore));
    assert_eq!(*state.link.table, pasted);
    assert!(!state.is_corrected(Field::Source));
}

#[test]
fn typing_in_the_text_leaves_the_grid_behind() {
    let mut state = opened(&[("table", "a 1, b 2")], Field::Source);
    edit(&mut state, Field::Source, typing(0, 0, " "));
    assert_eq!(*state.link.table, "space: 1\nb: 2");
    state.apply(InputAction::Type(String::from("x 3, y 4").into()));
    assert!(!state.is_corrected(Field::Source));
    state.apply(InputAction::Correct(Field::Source, Correction::OpenGrid));
    assert_eq!(state.grid(Field::Source).unwrap().rows, [["x", "3"], ["y", "4"]]);
}

#[test]
fn an_answers_grid_lists_the_symbols_that_wait_for_a_code() {
    let mut state = opened(&[("text", "a b"), ("view", "check"), ("answer", "b = 1")], Field::Answer);
    assert_eq!(state.grid(Field::Answer).unwrap().rows, [["b", "1"], ["space", ""], ["a", ""]]);
    edit(&mut state, Field::Answer, typing(1, 1, "00"));
    assert_eq!(*state.link.answer, "b: 1\nspace: 00");
}
