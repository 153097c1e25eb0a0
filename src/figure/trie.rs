//! A student's code table as a picture, with its faults in sight.

use super::arrange::{Groups, arrange};
use super::{Mark, Picture, Shape, Size, Tone, shortened};
use crate::huffman::{Bit, Weight};
use crate::lesson::Names;
use crate::lesson::check::Report;

const MOST_NODES: usize = 520;

/// Fails with a sentence if the tree is too large to draw.
pub fn draw_trie(names: Names<'_>, report: &Report, panel: Size) -> Result<Picture, String> {
    let nodes = report.trie().nodes;
    let count = 1 + 2 * nodes.iter().filter(|node| node.children != [None; 2]).count();
    if count > MOST_NODES {
        return Err(format!(
            "Your tree has {count} nodes, counting unused branches. Up to {MOST_NODES} are drawn."
        ));
    }
    let mut weights: Vec<Weight> = vec![0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        let own = node.symbols.iter().map(|&leaf| names.tree.weight(leaf));
        weights[index] = own.chain(node.children.iter().flatten().map(|&child| weights[child])).sum();
    }

    let notation = names.exercise.notation;
    let mut marks: Vec<Mark> = Vec::new();
    let mut to_draw = vec![(Some(0), None, crate::huffman::Bits::default())];
    while let Some((index, parent, path)) = to_draw.pop() {
        let id = marks.len();
        let mark = match index.map(|index| (nodes[index].symbols.as_slice(), weights[index])) {
            None => Mark::new(id, Shape::Note("unused".into()), String::new()),
            Some(([], weight)) => Mark {
                plain_weight: notation.plain(weight),
                ..Mark::new(id, Shape::Round, notation.write(weight))
            },
            Some((symbols @ [leaf, ..], _)) => {
                let mut chip = names.chip(*leaf);
                let labels: Vec<String> = symbols.iter().map(|&leaf| names.chip(leaf).label.text).collect();
                chip.label.text = shortened(&labels.join(","));
                let shape = Shape::Leaf { chip, raw: names.exercise.entry(*leaf).symbol.raw() };
                Mark { plain_weight: names.plain_weight(*leaf), ..Mark::new(id, shape, names.weight(*leaf)) }
            }
        };
        let fault =
            if matches!(report.verdict, Some("huffman" | "optimal")) { Tone::Active } else { Tone::Wrong };
        let tone = if report.marked.contains(&path) { fault } else { Tone::Plain };
        marks.push(Mark { parent, tone, shows_bit: true, ..mark });

        let children = index.map(|index| nodes[index].children).filter(|children| *children != [None; 2]);
        for (child, bit) in
            children.into_iter().flatten().zip(Bit::BOTH).collect::<Vec<_>>().into_iter().rev()
        {
            to_draw.push((child, Some((id, bit)), path.iter().copied().chain([bit]).collect()));
        }
    }
    let picture = arrange(marks, &Groups { work_area: None, heading: "" }, panel);
    Ok(Picture { focus: picture.marks.iter().position(|mark| mark.tone != Tone::Plain), ..picture })
}
