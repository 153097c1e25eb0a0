use super::support::{awkward_text, for_seeds, random_link, said, solve};
use crate::huffman::NodeId;
use crate::lesson::practice::*;
use crate::link::encode_form;

const FOUR: &str = "table=a:4,b:5,c:6,d:7";

fn picks(nodes: &[u16]) -> Vec<Move> {
    nodes.iter().map(|&node| Move::Pick(NodeId(node))).collect()
}

fn reply(link: &str, moves: &[Move]) -> (Tone, String) {
    let solution = solve(link);
    let feedback = Practice::after(&solution, moves).unwrap().feedback;
    (feedback.tone, said(&feedback.text))
}

#[test]
fn any_tie_and_either_side_is_right() {
    for pair in [[0, 1], [1, 0], [2, 0], [1, 2]] {
        assert_eq!(reply("table=a:1,b:1,c:1,d:5", &picks(&pair)), (Tone::Right, "Right: 1 + 1 = 2.".into()));
    }
}

#[test]
fn a_wrong_pick_is_explained_and_can_be_kept_at_its_cost() {
    let mut moves = picks(&[0, 1, 4, 2]);
    let (tone, text) = reply(FOUR, &moves);
    assert_eq!(tone, Tone::Wrong);
    assert!(text.starts_with(
        "d weighs 7, lighter than the 9 you picked. The newest tree does not have to grow next"
    ));
    moves.push(Move::Keep);
    assert!(reply(FOUR, &moves).1.contains("take 2 bits more"));
    assert!(reply(FOUR, &[picks(&[0, 2]), vec![Move::Keep]].concat()).1.contains("need not cost a bit"));
}

#[test]
fn undo_takes_back_the_merge_but_not_the_miss() {
    let solution = solve(FOUR);
    let moves = [picks(&[0, 3]), vec![Move::Keep, Move::Undo], picks(&[0, 1, 2, 3, 4, 5])].concat();
    let practice = Practice::after(&solution, &moves).unwrap();
    assert_eq!((practice.stage(), practice.score(Stage::Build)), (Stage::Codes, Some((2, 3))));
}

#[test]
fn questions_follow_the_students_own_tree() {
    // The mirror image of ours, so a is 11.
    let built = picks(&[1, 0, 3, 2, 5, 4]);
    let answer = |typed: &str| reply(FOUR, &[built.clone(), vec![Move::Answer(typed.into())]].concat());
    assert_eq!(answer("1 1"), (Tone::Right, "Right: a is 11.".into()));
    assert_eq!(
        answer("10"),
        (Tone::Wrong, "Bit 2 is wrong. At 9 it turns left, but a is to the right.".into())
    );
    assert!(
        answer("1").1.starts_with("Your bits stop at 9")
            && answer("110").1.starts_with("Bit 3 is one too many")
    );
    assert_eq!(answer("1x").0, Tone::Plain);
}

#[test]
fn the_forest_is_not_sorted() {
    for_seeds(60, |rng| {
        let solution = solve(&encode_form(&[("table", &new_problem(Level::NoTies, rng.u64(..)))]));
        let weights: Vec<_> = Practice::after(&solution, &[])
            .unwrap()
            .forest()
            .roots
            .iter()
            .map(|&root| solution.tree().weight(NodeId::at(root)))
            .collect();
        assert!(!weights.is_sorted() && !weights.iter().rev().is_sorted());
    });
}

#[test]
fn right_answers_finish_any_problem_with_full_marks() {
    for_seeds(40, |rng| {
        let solution = solve(&random_link(rng, 12).replacen("text=", "text=xy", 1));
        let mut moves: Vec<_> = solution
            .tree()
            .nodes()
            .filter_map(|node| solution.tree().children(node))
            .flatten()
            .map(Move::Pick)
            .collect();
        loop {
            let practice = Practice::after(&solution, &moves).unwrap();
            let answer = match practice.question() {
                None => {
                    break assert_eq!(
                        said(&practice.prompt().headline),
                        format!("Done: {0} of {0} right at the first try.", practice.task())
                    );
                }
                Some(Question::Code(leaf)) => solution.codes.code(*leaf).to_string(),
                Some(Question::Encode(word)) => solution.codes.encode(word).map(|bit| bit.digit()).collect(),
                Some(Question::Decode(word)) => {
                    word.iter().map(|&leaf| solution.names().chip(leaf).label.text + " ").collect()
                }
                Some(Question::Slot(_)) => Drill::current(&practice)
                    .map(|drill| drill.after.slot_of(drill.item).unwrap().to_string())
                    .unwrap(),
            };
            let task = practice.task();
            moves.extend([Move::Answer(answer), Move::Continue]);
            assert_eq!(Practice::after(&solution, &moves).unwrap().task(), task + 1, "{moves:?}");
        }
    });
}

#[test]
fn any_moves_keep_the_forest_whole_and_survive_storage() {
    let solution = solve("text=abracadabra");
    for_seeds(200, |rng| {
        let mut random_move = || match rng.usize(..10) {
            0 => Move::Answer(awkward_text(rng, 3)),
            kind @ 1..6 => {
                [Move::Keep, Move::Undo, Move::Hint, Move::ShowMe, Move::Continue][kind - 1].clone()
            }
            _ => Move::Pick(NodeId(rng.u16(..12))),
        };
        let moves: Vec<_> = (0..150).map(|_| random_move()).collect();
        let practice = Practice::after(&solution, &moves).unwrap();
        assert_eq!(
            practice.forest().roots.iter().map(|&root| practice.tree.weight(NodeId::at(root))).sum::<u128>(),
            11
        );
        assert!(moves.iter().all(|made| Move::read(&made.write()).as_ref() == Some(made)));
    });
}

#[test]
fn new_problems_are_of_their_level() {
    for_seeds(30, |rng| {
        let [plain, tied, shares] =
            Level::ALL.map(|(level, _)| solve(&encode_form(&[("table", &new_problem(level, rng.u64(..)))])));
        assert!(!plain.met_ties() && tied.met_ties());
        assert_eq!(shares.names().plain_weight(shares.tree().root()), "1");
    });
}
