//! Turns a forest into a picture.

use super::arrange::{Groups, arrange};
use super::folding::Folds;
use super::{Edge, Face, Forest, Id, Mark, Picture, Shape, Size, Tone};
use crate::input::{grouped, plural};

/// Of a large forest, each group shows this many trees.
const MOST_ROOTS: usize = 14;

pub struct Drawing<'a> {
    pub forest: &'a Forest,
    /// The node that the user has chosen. Its path is open and in view.
    pub selected: Option<Id>,
    /// The wedges that the user has opened.
    pub opened: &'a [Id],
    /// Folds the tree even if it has few enough symbols to be drawn whole.
    pub must_fold: bool,
    /// Adapts a label to the medium.
    pub relabel: fn(&str) -> String,
}

impl<'a> Drawing<'a> {
    pub fn of(forest: &'a Forest) -> Drawing<'a> {
        Drawing { forest, selected: None, opened: &[], must_fold: false, relabel: str::to_owned }
    }

    pub fn picture(&self, panel: Size) -> Picture {
        let forest = self.forest;
        let pointed_out = self.selected.iter().chain(&forest.marker).chain(&forest.active);
        let wanted: Vec<Id> = pointed_out.chain(&forest.wrong).copied().collect();
        let mut shows_digit = vec![false; forest.nodes.len()];
        for id in forest.walk_all().take(forest.walked) {
            shows_digit[id] = true;
        }
        let folds = Folds::of(forest, self.must_fold, panel, &wanted, self.opened);
        let mut sketch = Sketch { drawing: self, folds, shows_digit, marks: Vec::new() };

        let first_free_id = forest.nodes.len();
        let in_work_area = forest
            .work_area
            .as_ref()
            .map(|area| (area.heading.as_str(), sketch.add_group(&area.roots, first_free_id)));
        sketch.add_group(&forest.roots, first_free_id + 1);

        let picture =
            arrange(sketch.marks, &Groups { work_area: in_work_area, heading: &forest.heading }, panel);
        Picture {
            marker: forest.marker.and_then(|id| picture.index_of(id)),
            focus: wanted.iter().find_map(|&id| picture.index_of(id)),
            ..picture
        }
    }
}

/// The marks of a picture, before they have places.
struct Sketch<'a> {
    drawing: &'a Drawing<'a>,
    folds: Folds,
    shows_digit: Vec<bool>,
    marks: Vec<Mark>,
}

impl Sketch<'_> {
    /// Says how many trees that took, counting the note on those left out.
    fn add_group(&mut self, roots: &[Id], id_of_note: Id) -> usize {
        let mut shown = 0;
        for (index, &root) in roots.iter().enumerate() {
            if index < MOST_ROOTS || self.folds.is_needed(root) {
                self.add_tree(root);
                shown += 1;
            }
        }
        if shown == roots.len() {
            return shown;
        }
        let note = format!("{} more", grouped((roots.len() - shown) as u128));
        self.marks.push(Mark::new(id_of_note, Shape::Note(note), String::new()));
        shown + 1
    }

    fn add_tree(&mut self, root: Id) {
        let mut to_draw = vec![(root, None)];
        while let Some((id, edge)) = to_draw.pop() {
            let parent = self.marks.len();
            self.marks.push(Mark { edge, ..self.mark(id) });
            if self.folds.is_open(id) {
                let children = &self.drawing.forest.nodes[id].children;
                for (digit, &child) in children.iter().enumerate().rev() {
                    let leans_back = 2 * digit + 1 < children.len();
                    let shows_digit = self.shows_digit[child];
                    to_draw.push((child, Some(Edge { parent, digit, leans_back, shows_digit })));
                }
            }
        }
    }

    fn mark(&self, id: Id) -> Mark {
        let forest = self.drawing.forest;
        let node = &forest.nodes[id];
        let shape = match &node.face {
            Face::Card { chip, raw } => {
                let mut chip = chip.clone();
                chip.label.text = (self.drawing.relabel)(&chip.label.text);
                Shape::Leaf { chip, raw: raw.clone() }
            }
            Face::Round if node.children.is_empty() || self.folds.is_open(id) => Shape::Round,
            Face::Round => Shape::Wedge(plural(forest.chips_under(id).count(), "symbol")),
            Face::Note(words) => Shape::Note(words.clone()),
        };
        let tone = if forest.wrong.contains(&id) {
            Tone::Wrong
        } else if forest.active.contains(&id) {
            Tone::Active
        } else {
            Tone::Plain
        };
        Mark {
            tone,
            plain_weight: node.plain_weight.clone(),
            tag: node.tag.clone(),
            ..Mark::new(id, shape, node.weight.clone())
        }
    }
}
