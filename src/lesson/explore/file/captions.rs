//! What is said while the file is written and read.

use std::ops::Range;

use super::{FileLesson, Step};
use crate::coding::huf::StoredNode;
use crate::huffman::{Bit, Bits, decode};
use crate::input::plural;
use crate::lesson::{Caption, Prose, prose};

/// Of the text that comes back, this many bytes are spelled out.
const MOST_SPELLED: usize = 16;

impl FileLesson {
    pub(super) fn caption(&self, step: &Step) -> Caption {
        let text = &self.dump.text;
        let bits = self.bits_of(step);
        match step {
            Step::Problem => Caption::new(
                "start",
                prose!["Whoever gets your bits cannot read them without this tree."],
                prose![
                    "So the file starts with the tree. We walk it, and write down each node that we meet.",
                    text.caveat()
                ],
            ),
            Step::WriteNodes(nodes) => self.write_nodes(nodes, bits),
            Step::WriteCount => Caption::new(
                "count",
                prose![
                    "Write the text’s length, ",
                    Prose::strong(&plural(text.bytes.len(), "byte")),
                    ", as a number of 32 bits."
                ],
                prose!["It tells the decoder when to stop. The tree and the length are the file’s header."],
            ),
            Step::WriteCodes(codes) if codes.len() == 1 => Caption::new(
                "encode",
                prose![
                    "For ",
                    text.name(text.leaf_at(codes.start)),
                    ", write its code: ",
                    self.dump.file.bits(bits),
                    "."
                ],
                prose!["Codes take no notice of where a byte ends. Each starts right after the last."],
            ),
            Step::WriteCodes(codes) => Caption::new(
                "encode",
                prose!["Write the other ", codes.len(), " codes in the same way."],
                prose!["All the codes together take ", plural(self.dump.file.body.len(), "bit"), "."],
            ),
            Step::Pad => self.pad(bits),
            Step::Receive => Caption::new(
                "receive",
                prose![
                    "Now be the decoder. You have these ",
                    self.dump.file.bytes.len(),
                    " bytes and nothing else."
                ],
                prose![
                    "Start with one open place, for the root. Each node that you read fills the next open place."
                ],
            ),
            Step::ReadNodes(nodes) => self.read_nodes(nodes, bits),
            Step::ReadCount => Caption::new(
                "count",
                prose![
                    "The next 32 bits say ",
                    Prose::strong(&plural(text.bytes.len(), "byte")),
                    ". That many codes follow."
                ],
                prose![
                    "The weights are gone, and we do not miss them: the shape of the tree gives every code."
                ],
            ),
            Step::ReadCodes(codes) => self.read_codes(codes, bits),
            Step::HeaderSizes => self.header_sizes(),
            Step::PostOrder => Self::post_order(),
            Step::BreakEven => self.break_even(),
            Step::Result => Caption::new(
                "result",
                prose![
                    "Your text of ",
                    plural(text.bytes.len(), "byte"),
                    " makes a file of ",
                    Prose::strong(&plural(self.dump.file.bytes.len(), "byte")),
                    "."
                ],
                prose![
                    "Download it; Open file gives the text back. Real formats store only code lengths, which win with many symbols: that is next."
                ],
            ),
        }
    }

