//! The whole run as JSON, and back. Weights are strings, since JSON readers round large numbers.

use serde_json::Value;

use crate::huffman::{NodeId, Operation};
use crate::input::{InputError, MAX_TEXT_BYTES, decimal};
use crate::lesson::Solution;
use crate::lesson::settings::SETTINGS;
use crate::link::Link;

const FORMAT: &str = "huffman-step-by-step";
const VERSION: u64 = 1;
/// A longer bitstring is left out: it follows from the input and the codes.
const MOST_BITS: usize = 1_000_000;

fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

fn object(members: &[(&str, &str)]) -> String {
    let members: Vec<String> =
        members.iter().map(|(name, value)| format!("\"{name}\": {}", string(value))).collect();
    format!("{{{}}}", members.join(", "))
}

pub fn json(link: &Link, solution: &Solution) -> Result<String, InputError> {
    let (tree, log, exercise) = (solution.tree(), &solution.run.log, &solution.exercise);
    let node = |node: NodeId| {
        let rest = match tree.children(node) {
            Some([left, right]) => format!("\"left\": {}, \"right\": {}", left.0, right.0),
            None => format!(
                "\"symbol\": {}, \"code\": \"{}\"",
                string(&exercise.entry(node).symbol.raw()),
                solution.codes.code(node)
            ),
        };
        format!("{{\"id\": {}, \"weight\": \"{}\", {rest}}}", node.0, solution.names().plain_weight(node))
    };
    let operation = |index: usize| match log.operation(index) {
        Operation::Load => "{\"do\": \"load\"}".into(),
        Operation::Repair(slot) => format!("{{\"do\": \"repair\", \"slot\": {slot}}}"),
        Operation::Insert(node) => format!("{{\"do\": \"insert\", \"node\": {}}}", node.0),
        Operation::Extract(node) => format!("{{\"do\": \"extract\", \"node\": {}}}", node.0),
        Operation::Join(node) => format!("{{\"do\": \"merge\", \"node\": {}}}", node.0),
    };
    let list = |items: Vec<String>| format!("[\n    {}\n  ]", items.join(",\n    "));
    let conventions: Vec<(&str, &str)> = SETTINGS
        .iter()
        .map(|setting| (setting.name, setting.chosen(link.conventions, link.origin).value))
        .collect();
    let members = [
        ("format", string(FORMAT)),
        ("version", VERSION.to_string()),
        ("input", object(&link.input())),
        ("conventions", object(&conventions)),
        ("nodes", list(tree.nodes().map(node).collect())),
        ("operations", list((0..log.operation_count()).map(operation).collect())),
        ("comparisons", log.comparisons().to_string()),
        (
            "total_bits",
            if exercise.notation.is_whole() {
                string(&solution.measures.total.to_string())
            } else {
                "null".into()
            },
        ),
        ("average_bits", decimal(solution.measures.average, 9)),
        (
            "bits",
            if solution.message_bits() <= MOST_BITS { string(&solution.bitstring()) } else { "null".into() },
        ),
    ];
    let members: Vec<String> = members.iter().map(|(name, value)| format!("  \"{name}\": {value}")).collect();
    let file = format!("{{\n{}\n}}\n", members.join(",\n"));
    if file.len() > MAX_TEXT_BYTES {
        return Err(InputError::too_long(
            "The page could not open this JSON file again: it",
            file.len() as u64,
        ));
    }
    Ok(file)
}

/// The input and conventions of a run that we exported. `None` if `text` is something else.
pub fn read_run(text: &str) -> Option<Result<Link, InputError>> {
    if !text.trim_start().starts_with('{') || !text.contains(&string(FORMAT)) {
        return None;
    }
    let damaged = |cause: &str| Some(Err(InputError(format!("This is a saved run, but {cause}."))));
    let run: Value = match serde_json::from_str(text) {
        Ok(run) => run,
        Err(error) => return damaged(&format!("its JSON is broken on line {}", error.line())),
    };
    run.get("format")?.as_str().filter(|&format| format == FORMAT)?;
    if run.get("version").and_then(Value::as_u64) != Some(VERSION) {
        return damaged(&format!(
            "this page reads only format version {VERSION}. Try a newer copy of the page"
        ));
    }
    let members =
        ["input", "conventions"].into_iter().filter_map(|part| run.get(part)?.as_object()).flatten();
    let parameters: Vec<(String, String)> =
        members.map(|(name, value)| (name.clone(), value.as_str().unwrap_or("").to_owned())).collect();
    match Link::of_parameters(&parameters) {
        _ if !parameters.iter().any(|(name, _)| name == "text" || name == "table") => {
            damaged("its input is missing")
        }
        (_, notices) if !notices.is_empty() => {
            damaged("one of its conventions has a value that this page does not know")
        }
        (link, _) => Some(Ok(link)),
    }
}
