//! How much of the input a reading explains, and when one reading gives way to another.

use std::collections::{HashMap, HashSet};

use super::cut::{Cut, is_mark};
use super::headings;
use super::layout::Source;
use super::number::is_number;
use super::pairs::Pair;
use super::reading::Reading;
use super::sought::Sought;
use super::spelling::{is_plainly_symbol, read_symbol};
use crate::input::Symbol;

/// The points for a symbol with its value: any symbol, one that the exercise has, and one that is listed twice.
const EXPLAINED: usize = 4;
const EXPECTED: usize = 12;
const REPEATED: usize = 1;
/// Taken off. It is less than a symbol, so it only breaks a tie.
const DOUBTFUL: usize = 2;

#[derive(Debug, Default)]
pub(super) struct Score {
    points: usize,
    /// The rows that would end in an error.
    pub faults: usize,
    /// The symbols were made up, or one ends in a number, as `a 0,25` does when it is cut at the comma.
    is_doubtful: bool,
}

impl Score {
    pub fn of(reading: &Reading, sought: Sought) -> Score {
        let Reading { layout, pairs, .. } = reading;
        let trusts_shape = reading.trusts_shape();
        let mut points: HashMap<Symbol, usize> = HashMap::new();
        let mut faults = 0;
        for pair in pairs {
            let Some(symbol) = read_symbol(&pair.symbol).filter(|_| pair.has_value || trusts_shape) else {
                faults += 1;
                continue;
            };
            let is_expected = !layout.has_supplied_symbols && sought.knows(&pair.symbol);
            let worth = if is_expected { EXPECTED } else { EXPLAINED };
            let is_repeated = points.contains_key(&symbol);
            faults += usize::from(is_repeated || !pair.has_value);
            points.insert(symbol, if is_repeated { REPEATED } else { worth });
        }
        // Once the exercise has all its codes, taking in a further line explains nothing.
        let expected = points.values().filter(|&&points| points == EXPECTED).count();
        if sought.known().is_some_and(|known| known.count() == expected) {
            points.retain(|_, points| *points == EXPECTED);
        }
        let ends_in_a_value = |pair: &Pair| {
            pair.symbol.rsplit_once([' ', '\t']).is_some_and(|(_, end)| sought.value_in(end).is_some())
        };
        let is_doubtful =
            layout.has_supplied_symbols || layout.header_line.is_none() && pairs.iter().any(ends_in_a_value);
        let points = points.values().sum::<usize>().saturating_sub(if is_doubtful { DOUBTFUL } else { 0 });
        Score { points, faults, is_doubtful }
    }
}

impl Reading {
    /// Chance seldom makes all rows equally wide, so a few bad values among them are slips.
    fn trusts_shape(&self) -> bool {
        self.layout.is_rectangular && !self.columns.has_labels && 2 * self.value_count() > self.pairs.len()
    }

    /// Whether there is no need to try further cuts. Balanced brackets are no accident, nor is a joiner
    /// in every pair, a frame of bars, or a header as wide as every row. `strays` are the cut's rows that are no pair.
    pub fn is_certain(&self, cut: Cut, text: &str, strays: usize) -> bool {
        let text = text.trim();
        let count = self.value_count();
        let is_clean = self.score.faults == 0 && !self.score.is_doubtful;
        let is_headed = self.layout.header_line.is_some() && self.trusts_shape();
        match cut {
            Cut::Brackets => count > 1 && (is_clean || text.starts_with(['{', '[', '`'])),
            Cut::Keyed if count == 1 => is_clean && strays == 0 && !self.pairs[0].value.contains(' '),
            Cut::Keyed => is_clean && strays < count.min(3),
            Cut::Piped => is_headed || count > 1 && is_clean && text.starts_with('|') && text.ends_with('|'),
            Cut::Delimited(b'\t') if count > 2 && is_clean && self.layout.is_rectangular => true,
            Cut::Delimited(_) => is_headed,
            Cut::Spaced | Cut::Glued | Cut::Tokens => false,
        }
    }

    /// By more points, or by as many with fewer faults.
    pub fn beats(&self, other: &Reading) -> bool {
        let is_cleaner = self.score.faults < other.score.faults
            && self.pairs.len() > 1
            && !other.trusts_shape()
            && !self.hides_a_slip_of(other);
        self.score.points > other.score.points || self.score.points == other.score.points && is_cleaner
    }

    /// What is picked out of tokens skips all that does not fit, and finds a pattern in any table.
    /// So a table that mostly reads gives way only for a good reason.
    pub fn may_replace(&self, table: &Reading) -> bool {
        let is_share = |pair: &Pair| pair.symbol.contains('.') && is_number(&pair.symbol);
        let has_words = table.pairs.iter().all(|pair| pair.symbol.contains(char::is_alphabetic));
        let mostly_reads =
            table.pairs.len() > 1 && 2 * table.score.faults < table.pairs.len() + usize::from(has_words);
        if !mostly_reads || table.pairs.iter().any(is_share) {
            return true;
        }
        let is_one_line = table.pairs.iter().all(|pair| pair.line == table.pairs[0].line);
        let finds_symbols = table.layout.has_supplied_symbols && !self.layout.has_supplied_symbols;
        let has_reason = match self.layout.source {
            _ if table.score.faults == 0 && table.layout.header_line.is_some() => false,
            Source::Lists if !self.layout.has_supplied_symbols => true,
            Source::Lists | Source::Records => is_one_line && table.score.faults > 0 || finds_symbols,
            Source::Sentences | Source::Table => {
                self.score.points > table.score.points && table.score.faults > 0
            }
        };
        has_reason && !self.hides_a_slip_of(table)
    }

    /// Whether this reading passes over a symbol to which `other` could give no value.
    fn hides_a_slip_of(&self, other: &Reading) -> bool {
        let symbols: HashSet<Symbol> =
            self.pairs.iter().filter_map(|pair| read_symbol(&pair.symbol)).collect();
        let is_hidden = |pair: &Pair| {
            let is_symbol = is_plainly_symbol(&pair.symbol)
                && !is_mark(&pair.symbol)
                && !is_number(&pair.symbol)
                && !headings::is_variable(&pair.symbol);
            !pair.has_value
                && is_symbol
                && read_symbol(&pair.symbol).is_some_and(|symbol| !symbols.contains(&symbol))
        };
        other.pairs.iter().any(is_hidden)
    }
}
