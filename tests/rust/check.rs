use std::collections::BTreeSet;

use fastrand::Rng;
use serde_json::Value;

use super::support::{
    bits, code_table, for_seeds, fragment_of, leaves, random_link, random_weights, said, solve,
};
use crate::huffman::*;
use crate::input::write_symbol;
use crate::lesson::check::{Report, all_readings, check};
use crate::link::Link;

fn reasons(report: &Report) -> String {
    report.reasons.iter().chain(&report.more).map(said).collect::<Vec<_>>().join(" ")
}

fn reasons_for(link: &str, answer: &str) -> String {
    reasons(&check(&solve(link), answer, None).unwrap())
}

#[test]
fn sample_answers_get_their_verdicts() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/answers.json")).unwrap();
    for case in cases {
        let (name, solution) = (&case["name"], solve(&fragment_of(&case["link"])));
        let report = check(&solution, &case["answer"].to_string(), None).unwrap();
        assert_eq!(report.verdict, case["verdict"].as_str(), "{name}");
        if let Some(extra) = case["extra_bits"].as_u64() {
            assert!(reasons(&report).contains(&format!("takes {extra} bit")), "{name}");
        }
        if let Some(is_decodable) = case["uniquely_decodable"].as_bool() {
            assert_eq!(reasons(&report).contains("uniquely decodable"), is_decodable, "{name}");
        }
        for (typed, expected) in case["readings"].as_object().into_iter().flatten() {
            let found: BTreeSet<_> =
                all_readings(&solution, &report, typed).unwrap().1.iter().map(said).collect();
            assert_eq!(found, serde_json::from_value(expected.clone()).unwrap(), "{name}");
        }
    }
}

/// The codes of every tree that can be built from `forest`, merging any two roots or only two lightest.
fn all_codes(forest: &mut Tree, must_be_lightest: bool, found: &mut BTreeSet<Vec<Bits>>) {
    let roots: Vec<_> = forest.nodes().filter(|&node| forest.parent(node).is_none()).collect();
    let mut weights: Vec<_> = roots.iter().map(|&root| forest.weight(root)).collect();
    weights.sort();
    if roots.len() == 1 {
        found.insert(forest.leaves().map(|leaf| forest.path_to(leaf)).collect());
    }
    for (&a, &b) in roots.iter().flat_map(|a| roots.iter().map(move |b| (a, b))).filter(|(a, b)| a != b) {
        if !must_be_lightest || forest.weight(a) + forest.weight(b) == weights[0] + weights[1] {
            forest.join(a, b);
            all_codes(forest, must_be_lightest, found);
            forest.undo_join();
        }
    }
}

#[test]
fn verdicts_agree_with_brute_force_over_all_runs() {
    for_seeds(40, |rng| {
        let weights = [random_weights(rng, 4), vec![rng.u128(1..5)]].concat();
        let forest = Tree::of_leaves(&leaves(&weights)).unwrap();
        let [mut legal, mut any] = [BTreeSet::new(), BTreeSet::new()];
        all_codes(&mut forest.clone(), true, &mut legal);
        all_codes(&mut forest.clone(), false, &mut any);
        let total = |codes: &Vec<Bits>| {
            codes.iter().zip(&weights).map(|(code, weight)| code.len() as Weight * weight).sum::<Weight>()
        };
        let optimum = any.iter().map(total).min().unwrap();
        for codes in &any {
            match judge(forest.clone(), codes, optimum) {
                Verdict::Huffman(_) => assert!(legal.contains(codes)),
                Verdict::Optimal(_) => assert!(!legal.contains(codes) && total(codes) == optimum),
                Verdict::Suboptimal { extra, .. } => assert!(extra > 0 && total(codes) == optimum + extra),
                Verdict::NotPrefix(_) => panic!("a tree gives a prefix code"),
            }
        }
    });
}

#[test]
fn the_ambiguity_found_is_a_shortest_one() {
    fn ways(codes: &[Bits], rest: &[Bit]) -> usize {
        if rest.is_empty() {
            1
        } else {
            codes.iter().filter_map(|code| rest.strip_prefix(&code[..])).map(|rest| ways(codes, rest)).sum()
        }
    }
    const LONGEST: usize = 9;
    for_seeds(300, |rng: &mut Rng| {
        let codes: Vec<Bits> = (0..rng.usize(2..5))
            .map(|_| (0..rng.usize(1..5)).map(|_| Bit::BOTH[rng.usize(..2)]).collect())
            .collect();
        let is_ambiguous_at =
            |&len: &usize| (0..1 << len).any(|number| ways(&codes, &bits(&format!("{number:0len$b}"))) > 1);
        let found = prefix_fault(&codes).and_then(|fault| fault.ambiguity);
        assert_eq!(
            found.as_ref().map(|bits| bits.len()).filter(|&len| len <= LONGEST),
            (1..=LONGEST).find(is_ambiguous_at)
        );
        assert!(found.iter().all(
            |bits| ways(&codes, bits) > 1 && readings(&codes, bits, 9).count == ways(&codes, bits) as u64
        ));
    });
}

