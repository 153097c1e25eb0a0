//! Tables as people paste them from homework, notes and programs. `variations.json` is model-written.

use serde_json::Value;

use super::support::{fragment_of, solve};
use super::tables::{all_said, read, remarks, rows};
use crate::input::*;
use crate::lesson::check::check;

fn cases(json: &str) -> Vec<Value> {
    serde_json::from_str(json).unwrap()
}

/// `a=0 b=10`, with `?` for a missing code and `+x` for an unknown symbol.
pub fn answer_rows(typed: &str, exercise: &Exercise) -> String {
    let answer =
        read_answer(typed, exercise, Case::Keep, None).unwrap_or_else(|error| panic!("{typed:?}: {error:?}"));
    let known = exercise.entries.iter().zip(&answer.codes).map(|(entry, code)| {
        format!("{}={}", entry.symbol.raw(), code.as_ref().map_or("?".into(), |code| code.to_string()))
    });
    known
        .chain(answer.unknown.iter().map(|(symbol, _)| format!("+{}", symbol.raw())))
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn each_kind_of_pasted_table_reads_as_meant() {
    for case in cases(include_str!("../cases/pasted.json")) {
        let (name, link) = (&case["name"], &case["link"]);
        if let Some(answer) = link["answer"].as_str() {
            let report = check(&solve(&fragment_of(link)), answer, None).unwrap();
            assert_eq!(report.verdict, case["verdict"].as_str(), "{name}");
        } else if let Some(meant) = case["rows"].as_array() {
            let plain: Vec<_> = meant.iter().map(|row| format!("{}: {}", row[0], row[1])).collect();
            assert_eq!(rows(link["table"].as_str().unwrap()), rows(&plain.join("\n")), "{name}");
        } else {
            assert_eq!(read(link["table"].as_str().unwrap()).unwrap().remarks.doubts.len(), 1, "{name}");
        }
    }
}

#[test]
fn variations_of_each_kind_read_as_meant_and_survive_the_grid() {
    for case in cases(include_str!("../cases/variations.json")) {
        let from_text = case["text"].as_str().map(|text| read_text(text, Conventions::default()).unwrap());
        let exercise = from_text.or(case["table"].as_str().map(|table| read(table).unwrap().exercise));
        for typed in case["typed"].as_array().unwrap().iter().map(|typed| typed.as_str().unwrap()) {
            let found = match &exercise {
                Some(exercise) => [typed, &Grid::of_codes(typed, Some(exercise), 2).write()]
                    .map(|text| answer_rows(text, exercise)),
                None => [typed, &Grid::of_weights(typed).write()].map(rows),
            };
            assert_eq!(found, [case["rows"].as_str().unwrap(); 2], "{typed:?}");
        }
    }
}

#[test]
fn a_doubt_keeps_the_plain_reading_and_offers_the_other() {
    for (typed, kept, other) in [
        ("3\n120\n75\n33", "A=3 B=120 C=75 D=33", "A=120 B=75 C=33"),
        ("1\n2\n1\n4\n1\n4", "A=1 B=2 C=1 D=4 E=1 F=4", "A=1/2 B=1/4 C=1/4"),
        ("( 4\n7, 2\n7, 1\n7)", "4=7 2=7 1=7", "A=4/7 B=2/7 C=1/7"),
        ("a,5,10\nb,9,18", "a=5 b=9", "a=10 b=18"),
    ] {
        assert_eq!(rows(typed), kept);
        assert_eq!(rows(&read(typed).unwrap().remarks.doubts[0].table), other);
    }
    assert_eq!(remarks("5, 9, 12, 13, 16, 45"), "");
    assert_eq!(remarks("5\n9\n12\n13"), "");
}

#[test]
fn fractions_without_bars_are_mended_where_nothing_else_reads() {
    let typed = "a: 1\n2, b: 1\n3, c: 1\n6";
    assert_eq!(rows(typed), "a=1/2 b=1/3 c=1/6");
    assert!(remarks(typed).contains("lost their bars"));
}

#[test]
fn what_was_not_used_is_named() {
    for (typed, part) in [
        ("4\n3 8 10 15", "Skipped line 1 (“4”)"),
        ("A source of 3 symbols has probabilities 0.5, 0.3 and 0.2.", "a part of line 1 (“3”)"),
        ("p = [5 9 12]/26", "a part of line 1 (“26”)"),
        ("u\t1/4 = 0.25\nv\t3/4 = 0.75", "the first part is used: “1/4”"),
        ("  7\nu 4\nv 2", "The blank on line 1 is read as the symbol space"),
    ] {
        assert!(remarks(typed).contains(part), "{typed:?}: {}", remarks(typed));
    }
    assert_eq!(read("symbol,count,note\na,5,x\nb,9,y").unwrap().remarks.spare_columns, ["“note”"]);
}

#[test]
fn check_says_how_it_read_an_answer() {
    let exercise = read_text("aaaabbc", Conventions::default()).unwrap();
    for (typed, meant, part) in [
        ("Symbol,Huffman,Code\na,00,0\nb,01,10\nc,1,11", "a=00 b=01 c=1", "the codes are from “Huffman”"),
        ("a 00 0\nb 01 10\nc 10 11", "a=0 b=10 c=11", "the codes are from column 3"),
        ("0, 10, 11", "a=0 b=10 c=11", "in the exercise’s order: “0” for “a”"),
        ("97\n0\n98\n10\n99\n110\n256\n111", "a=0 b=10 c=110 +EOF", "“97” is “a”"),
    ] {
        assert_eq!(answer_rows(typed, &exercise), meant);
        let said = all_said(&read_answer(typed, &exercise, Case::Keep, None).unwrap().remarks);
        assert!(said.contains(part), "{typed:?}: {said}");
    }
    assert!(
        read_answer("0 10 110 111", &exercise, Case::Keep, None)
            .unwrap_err()
            .0
            .starts_with("There are 4 codes for 3 symbols")
    );
}

#[test]
fn the_grid_has_what_could_be_read_of_a_faulty_table() {
    let grid = Grid::of_weights("id,letter,count\n1,a,5\n2,space,x\n3,a,2");
    assert_eq!(grid.rows, [["1", "a", "5"], ["2", "space", "x"], ["3", "a", "2"]]);
    assert_eq!(grid.faults(), [[false, false], [false, true], [true, false]]);
    assert_eq!(grid.write(), "a: 5\nspace: x\na: 2");
}
