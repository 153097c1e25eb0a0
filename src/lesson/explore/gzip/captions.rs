//! What is said while the codes are made, and at the end.

use std::ops::Range;

use super::{GzipLesson, Step, run_symbols};
use crate::coding::gzip::runs::SAME_AGAIN;
use crate::coding::gzip::{LITERAL_CAP, RUN_CAP};
use crate::input::plural;
use crate::lesson::{Caption, Prose, prose};

impl GzipLesson {
    pub(super) fn caption(&self, step: &Step) -> Caption {
        let text = &self.dump.text;
        match step {
            Step::Count => Caption::new(
                "start",
                prose!["gzip, ZIP and PNG all pack with DEFLATE, and its last stage is Huffman’s code."],
                prose![
                    "Its first stage replaces repeats by pointers to earlier text. We leave that out, and start by counting the bytes.",
                    text.caveat()
                ],
            ),
            Step::AddEnd => Caption::new(
                "end",
                prose!["Add one more symbol, ", text.name(self.dump.end_leaf()), ", with weight 1."],
                prose![
                    "DEFLATE calls it end of block, and numbers it 256, after the bytes. The decoder stops there, so it needs no count up front."
                ],
            ),
            Step::Cap => self.cap(),
            Step::Canonical => Caption::new(
                "canonical",
                prose!["Keep only the lengths, and give out the canonical codes."],
                prose![
                    "Shortest first, and equal lengths by their numbers. From the lengths, the decoder can do the same."
                ],
            ),
            Step::Lengths => Caption::new(
                "lengths",
                prose![
                    "So the file needs 257 lengths. ",
                    256 - text.leaf_bytes.len(),
                    " of them are 0, for bytes that your text does not have."
                ],
                prose![
                    "Two lengths of 1 follow, for the distances of repeats. We use none, but write them as zlib does, to suit every archiver."
                ],
            ),
            Step::Runs(runs) => self.runs(runs),
            Step::RunCode => self.run_code(),
            Step::Write(section) => self.write(section),
            Step::Result => self.result(),
        }
    }

    fn cap(&self) -> Caption {
        let text = &self.dump.text;
        let longest = self.literal_code.longest_uncapped;
        let extra = text.cast.cost(&self.tree) - text.solution.measures.total;
        let note = match longest > LITERAL_CAP {
            true => prose![
                "DEFLATE allows ",
                LITERAL_CAP,
                ", so package-merge finds the cheapest lengths within that. They cost ",
                text.cast.bits(extra),
                " more."
            ],
            false => prose![
                "DEFLATE caps codes at ",
                LITERAL_CAP,
                " bits, to keep the decoder’s tables small. These fit as they are."
            ],
        };
        Caption::new(
            "cap",
            prose![
                "Build Huffman’s tree. Its longest code has ",
                Prose::strong(&plural(longest, "bit")),
                "."
            ],
            note,
        )
    }

    fn runs(&self, runs: &Range<usize>) -> Caption {
        if runs.len() > 1 {
            return Caption::new(
                "run",
                prose![
                    "Go on to the end of the list: ",
                    Prose::strong(&plural(runs.end, "symbol")),
                    " stand for all 259 lengths."
                ],
                prose![
                    "Saying how often a thing repeats, in place of repeating it, is called run-length coding."
                ],
            );
        }
        let run = &self.dump.runs[runs.start];
        let name = run_symbols::name(run.symbol);
        let covered = self.dump.covered_by(run);
        let Some(repeat) = run.repeat() else {
            return Caption::new(
                "run",
                prose!["The length for ", covered, " is ", run.length, ". Its run symbol is ", name, "."],
                prose!["The run symbols 0 to 15 each stand for one length."],
            );
        };
        let what = if repeat == SAME_AGAIN {
            prose!["The last length comes again"]
        } else {
            prose!["The length is 0"]
        };
        Caption::new(
            "run",
            prose![what, " for ", covered, ". One run symbol says all that: ", name, "."],
            prose![
                "DEFLATE numbers it ",
                repeat.symbol,
                ". It stands for ",
                repeat.least,
                " to ",
                repeat.most(),
                " lengths, and ",
                repeat.extra_bits,
                " extra bits say how many: ",
                run.covers.len(),
                "."
            ],
        )
    }

    fn run_code(&self) -> Caption {
        let longest = self.run_code.longest_uncapped;
        let cap = match longest > RUN_CAP {
            true => prose!["Huffman’s reached ", longest, ", so package-merge shortened them."],
            false => prose!["These fit."],
        };
        Caption::new(
            "run-code",
            prose!["Some run symbols are commoner than others, so they get a Huffman code of their own."],
            prose!["It is canonical too, and its codes may have up to ", RUN_CAP, " bits. ", cap],
        )
    }

    fn result(&self) -> Caption {
        let file = &self.dump.file;
        let length = self.dump.text.bytes.len();
        let around = plural(file.bytes.len() - file.body.len().div_ceil(8), "byte");
        let note = match file.bytes.len() > length {
            true => prose![
                "A short text grows: ",
                around,
                " go to headers, lengths and checksum. Any archiver opens the download."
            ],
            false => prose![
                "Any archiver opens the download. Headers, lengths and checksum take ",
                around,
                ", so a much shorter text would grow."
            ],
        };
        Caption::new(
            "result",
            prose![
                "Your text of ",
                plural(length, "byte"),
                " makes a real gzip file of ",
                Prose::strong(&plural(file.bytes.len(), "byte")),
                "."
            ],
            note,
        )
    }
}
