//! A tidy layout after Reingold and Tilford: subtrees are pushed together until their
//! outlines nearly touch, and their parent is centred above them.

use super::Mark;

const GAP: f64 = 8.0;

/// How far one level of a subtree reaches to either side of its root.
#[derive(Clone, Copy)]
struct Span {
    from: f64,
    to: f64,
}

/// Level by level from the top.
type Outline = Vec<Span>;

/// A tree that is laid out, as a stretch of the marks.
#[derive(Clone, Debug)]
pub(super) struct Plot {
    pub marks: std::ops::Range<usize>,
    pub width: f64,
    pub depth: usize,
}

/// Sets each mark's `x` from its tree's left edge and its `y` to its level.
/// Every mark follows its parent.
pub(super) fn lay_out(marks: &mut [Mark]) -> Vec<Plot> {
    let mut children: Vec<Vec<usize>> = vec![Vec::new(); marks.len()];
    for (index, mark) in marks.iter().enumerate() {
        if let Some(edge) = mark.edge {
            children[edge.parent].push(index);
        }
    }

    // Upwards, each child learns its distance from its parent.
    let mut outlines: Vec<Outline> = vec![Outline::new(); marks.len()];
    for index in (0..marks.len()).rev() {
        let mut below = Outline::new();
        let mut last = 0.0;
        for &child in &children[index] {
            last = push_against(&mut below, &std::mem::take(&mut outlines[child]));
            marks[child].at.x = last;
        }
        let middle = last / 2.0;
        for &child in &children[index] {
            marks[child].at.x -= middle;
        }
        // The edges and their digits need room on the parent's level too.
        let for_edges = if below.is_empty() { 0.0 } else { middle * 0.55 + 10.0 };
        let half = marks[index].width / 2.0;
        let top = Span { from: -half.max(for_edges), to: (half + marks[index].tag_width()).max(for_edges) };
        let centred = below.iter().map(|span| Span { from: span.from - middle, to: span.to - middle });
        outlines[index] = [top].into_iter().chain(centred).collect();
    }

    // Downwards, the distances add up to positions.
    let mut plots: Vec<Plot> = Vec::new();
    for index in 0..marks.len() {
        if let Some(edge) = marks[index].edge {
            marks[index].at.x += marks[edge.parent].at.x;
            marks[index].at.y = marks[edge.parent].at.y + 1.0;
        } else {
            let outline = &outlines[index];
            let left = outline.iter().map(|span| span.from).fold(0.0, f64::min);
            let right = outline.iter().map(|span| span.to).fold(0.0, f64::max);
            marks[index].at.x = -left;
            plots.push(Plot { marks: index..index, width: right - left, depth: outline.len() - 1 });
        }
        if let Some(plot) = plots.last_mut() {
            plot.marks.end = index + 1;
        }
    }
    plots
}

/// Adds `next` to the outline of its elder siblings, and says how far it stands from the first.
fn push_against(siblings: &mut Outline, next: &Outline) -> f64 {
    let overlap = siblings.iter().zip(next).map(|(left, right)| left.to - right.from).reduce(f64::max);
    // An even distance keeps the parent, in the middle, on a whole unit.
    let distance = overlap.map_or(0.0, |overlap| ((overlap + GAP) / 2.0).ceil() * 2.0);
    for (level, span) in next.iter().enumerate() {
        match siblings.get_mut(level) {
            Some(shared) => shared.to = span.to + distance,
            None => siblings.push(Span { from: span.from + distance, to: span.to + distance }),
        }
    }
    distance
}
