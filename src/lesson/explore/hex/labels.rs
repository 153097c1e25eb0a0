//! What each field of a file is called, and which nodes of the picture it stands for.

use super::{Dump, Part};
use crate::coding::gzip::END_OF_BLOCK;
use crate::coding::gzip::runs::Run;
use crate::coding::packed::{Field, Meaning};
use crate::figure::Id;
use crate::input::plural;
use crate::lesson::explore::gzip::run_symbols;
use crate::lesson::{Prose, prose};

pub(super) fn part(meaning: Meaning) -> Part {
    use Meaning::*;
    match meaning {
        InnerNode(_) | Leaf(_) | LeafByte(_) => Part::Code,
        LiteralCount | DistanceCount | RunCodeCount | RunCodeLength(_) | Run(_) | RunExtra(_) => Part::Code,
        Code(_) | EndOfBlock => Part::Text,
        ByteCount | Padding | Checksum => Part::Bookkeeping,
        Signature | Method | Flags | Time | Effort | System | LastBlock | BlockType => Part::Bookkeeping,
    }
}

impl Dump {
    pub(super) fn label(&self, field: &Field) -> Prose {
        let value = self.file.value(field) as usize;
        let text = &self.text;
        match field.meaning {
            Meaning::Code(index) => prose!["the code of ", text.name(text.leaf_at(index))],
            Meaning::ByteCount => prose!["the text’s length, ", plural(value, "byte")],
            Meaning::Padding => prose!["padding"],
            Meaning::InnerNode(node) => prose!["the inner node ", text.solution.names().node(node)],
            Meaning::Leaf(_) => prose!["a leaf"],
            Meaning::LeafByte(leaf) => prose!["the byte of ", text.name(leaf.index())],
            Meaning::Signature => prose!["the mark of a gzip file, 1f 8b"],
            Meaning::Method => prose!["the method: 8 is DEFLATE"],
            Meaning::Flags => prose!["flags: no name or comment follows"],
            Meaning::Time => prose!["the file’s date: none"],
            Meaning::Effort => prose!["how hard the packer tried: not said"],
            Meaning::System => prose!["the operating system: unknown"],
            Meaning::LastBlock => prose!["this is the last block"],
            Meaning::BlockType => prose!["it brings its own codes"],
            Meaning::LiteralCount => prose!["the number of symbols, 257 + ", value],
            Meaning::DistanceCount => prose!["the number of distances, 1 + ", value],
            Meaning::RunCodeCount => prose!["the number of run symbols, 4 + ", value],
            Meaning::RunCodeLength(symbol) if value == 0 => prose!["no code for ", run_symbols::name(symbol)],
            Meaning::RunCodeLength(symbol) => {
                prose![plural(value, "bit"), " for ", run_symbols::name(symbol)]
            }
            Meaning::Run(index) => {
                let run = &self.runs[index];
                prose![run_symbols::name(run.symbol), " for ", self.covered_by(run)]
            }
            Meaning::RunExtra(index) => {
                prose!["the run’s length, ", self.runs[index].covers.len() - value, " + ", value]
            }
            Meaning::EndOfBlock => prose!["the code of ", text.name(self.end_leaf()), ", end of block"],
            Meaning::Checksum => prose![format!("the checksum, {value:08x}")],
        }
    }

    pub(super) fn nodes(&self, meaning: Meaning) -> Vec<Id> {
        match meaning {
            Meaning::Code(index) => vec![self.text.leaf_at(index)],
            Meaning::InnerNode(node) | Meaning::Leaf(node) | Meaning::LeafByte(node) => vec![node.index()],
            Meaning::EndOfBlock => vec![self.end_leaf()],
            Meaning::RunCodeLength(symbol) => vec![run_symbols::id(symbol)],
            Meaning::Run(index) | Meaning::RunExtra(index) => {
                let run = &self.runs[index];
                self.leaves_in(run).into_iter().chain([run_symbols::id(run.symbol)]).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The leaf that ends a block of a .gz.
    pub fn end_leaf(&self) -> Id {
        self.text.leaf_bytes.len()
    }

    /// The leaves whose lengths a run gives.
    pub fn leaves_in(&self, run: &Run) -> Vec<Id> {
        let leaf =
            |symbol| if symbol == END_OF_BLOCK { Some(self.end_leaf()) } else { self.text.leaf_of(symbol) };
        run.covers.clone().filter_map(leaf).collect()
    }

    /// Whose lengths a run gives, in words.
    pub fn covered_by(&self, run: &Run) -> Prose {
        let mut names: Vec<Prose> =
            self.leaves_in(run).into_iter().map(|leaf| self.text.name(leaf)).collect();
        if run.covers.end > END_OF_BLOCK + 1 {
            names.push(prose!["an unused distance"]);
        }
        match run.covers.len() {
            _ if !names.is_empty() => Prose::list(&names, 0),
            1 => prose!["byte ", run.covers.start],
            _ => prose!["bytes ", run.covers.start, "–", run.covers.end - 1],
        }
    }
}
