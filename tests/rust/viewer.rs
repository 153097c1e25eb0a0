use std::rc::Rc;

use super::support::{solve, table_link};
use crate::figure::{Frame, Lens, Refolding, Shape, Showing, Size, Strokes, Viewer};
use crate::huffman::NodeId;
use crate::lesson::watch::{Detail, Timeline};
use crate::lesson::{Lesson, Solution};

const PANEL: Size = Size { width: 950.0, height: 377.0 };
const PHONE: Size = Size { width: 345.0, height: 250.0 };

fn at_step(solution: &Rc<Solution>, step: usize) -> Showing {
    let timeline = Timeline { solution, detail: Detail::Operation };
    let forest = timeline.scene(step.min(timeline.last_step())).forest;
    Showing { series: solution.serial, forest, selected: None, keeps_ids: true, orientation: None }
}

#[test]
fn a_step_glides_but_a_new_input_and_a_dragged_view_do_not() {
    let (solution, mut viewer) = (solve(""), Viewer::default());
    assert!(!viewer.update(&at_step(&solution, 27), PANEL));
    assert!(viewer.update(&at_step(&solution, 28), PANEL));
    viewer.move_to(viewer.camera, viewer.centre(), true);
    assert!(!viewer.update(&at_step(&solution, 28), PANEL));
    assert!(viewer.update(&at_step(&solution, 29), PANEL));
    assert!(!viewer.update(&at_step(&solve("text=other"), 29), PANEL));
}

#[test]
fn a_picture_is_drawn_again_only_when_something_changed() {
    let (showing, mut viewer) = (at_step(&solve(""), 28), Viewer::default());
    let mut is_redrawn = |showing: &Showing, panel| {
        let before = viewer.picture.clone();
        viewer.update(showing, panel);
        !Rc::ptr_eq(&before, &viewer.picture)
    };
    assert!(is_redrawn(&showing, PANEL));
    assert!(!is_redrawn(&showing, PANEL));
    assert!(is_redrawn(&Showing { selected: Some(NodeId(0)), ..showing.clone() }, PANEL));
    assert!(is_redrawn(&showing, PANEL));
    assert!(is_redrawn(&showing, Size { width: 400.0, ..PANEL }));
}

#[test]
fn a_zoom_lasts_through_steps_and_ends_with_the_input() {
    let (solution, mut viewer) = (solve(""), Viewer::default());
    viewer.update(&at_step(&solution, 27), PANEL);
    let zoomed = viewer.camera.moved(viewer.centre(), viewer.centre(), 2.0);
    viewer.move_to(zoomed, viewer.centre(), false);
    viewer.update(&at_step(&solution, 28), PANEL);
    assert_eq!(viewer.camera.scale, zoomed.scale);
    viewer.update(&at_step(&solve("text=other"), 0), PANEL);
    assert_eq!(viewer.viewpoint.lens, Lens::Auto);
}

#[test]
fn a_pixel_more_of_panel_keeps_the_scale() {
    let (showing, mut viewer) = (at_step(&solve("text=abc"), usize::MAX), Viewer::default());
    let [before, after] = [377.0, 378.0].map(|height| {
        viewer.update(&showing, Size { height, ..PANEL });
        viewer.camera.scale
    });
    assert_eq!(before, after);
}

#[test]
fn an_edge_gets_its_digit_when_the_walk_has_passed_it() {
    let (solution, mut viewer) = (solve("text=abracadabra"), Viewer::default());
    let mut counts = Vec::new();
    for step in 0..100 {
        viewer.update(&at_step(&solution, step), PANEL);
        let picture = &viewer.picture;
        let strokes =
            Strokes::of(picture, &Frame::at_rest(picture, viewer.camera), &picture.lit(None), false);
        let count = |path: &str| path.matches('M').count();
        assert!(strokes.labelled.iter().all(|side| count(&side.lines) == count(&side.digits)));
        counts.push((count(&strokes.plain), strokes.labelled.map(|side| count(&side.digits))));
    }
    assert!(counts.contains(&(8, [0, 0, 0])) && counts.contains(&(7, [1, 0, 0])));
    assert_eq!(counts.last(), Some(&(0, [4, 4, 0])));
}

#[test]
fn the_tree_of_a_book_folds_until_the_whole_is_asked_for() {
    let alphabet: String = ('A'..='Z').chain('a'..='z').collect();
    let result = |copies| at_step(&solve(&format!("text={}", alphabet.repeat(copies))), usize::MAX);
    let (book, mut viewer) = (result(2000), Viewer::default());
    viewer.update(&result(2), PANEL);
    assert_eq!(viewer.picture.marks.len(), 103);
    viewer.update(&result(2), PHONE);
    assert!(viewer.picture.marks.len() < 12);
    viewer.update(&book, PANEL);
    assert!(viewer.picture.marks.len() < 40 && viewer.camera.scale > 0.65);
    assert_eq!(viewer.refolding(), Some(Refolding::Whole));
    viewer.refold(Refolding::Whole);
    viewer.update(&book, PANEL);
    assert_eq!(viewer.picture.marks.len(), 103);
    assert_eq!(viewer.refolding(), Some(Refolding::Overview));
    viewer.refold(Refolding::Overview);
    viewer.update(&book, PHONE);
    assert!(viewer.picture.marks.len() < 12 && viewer.camera.scale > 0.6);
}

#[test]
fn an_opened_wedge_stays_in_view_and_so_does_the_root_while_that_is_readable() {
    let weights: Vec<_> = (1..=3000).collect();
    let (showing, mut viewer) = (at_step(&solve(&table_link(&weights)), usize::MAX), Viewer::default());
    viewer.update(&showing, PANEL);
    for opening in 0..4 {
        let wedge =
            viewer.picture.marks.iter().find(|mark| matches!(mark.shape, Shape::Wedge(_))).unwrap().id;
        viewer.open(wedge);
        viewer.update(&showing, PANEL);
        let (picture, opened) = (&viewer.picture, viewer.picture.index_of(wedge).unwrap());
        let inside = (0..picture.marks.len()).filter(|&index| picture.climb(index).any(|up| up == opened));
        let spots: Vec<_> = inside.map(|index| viewer.camera.to_screen(picture.marks[index].at)).collect();
        assert!(spots.len() >= 3);
        assert!(
            spots.iter().all(|at| (0.0..PANEL.width).contains(&at.x) && (0.0..PANEL.height).contains(&at.y))
        );
        assert!(opening > 0 || viewer.camera.shows_all(&viewer.picture, PANEL));
    }
}
