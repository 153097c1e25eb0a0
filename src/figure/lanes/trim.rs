//! One tree, laid out with only as many of its ends as there is room for.

use crate::figure::arrange::level_heights;
use crate::figure::sketch::{Sketch, open_to};
use crate::figure::tidy::lay_out;
use crate::figure::{Id, Mark, Point, Size};

pub(super) struct Trim {
    pub size: Size,
    /// Nothing is folded away.
    pub is_whole: bool,
    open: Vec<Id>,
    /// From the top left corner.
    places: Vec<(Id, Point)>,
}

impl Trim {
    pub fn of(sketch: &Sketch<'_>, root: Id, most_tips: usize) -> Trim {
        let open = open_to(sketch.forest, root, most_tips);
        let mut marks = Vec::new();
        sketch.add_tree(root, &|id| open.contains(&id), &mut marks);
        let (plot, level) = (lay_out(&mut marks).remove(0), level_heights(&marks).0);
        let place =
            |mark: &Mark| Point { x: mark.at.x.round(), y: Mark::CARD_HEIGHT / 2.0 + mark.at.y * level };
        Trim {
            size: Size { width: plot.width.ceil(), height: plot.depth as f64 * level + Mark::CARD_HEIGHT },
            is_whole: marks
                .iter()
                .all(|mark| sketch.forest.nodes[mark.id].children.is_empty() || open.contains(&mark.id)),
            places: marks.iter().map(|mark| (mark.id, place(mark))).collect(),
            open,
        }
    }

    /// Adds the marks of `top`, which is the root or one of its children, and of all under it.
    pub fn draw(&self, sketch: &Sketch<'_>, top: Id, corner: Point, marks: &mut Vec<Mark>) {
        let first = marks.len();
        sketch.add_tree(top, &|id| self.open.contains(&id), marks);
        for mark in &mut marks[first..] {
            let place = self.places.iter().find(|(id, _)| *id == mark.id);
            mark.at = corner + place.map_or(Point::default(), |&(_, at)| at);
        }
    }
}
