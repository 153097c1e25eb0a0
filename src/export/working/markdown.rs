//! The working in Markdown. Formulas are plain text, which every viewer shows.

use crate::export::tables::markdown_symbol;
use crate::huffman::Bit;
use crate::lesson::working::{Calculation, Merge, TITLE, Table, Working};
use crate::lesson::{Prose, Solution, Span};

pub fn working_as_markdown(solution: &Solution) -> String {
    let working = Working::of(solution);
    let problem = &working.problem;
    let mut blocks = vec![format!("# {TITLE}"), "## The problem".into(), problem.task.clone()];
    blocks.extend([sentence(&problem.message), problem.conventions.trim_end().into()]);
    blocks.extend(working.left_out.clone());
    if !working.merges.is_empty() {
        blocks.extend(["## The merges".into(), sentence(&working.start_in_words())]);
        blocks.push(lines((1..).zip(&working.merges).map(|(number, made)| merge(number, made))));
    }
    if working.has_tree {
        blocks.extend(["## The tree".into(), format!("```text\n{}\n```", tree(solution))]);
    }
    blocks.push("## The codes".into());
    blocks.extend(working.table.as_ref().map(table));
    blocks.extend([working.totals.clone(), working.legend.clone()]);
    for section in &working.sections {
        blocks.extend([format!("## {}", section.title), lines(section.calculations.iter().map(calculation))]);
    }
    if let Some(encoded) = &working.encoded {
        let codes: Vec<String> = encoded.codes.iter().map(ToString::to_string).collect();
        blocks.extend(["## The bits".into(), format!("`{}`", codes.join(" ")), encoded.size.clone()]);
    }
    blocks.extend(["## The algorithm’s work".into(), working.work_done.clone()]);
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
}

fn lines(lines: impl Iterator<Item = String>) -> String {
    lines.collect::<Vec<String>>().join("\n")
}

fn sentence(prose: &Prose) -> String {
    let mut written = String::new();
    for (index, span) in prose.0.iter().enumerate() {
        if index > 0 && matches!(prose.0[index - 1..=index], [Span::Symbol(_), Span::Symbol(_)]) {
            written.push(' ');
        }
        written += &match span {
            Span::Strong(text) => format!("**{text}**"),
            Span::Symbol(chip) => markdown_symbol(&chip.label),
            Span::Tree { chips, more } => {
                let labels: Vec<String> = chips.iter().map(|chip| markdown_symbol(&chip.label)).collect();
                format!("\\[{}{}\\]", labels.join(" "), if *more > 0 { " …" } else { "" })
            }
            words => Prose(vec![words.clone()]).to_string(),
        };
    }
    written
}

fn merge(number: usize, merge: &Merge) -> String {
    let mut line = format!("{number}. {} Weights now:", sentence(&merge.sentence));
    for (index, listed) in merge.weights.iter().enumerate() {
        let (joint, bold) = (if index > 0 { ";" } else { "" }, if listed.is_new { "**" } else { "" });
        line += &format!("{joint} {bold}{}{bold}", listed.weight);
    }
    line
}

/// A line for each node. None starts with a symbol, so none can close the fence around them.
fn tree(solution: &Solution) -> String {
    let (tree, names) = (solution.tree(), solution.names());
    lines(solution.walk.iter().map(|&node| {
        let path = tree.path_to(node);
        let mut line = String::new();
        for (depth, &bit) in path.iter().enumerate() {
            line += match (depth + 1 == path.len(), bit) {
                (true, Bit::Zero) => "├─0─ ",
                (true, Bit::One) => "└─1─ ",
                (false, Bit::Zero) => "│    ",
                (false, Bit::One) => "     ",
            };
        }
        line += &format!("({})", names.weight(node));
        if tree.is_leaf(node) { format!("{line} {}", names.node(node)) } else { line }
    }))
}

fn table(table: &Table) -> String {
    let row = |cells: [&str; 6]| format!("| {} |", cells.join(" | "));
    let mut rows = vec![row(Table::HEADINGS), "|---|--:|--:|---|--:|--:|".into()];
    for line in &table.lines {
        let (symbol, code) = (markdown_symbol(&line.row.chip.label), &line.row.code);
        let (bits, length) = (format!("`{code}`"), code.len().to_string());
        rows.push(row([&symbol, &line.row.weight, &line.probability, &bits, &length, &line.row.bits_spent]));
    }
    rows.push(row(table.sums()));
    rows.join("\n")
}

fn calculation(calculation: &Calculation) -> String {
    let equation = format!("{} {}", calculation.equation(), calculation.unit);
    let line =
        format!("- **{}:** {}. {}", calculation.name, equation.trim_end(), sentence(&calculation.remark));
    line.trim_end().into()
}