    fn write_nodes(&self, nodes: &Range<usize>, bits: Range<usize>) -> Caption {
        let whole =
            prose!["The tree takes ", self.tree_bits(), " bits: 1 for each node, and 8 more for each leaf."];
        if nodes.len() > 1 {
            return Caption::new(
                "write",
                prose!["Write the other ", nodes.len(), " nodes in the same way."],
                whole,
            );
        }
        let (mark, byte) = self.mark_and_byte(bits);
        let node = self.solution().walk[nodes.start];
        let (headline, note) = match self.stored[nodes.start] {
            StoredNode::Inner(_) if nodes.start == 0 => (
                prose!["The root is an inner node: write ", mark, "."],
                prose![
                    "A node comes first, then all on its 0 branch, then all on its 1 branch. That is called pre-order."
                ],
            ),
            StoredNode::Inner(_) => (
                prose![self.solution().names().node(node), " is an inner node: write ", mark, "."],
                prose!["The walk goes on down its 0 branch."],
            ),
            StoredNode::Leaf(value) => (
                prose![
                    self.dump.text.name(node.index()),
                    " is a leaf: write ",
                    mark,
                    ", then its byte, ",
                    byte,
                    "."
                ],
                prose![
                    "That is ",
                    usize::from(value),
                    " in binary. The walk goes back to the last 1 branch that it has not taken."
                ],
            ),
        };
        Caption::new("write", headline, if nodes.end == self.stored.len() { whole } else { note })
    }

    fn pad(&self, bits: Range<usize>) -> Caption {
        if bits.is_empty() {
            return Caption::new(
                "pad",
                prose!["The last code happens to fill the last byte, so the file is complete."],
                prose!["A file holds whole bytes. Otherwise we would add up to 7 zeros, called padding."],
            );
        }
        let padding = Bits(vec![Bit::Zero; bits.len()]);
        let extra = decode(self.solution().tree(), &padding).message;
        let danger = match extra.is_empty() {
            true => prose!["take it for the start of one more code"],
            false => prose!["read it as an extra ", self.solution().names().spell(&extra)],
        };
        Caption::new(
            "pad",
            prose!["A file holds whole bytes, so fill the last one with ", padding, "."],
            prose!["This is padding. Without the length in the header, a decoder would ", danger, "."],
        )
    }

    fn read_nodes(&self, nodes: &Range<usize>, bits: Range<usize>) -> Caption {
        let inner =
            self.stored[..nodes.end].iter().filter(|node| matches!(node, StoredNode::Inner(_))).count();
        let note = match 1 + 2 * inner - nodes.end {
            0 => prose!["No place is open, so the tree is complete. It needed no end mark."],
            1 => prose!["One place is open, and the next node goes there."],
            open => prose![open, " places are open. The next node goes in the deepest, 0 branch first."],
        };
        if nodes.len() > 1 {
            return Caption::new(
                "read",
                prose!["Read the other ", nodes.len(), " nodes in the same way."],
                note,
            );
        }
        let (mark, byte) = self.mark_and_byte(bits);
        let headline = match self.stored[nodes.start] {
            StoredNode::Inner(_) => prose!["Read ", mark, ": an inner node, with two open places under it."],
            StoredNode::Leaf(_) => {
                let leaf = self.dump.text.name(self.solution().walk[nodes.start].index());
                prose!["Read ", mark, ": a leaf. The next 8 bits, ", byte, ", are ", leaf, "."]
            }
        };
        Caption::new("read", headline, note)
    }

    fn read_codes(&self, codes: &Range<usize>, bits: Range<usize>) -> Caption {
        let text = &self.dump.text;
        let message = &self.solution().exercise.message[..codes.end];
        let spelled = self.solution().names().spell(&message[..codes.end.min(MOST_SPELLED)]);
        let note = match codes.end {
            end if end < text.bytes.len() => prose!["So far: ", spelled],
            end if end > MOST_SPELLED => prose!["The text is back: ", spelled, "…"],
            _ => prose!["The text is back: ", spelled],
        };
        let headline = match codes.len() {
            1 => prose![
                "From the root, ",
                self.dump.file.bits(bits),
                " leads to ",
                text.name(text.leaf_at(codes.start)),
                "."
            ],
            count => prose!["Decode the other ", count, " in the same way, and stop."],
        };
        Caption::new("decode", headline, note)
    }

    /// A node's first bit, and those after it.
    fn mark_and_byte(&self, bits: Range<usize>) -> (Bits, Bits) {
        let file = &self.dump.file;
        (file.bits(bits.start..bits.start + 1), file.bits(bits.start + 1..bits.end))
    }
}
