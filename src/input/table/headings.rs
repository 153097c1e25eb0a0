//! The words that label a table instead of being in it.

use super::Values;
use crate::input::Case;

const SYMBOL: &str = "symbol character char letter sym word item event name value key message \
    zeichen buchstabe symbole lettre caractère símbolo simbolo letra carácter символ 字符";
const WEIGHT: &str = "weight count frequency frequencies freq probability probabilities prob occurrence \
    percent percentage häufigkeit anzahl gewicht fréquence poids probabilité frecuencia probabilidad частота 频率";
const CODE: &str = "code codeword encoding binary bitstring codewort código код 编码";
const TOTAL: &str = "total sum summe gesamt somme suma σ ∑ итого 合计";
const TITLE: &str = "exercise week problem question table homework assignment lab sheet example task \
    chapter lecture quiz aufgabe exercice ejercicio";

fn has_word(cell: &str, words: &str) -> bool {
    if cell.len() > 60 {
        return false;
    }
    let cell = Case::Fold.apply(cell);
    let is_listed =
        |word: &str| words.split(' ').any(|listed| listed == word || word.strip_suffix('s') == Some(listed));
    cell.split(|character: char| character.is_ascii() && !character.is_ascii_alphabetic()).any(is_listed)
}

pub(super) fn names_symbols(cell: &str) -> bool {
    has_word(cell, SYMBOL) && !has_word(cell, WEIGHT) && !has_word(cell, CODE)
}

pub(super) fn names_values(cell: &str, values: Values) -> bool {
    match values {
        Values::Weights => has_word(cell, WEIGHT),
        Values::Codes => has_word(cell, CODE) && !has_word(cell, "length"),
    }
}

/// A lone σ is more likely a symbol, and single quotes always make one.
pub(super) fn names_total(cell: &str) -> bool {
    cell != "σ" && !cell.starts_with('\'') && has_word(cell, TOTAL)
}

pub(super) fn names_title(cell: &str) -> bool {
    !cell.starts_with('\'') && has_word(cell, TITLE)
}

/// Whether a symbol written as this bare word could be taken for a label.
pub(super) fn is_reserved(word: &str) -> bool {
    [SYMBOL, WEIGHT, CODE, TOTAL, TITLE].iter().any(|words| has_word(word, words))
}
