//! The finished tree as a LaTeX document with one TikZ picture, laid out as on the page.

use super::PAGE;
use crate::figure::{Drawing, LARGEST_UNFOLDED, Orientation, Shape};
use crate::input::{InputError, decimal};
use crate::lesson::Solution;

/// TeX's largest length is 16,383 pt.
const LARGEST_EXTENT: f64 = 16_000.0;
/// In points: a little less than LaTeX's text area on A4 or Letter paper with our margins.
const TEXT_AREA: (f64, f64) = (480.0, 660.0);

pub fn tikz(solution: &Solution, orientation: Orientation) -> Result<String, InputError> {
    let picture = oriented_picture(solution, orientation)?;
    Ok(format!(
        "\\documentclass{{article}}\n\\usepackage[margin=2cm]{{geometry}}\n\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
         {picture}\n\\end{{document}}\n"
    ))
}

/// For use inside another document.
pub(super) fn tikz_picture(solution: &Solution) -> Result<String, InputError> {
    oriented_picture(solution, Orientation::Upright)
}

fn oriented_picture(solution: &Solution, orientation: Orientation) -> Result<String, InputError> {
    let forest = solution.finished_forest();
    let picture = Drawing { relabel: typesettable, orientation: Some(orientation), ..Drawing::of(&forest) }
        .picture(PAGE);
    if solution.tree().leaf_count() > LARGEST_UNFOLDED || picture.size.width > LARGEST_EXTENT {
        return Err(InputError(format!(
            "TikZ takes up to {LARGEST_UNFOLDED} symbols, and a tree that TeX can measure. Graphviz DOT takes larger trees."
        )));
    }
    let scale = (TEXT_AREA.0 / picture.size.width).min(TEXT_AREA.1 / picture.size.height).min(0.75);
    // On its side a card has one line, and an edge goes round a corner.
    let (round_size, card_height, line_end, course) = match picture.orientation {
        Orientation::Upright => (28, 40, "\\\\{}", "--"),
        Orientation::Sideways => (22, 24, "~", "|-"),
    };
    // TikZ scales neither lines nor the radius of corners, so we do.
    let (factor, radius) = (decimal(scale, 3), decimal(4.0 * scale, 3));
    let mut document = format!(
        "\\begin{{tikzpicture}}[x=1pt, y=-1pt, scale={factor}, line width={factor}pt, transform shape, font=\\ttfamily\\Large,\n  \
         merged/.style={{draw, rounded corners={radius}pt, minimum size={round_size}pt}},\n  \
         leaf/.style={{draw, fill=black!8, align=center, minimum width=32pt, minimum height={card_height}pt, inner sep=2pt}}]\n"
    );
    for mark in &picture.marks {
        let (style, content) = match &mark.shape {
            Shape::Leaf { chip, .. } if chip.label.is_name => (
                "leaf",
                format!(
                    "{{\\normalsize\\rmfamily\\itshape {}}}{line_end}{}",
                    escape(&chip.label.text),
                    escape(&mark.weight)
                ),
            ),
            Shape::Leaf { chip, .. } => {
                ("leaf", format!("{{{}}}{line_end}{}", escape(&chip.label.text), escape(&mark.weight)))
            }
            _ => ("merged", escape(&mark.weight)),
        };
        document += &format!(
            "  \\node[{style}] (n{}) at ({}, {}) {{{content}}};\n",
            mark.id, mark.at.x as i32, mark.at.y as i32
        );
    }
    for mark in &picture.marks {
        let Some(edge) = mark.edge else { continue };
        let parent = &picture.marks[edge.parent];
        let at = picture.route(mark, edge).digit_at;
        document += &format!(
            "  \\draw (n{}) {course} (n{}); \\node at ({}, {}) {{{}}};\n",
            parent.id, mark.id, at.x as i32, at.y as i32, edge.digit
        );
    }
    for code in &picture.codes {
        document += &format!(
            "  \\node[right] at ({}, {}) {{{}}};\n",
            code.at.x as i32, code.at.y as i32, code.digits
        );
    }
    Ok(document + "\\end{tikzpicture}")
}

/// pdfLaTeX stops at a character that it has no font for, so those go by their code point.
fn typesettable(label: &str) -> String {
    let is_known = |character: char| {
        character.is_ascii() || (('À'..='ÿ').contains(&character) && !"ÐÞðþ×÷".contains(character))
    };
    label
        .chars()
        .map(
            |character| {
                if is_known(character) { character.into() } else { format!("<{:04X}>", u32::from(character)) }
            },
        )
        .collect()
}

/// The typewriter font has every ASCII sign at its own code, so none needs a name.
pub(super) fn escape(text: &str) -> String {
    let escaped = |character: char| match character {
        '\\' | '{' | '}' | '%' | '_' | '#' | '&' | '$' | '<' | '>' | '"' | '|' | '^' | '~' | '`' => {
            format!("\\texttt{{\\symbol{{{}}}}}", u32::from(character))
        }
        _ => character.into(),
    };
    typesettable(text).chars().map(escaped).collect()
}
