//! Huffman's tree, the rows of package-merge, and the tree within the cap.

use std::ops::Range;
use std::rc::Rc;

use super::{LimitLesson, Step};
use crate::coding::package_merge::Item;
use crate::figure::{Face, Forest, Id, Node, WorkArea};
use crate::huffman::NodeId;
use crate::lesson::prose;

/// Of a longer stretch of a row, only the two ends are drawn.
const MOST_ITEMS: usize = 16;
/// Open packages take more room.
const MOST_OPEN_ITEMS: usize = 10;
/// A step and the next show three rows at most, so rows this far apart can share their ids.
const ROWS_APART: usize = 3;

impl LimitLesson {
    pub(super) fn forest(&self, step: Step) -> Forest {
        let huffman = self.solution.finished_forest();
        let mut picture = RowPicture { lesson: self, nodes: huffman.nodes.to_vec() };
        let length = |leaf: NodeId| self.solution.codes.code(leaf).len();
        let leaves = self.solution.tree().leaves();
        match step {
            Step::Why => {
                Forest { marker: leaves.max_by_key(|&leaf| length(leaf)).map(NodeId::index), ..huffman }
            }
            Step::Cap => Forest {
                wrong: leaves.filter(|&leaf| length(leaf) > self.cap).map(NodeId::index).collect(),
                ..huffman
            },
            Step::Package(row) => picture.packages(row),
            Step::Merge(row) => {
                let roots = picture.items(row, 0..self.run.row(row).len(), false);
                Forest { heading: format!("Row {row}"), roots, ..picture.into_forest() }
            }
            Step::Choose(row) => picture.choice(row),
            // Both trees have the same number of nodes, and the root last.
            Step::Result => Forest { nodes: Rc::new(self.cast.nodes(&self.tree)), ..huffman },
        }
    }
}

/// Adds the items of rows to the nodes of Huffman's tree.
struct RowPicture<'a> {
    lesson: &'a LimitLesson,
    nodes: Vec<Node>,
}

impl RowPicture<'_> {
    fn packages(mut self, row: usize) -> Forest {
        let before = self.lesson.run.row(row - 1).len();
        let count = before / 2;
        let packages =
            self.ends(0..count, MOST_ITEMS / 2, &|picture, index| picture.package(row, index, true));
        let roots = self.items(row - 1, 2 * count..before, false);
        let work_area = Some(WorkArea { heading: format!("Row {}, in packages", row - 1), roots: packages });
        Forest { work_area, heading: "Left out".into(), roots, ..self.into_forest() }
    }

    fn choice(mut self, row: usize) -> Forest {
        let LimitLesson { run, rows, .. } = self.lesson;
        let count = run.chosen(*rows)[rows - row].len();
        let chosen = self.items(row, 0..count, true);
        let active = chosen.iter().copied().filter(|&id| self.nodes[id].chip().is_some()).collect();
        let roots = self.items(row, count..run.row(row).len(), false);
        let work_area = Some(WorkArea { heading: format!("Chosen from row {row}"), roots: chosen });
        Forest { work_area, heading: "Not chosen".into(), roots, active, ..self.into_forest() }
    }

    fn items(&mut self, row: usize, places: Range<usize>, is_open: bool) -> Vec<Id> {
        let most = if is_open { MOST_OPEN_ITEMS } else { MOST_ITEMS };
        self.ends(places, most, &|picture, place| picture.item(row, place, is_open))
    }

    /// Draws up to `most` of `places`, with a note for those that are left out in the middle.
    fn ends(&mut self, places: Range<usize>, most: usize, draw: &dyn Fn(&mut Self, usize) -> Id) -> Vec<Id> {
        if places.len() <= most + 1 {
            return places.map(|place| draw(self, place)).collect();
        }
        let hidden = places.start + most / 2..places.end - most / 2;
        let mut ids: Vec<Id> = (places.start..hidden.start).map(|place| draw(self, place)).collect();
        let note = Node::bare(Face::Note(prose![hidden.len(), " more"].to_string()));
        ids.push(self.put(self.nodes.len().max(self.first_id(ROWS_APART)), note));
        ids.extend((hidden.end..places.end).map(|place| draw(self, place)));
        ids
    }

    fn item(&mut self, row: usize, place: usize, is_open: bool) -> Id {
        match self.lesson.run.row(row)[place] {
            Item::Package(index) => self.package(row, index.into(), is_open),
            // The first row's cards are the leaves of the trees, and glide out of one and into the other.
            Item::Symbol(leaf) if row == 1 => leaf.index(),
            Item::Symbol(leaf) => self.put(self.id(row, 2 * leaf.index()), self.nodes[leaf.index()].clone()),
        }
    }

    /// An open package shows its two items.
    fn package(&mut self, row: usize, index: usize, is_open: bool) -> Id {
        let LimitLesson { run, cast, .. } = self.lesson;
        let weight = run.package_weight(row, index);
        let mut node = Node {
            weight: cast.notation.write(weight),
            plain_weight: cast.notation.plain(weight),
            importance: weight,
            ..Node::bare(Face::Round)
        };
        if is_open {
            node.children =
                vec![self.item(row - 1, 2 * index, false), self.item(row - 1, 2 * index + 1, false)];
        }
        self.put(self.id(row, 2 * index + 1), node)
    }

    fn id(&self, row: usize, slot: usize) -> Id {
        self.first_id(row % ROWS_APART) + slot
    }

    /// Huffman's tree and each row have fewer than two nodes for each symbol.
    fn first_id(&self, bank: usize) -> Id {
        2 * self.lesson.cast.cards.len() * (bank + 1)
    }

    fn put(&mut self, id: Id, node: Node) -> Id {
        if id >= self.nodes.len() {
            self.nodes.resize(id + 1, Node::bare(Face::Round));
        }
        self.nodes[id] = node;
        id
    }

    fn into_forest(self) -> Forest {
        Forest { nodes: Rc::new(self.nodes), ..Forest::default() }
    }
}
