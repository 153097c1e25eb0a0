//! What makes a step easy to follow, for any text of up to 30 different symbols on any screen.

use std::rc::Rc;

use fastrand::Rng;

use super::support::{for_seeds, solve, table_link};
use crate::figure::*;
use crate::lesson::settings::SETTINGS;
use crate::lesson::watch::{Detail, Phase, Step, Timeline};
use crate::lesson::{Lesson, Solution};
use crate::link::encode_form;

const PANGRAM: &str = "text=The+quick+brown+fox+jumps+over+the+lazy+dog";
const PHONE: Size = Size { width: 372.0, height: 400.0 };
const LAPTOP: Size = Size { width: 940.0, height: 350.0 };

/// With counts that are all alike, as in a sentence, as in a book, or as lopsided as can be.
fn random_text(rng: &mut Rng) -> Rc<Solution> {
    let mut symbols: Vec<char> = " \n.,Tabcdefghijklmnopqrstuvwxyz漢🙂".chars().collect();
    rng.shuffle(&mut symbols);
    symbols.truncate(if rng.bool() { 30 } else { rng.usize(2..=30) });
    let kind = rng.usize(..4);
    let mut count = |rank: usize| match kind {
        0 => 1,
        1 => rng.usize(1..=1 + 12 / (rank + 1)),
        2 => rng.usize(1..=3000 / (rank + 1)),
        _ => 1.33_f64.powi(rank as i32) as usize,
    };
    let text: String =
        symbols.iter().enumerate().map(|(rank, symbol)| symbol.to_string().repeat(count(rank))).collect();
    let mut parameters = vec![("text", text.as_str())];
    let rules = SETTINGS.iter().take(5);
    parameters.extend(
        rules.map(|setting| (setting.name, setting.choices[rng.usize(..setting.choices.len())].value)),
    );
    solve(&encode_form(&parameters))
}

/// A phone's, or a laptop's or larger.
fn random_panel(rng: &mut Rng) -> Size {
    let (least, most_width) = if rng.bool() { (PHONE, 430.0) } else { (LAPTOP, 1800.0) };
    Size {
        width: least.width + rng.f64() * (most_width - least.width),
        height: least.height + rng.f64().powi(3) * 400.0,
    }
}

struct Shot {
    forest: Rc<Forest>,
    picture: Rc<Picture>,
    camera: Camera,
}

impl Shot {
    fn of(viewer: &mut Viewer, timeline: Timeline<'_>, step: usize, panel: Size) -> Shot {
        let forest = timeline.scene(step).forest;
        viewer.update(
            &Showing {
                series: 0,
                forest: forest.clone(),
                selected: None,
                keeps_ids: true,
                orientation: None,
            },
            panel,
        );
        Shot { forest, picture: viewer.picture.clone(), camera: viewer.camera }
    }

    fn is_in_view(&self, mark: &Mark, panel: Size) -> bool {
        let rect = mark.rect_at(mark.at);
        let corners = [rect.corner, Point { x: rect.right(), y: rect.bottom() }]
            .map(|corner| self.camera.to_screen(corner));
        Rect { corner: Point::default(), size: panel }.holds(Rect::between(corners[0], corners[1]))
    }

    fn assert_legible(&self, panel: Size) {
        for (index, mark) in self.picture.marks.iter().enumerate() {
            assert!(self.is_in_view(mark, panel), "{mark:?} is cut off in {panel:?}");
            for writing in mark.writings() {
                assert!(
                    writing.lettering.size() * self.camera.scale >= 11.0,
                    "scale {} in {panel:?}",
                    self.camera.scale
                );
            }
            let mut others = self.picture.marks[..index].iter();
            assert!(
                others.all(|other| !other.rect_at(other.at).meets(mark.rect_at(mark.at))),
                "{mark:?} is covered"
            );
        }
    }
}

fn film_of_merge(solution: &Solution, detail: Detail, panel: Size) -> Vec<Shot> {
    let (timeline, mut viewer) = (Timeline { solution, detail }, Viewer::default());
    let steps = timeline.phases().into_iter().find(|(phase, _)| *phase == Phase::Merge).unwrap().1;
    steps.map(|step| Shot::of(&mut viewer, timeline, step, panel)).collect()
}

