//! A tidy layout after Reingold and Tilford: two subtrees are pushed together until their
//! outlines nearly touch, and their parent is centred above them.

use super::Mark;

const GAP: f64 = 8.0;

/// How far a subtree reaches left and right of its root, level by level from the top.
type Outline = Vec<(f64, f64)>;

/// A tree that is laid out, as a stretch of the marks.
#[derive(Clone, Debug)]
pub(super) struct Plot {
    pub marks: std::ops::Range<usize>,
    pub width: f64,
    pub depth: usize,
}

/// Sets each mark's `x` from its tree's left edge and its `y` to its level.
/// Every mark has two children or none, and follows its parent.
pub(super) fn lay_out(marks: &mut [Mark]) -> Vec<Plot> {
    let mut children: Vec<[usize; 2]> = vec![[0; 2]; marks.len()];
    for (index, mark) in marks.iter().enumerate() {
        if let Some((parent, bit)) = mark.parent {
            children[parent][bit as usize] = index;
        }
    }

    // Upwards, each child learns its distance from its parent.
    let mut outlines: Vec<Outline> = vec![Outline::new(); marks.len()];
    for index in (0..marks.len()).rev() {
        let half_width = marks[index].width / 2.0;
        outlines[index] = match children[index] {
            [0, 0] => vec![(-half_width, half_width)],
            [left, right] => {
                let [left_outline, right_outline] =
                    [left, right].map(|child| std::mem::take(&mut outlines[child]));
                let (reach, outline) = joined(&left_outline, &right_outline, half_width);
                (marks[left].at.x, marks[right].at.x) = (-reach, reach);
                outline
            }
        };
    }

    // Downwards, the distances add up to positions.
    let mut plots: Vec<Plot> = Vec::new();
    for index in 0..marks.len() {
        if let Some((parent, _)) = marks[index].parent {
            marks[index].at.x += marks[parent].at.x;
            marks[index].at.y = marks[parent].at.y + 1.0;
        } else {
            let (left, right) = outlines[index]
                .iter()
                .fold((0.0_f64, 0.0_f64), |all, level| (all.0.min(level.0), all.1.max(level.1)));
            marks[index].at.x = -left;
            plots.push(Plot { marks: index..index, width: right - left, depth: outlines[index].len() - 1 });
        }
        if let Some(plot) = plots.last_mut() {
            plot.marks.end = index + 1;
        }
    }
    plots
}

/// How far each child stands from the parent, and the outline of all three.
fn joined(left: &Outline, right: &Outline, half_width: f64) -> (f64, Outline) {
    let needed = left.iter().zip(right).fold(0.0_f64, |most, (left, right)| most.max(left.1 - right.0));
    let reach = ((needed + GAP) / 2.0).ceil();
    // The edges and their bits need room on the parent's level too.
    let top = half_width.max(reach * 0.55 + 10.0);
    let mut outline = vec![(-top, top)];
    for level in 0..left.len().max(right.len()) {
        let in_left = left.get(level).map(|(from, to)| (from - reach, to - reach));
        let in_right = right.get(level).map(|(from, to)| (from + reach, to + reach));
        outline.extend(in_left.or(in_right).zip(in_right.or(in_left)).map(|(first, last)| (first.0, last.1)));
    }
    (reach, outline)
}
