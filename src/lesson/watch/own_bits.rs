//! Decoding bits that the student typed or damaged.

use std::rc::Rc;

use crate::huffman::{Bit, Bits, Ending, NodeId, decode};
use crate::input::{InputError, plural, read_bits};
use crate::lesson::{Prose, Solution, prose};

const MOST_BITS: usize = 600;

/// A stretch of the bits, as the decoder cuts them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    pub start: usize,
    pub bits: Bits,
    /// `None` for the bits left over at the end.
    pub leaf: Option<NodeId>,
    /// The original did not have this symbol here.
    pub is_damaged: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trial {
    pub pieces: Vec<Piece>,
    /// The bits that differ from the original, if there are as many as it has.
    pub flipped: Vec<usize>,
    /// Where in the tree the bits run out.
    pub stuck_at: Option<NodeId>,
    pub explanation: Prose,
}

/// The bits on show, and what comes of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    pub typed: Rc<String>,
    pub is_untouched: bool,
    pub trial: Result<Trial, InputError>,
}

impl Attempt {
    /// Until the student has typed or flipped, the bits are those of the message.
    pub fn of(solution: &Solution, typed: Option<Rc<String>>) -> Attempt {
        let is_untouched = typed.is_none();
        let typed = typed.unwrap_or_else(|| Rc::new(undamaged(solution)));
        Attempt { trial: try_bits(solution, &typed), typed, is_untouched }
    }

    pub fn stuck_at(&self) -> Option<NodeId> {
        self.trial.as_ref().ok()?.stuck_at
    }
}

/// The start of the message, as far as it fits [`MOST_BITS`].
fn original(solution: &Solution) -> &[NodeId] {
    let mut len = 0;
    let fits = |leaf: &&NodeId| {
        len += solution.codes.code(**leaf).len();
        len <= MOST_BITS
    };
    &solution.exercise.message[..solution.exercise.message.iter().take_while(fits).count()]
}

/// The bits to start from, with a space between codes.
pub fn undamaged(solution: &Solution) -> String {
    original(solution)
        .iter()
        .map(|&leaf| solution.codes.code(leaf).to_string())
        .collect::<Vec<String>>()
        .join(" ")
}

/// `typed` with the bit at `index` flipped, and spaced as the decoder now cuts it.
pub fn flip(solution: &Solution, typed: &str, index: usize) -> Option<String> {
    let mut bits = read_bits(typed).ok()?;
    let bit = bits.0.get_mut(index)?;
    *bit = if *bit == Bit::Zero { Bit::One } else { Bit::Zero };
    let pieces = try_bits(solution, &bits.to_string()).ok()?.pieces;
    Some(pieces.iter().map(|piece| piece.bits.to_string()).collect::<Vec<String>>().join(" "))
}

/// Reads typed bits, up to the limit of what is shown bit by bit.
fn read_some_bits(typed: &str) -> Result<Bits, InputError> {
    let bits = read_bits(typed)?;
    if bits.len() > MOST_BITS {
        return Err(InputError(format!(
            "That is {}. Up to {MOST_BITS} are decoded here.",
            plural(bits.len(), "bit")
        )));
    }
    Ok(bits)
}

pub fn try_bits(solution: &Solution, typed: &str) -> Result<Trial, InputError> {
    let bits = read_some_bits(typed)?;
    let decoded = decode(solution.tree(), &bits);
    let sent = pieces_of(solution, original(solution));
    let sent_bits: Bits = solution.codes.encode(original(solution)).collect();
    let flipped: Vec<usize> = (0..bits.len())
        .filter(|&index| bits.len() == sent_bits.len() && bits[index] != sent_bits[index])
        .collect();

    let mut pieces = pieces_of(solution, &decoded.message);
    let lost: Vec<&Piece> =
        sent.iter().filter(|piece| !flipped.is_empty() && !pieces.contains(piece)).collect();
    let damage = explain_damage(solution, &lost, sent_bits.len());
    for piece in &mut pieces {
        piece.is_damaged = !flipped.is_empty() && !sent.contains(piece);
    }
    let start = solution.codes.encoded_len(&decoded.message);
    let left_over = Bits(bits[start..].to_vec());
    let (stuck_at, ending) = match decoded.ending {
        Ending::Complete => (None, Prose::default()),
        Ending::InsideCode(node) => {
            (Some(node), prose![" The bits stop inside a code: ", left_over, " does not reach a leaf."])
        }
        Ending::DeadEnd(index) => (None, prose![" Bit ", index + 1, " is a 1, but the only code is 0."]),
    };
    if !left_over.is_empty() {
        pieces.push(Piece { start, bits: left_over, leaf: None, is_damaged: true });
    }
    let opening = match damage {
        Some(damage) => damage,
        None if bits.is_empty() => prose!["Type some bits to decode them with this tree."],
        None if bits == sent_bits && sent.len() < solution.exercise.message.len() => {
            prose!["These are the first ", sent.len(), " symbols. Click a bit to flip it, or type your own."]
        }
        None if bits == sent_bits => prose!["Click a bit to flip it, or type your own."],
        None => prose!["Decoded ", plural(decoded.message.len(), "symbol"), "."],
    };
    Ok(Trial { pieces, flipped, stuck_at, explanation: prose![opening, ending] })
}

fn pieces_of(solution: &Solution, message: &[NodeId]) -> Vec<Piece> {
    let mut end = 0;
    let piece = |&leaf: &NodeId| {
        let (start, bits) = (end, solution.codes.code(leaf).clone());
        end += bits.len();
        Piece { start, bits, leaf: Some(leaf), is_damaged: false }
    };
    message.iter().map(piece).collect()
}

fn explain_damage(solution: &Solution, lost: &[&Piece], len: usize) -> Option<Prose> {
    let end = lost.last().map(|piece| piece.start + piece.bits.len())?;
    let leaves: Vec<NodeId> = lost.iter().filter_map(|piece| piece.leaf).collect();
    let recovery = if end < len {
        prose!["The decoder falls back into step at bit ", end + 1, "."]
    } else {
        prose!["The damage runs to the end."]
    };
    Some(prose![
        plural(lost.len(), "symbol"),
        " lost: ",
        solution.names().list(&leaves, 6),
        ". The dashes mark what is read instead. ",
        recovery
    ])
}
