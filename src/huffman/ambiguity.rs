//! What can go wrong when one code is the start of another.
//! Codes are in leaf order; an empty one stands for a symbol that has none.

use std::collections::HashSet;

use super::{Bit, Bits, NodeId};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Readings {
    /// The first few ways to read the bits.
    pub listed: Vec<Vec<NodeId>>,
    /// How many ways there are, or `u64::MAX` for that many or more.
    pub count: u64,
}

/// The ways to cut `bits` into codes, of which at most `cap` are listed.
pub fn readings(codes: &[Bits], bits: &[Bit], cap: usize) -> Readings {
    let fitting = |start: usize| {
        let fits = move |(_, code): &(usize, &Bits)| !code.is_empty() && bits[start..].starts_with(code);
        codes.iter().enumerate().filter(fits).map(move |(leaf, code)| (NodeId::at(leaf), start + code.len()))
    };
    // Counting from the end first means that the search below never enters a dead end.
    let mut ways_from = vec![1_u64; bits.len() + 1];
    for start in (0..bits.len()).rev() {
        ways_from[start] = fitting(start).fold(0, |sum, (_, end)| ways_from[end].saturating_add(sum));
    }

    let mut listed = Vec::new();
    let mut unfinished = vec![(Vec::new(), 0)];
    while listed.len() < cap
        && let Some((reading, start)) = unfinished.pop()
    {
        for (leaf, end) in fitting(start).rev().filter(|&(_, end)| ways_from[end] > 0) {
            unfinished.push(([reading.as_slice(), &[leaf]].concat(), end));
        }
        if start == bits.len() {
            listed.push(reading);
        }
    }
    Readings { listed, count: ways_from[0] }
}

/// A shortest bitstring with two readings, by the method of Sardinas and Patterson.
///
/// Two readings start with different codes, and one is ahead by some dangling bits. The one behind
/// takes another code, and so on. The code is ambiguous exactly if they can end together.
pub(super) fn shortest_ambiguity(codes: &[Bits]) -> Option<Bits> {
    let codes: Vec<&Bits> = codes.iter().filter(|code| !code.is_empty()).collect();
    // `by_length[n]` holds the races whose leader has read n bits: those bits, and how many dangle.
    let mut by_length: Vec<Vec<(Bits, usize)>> = Vec::new();
    let enter = |by_length: &mut Vec<Vec<(Bits, usize)>>, bits: Bits, dangling: usize| {
        by_length.resize(by_length.len().max(bits.len() + 1), Vec::new());
        by_length[bits.len()].push((bits, dangling));
    };
    for (index, &long) in codes.iter().enumerate() {
        for (_, short) in
            codes.iter().enumerate().filter(|&(other, short)| other != index && long.starts_with(short))
        {
            enter(&mut by_length, long.clone(), long.len() - short.len());
        }
    }

    let mut seen: HashSet<Bits> = HashSet::new();
    let mut length = 0;
    while let Some(races) = by_length.get_mut(length) {
        let Some((bits, dangling)) = races.pop() else {
            length += 1;
            continue;
        };
        let dangling = &bits[length - dangling..];
        if dangling.is_empty() {
            return Some(bits);
        } else if !seen.insert(Bits(dangling.to_vec())) {
            continue;
        }
        for code in &codes {
            if dangling.starts_with(code) {
                enter(&mut by_length, bits.clone(), dangling.len() - code.len());
            } else if let Some(lead) = code.strip_prefix(dangling) {
                enter(&mut by_length, Bits([&bits, lead].concat()), lead.len());
            }
        }
    }
    None
}
