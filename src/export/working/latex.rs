//! The working as a whole document for pdfLaTeX.

use crate::export::tikz::{escape, tikz_picture};
use crate::input::Label;
use crate::lesson::working::{Calculation, Merge, TITLE, Table, Working};
use crate::lesson::{Prose, Solution, Span};

/// A table in one chunk, with no repeated head, has its columns in line after a single run.
const PREAMBLE: &str = r"\documentclass{article}
\usepackage[margin=2cm]{geometry}
\usepackage{longtable}
\usepackage{tikz}
\setcounter{LTchunksize}{300}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\begin{document}
\raggedright";

/// The signs of the working's formulas, in math mode.
const SIGNS: [(char, &str); 12] = [
    ('Σ', r"\sum "),
    ('ℓ', r"\ell "),
    ('η', r"\eta "),
    ('σ', r"\sigma "),
    ('×', r"\times "),
    ('≈', r"\approx "),
    ('⌈', r"\lceil "),
    ('⌉', r"\rceil "),
    ('…', r"\ldots "),
    ('−', "-"),
    ('²', "^2"),
    ('₂', "_2"),
];

pub fn working_as_latex(solution: &Solution) -> String {
    let working = Working::of(solution);
    let problem = &working.problem;
    let mut blocks = vec![PREAMBLE.into(), format!(r"\section*{{{TITLE}}}"), heading("The problem")];
    blocks.extend([text(&problem.task), sentence(&problem.message), text(problem.conventions.trim_end())]);
    blocks.extend(working.left_out.as_deref().map(text));
    if !working.merges.is_empty() {
        blocks.extend([heading("The merges"), sentence(&working.start_in_words())]);
        blocks.push(environment("enumerate", working.merges.iter().map(merge)));
    }
    if working.has_tree {
        let too_wide = |_| "The tree is left out: it is wider than TeX can measure.".into();
        blocks.extend([heading("The tree"), tikz_picture(solution).unwrap_or_else(too_wide)]);
    }
    blocks.push(heading("The codes"));
    blocks.extend(working.table.as_ref().map(table));
    blocks.extend([text(&working.totals), text(&working.legend)]);
    for section in &working.sections {
        blocks.push(heading(section.title));
        blocks.push(environment("description", section.calculations.iter().map(calculation)));
    }
    if let Some(encoded) = &working.encoded {
        let codes: Vec<String> = encoded.codes.iter().map(ToString::to_string).collect();
        blocks.extend([heading("The bits"), format!(r"\texttt{{{}}}", codes.join(" ")), text(&encoded.size)]);
    }
    blocks.extend([heading("The algorithm’s work"), text(&working.work_done), r"\end{document}".into()]);
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
}

fn heading(title: &str) -> String {
    format!(r"\subsection*{{{}}}", text(title))
}

fn environment(name: &str, lines: impl Iterator<Item = String>) -> String {
    let body: String = lines.map(|line| format!("  {}\n", line.trim_end())).collect();
    format!("\\begin{{{name}}}\n{body}\\end{{{name}}}")
}

fn sign(character: char) -> Option<&'static str> {
    SIGNS.iter().find(|(known, _)| *known == character).map(|(_, command)| *command)
}

/// Our own words and numbers.
fn text(words: &str) -> String {
    let written = |character: char| match (character, sign(character)) {
        ('²' | '₂', Some(script)) => format!("${{}}{script}$"),
        (_, Some(command)) => format!("${}$", command.trim_end()),
        ('\u{a0}', _) => "~".into(),
        ('’', _) => "'".into(),
        ('%', _) => r"\%".into(),
        _ => escape(character.encode_utf8(&mut [0; 4])),
    };
    words.chars().map(written).collect()
}

/// TeX breaks a long formula after its signs, as long as it is in the line.
fn math(formula: &str) -> String {
    let mut written = formula.replace('%', r"\%").replace(',', "{,}");
    for function in ["log", "max", "min"] {
        written = written.replace(function, &format!(r"\{function}"));
    }
    for (character, command) in SIGNS {
        written = written.replace(character, command);
    }
    format!("${}$", written.replace("  ", " "))
}

/// What the user typed.
fn symbol(label: &Label) -> String {
    format!(r"\text{}{{{}}}", if label.is_name { "it" } else { "tt" }, escape(&label.text))
}

fn sentence(prose: &Prose) -> String {
    let mut written = String::new();
    for (index, span) in prose.0.iter().enumerate() {
        if index > 0 && matches!(prose.0[index - 1..=index], [Span::Symbol(_), Span::Symbol(_)]) {
            written.push(' ');
        }
        written += &match span {
            Span::Strong(words) => format!(r"\textbf{{{}}}", text(words)),
            Span::Symbol(chip) => symbol(&chip.label),
            Span::Tree { chips, more } => {
                let labels: Vec<String> = chips.iter().map(|chip| symbol(&chip.label)).collect();
                format!("[{}{}]", labels.join(" "), if *more > 0 { r" \ldots" } else { "" })
            }
            words => text(&Prose(vec![words.clone()]).to_string()),
        };
    }
    written
}

fn merge(merge: &Merge) -> String {
    let mut weights = Vec::new();
    for listed in &merge.weights {
        let weight = text(&listed.weight);
        weights.push(if listed.is_new { format!(r"\fbox{{{weight}}}") } else { weight });
    }
    format!(r"\item {} Weights now: {}", sentence(&merge.sentence), weights.join("; "))
}

fn table(table: &Table) -> String {
    let row = |cells: [String; 6]| format!("  {} \\\\\n", cells.join(" & "));
    let mut rows = format!("{}  \\hline\n", row(Table::HEADINGS.map(text)));
    for line in &table.lines {
        rows += &row([
            symbol(&line.row.chip.label),
            text(&line.row.weight),
            text(&line.probability),
            format!(r"\texttt{{{}}}", line.row.code),
            line.row.code.len().to_string(),
            text(&line.row.bits_spent),
        ]);
    }
    format!(
        "\\begin{{longtable}}[l]{{lrrlrr}}\n{rows}  \\hline\n{}\\end{{longtable}}",
        row(table.sums().map(text))
    )
}

fn calculation(calculation: &Calculation) -> String {
    let equation = format!("{} {}", math(&calculation.equation()), calculation.unit);
    format!(r"\item[{}] {}. {}", calculation.name, equation.trim_end(), sentence(&calculation.remark))
}
