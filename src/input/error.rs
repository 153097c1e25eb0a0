//! Refusals, worded for the person who typed the input.

use super::grouped;
use crate::huffman::{MAX_LEAVES, WeightError};

/// The longest input, in bytes of UTF-8.
pub const MAX_TEXT_BYTES: usize = 10 * 1024 * 1024;

/// One or two plain sentences that name the cause, and the line where there is one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct InputError(pub String);

impl InputError {
    pub fn too_long(what: &str, bytes: u64) -> InputError {
        InputError(format!(
            "{what} has {} bytes. The limit is 10 MB ({} bytes).",
            grouped(bytes.into()),
            grouped(MAX_TEXT_BYTES as u128)
        ))
    }
}

impl From<WeightError> for InputError {
    fn from(error: WeightError) -> InputError {
        InputError(match error {
            WeightError::NoSymbols => "There is no symbol with a weight above 0.".into(),
            WeightError::ZeroWeight => "A symbol of weight 0 cannot get a code.".into(),
            WeightError::TooManySymbols => {
                format!("There are too many different symbols. The limit is {}.", grouped(MAX_LEAVES as u128))
            }
            WeightError::TotalTooLarge => "The weights add up to more than the limit of 10^30.".into(),
        })
    }
}
