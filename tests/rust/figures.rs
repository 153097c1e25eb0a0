use super::support::{for_seeds, random_link, solve, table_link};
use crate::figure::*;
use crate::lesson::watch::{Detail, Step, Timeline};
use crate::lesson::{Lesson, scrubber};

const LAPTOP: Size = Size { width: 940.0, height: 350.0 };
const PHONE: Size = Size { width: 345.0, height: 250.0 };

fn assert_tidy(picture: &Picture) {
    for (index, a) in picture.marks.iter().enumerate() {
        assert!(a.at.x - a.width / 2.0 >= -1.0 && a.at.x + a.width / 2.0 <= picture.size.width + 1.0);
        assert!(a.at.y + a.height() / 2.0 <= picture.size.height + 1.0);
        for b in &picture.marks[..index] {
            let is_apart = (a.at.x - b.at.x).abs() > (a.width + b.width) / 2.0
                || (a.at.y - b.at.y).abs() > (a.height() + b.height()) / 2.0;
            assert!(is_apart, "{a:?} overlaps {b:?}");
        }
        let Some(Edge { parent, leans_back, .. }) = a.edge else { continue };
        let (from, to) = (picture.marks[parent].at, picture.route(a, a.edge.unwrap()).to);
        assert_eq!(to.x < from.x, leans_back);
        for point in (1..10).map(|tenth| from.towards(to, f64::from(tenth) / 10.0)) {
            let covers = |mark: &Mark| {
                (mark.at.x - point.x).abs() < mark.width / 2.0
                    && (mark.at.y - point.y).abs() < mark.height() / 2.0
            };
            assert!(
                picture
                    .marks
                    .iter()
                    .enumerate()
                    .all(|(other, mark)| other == index || other == parent || !covers(mark))
            );
        }
    }
}

#[test]
fn nothing_overlaps_at_any_step() {
    for_seeds(25, |rng| {
        let solution = solve(&random_link(rng, 50));
        let timeline = Timeline { solution: &solution, detail: Detail::Operation };
        for step in 0..=timeline.last_step() {
            let scene = Step::at(timeline, step);
            assert_tidy(&Drawing::of(&scene.forest).picture(if rng.bool() { LAPTOP } else { PHONE }));
        }
    });
}

#[test]
fn the_heap_tree_shows_the_busy_slots_without_overlap() {
    let solution = solve(&table_link(&(1..=150).map(|index| index * 37 % 101 + 1).collect::<Vec<_>>()));
    let timeline = Timeline { solution: &solution, detail: Detail::Swap };
    for scene in (0..timeline.last_step()).step_by(7).map(|step| Step::at(timeline, step)) {
        let Some(view) = &scene.queue else { continue };
        let cells = view.as_tree(solution.names(), &view.plan(solution.names(), PHONE), false);
        let is_drawn = |node: &crate::huffman::NodeId| {
            cells.iter().flat_map(|cell| &cell.item).any(|item| item.id == node.index())
        };
        assert!(view.busy.iter().all(is_drawn));
        for (index, cell) in cells.iter().enumerate() {
            assert!(cells[..index].iter().all(|other| !other.rect.meets(cell.rect)));
        }
    }
}

#[test]
fn a_large_tree_folds_but_keeps_the_chosen_path_open() {
    let solution = solve(&table_link(&(1..=3000).collect::<Vec<_>>()));
    let forest = solution.finished_forest();
    let picture = Drawing { selected: Some(0), ..Drawing::of(&forest) }.picture(LAPTOP);
    assert_tidy(&picture);
    assert!(picture.marks.len() < 100);
    assert_eq!(picture.marks[picture.focus.unwrap()].id, 0);

    let wedge = picture.nearest(Point::default(), |mark| matches!(mark.shape, Shape::Wedge(_))).unwrap();
    let (camera, mut viewpoint) = (Lens::Auto.camera(&picture, LAPTOP), Viewpoint::default());
    let at = camera.to_screen(picture.marks[wedge].at);
    viewpoint.move_to(camera, camera.moved(at, at, 3.0), at, &picture, &forest);
    let opened = Drawing { opened: &viewpoint.opened, ..Drawing::of(&forest) }.picture(LAPTOP);
    let same = &opened.marks[opened.index_of(picture.marks[wedge].id).unwrap()];
    assert_eq!(same.shape, Shape::Round);
    assert!(viewpoint.lens.camera(&opened, LAPTOP).to_screen(same.at).distance(at) < 0.01);
}