#[test]
fn the_offered_convention_reproduces_the_answer() {
    for_seeds(60, |rng| {
        let (link, _) = Link::read(&random_link(rng, 14));
        let theirs = solve(&link.write());
        let rows = theirs.tree().leaves().map(|leaf| {
            format!("{} {}\n", write_symbol(&theirs.exercise.entry(leaf).symbol), theirs.codes.code(leaf))
        });
        let ours = Link {
            conventions: crate::input::Conventions {
                rules: Rules::default(),
                order: None,
                ..link.conventions
            },
            ..link
        };
        let report = check(&solve(&ours.write()), &rows.collect::<String>(), None).unwrap();
        assert_eq!(report.verdict, Some("huffman"));
        let conventions = report.reproduction.map_or(ours.conventions, |(conventions, _)| conventions);
        let sorted = |solution| code_table(solution).into_iter().collect::<BTreeSet<_>>();
        assert_eq!(sorted(&solve(&Link { conventions, ..ours }.write())), sorted(&theirs));
    });
}

#[test]
fn each_verdict_gives_its_reason() {
    let four = "table=a:4,b:5,c:6,d:7";
    for (link, answer, reason) in [
        (
            four,
            "a=000 b=001 c=01 d=1",
            "joins [a b] (9) and c (6). The algorithm would not, since d (7) is lighter",
        ),
        (four, "a=00 b=01 c=10 d=11", "the very code"),
        (four, "a=01 b=00 c=10 d=11", "a and b have swapped sides"),
        ("text=abc", "a=0 b=10 c=11", "tab joins a (1) and b (1), and you join b (1) and c (1)"),
        ("table=a:2,b:1", "a=0 b=10", "The branch 11 is unused"),
        ("table=a:2,b:1", "a=0 b=10", " is 3/4."),
        ("table=a:2,b:1", "a=0 b=0", "a and b have the same code"),
        ("table=a:.5,b:.5", "a=0 b=10", "0.5 bits a symbol more"),
        (four, "a=0 x=1", "no code for b, c and d. Unknown: the exercise has no “x”"),
    ] {
        assert!(reasons_for(link, answer).contains(reason), "{}", reasons_for(link, answer));
    }
}

#[test]
fn the_kraft_sum_is_exact_past_a_machine_word() {
    let mut chain: Vec<_> = (0..150).map(|ones| bits(&("1".repeat(ones) + "0"))).collect();
    assert_eq!(kraft_sum(&chain), (0, vec![true; 150]));
    chain.push(bits(&"1".repeat(150)));
    assert_eq!(kraft_sum(&chain), (1, vec![]));
}

#[test]
fn a_right_verdict_starts_with_the_average_length() {
    for (link, answer, first) in [
        (
            "text=aaaabbcc",
            "a=1 b=00 c=01",
            "Your average length is 1.5 bits a symbol, and your total 12 bits.",
        ),
        ("table=a:1/3,b:1/3,c:1/3", "a=0 b=10 c=11", "Your average length is about 1.667 bits a symbol."),
    ] {
        let report = check(&solve(link), answer, None).unwrap();
        assert_eq!(said(&report.reasons[0]), first);
        assert!(
            said(&report.more[0]).contains("Kraft")
                && !report.reasons.iter().any(|reason| said(reason).contains("Kraft"))
        );
    }
}

#[test]
fn bits_are_read_with_codes_that_the_exercise_lacks() {
    let solution = solve("text=go+go+gophers");
    let report = check(&solution, "E=0, T=10, A=110, N=111", None).unwrap();
    let (summary, listed) = all_readings(&solution, &report, "1011011100").unwrap();
    assert_eq!((summary.as_str(), said(&listed[0]).as_str()), ("1 reading:", "TANEE"));
}

#[test]
fn readings_are_capped() {
    let solution = solve("table=a:1,b:1");
    let (summary, listed) =
        all_readings(&solution, &check(&solution, "a=0 b=00", None).unwrap(), &"0".repeat(30)).unwrap();
    assert_eq!((summary.as_str(), listed.len()), ("1,346,269 readings. The first 20:", 20));
}
