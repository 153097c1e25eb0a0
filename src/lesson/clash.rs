//! Why a code is not a prefix code, in words. Check and a given code both say it.

use super::{Prose, prose};
use crate::huffman::{Bits, NodeId, readings};

/// Writes symbols one after another.
pub type Spell<'a> = &'a dyn Fn(&[NodeId]) -> Prose;

/// The code of the first symbol is the start of the second's.
pub fn explain_clash(codes: &[Bits], clash: [NodeId; 2], spell: Spell) -> Prose {
    let [short, long] = clash.map(|leaf| &codes[leaf.index()]);
    let [first, second] = clash.map(|leaf| spell(&[leaf]));
    if short == long {
        prose![first, " and ", second, " have the same code, ", short, "."]
    } else {
        prose!["The code of ", first, ", ", short, ", is the start of the code of ", second, ", ", long, "."]
    }
}

/// `ambiguity` is a shortest bitstring with two readings, if there is one.
pub fn explain_ambiguity(codes: &[Bits], ambiguity: Option<&Bits>, spell: Spell) -> Prose {
    let Some(bits) = ambiguity else {
        return prose![
            "It is uniquely decodable all the same: no bitstring has two readings. ",
            "But a decoder has to look ahead, and a Huffman code is always a prefix code."
        ];
    };
    let both: Vec<Prose> = readings(codes, bits, 2).listed.iter().map(|reading| spell(reading)).collect();
    prose![
        "It is ambiguous, even with as few bits as ",
        bits,
        ", which has two readings: ",
        Prose::list(&both, 0),
        "."
    ]
}