fn for_many_films(property: impl Fn(&[Shot], Size)) {
    for panel in [PHONE, LAPTOP] {
        property(&film_of_merge(&solve(PANGRAM), Detail::Operation, panel), panel);
    }
    for_seeds(120, |rng| {
        let (detail, panel) =
            (if rng.usize(..4) == 0 { Detail::Merge } else { Detail::Operation }, random_panel(rng));
        property(&film_of_merge(&random_text(rng), detail, panel), panel);
    });
}

#[test]
fn only_the_trees_that_a_merge_step_is_about_move_and_they_travel_on_top() {
    for_many_films(|film, _| {
        for pair in film.windows(2) {
            let (before, after) = (&pair[0], &pair[1]);
            let subject: Vec<Id> =
                after.forest.active.iter().flat_map(|&root| after.forest.walk(root)).collect();
            let is_alone = after.forest.lone_root().is_some();
            for mark in &after.picture.marks {
                assert!(is_alone || mark.is_raised == subject.contains(&mark.id));
                if !subject.contains(&mark.id) {
                    let old = &before.picture.marks[before.picture.index_of(mark.id).unwrap()];
                    assert_eq!(old.at, mark.at);
                }
            }
        }
    });
}

#[test]
fn the_view_changes_at_most_twice_in_merge() {
    for_many_films(|film, _| {
        assert!(film.windows(2).filter(|pair| pair[0].camera != pair[1].camera).count() <= 2)
    });
}

#[test]
fn a_small_forest_fills_a_projector() {
    let panel = Size { width: 640.0, height: 380.0 };
    let film = film_of_merge(&solve(""), Detail::Operation, panel);
    assert!(film[0].camera.scale > 1.3, "{}", film[0].camera.scale);
    for Shot { picture, camera, .. } in &film {
        assert!(
            picture.size.width * picture.size.height * camera.scale.powi(2)
                > 0.55 * panel.width * panel.height
        );
    }
}

#[test]
fn a_word_of_ten_symbols_is_readable_from_the_back_row_throughout() {
    let film =
        film_of_merge(&solve("text=blacksmith"), Detail::Operation, Size { width: 1250.0, height: 560.0 });
    assert!(film.iter().all(|shot| shot.camera.scale * Mark::NUMBER_SIZE >= 24.0));
}

#[test]
fn every_merge_step_is_whole_and_legible() {
    for_many_films(|film, panel| {
        for shot in film {
            shot.assert_legible(panel);
            assert!(shot.forest.all_roots().all(|root| shot.picture.index_of(root).is_some()));
            let is_out =
                |mark: &Mark| shot.picture.work_area.is_some_and(|area| area.meets(mark.rect_at(mark.at)));
            assert!(
                shot.picture.marks.iter().all(|mark| !(is_out(mark) && shot.forest.roots.contains(&mark.id)))
            );
        }
    });
}

/// In a panel that has grown as tall as the picture asks.
fn finished_on_phone(solution: &Solution, width: f64) -> (Shot, Size) {
    let timeline = Timeline { solution, detail: Detail::Operation };
    let shoot = |panel: Size| Shot::of(&mut Viewer::default(), timeline, timeline.last_step(), panel);
    let first = Size { width, height: 300.0 };
    let grown = Size { width, height: Camera::height_to_read(&shoot(first).picture).max(first.height) };
    let shot = shoot(grown);
    assert!(Camera::height_to_read(&shot.picture) <= grown.height, "the panel would keep growing");
    (shot, grown)
}

#[test]
fn the_finished_tree_is_legible_on_a_phone_with_every_node_drawn() {
    let mut fibonacci = vec![1, 1];
    while fibonacci.len() < 30 {
        fibonacci.push(fibonacci[fibonacci.len() - 1] + fibonacci[fibonacci.len() - 2]);
    }
    let check = |solution: &Solution, width: f64| {
        let (shot, panel) = finished_on_phone(solution, width);
        assert_eq!(shot.picture.marks.len(), solution.tree().node_count());
        shot.assert_legible(panel);
    };
    check(&solve(&table_link(&fibonacci)), PHONE.width);
    for_seeds(200, |rng| check(&random_text(rng), PHONE.width + rng.f64() * 60.0));
}

