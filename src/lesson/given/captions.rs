//! What each step of a given code says.

use super::decoding::Decoding;
use super::{Given, MOST_STEPPED, Step};
use crate::huffman::{Bit, Bits, NodeId, PrefixFault, Readings};
use crate::input::{grouped, plural};
use crate::lesson::clash::{explain_ambiguity, explain_clash};
use crate::lesson::{Caption, Prose, Side, Sided, prose};

impl Given {
    pub(super) fn caption(&self, step: usize) -> Caption {
        match self.at(step) {
            Step::Root => Caption::new(
                "root",
                prose!["Every code is a path from the root of a tree."],
                prose![Sided("0 goes left and 1 goes right."), " So far both branches are free."],
            ),
            Step::Add(count) if count > MOST_STEPPED => Caption::new(
                "add",
                prose!["The rest of the ", plural(count, "code"), " go in the same way."],
                Prose::default(),
            ),
            Step::Add(count) => self.adding(NodeId::at(count - 1)),
            Step::Verdict => self.verdict(),
            Step::Encode(count) => self.encoding(count),
            Step::Decode(read) => self.reading(read, step),
            Step::Result => self.result(),
        }
    }

    fn name(&self, leaf: NodeId) -> Prose {
        self.spell(&[leaf])
    }

    fn code(&self, leaf: NodeId) -> &Bits {
        &self.codes[leaf.index()]
    }

    fn adding(&self, leaf: NodeId) -> Caption {
        const MOST_TURNS: usize = 6;
        let code = self.code(leaf);
        let turns: Vec<Prose> = code.iter().take(MOST_TURNS).map(|&bit| prose![Side(bit)]).collect();
        let way = if code.len() > MOST_TURNS {
            prose!["follow its bits"]
        } else {
            prose!["go ", Prose::list(&turns, 0)]
        };
        let clashes =
            |&other: &NodeId| code.starts_with(self.code(other)) || self.code(other).starts_with(code);
        let note = match (0..leaf.index()).map(NodeId::at).find(clashes) {
            Some(other) => {
                let clash = if self.code(other).len() <= code.len() { [other, leaf] } else { [leaf, other] };
                prose!["A clash. ", explain_clash(&self.codes, clash, &|symbols| self.spell(symbols))]
            }
            None if leaf.index() == 0 => {
                prose!["The symbol stands at the end of its path. No other code may pass through there."]
            }
            None => Prose::default(),
        };
        Caption::new("add", prose![self.name(leaf), " is ", code, ": from the root, ", way, "."], note)
    }

    /// Whether it is a prefix code, and what follows from that.
    pub fn verdict(&self) -> Caption {
        const MOST_LISTED: usize = 6;
        if let Some(PrefixFault { clash, ambiguity }) = &self.fault {
            let spell = |symbols: &[NodeId]| self.spell(symbols);
            let headline = prose!["Not a prefix code. ", explain_clash(&self.codes, *clash, &spell)];
            return Caption::new(
                "verdict",
                headline,
                explain_ambiguity(&self.codes, ambiguity.as_ref(), &spell),
            );
        }
        let free = self.tree.free_codes();
        let note = match free.as_slice() {
            [] => prose!["The tree is full: no branch is free for another symbol."],
            [only] => prose![
                "The shortest code still free is ",
                only,
                ". It is the only free branch, so two more symbols would have to split it."
            ],
            [shortest, others @ ..] => {
                let listed: Vec<Prose> = others.iter().take(MOST_LISTED).map(|code| prose![code]).collect();
                prose![
                    "The shortest code still free is ",
                    shortest,
                    ". Also free: ",
                    Prose::list(&listed, others.len() - listed.len()),
                    "."
                ]
            }
        };
        Caption::new("verdict", prose!["A prefix code: no code is the start of another."], note)
    }

    fn encoding(&self, count: usize) -> Caption {
        let message = &self.exercise.message;
        let leaf = message[count - 1];
        let headline = match count {
            ..=MOST_STEPPED => prose!["Write ", self.code(leaf), " for ", self.name(leaf), "."],
            _ => prose!["The rest of the ", plural(count, "symbol"), " go the same way."],
        };
        let note = match count {
            1 => prose!["Each symbol is replaced by its code, with nothing in between."],
            _ => prose![plural(self.length_of(&message[..count]), "bit"), " so far."],
        };
        Caption::new("encode", headline, note)
    }

