//! Opening a `.huf`, with words for each way in which one can be damaged.

use super::{InputError, MAX_TEXT_BYTES, Symbol, grouped, plural};
use crate::coding::huf::{Damage, unpack};

/// The bytes that were packed.
pub(super) fn unpack_huf(name: &str, file: &[u8]) -> Result<Vec<u8>, InputError> {
    match unpack(file, MAX_TEXT_BYTES) {
        Ok(bytes) if bytes.is_empty() => Err(InputError(format!("“{name}” holds no text: its length is 0."))),
        Ok(bytes) => Ok(bytes),
        Err(damage) => Err(InputError(format!("“{name}” {}", describe(damage)))),
    }
}

fn describe(damage: Damage) -> String {
    match damage {
        Damage::EndsInTree => "is cut short, or holds no valid tree: it ends before its tree does.".into(),
        Damage::TreeTooLarge => "holds no valid tree: it would have more leaves than the 256 bytes.".into(),
        Damage::RepeatedLeaf(byte) => {
            format!("holds no valid tree: two leaves stand for “{}”.", Symbol::of_byte(byte).label().text)
        }
        Damage::EndsInCount => "is cut short: it ends before the length of its text.".into(),
        Damage::TooLong(count) => format!(
            "claims to hold {} bytes. The limit is 10 MB ({} bytes).",
            grouped(count.into()),
            grouped(MAX_TEXT_BYTES as u128)
        ),
        Damage::EndsInCodes { decoded, count } => {
            format!(
                "is cut short: it ends after {} of its text’s {}.",
                grouped(decoded as u128),
                plural(count, "byte")
            )
        }
        Damage::Leftover(count) => {
            format!(
                "is damaged, or has another layout: it goes on for {} after its last code.",
                plural(count, "byte")
            )
        }
    }
}
