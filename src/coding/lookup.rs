//! Decoding with a table: the next few bits, as a number, are the row that names the symbol.

use std::ops::Range;

use super::bit_stream::BitOrder;
use crate::huffman::{Bit, Bits};

/// Each bit doubles the table, so it stops where gzip's codes do.
pub const WIDEST_TABLE: usize = 15;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LookupTable {
    /// How many bits are looked at: those of the longest code, up to [`WIDEST_TABLE`].
    pub width: usize,
    /// The symbol whose code the row's bits start with. `None` if they start only longer codes, or none.
    pub rows: Vec<Option<usize>>,
    codes: Vec<Bits>,
}

/// One symbol, decoded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lookup {
    /// Where its code starts.
    pub position: usize,
    pub row: usize,
    pub symbol: usize,
}

impl LookupTable {
    /// `codes` is a prefix code, by symbol.
    pub fn of(codes: &[Bits]) -> LookupTable {
        let width = codes.iter().map(|code| code.len()).max().unwrap_or(0).min(WIDEST_TABLE);
        let mut table = LookupTable { width, rows: vec![None; 1 << width], codes: codes.to_vec() };
        for (symbol, code) in codes.iter().enumerate().filter(|(_, code)| code.len() <= width) {
            let rows = table.rows_of(code);
            table.rows[rows].fill(Some(symbol));
        }
        table
    }

    /// The rows that a code can lead to, whatever bits follow it.
    pub fn rows_of(&self, code: &Bits) -> Range<usize> {
        let first = row_of(code, self.width);
        first..first + (1 << self.width.saturating_sub(code.len()))
    }

    /// Stops where the bits end or are no code.
    pub fn decode(&self, bits: &[Bit]) -> Vec<Lookup> {
        let mut lookups = Vec::new();
        let mut position = 0;
        while position < bits.len() {
            let rest = &bits[position..];
            let row = row_of(rest, self.width);
            let too_long_for_the_table = || self.codes.iter().position(|code| rest.starts_with(code));
            let Some(symbol) = self.rows[row].or_else(too_long_for_the_table) else { break };
            if self.codes[symbol].len() > rest.len() {
                break;
            }
            lookups.push(Lookup { position, row, symbol });
            // Only the code is used up. The other bits that we looked at belong to the next one.
            position += self.codes[symbol].len();
        }
        lookups
    }

    /// A row's number in binary.
    pub fn bits_of(&self, row: usize) -> Bits {
        (0..self.width).rev().map(|place| Bit::BOTH[row >> place & 1]).collect()
    }
}

/// The first `width` bits as a number, with zeros for those that are missing.
fn row_of(bits: &[Bit], width: usize) -> usize {
    let word = BitOrder::HighFirst.word(&bits[..width.min(bits.len())]);
    (word.value as usize) << (width - word.width)
}
