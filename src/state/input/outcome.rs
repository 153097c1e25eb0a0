//! What comes of the input: a solution, a refusal, or nothing while it is empty.

use std::rc::Rc;

use crate::input::{Conventions, Exercise, InputError, Origin, Table, read_message, read_table, read_text};
use crate::lesson::Solution;
use crate::link::Link;

#[derive(Debug, Default, PartialEq)]
pub struct Outcome {
    pub solution: Option<Rc<Solution>>,
    /// Beside a solution, this is about the message, which is then left out.
    pub error: Option<InputError>,
    pub notices: Vec<String>,
    pub header_line: Option<usize>,
    /// The input is a text that would make a clean table.
    pub looks_like_table: bool,
}

impl Outcome {
    pub fn of(link: &Link) -> Outcome {
        let mut outcome = Outcome {
            looks_like_table: link.origin == Origin::Text && looks_like_table(&link.text),
            ..Outcome::default()
        };
        let exercise = match link.origin {
            Origin::Text if link.text.is_empty() => return outcome,
            Origin::Table if link.table.trim().is_empty() => return outcome,
            Origin::Text => read_text(&link.text, link.conventions),
            Origin::Table => outcome.read_table_and_message(link),
        };
        match exercise.and_then(|exercise| Solution::of(exercise, link.conventions)) {
            Ok(solution) => outcome.solution = Some(Rc::new(solution)),
            Err(error) => outcome.error = Some(error),
        }
        outcome
    }

    fn read_table_and_message(&mut self, link: &Link) -> Result<Exercise, InputError> {
        let Table { mut exercise, header_line, notices } = read_table(&link.table, link.conventions)?;
        (self.header_line, self.notices) = (header_line, notices);
        match read_message(&link.message, &exercise, link.conventions.case) {
            Ok((message, notice)) => {
                exercise.message = message;
                self.notices.extend(notice);
            }
            Err(error) => self.error = Some(error),
        }
        Ok(exercise)
    }
}

fn looks_like_table(text: &str) -> bool {
    let may_be = text.len() < 2000
        && text.bytes().filter(u8::is_ascii_digit).count() >= 3
        && text.bytes().any(|byte| byte.is_ascii_alphabetic());
    may_be
        && read_table(text, Conventions::default())
            .is_ok_and(|table| table.notices.is_empty() && table.exercise.entries.len() >= 3)
}