#[test]
fn a_tree_on_its_side_has_each_code_beside_its_leaf_and_0_is_up() {
    let solution = solve(PANGRAM);
    let picture = finished_on_phone(&solution, PHONE.width).0.picture;
    assert_eq!((picture.orientation, picture.codes.len()), (Orientation::Sideways, 28));
    for code in &picture.codes {
        let leaf = &picture.marks[code.index];
        assert_eq!(code.digits, solution.codes.code(crate::huffman::NodeId::at(leaf.id)).to_string());
        assert!(code.at.y == leaf.at.y && code.at.x > leaf.right());
    }
    for (mark, edge) in picture.marks.iter().filter_map(|mark| Some((mark, mark.edge?))) {
        assert_eq!(mark.at.y < picture.marks[edge.parent].at.y, edge.digit == 0);
    }
    assert_eq!(finished_on_phone(&solve(""), PHONE.width).0.picture.orientation, Orientation::Upright);
}

#[test]
fn the_whole_path_of_a_code_is_in_view() {
    for_seeds(30, |rng| {
        let (solution, panel, mut viewer) = (random_text(rng), random_panel(rng), Viewer::default());
        let timeline = Timeline { solution: &solution, detail: Detail::Operation };
        for step in timeline.start_of(Phase::Codes).unwrap()..timeline.start_of(Phase::Encode).unwrap() {
            let shot = Shot::of(&mut viewer, timeline, step, panel);
            let is_short = shot.picture.climb(shot.picture.marker.unwrap()).count() <= 11;
            assert!(!(panel.is_narrow() && is_short) || shot.camera.scale * Mark::NAME_SIZE >= 11.0);
            let mut path = shot.picture.climb(shot.picture.marker.unwrap());
            assert!(path.all(|index| shot.is_in_view(&shot.picture.marks[index], panel)));
        }
    });
}

#[test]
fn no_digit_touches_a_node() {
    let check = |solution: &Solution, panel: Size, orientation: Orientation| {
        let forest = solution.finished_forest();
        let picture = Drawing { orientation: Some(orientation), ..Drawing::of(&forest) }.picture(panel);
        for digit in picture.marks.iter().filter_map(|mark| Some(picture.route(mark, mark.edge?).digit_at)) {
            for mark in &picture.marks {
                assert!(mark.distance_from(digit, mark.at) >= 5.0, "{digit:?} touches {mark:?} in {panel:?}");
            }
        }
    };
    for_seeds(100, |rng| {
        let places = rng.usize(1..5);
        let weights: Vec<_> = (0..rng.usize(2..14))
            .map(|_| format!(".{:0places$}", rng.u32(1..10_u32.pow(places as u32))))
            .collect();
        let table =
            if rng.usize(..10) == 0 { "A .35 B .2 C .2 D .1 E .1 F .05".into() } else { weights.join(" ") };
        let (solution, panel) = (solve(&encode_form(&[("table", &table)])), random_panel(rng));
        check(&solution, panel, Orientation::Upright);
        check(&solution, panel, Orientation::Sideways);
    });
}

#[test]
fn the_large_heap_is_legible_and_its_cells_are_apart() {
    for_seeds(40, |rng| {
        let (solution, panel) = (random_text(rng), random_panel(rng));
        let timeline = Timeline { solution: &solution, detail: Detail::Swap };
        let steps = (0..timeline.last_step()).step_by(5).map(|number| Step::at(timeline, number));
        for view in steps.filter(|step| step.spotlights_heap).filter_map(|step| step.queue) {
            let plan = view.plan(solution.names(), panel);
            assert!(plan.font >= 13.0 && plan.size == panel && plan.hidden == 0);
            let cells = view.as_tree(solution.names(), &plan, true);
            for (index, cell) in cells.iter().enumerate() {
                assert!(
                    Rect { corner: Point::default(), size: panel }.holds(cell.rect),
                    "{cell:?} in {panel:?}"
                );
                assert!(
                    cells[..index].iter().all(|other| !other.rect.meets(cell.rect)),
                    "{cell:?} in {panel:?}"
                );
            }
        }
    });
}

#[test]
fn an_operation_plays_its_swaps_one_at_a_time() {
    let solution = solve("text=mississippi+river");
    let timeline = Timeline { solution: &solution, detail: Detail::Operation };
    let first = timeline.start_of(Phase::Merge).unwrap();
    let [filled, taken] = [first - 1, first].map(|number| Step::at(timeline, number).queue.unwrap());
    let swaps = solution.run.log.swaps_in(solution.run.fill_operations());
    assert_eq!((swaps, taken.clone().coming_from(Some(filled.now)).before.len()), (2, 4));
    assert_eq!(taken.clone().coming_from(Some(taken.now.clone())).before, [taken.now]);
}