    fn reading(&self, read: usize, step: usize) -> Caption {
        let now = self.decoding_at(read);
        let bit = self.bits[read - 1];
        let turn = prose!["Bit ", read, " is ", Bits(vec![bit]), ": go ", Side(bit)];
        let is_leap = read > 1 && self.at(step - 1) != Step::Decode(read - 1);
        let (headline, note) = match now.just_found() {
            _ if is_leap => (prose!["The rest of the bits are read in the same way."], Prose::default()),
            _ if now.is_lost => (
                prose![turn, ", onto a free branch."],
                prose!["No code starts with ", self.unfinished(&now), "."],
            ),
            Some(leaf) if now.symbols.len() == 1 => (
                prose![turn, ", and reach ", self.name(leaf), "."],
                prose![
                    "No other code starts like this, so write it down. The next bit starts at the root again."
                ],
            ),
            Some(leaf) => (
                prose![turn, ", and reach ", self.name(leaf), "."],
                prose!["So far: ", self.spell(&now.symbols)],
            ),
            None => (prose![turn, "."], prose![self.unfinished(&now), " is not a whole code yet."]),
        };
        Caption::new("decode", headline, note)
    }

    /// The bits read since the last symbol.
    fn unfinished(&self, decoding: &Decoding) -> Bits {
        Bits(self.bits[decoding.start..decoding.read].to_vec())
    }

    fn result(&self) -> Caption {
        let message = &self.exercise.message;
        let (headline, note) = match &self.readings {
            Some(readings) => self.counting(readings),
            None if self.bits.is_empty() => {
                let bits: Vec<Bit> =
                    message.iter().flat_map(|&leaf| self.code(leaf).iter().copied()).collect();
                let note = prose![
                    "That is ",
                    plural(bits.len(), "bit"),
                    " for ",
                    plural(message.len(), "symbol"),
                    "."
                ];
                (prose![self.spell(message), " is encoded as ", shortened(&bits), "."], note)
            }
            None => self.ending(),
        };
        Caption::new("result", headline, note)
    }

    fn ending(&self) -> (Prose, Prose) {
        let decoding = &self.decoding;
        let symbols = self.spell(&decoding.symbols);
        let before = if decoding.symbols.is_empty() {
            Prose::default()
        } else {
            prose![" Before that they decode to ", symbols, "."]
        };
        let rest = self.unfinished(decoding);
        if decoding.is_lost {
            let note =
                prose!["No code starts with ", rest, ", read from bit ", decoding.start + 1, " on.", before];
            (prose!["The bits take an unused branch at bit ", decoding.read, "."], note)
        } else if !rest.is_empty() {
            let note = prose![
                "From bit ",
                decoding.start + 1,
                " on, ",
                rest,
                " is only the start of a code.",
                before
            ];
            (prose!["The bits stop inside a code, after bit ", decoding.read, "."], note)
        } else {
            let note = prose![
                plural(self.bits.len(), "bit"),
                ", ",
                plural(decoding.symbols.len(), "symbol"),
                ". A prefix code has no other reading."
            ];
            (prose![shortened(&self.bits), " decodes to ", symbols, "."], note)
        }
    }

    fn counting(&self, readings: &Readings) -> (Prose, Prose) {
        let bits = shortened(&self.bits);
        match readings.count {
            0 => (prose![bits, " has no reading."], prose!["However it is cut, some piece is not a code."]),
            1 => (
                prose![bits, " has one reading: ", self.spell(&readings.listed[0]), "."],
                prose!["This is not a prefix code, so a decoder has to look ahead to find it."],
            ),
            count => (
                prose![
                    bits,
                    " has ",
                    if count == u64::MAX { "countless".into() } else { grouped(count.into()) },
                    " readings."
                ],
                prose!["This is not a prefix code, and a decoder cannot know which is meant."],
            ),
        }
    }
}

/// As many of the bits as a sentence has room for.
fn shortened(bits: &[Bit]) -> Prose {
    const MOST: usize = 48;
    prose![Bits(bits[..bits.len().min(MOST)].to_vec()), if bits.len() > MOST { "…" } else { "" }]
}
