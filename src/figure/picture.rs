//! A drawing of trees, in units that are pixels at scale 1.

use std::fmt;

use super::{Chip, Id};
use crate::huffman::NodeId;
use crate::input::text_columns;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    /// The point that is `share` of the way to `other`.
    pub fn towards(self, other: Point, share: f64) -> Point {
        Point { x: self.x + (other.x - self.x) * share, y: self.y + (other.y - self.y) * share }
    }

    pub fn distance(self, other: Point) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }
}

/// As in an SVG path, in whole units.
impl fmt::Display for Point {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}", self.x.round() as i32, self.y.round() as i32)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub corner: Point,
    pub size: Size,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A card with a symbol. `raw` is the symbol itself.
    Leaf { chip: Chip, raw: String },
    /// A merged node.
    Round,
    /// A folded subtree, with what to say under its weight.
    Wedge(String),
    /// A few words in a dashed outline, standing for something that is not drawn.
    Note(String),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Active,
    Wrong,
}

/// How a mark hangs from its parent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// An index into the picture's marks.
    pub parent: usize,
    pub digit: usize,
    /// It leads to one of the first half of the children.
    pub leans_back: bool,
    pub shows_digit: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub id: Id,
    pub shape: Shape,
    /// In the form typed, and as a plain number.
    pub weight: String,
    pub plain_weight: String,
    pub tone: Tone,
    pub tag: String,
    pub edge: Option<Edge>,
    /// The centre.
    pub at: Point,
    pub width: f64,
}

impl Mark {
    pub const SYMBOL_SIZE: f64 = 20.0;
    pub const NAME_SIZE: f64 = 14.0;
    pub const NUMBER_SIZE: f64 = 15.0;
    pub const CARD_HEIGHT: f64 = 42.0;
    pub const ROUND_HEIGHT: f64 = 32.0;

    pub fn new(id: Id, shape: Shape, weight: String) -> Mark {
        let number = text_width(&weight, Mark::NUMBER_SIZE);
        let width = match &shape {
            Shape::Leaf { chip, .. } => {
                let size = if chip.label.is_name { Mark::NAME_SIZE * 0.95 } else { Mark::SYMBOL_SIZE };
                (text_width(&chip.label.text, size).max(number) + 8.0).max(34.0)
            }
            Shape::Round => (number + 12.0).max(Mark::ROUND_HEIGHT),
            Shape::Wedge(words) => (text_width(words, 11.0) + 16.0).max(number + 28.0),
            Shape::Note(words) => text_width(words, Mark::NAME_SIZE) + 12.0,
        };
        // An even width keeps both edges on whole units.
        let width = (width / 2.0).ceil() * 2.0;
        Mark {
            id,
            shape,
            plain_weight: weight.clone(),
            weight,
            tone: Tone::Plain,
            tag: String::new(),
            edge: None,
            at: Point::default(),
            width,
        }
    }

    /// The room that the tag takes, to the right of the mark.
    pub fn tag_width(&self) -> f64 {
        if self.tag.is_empty() { 0.0 } else { text_width(&self.tag, Mark::NAME_SIZE) + 3.0 }
    }

    pub fn height(&self) -> f64 {
        match self.shape {
            Shape::Round | Shape::Note(_) => Mark::ROUND_HEIGHT,
            Shape::Leaf { .. } | Shape::Wedge(_) => Mark::CARD_HEIGHT,
        }
    }

    /// Where the edge from the parent ends when this mark is at `centre`: just inside its top.
    pub fn edge_end(&self, centre: Point) -> Point {
        Point { y: centre.y - (self.height() - Mark::ROUND_HEIGHT) * 1.4, ..centre }
    }

    /// Where the digit goes on an edge from this mark, which is at `from`: on the outer side of the
    /// edge's middle, or further down where a wide mark would cover it there.
    pub fn digit_position(&self, from: Point, to: Point, edge: Edge) -> Point {
        const BELOW_MARK: f64 = Mark::ROUND_HEIGHT / 2.0 + 8.0;
        let (middle, length) = (from.towards(to, 0.5), from.distance(to).max(1.0));
        let (across, down) = ((to.x - from.x).abs(), to.y - from.y);
        let outwards = if edge.leans_back { -1.0 } else { 1.0 };
        let beside =
            Point { x: middle.x + outwards * 10.0 * down / length, y: middle.y - 10.0 * across / length };
        let is_covered = self.width > 40.0
            && (beside.x - from.x).abs() < self.width / 2.0 + 4.0
            && beside.y < from.y + BELOW_MARK;
        if !is_covered || down < BELOW_MARK {
            return beside;
        }
        let on_edge = from.towards(to, BELOW_MARK / down);
        Point { x: on_edge.x + outwards * (7.0 + 5.0 * across / down), ..on_edge }
    }
}

/// An estimate for a monospaced font.
fn text_width(text: &str, font_size: f64) -> f64 {
    text_columns(text) as f64 * font_size * 0.61
}

#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    pub text: String,
    /// The left end of its baseline.
    pub at: Point,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    /// Tree by tree, parents before their children.
    pub marks: Vec<Mark>,
    pub work_area: Option<Rect>,
    pub headings: Vec<Heading>,
    /// All lies between the origin and this.
    pub size: Size,
    /// The index of the mark that the marker stands on.
    pub marker: Option<usize>,
    /// The index of the mark to keep in view.
    pub focus: Option<usize>,
}

impl Picture {
    pub fn index_of(&self, id: Id) -> Option<usize> {
        self.marks.iter().position(|mark| mark.id == id)
    }

    /// The marks' indexes, by their ids.
    pub fn in_id_order(&self) -> impl Iterator<Item = usize> {
        let mut indexes: Vec<usize> = (0..self.marks.len()).collect();
        indexes.sort_by_key(|&index| self.marks[index].id);
        indexes.into_iter()
    }

    /// For each mark, whether it is on the way to the marker or to the leaf `pointed_at`.
    pub fn lit(&self, pointed_at: Option<NodeId>) -> Vec<bool> {
        let leaf = self.marks.iter().position(
            |mark| matches!(&mark.shape, Shape::Leaf { chip, .. } if Some(chip.leaf) == pointed_at),
        );
        let mut is_lit = vec![false; self.marks.len()];
        for index in self.marker.into_iter().chain(leaf).flat_map(|end| self.climb(end)) {
            is_lit[index] = true;
        }
        is_lit
    }

    /// The indexes from `index` up to its root.
    pub fn climb(&self, index: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(index), |&index| self.marks[index].edge.map(|edge| edge.parent))
    }

    /// The index of the mark nearest to `point` among those that pass `test`.
    pub fn nearest(&self, point: Point, test: impl Fn(&Mark) -> bool) -> Option<usize> {
        let candidates = (0..self.marks.len()).filter(|&index| test(&self.marks[index]));
        let distance = |index: &usize| self.marks[*index].at.distance(point);
        candidates.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}
