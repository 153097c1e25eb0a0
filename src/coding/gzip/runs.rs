//! Code lengths, run-length coded (RFC 1951, section 3.2.7). Most bytes are not in a text, so
//! most lengths are 0. The symbols 0 to 15 are one length each, and 16 to 18 stand for several.

use std::ops::Range;

pub const RUN_SYMBOLS: usize = 19;

/// A symbol for several equal lengths. The extra bits after it say how many more than `least`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repeat {
    pub symbol: usize,
    pub least: usize,
    pub extra_bits: usize,
}

pub const SAME_AGAIN: Repeat = Repeat { symbol: 16, least: 3, extra_bits: 2 };
pub const FEW_ZEROS: Repeat = Repeat { symbol: 17, least: 3, extra_bits: 3 };
pub const MANY_ZEROS: Repeat = Repeat { symbol: 18, least: 11, extra_bits: 7 };

impl Repeat {
    pub fn of_symbol(symbol: usize) -> Option<Repeat> {
        [SAME_AGAIN, FEW_ZEROS, MANY_ZEROS].into_iter().find(|repeat| repeat.symbol == symbol)
    }

    pub fn most(self) -> usize {
        self.least + (1 << self.extra_bits) - 1
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    pub symbol: usize,
    /// Which of the lengths it stands for, and what they all are.
    pub covers: Range<usize>,
    pub length: usize,
}

impl Run {
    pub fn repeat(&self) -> Option<Repeat> {
        Repeat::of_symbol(self.symbol)
    }
}

/// Always takes the longest run that fits.
pub fn encode(lengths: &[usize]) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut start = 0;
    while let Some(&length) = lengths.get(start) {
        let equal = lengths[start..].iter().take_while(|&&next| next == length).count();
        let repeat = match length {
            0 if equal >= MANY_ZEROS.least => Some(MANY_ZEROS),
            0 => Some(FEW_ZEROS),
            _ if lengths[..start].last() == Some(&length) => Some(SAME_AGAIN),
            _ => None,
        };
        let (symbol, count) = match repeat {
            Some(repeat) if equal >= repeat.least => (repeat.symbol, equal.min(repeat.most())),
            _ => (length, 1),
        };
        runs.push(Run { symbol, covers: start..start + count, length });
        start += count;
    }
    runs
}
