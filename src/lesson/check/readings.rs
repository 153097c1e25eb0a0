//! All the ways to read some bits with a student's code.

use super::Report;
use crate::huffman::readings;
use crate::input::{InputError, grouped, plural, read_bits};
use crate::lesson::{Prose, Solution};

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
    let found = readings(&report.codes, &bits, MOST_READINGS);
    let summary = match found.count {
        0 => "No reading: these bits cannot be cut into your codes.".into(),
        u64::MAX => format!("More readings than can be counted. The first {MOST_READINGS}:"),
        count if count > MOST_READINGS as u64 => {
            format!("{} readings. The first {MOST_READINGS}:", grouped(count.into()))
        }
        count => plural(count as usize, "reading") + ":",
    };
    Ok((summary, found.listed.iter().map(|reading| solution.names().spell(reading)).collect()))
}
