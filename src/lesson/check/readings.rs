//! All the ways to read some bits with a student's code.

use super::Report;
use crate::huffman::{Bits, NodeId, readings};
use crate::input::{InputError, grouped, isolated, plural, read_bits};
use crate::lesson::{Prose, Solution, Span};

const MOST_READINGS: usize = 20;

/// How many ways there are to read the typed bits with the student's code, and the first of them.
pub fn all_readings(
    solution: &Solution,
    report: &Report,
    typed: &str,
) -> Result<(String, Vec<Prose>), InputError> {
    const MOST_BITS: usize = 100;
    let bits = read_bits(typed)?;
    if bits.len() > MOST_BITS {
        return Err(InputError(format!(
            "That is {}. Readings are listed for up to {MOST_BITS}.",
            plural(bits.len(), "bit")
        )));
    }
    // Every code that was typed counts, also for a symbol that the exercise lacks.
    let codes: Vec<Bits> = report
        .codes
        .iter()
        .chain(report.unknown.iter().map(|(_, code)| code))
        .map(|code| Bits::of_digits(code))
        .collect();
    let found = readings(&codes, &bits, MOST_READINGS);
    let summary = match found.count {
        0 => "No reading: these bits cannot be cut into your codes.".into(),
        u64::MAX => format!("More readings than can be counted. The first {MOST_READINGS}:"),
        count if count > MOST_READINGS as u64 => {
            format!("{} readings. The first {MOST_READINGS}:", grouped(count.into()))
        }
        count => plural(count as usize, "reading") + ":",
    };
    let span = |&leaf: &NodeId| match leaf.index().checked_sub(report.codes.len()) {
        None => Span::Symbol(solution.names().chip(leaf)),
        Some(index) => {
            let label = report.unknown[index].0.label();
            let gap = if label.text.chars().nth(1).is_some() { " " } else { "" };
            Span::Strong(format!("{gap}{}{gap}", isolated(&label.text)))
        }
    };
    Ok((summary, found.listed.iter().map(|reading| Prose(reading.iter().map(span).collect())).collect()))
}
