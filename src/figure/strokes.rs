//! The edges of a frame and their bits, as SVG path data.

use super::{Frame, Picture};

/// The digits 0 and 1 as strokes from their centre. As text, they would be laid out at every move.
const DIGITS: [&str; 2] = ["m0-5.2c-3.9 0-3.9 10.4 0 10.4s3.9-10.4 0-10.4", "m-3-4 3-1v10m-3 0h6"];

#[derive(Default)]
pub struct Strokes {
    /// Under the edges that are lit.
    pub glow: String,
    /// Edges that have no bit yet.
    pub plain: String,
    /// Edges that are fading in.
    pub fresh: String,
    pub fresh_opacity: f64,
    /// By bit.
    pub labelled: [Labelled; 2],
}

#[derive(Default)]
pub struct Labelled {
    pub lines: String,
    pub digits: String,
}

impl Strokes {
    pub fn of(picture: &Picture, frame: &Frame, is_lit: &[bool]) -> Strokes {
        let mut strokes = Strokes { fresh_opacity: 1.0, ..Strokes::default() };
        for (index, mark) in picture.marks.iter().enumerate() {
            let Some((parent, bit)) = mark.parent else { continue };
            let ((_, from, parent_opacity), (_, at, opacity)) = (frame.marks[parent], frame.marks[index]);
            let (to, opacity) = (mark.edge_end(at), opacity.min(parent_opacity));
            let draw_line = |path: &mut String| {
                from.write("M", path);
                to.write("L", path);
            };
            if opacity < 1.0 {
                strokes.fresh_opacity = opacity;
                draw_line(&mut strokes.fresh);
            } else if mark.shows_bit {
                draw_line(&mut strokes.labelled[bit as usize].lines);
            } else {
                draw_line(&mut strokes.plain);
            }
            if is_lit[index] {
                draw_line(&mut strokes.glow);
            }
            if mark.shows_bit {
                let digits = &mut strokes.labelled[bit as usize].digits;
                picture.marks[parent].bit_position(from, to, bit).write("M", digits);
                *digits += DIGITS[bit as usize];
            }
        }
        strokes
    }
}
