//! What is said as each part of the file is written.

use super::{GzipLesson, Section};
use crate::coding::gzip::END_OF_BLOCK;
use crate::coding::packed::Meaning;
use crate::input::plural;
use crate::lesson::{Caption, Prose, prose};

impl GzipLesson {
    pub(super) fn write(&self, section: &Section) -> Caption {
        let text = &self.dump.text;
        let bits = self.bits_of(section);
        let run_code_lengths = self.bits_of(&Section::RunCode).len() / 3;
        let (headline, note) = match section {
            Section::FileHeader => (
                prose!["Now write the file. Ten bytes say that it is gzip, packed with DEFLATE."],
                prose![
                    "Every gzip file starts with 1f 8b. A name and a date could be here too, and we give none."
                ],
            ),
            Section::BlockType => (
                prose!["Three bits start a block: it is the last one, and it brings its own codes."],
                prose![
                    "Mind the order. DEFLATE fills each byte from its lowest bit, which is the one at the right."
                ],
            ),
            Section::Sizes => (
                prose![
                    "Say how many lengths follow: 257 for symbols, 2 for distances, ",
                    run_code_lengths,
                    " for run symbols."
                ],
                prose!["They are at least 257, 1 and 4, so only the excess is stored, lowest bit first."],
            ),
            Section::RunCode => (
                prose!["Send the small tree as ", run_code_lengths, " lengths of 3 bits each."],
                prose![
                    "They come in a fixed order with the rarely used run symbols last, so that zeros at the end can be left off."
                ],
            ),
            Section::Runs => (
                prose![
                    "Write the ",
                    self.dump.runs.len(),
                    " run symbols in that code: ",
                    Prose::strong(&plural(bits.len(), "bit")),
                    "."
                ],
                prose!["The decoder now has all 259 lengths, and from them the tree for your text."],
            ),
            Section::Codes(codes) if codes.len() == 1 => (
                prose![
                    "For ",
                    text.name(text.leaf_at(codes.start)),
                    ", write its code: ",
                    self.dump.file.bits(bits),
                    "."
                ],
                prose![
                    "A code goes in first bit first. As bytes fill from the right, it shows there backwards."
                ],
            ),
            Section::Codes(codes) => (
                prose!["Write the other ", codes.len(), " codes in the same way."],
                prose!["All the codes together take ", plural(self.dump.file.body.len(), "bit"), "."],
            ),
            Section::End => {
                let code = &self.literal_code.codes[END_OF_BLOCK];
                let padding = match bits.len() - code.len() {
                    0 => prose!["It happens to fill the last byte, so there is no padding."],
                    zeros => prose!["Then fill the byte with ", plural(zeros, "zero"), "."],
                };
                (
                    prose![
                        "End the block with the code of ",
                        text.name(self.dump.end_leaf()),
                        ": ",
                        code,
                        "."
                    ],
                    padding,
                )
            }
            Section::Trailer => (
                prose![
                    "Last come a checksum of the text, ",
                    Prose::strong(&self.checksum()),
                    ", and its length, ",
                    text.bytes.len(),
                    "."
                ],
                prose![
                    "The decoder works out this CRC-32 again from what it unpacked. If a bit was damaged, the two all but surely differ."
                ],
            ),
        };
        Caption::new("write", headline, note)
    }

    fn checksum(&self) -> String {
        let file = &self.dump.file;
        let bits = file.bits(self.dump.bits_of(|meaning| meaning == Meaning::Checksum));
        format!("{:08x}", file.order.word(&bits).value)
    }
}
