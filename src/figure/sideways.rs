//! A lone tree on its side: a row for each leaf, with its code at the end of the row.
//!
//! Marks take their rows in order, each parent between its children. Every mark goes as high as
//! those before it allow, so nothing overlaps however little each level is indented.

use super::arrange::HEADING_ROOM;
use super::camera::{Camera, LEGIBLE};
use super::picture::{Code, Heading, text_width};
use super::{Mark, Orientation, Picture, Point, Shape, Size};

const ROW: f64 = Mark::FLAT_HEIGHT + 5.0;
/// From a parent's right end to its children, which leaves room for the digits.
const CLEARANCE: f64 = 12.0;
const LEAST_INDENT: f64 = 11.0;
/// Codes are left out sooner than the levels are indented less than this.
const LEAST_INDENT_WITH_CODES: f64 = 16.0;
const CODE_GAP: f64 = 12.0;
/// A wide panel gives each level up to this much more, and a phone a third of it.
const MOST_AIR: f64 = 36.0;

/// `marks` are one tree, parents first.
pub(super) fn arrange(marks: Vec<Mark>, heading: &str, wants_codes: bool, panel: Size) -> Picture {
    let mut picture = Picture { marks, orientation: Orientation::Sideways, ..Picture::default() };
    let depths: Vec<usize> = (0..picture.marks.len()).map(|index| picture.climb(index).count() - 1).collect();
    let is_leaf = |index: &usize| matches!(picture.marks[*index].shape, Shape::Leaf { .. });
    let longest_code =
        (0..depths.len()).filter(is_leaf).map(|index| depths[index]).max().filter(|_| wants_codes);
    let code_width =
        longest_code.map_or(0.0, |bits| CODE_GAP + bits as f64 * text_width("0", Mark::NUMBER_SIZE));

    let room = Camera::room(panel, if panel.is_narrow() { LEGIBLE } else { 1.0 }).width;
    let levels =
        Levels::of(&picture.marks, &depths, if panel.is_narrow() { MOST_AIR / 3.0 } else { MOST_AIR });
    let with_codes = levels.widest_indent(room - code_width, LEAST_INDENT_WITH_CODES);
    let indent = with_codes.or_else(|| levels.widest_indent(room, LEAST_INDENT)).unwrap_or(LEAST_INDENT);
    let (lefts, width) = (levels.lefts(indent), levels.width(indent));
    for (mark, &depth) in picture.marks.iter_mut().zip(&depths) {
        mark.at.x = lefts[depth] + mark.width / 2.0;
    }
    picture.stem_inset = (indent / 2.0).min(Mark::FLAT_HEIGHT / 2.0).floor();

    let top = if heading.is_empty() { 0.0 } else { HEADING_ROOM };
    let height = take_rows(&mut picture.marks, top);
    if !heading.is_empty() {
        picture.headings.push(Heading { text: heading.into(), at: Point { x: 0.0, y: top / 2.0 } });
    }
    picture.size = Size { width, height };
    if with_codes.is_some() && longest_code.is_some() {
        picture.codes = codes(&picture, width + CODE_GAP);
        picture.size.width += code_width;
    }
    Picture { least_height: height, ..picture }
}

/// How wide the marks of each level are.
struct Levels {
    /// With their tags.
    widths: Vec<f64>,
    /// How far the next level would like to be indented.
    wanted: Vec<f64>,
}

impl Levels {
    fn of(marks: &[Mark], depths: &[usize], air: f64) -> Levels {
        let count = depths.iter().max().map_or(0, |deepest| deepest + 1);
        let mut levels = Levels { widths: vec![0.0; count], wanted: vec![0.0; count] };
        for (mark, &depth) in marks.iter().zip(depths) {
            levels.widths[depth] = levels.widths[depth].max(mark.width + mark.tag_width());
            if let Some(edge) = mark.edge {
                let parent = &marks[edge.parent];
                let wanted = parent.width + parent.tag_width() + CLEARANCE + air;
                levels.wanted[depth - 1] = levels.wanted[depth - 1].max(wanted);
            }
        }
        levels
    }

    /// Where each level starts, if none is indented by more than `indent`.
    fn lefts(&self, indent: f64) -> Vec<f64> {
        let mut left = 0.0;
        let start = |wanted: &f64| {
            let next = left + wanted.min(indent).round();
            std::mem::replace(&mut left, next)
        };
        self.wanted.iter().map(start).collect()
    }

    fn width(&self, indent: f64) -> f64 {
        self.lefts(indent).iter().zip(&self.widths).map(|(left, width)| left + width).fold(0.0, f64::max)
    }

    fn widest_indent(&self, room: f64, least: f64) -> Option<f64> {
        let most = self.wanted.iter().copied().fold(least, f64::max);
        (least as u32..=most.ceil() as u32).rev().map(f64::from).find(|&indent| self.width(indent) <= room)
    }
}

/// Sets each mark's `y`, and gives the height of all.
fn take_rows(marks: &mut [Mark], top: f64) -> f64 {
    let mut children: Vec<Vec<usize>> = vec![Vec::new(); marks.len()];
    for (index, mark) in marks.iter().enumerate() {
        if let Some(edge) = mark.edge {
            children[edge.parent].push(index);
        }
    }
    // A tip's row runs on to its code.
    let right = |mark: &Mark, is_tip: bool| if is_tip { f64::MAX } else { mark.right() + mark.tag_width() };
    let mut placed: Vec<usize> = Vec::new();
    let mut y = top + Mark::FLAT_HEIGHT / 2.0;
    for index in in_order(&children) {
        let end = right(&marks[index], children[index].is_empty());
        if !placed.is_empty() {
            y += (ROW / 2.0).floor();
        }
        // Two half rows make a row, so only the last two marks can be in the way.
        for &other in placed.iter().rev().take(2) {
            let other_end = right(&marks[other], children[other].is_empty());
            if marks[other].left() < end + CLEARANCE && marks[index].left() < other_end + CLEARANCE {
                y = y.max(marks[other].at.y + ROW);
            }
        }
        marks[index].at.y = y;
        placed.push(index);
    }
    y + Mark::FLAT_HEIGHT / 2.0
}

/// Each parent after the first half of its children, and all under them.
fn in_order(children: &[Vec<usize>]) -> Vec<usize> {
    let mut order = Vec::new();
    let mut to_visit = vec![(0, false)];
    while let Some((index, is_due)) = to_visit.pop() {
        if is_due {
            order.push(index);
            continue;
        }
        let (above, below) = children[index].split_at(children[index].len() / 2);
        to_visit.extend(below.iter().rev().map(|&child| (child, false)));
        to_visit.push((index, true));
        to_visit.extend(above.iter().rev().map(|&child| (child, false)));
    }
    order
}

/// For the leaves whose whole path has its digits.
fn codes(picture: &Picture, x: f64) -> Vec<Code> {
    let code = |(index, mark): (usize, &Mark)| {
        let edges = picture.climb(index).filter_map(|above| picture.marks[above].edge);
        let digits: Option<Vec<char>> =
            edges.map(|edge| char::from_digit(edge.digit as u32, 10).filter(|_| edge.shows_digit)).collect();
        let digits = digits.filter(|_| matches!(mark.shape, Shape::Leaf { .. }))?;
        Some(Code { index, digits: digits.into_iter().rev().collect(), at: Point { x, y: mark.at.y } })
    };
    picture.marks.iter().enumerate().filter_map(code).collect()
}
