//! The fixed code in which a symbol is spelled out the first time. Both ends know it in advance.

use super::Value;
use crate::coding::Digit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fixed {
    /// A character as its one to four bytes of UTF-8. The first byte tells how many there are.
    Utf8,
    /// A byte as its eight bits.
    Byte,
    /// The code of Sayood's textbook: a to t are 0 to 19 in five bits, u to z are 10 to 15 in four.
    Letters,
}

const A: Value = 'a' as Value;

impl Fixed {
    pub fn can_spell(self, value: Value) -> bool {
        match self {
            Fixed::Utf8 => char::from_u32(value).is_some(),
            Fixed::Byte => value < 256,
            Fixed::Letters => (A..A + 26).contains(&value),
        }
    }

    pub(super) fn spell(self, value: Value) -> Vec<Digit> {
        match self {
            Fixed::Utf8 => {
                let character = String::from_iter(char::from_u32(value));
                character.bytes().flat_map(|byte| write_number(byte.into(), 8)).collect()
            }
            Fixed::Byte => write_number(value, 8),
            Fixed::Letters if value - A < 20 => write_number(value - A, 5),
            Fixed::Letters => write_number(value - A - 10, 4),
        }
    }

    pub(super) fn read(self, bits: &mut impl Iterator<Item = Digit>) -> Option<Value> {
        match self {
            Fixed::Utf8 => {
                let mut bytes = vec![read_number(bits, 8)? as u8];
                for _ in 1..bytes[0].leading_ones() {
                    bytes.push(read_number(bits, 8)? as u8);
                }
                str::from_utf8(&bytes).ok()?.chars().next().map(Value::from)
            }
            Fixed::Byte => read_number(bits, 8),
            Fixed::Letters => match read_number(bits, 4)? {
                start @ ..10 => Some(A + 2 * start + read_number(bits, 1)?),
                whole => Some(A + whole + 10),
            },
        }
    }
}

fn write_number(number: u32, width: u32) -> Vec<Digit> {
    (0..width).rev().map(|place| (number >> place & 1) as Digit).collect()
}

fn read_number(bits: &mut impl Iterator<Item = Digit>, width: u32) -> Option<u32> {
    (0..width).try_fold(0, |number, _| Some(2 * number + u32::from(bits.next()?)))
}