#[test]
fn the_view_follows_the_step_when_the_whole_is_unreadable() {
    let solution = solve(&table_link(&(1..=100).collect::<Vec<_>>()));
    let timeline = Timeline { solution: &solution, detail: Detail::Operation };
    for step in (1..timeline.last_step()).step_by(5) {
        let picture = Drawing::of(&Step::at(timeline, step).forest).picture(PHONE);
        let camera = Lens::Auto.camera(&picture, PHONE);
        let focus = camera.to_screen(picture.marks[picture.focus.unwrap()].at);
        // A long path is worth a smaller scale.
        assert!(
            camera.scale >= if picture.marker.is_some() { 0.3 } else { 0.5 }
                && (0.0..PHONE.width).contains(&focus.x)
                && (0.0..PHONE.height).contains(&focus.y)
        );
        assert!(Lens::Whole.camera(&picture, PHONE).shows_all(&picture, PHONE));
    }
}

#[test]
fn a_glide_starts_where_things_are_and_ends_at_rest() {
    let solution = solve("");
    let [from, to] = [27, 28].map(|step| {
        let picture =
            Drawing::of(&Step::at(Timeline { solution: &solution, detail: Detail::Operation }, step).forest)
                .picture(LAPTOP);
        (Lens::Auto.camera(&picture, LAPTOP), picture)
    });
    let start = Frame::at_rest(&from.1, from.0);
    assert!(
        start
            .towards(&to.1, to.0, 0.0)
            .marks
            .iter()
            .all(|mark| start.marks.contains(mark) || mark.opacity == 0.0)
    );
    assert_ne!(start.towards(&to.1, to.0, 0.5).marks, Frame::at_rest(&to.1, to.0).marks);
    assert_eq!(start.towards(&to.1, to.0, 1.0).marks, Frame::at_rest(&to.1, to.0).marks);
}

#[test]
fn two_fingers_zoom_and_one_pans_only_where_allowed() {
    let (camera, at) = (Camera { scale: 1.0, offset: Point::default() }, |x| Point { x, y: 0.0 });
    let mut gesture = Gesture::default();
    gesture.press(1, at(0.0));
    assert_eq!(gesture.drag(1, at(50.0), camera, false), None);
    gesture.press(2, at(100.0));
    assert_eq!(gesture.drag(2, at(200.0), camera, false), Some(Camera { scale: 2.0, offset: at(0.0) }));
}

#[test]
fn the_scrubber_reaches_every_step() {
    let solution = solve("");
    let timeline = Timeline { solution: &solution, detail: Detail::Operation };
    let segments = scrubber::segments(&timeline);
    let mut steps: Vec<_> =
        (-5..=705).map(|pixel| scrubber::step_at(&segments, f64::from(pixel) / 700.0)).collect();
    steps.dedup();
    assert_eq!(steps, (0..=timeline.last_step()).collect::<Vec<_>>());
}

#[test]
fn a_name_in_a_heap_cell_counts_wide_characters_twice() {
    let root_name = |fragment, room| {
        let solution = solve(fragment);
        solution.names().short(solution.tree().root(), room)
    };
    assert_eq!(root_name("text=abcd", 4), "abcd");
    assert_eq!(root_name("text=一二三四", 4), "一三…");
    assert_eq!(root_name("table=东西南北:1", 5), "东西…");
    assert_eq!(root_name("table=space:1", 3), "sp…");
    assert_eq!(root_name("text=一", 1), "一");
}

#[test]
fn a_wide_node_does_not_cover_the_bits_of_its_edges() {
    let solution = solve(&table_link(&(1..=30).map(|index| index * index * 10_007).collect::<Vec<_>>()));
    let picture = Drawing::of(&solution.finished_forest()).picture(LAPTOP);
    for mark in &picture.marks[1..] {
        let edge = mark.edge.unwrap();
        let parent = &picture.marks[edge.parent];
        let at = picture.route(mark, edge).digit_at;
        for node in [parent, mark] {
            let is_clear = (at.x - node.at.x).abs() >= node.width / 2.0 + 3.0
                || (at.y - node.at.y).abs() >= node.height() / 2.0 + 5.0;
            assert!(is_clear, "{at:?} is under {node:?}");
        }
    }
}

#[test]
fn a_tree_with_any_number_of_children_is_tidy() {
    for_seeds(100, |rng| {
        let mut nodes = vec![Node::bare(Face::Round)];
        for id in 1..40 {
            nodes.push(Node { weight: "7".repeat(rng.usize(1..4)), ..Node::bare(Face::Round) });
            let parent =
                std::iter::repeat_with(|| rng.usize(..id)).find(|&parent| nodes[parent].children.len() < 4);
            nodes[parent.unwrap()].children.push(id);
        }
        let picture = Drawing::of(&Forest::of_tree(nodes.into(), 0)).picture(LAPTOP);
        assert_eq!(picture.marks.len(), 40);
        for (index, a) in picture.marks.iter().enumerate() {
            let on_its_level = picture.marks[index + 1..].iter().filter(|b| b.at.y == a.at.y);
            assert!(on_its_level.into_iter().all(|b| b.at.x - a.at.x > (a.width + b.width) / 2.0));
        }
    });
}
