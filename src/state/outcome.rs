//! What comes of the input: a solution, a refusal, or nothing while it is empty.

use std::rc::Rc;

use crate::input::{Exercise, InputError, Origin, Table, read_message, read_table, read_text};
use crate::lesson::Solution;
use crate::link::Link;

#[derive(Debug, Default, PartialEq)]
pub struct Outcome {
    pub solution: Option<Rc<Solution>>,
    /// Beside a solution, this is about the message, which is then left out.
    pub error: Option<InputError>,
    pub notices: Vec<String>,
    pub header_line: Option<usize>,
}

impl Outcome {
    pub fn of(link: &Link) -> Outcome {
        let mut outcome = Outcome::default();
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
