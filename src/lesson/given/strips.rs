//! The message and the bits under the tree, as far as a step has come.

use super::{Given, Step};
use crate::huffman::{Bits, NodeId};
use crate::lesson::{Group, Progress};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strip {
    pub is_decoding: bool,
    pub count: usize,
    pub is_long: bool,
    /// The group that this step is about.
    pub current: Option<usize>,
    done: usize,
    /// Of the group after those that are done.
    bits_read: usize,
}

impl Given {
    /// The message while it is encoded, the bits while they are decoded, and both at the end.
    pub fn strips(&self, step: usize) -> Vec<Strip> {
        let (message, decoding) = (&self.exercise.message, &self.decoding);
        let encoded = |done: usize, current: Option<usize>| {
            let is_long = Group::are_many(message.len(), self.length_of(message));
            Strip { is_decoding: false, count: message.len(), is_long, current, done, bits_read: 0 }
        };
        let decoded = |read: usize, is_result: bool| {
            let now = self.decoding_at(read);
            let done = now.symbols.len();
            // Bits that give no symbol are one last group.
            let count = decoding.symbols.len() + usize::from(decoding.start < self.bits.len());
            let current =
                if now.just_found().is_some() { (!is_result).then(|| done - 1) } else { Some(done) };
            let is_long = Group::are_many(count, self.bits.len());
            Strip { is_decoding: true, count, is_long, current, done, bits_read: now.read - now.start }
        };
        match self.at(step) {
            Step::Encode(done) => vec![encoded(done, Some(done - 1))],
            Step::Decode(read) => vec![decoded(read, false)],
            Step::Result => {
                let of_message = (!message.is_empty()).then(|| encoded(message.len(), None));
                of_message
                    .into_iter()
                    .chain((decoding.read > 0).then(|| decoded(decoding.read, true)))
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    pub fn message_bits(&self) -> usize {
        self.length_of(&self.exercise.message)
    }

    /// The whole message, as digits.
    pub fn encoded(&self) -> String {
        self.exercise.message.iter().map(|leaf| self.codes[leaf.index()].to_string()).collect()
    }

    pub fn group(&self, strip: Strip, index: usize) -> Group {
        const MOST_LEFT_OVER: usize = 400;
        let symbols = if strip.is_decoding { &self.decoding.symbols } else { &self.exercise.message };
        let progress = match index {
            _ if index < strip.done => Progress::Coded,
            _ if strip.is_decoding => Progress::Unread(if index == strip.done { strip.bits_read } else { 0 }),
            _ => Progress::Pending,
        };
        let Some(&leaf) = symbols.get(index) else {
            let left_over: Bits =
                self.bits[self.decoding.start..].iter().copied().take(MOST_LEFT_OVER).collect();
            // An unread group shows no chip.
            return Group { chip: self.chip(NodeId::at(0)), code: left_over.to_string(), progress };
        };
        Group { chip: self.chip(leaf), code: self.codes[leaf.index()].to_string(), progress }
    }
}
