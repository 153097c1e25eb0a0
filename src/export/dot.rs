//! The finished tree for Graphviz.

use super::PALETTE;
use crate::lesson::Solution;

pub fn dot(solution: &Solution) -> String {
    let (tree, names) = (solution.tree(), solution.names());
    let mut graph = String::from(
        "digraph huffman {\n  ordering=out;\n  node [fontname=\"monospace\"];\n  edge [fontname=\"monospace\", arrowhead=none];\n",
    );
    for &node in &solution.walk {
        let (id, weight) = (node.0, escape(&names.weight(node)));
        graph += &match tree.children(node) {
            Some([left, right]) => {
                format!(
                    "  n{id} [label=\"{weight}\"];\n  n{id} -> n{} [label=\" 0\"];\n  n{id} -> n{} [label=\" 1\"];\n",
                    left.0, right.0
                )
            }
            None => {
                let chip = names.chip(node);
                let font = if chip.label.is_name { ", fontname=\"serif italic\"" } else { "" };
                let (label, fill) = (escape(&chip.label.text), PALETTE[chip.colour]);
                format!(
                    "  n{id} [label=\"{label}\\n{weight}\", shape=box, style=\"rounded,filled\", fillcolor=\"#{fill}\"{font}];\n"
                )
            }
        };
    }
    graph + "}\n"
}

/// Graphviz reads both backslash escapes and HTML entities in a quoted label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
