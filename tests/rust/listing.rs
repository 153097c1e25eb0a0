use crate::figure::listing::{Items, Portion, Position};

/// Items of 2 rem.
fn items(count: usize, is_long: bool, follow: Option<usize>) -> Items {
    Items { count, is_long, follow, least_length: Box::new(|_| 2.0) }
}

#[test]
fn a_short_list_has_items_ahead_only_past_its_room_and_only_at_its_start() {
    let (mut position, list) = (Position::default(), items(30, false, None));
    assert_eq!(
        position.portion(&list, 19.0),
        Portion { drawn: 0..30, ahead_from: 11, slide: None, track: None }
    );
    assert_eq!(position.portion(&list, 100.0).ahead_from, 30);
    assert_eq!(position.portion(&items(30, false, Some(25)), 19.0).ahead_from, 30);

    assert!(position.scroll_to(1.0, &list));
    assert!(!position.scroll_to(200.0, &list));
    assert_eq!(position.portion(&list, 19.0).ahead_from, 30);
    assert!(position.scroll_to(0.0, &list));
    assert_eq!(position.portion(&list, 19.0).ahead_from, 11);
}

#[test]
fn scrolling_a_long_list_reaches_both_ends() {
    for count in [129, 10_000, 10_485_760] {
        let (mut position, list) = (Position::default(), items(count, true, None));
        let track = position.portion(&list, 19.0).track.unwrap();
        assert!(track < 8.1e6);
        position.scroll_to(track, &list);
        let last = position.portion(&list, 19.0);
        assert_eq!((last.drawn, last.slide), (count - 10..count, Some(1.0)));
        position.scroll_to(track - 200.0, &list);
        assert!(position.portion(&list, 19.0).drawn.start <= count - 13);
        position.scroll_to(0.0, &list);
        assert_eq!(position.portion(&list, 19.0).drawn, 0..11);
    }
}

#[test]
fn a_long_list_goes_to_a_followed_item_once_and_then_lets_the_user_scroll() {
    let (mut position, list) = (Position::default(), items(1000, true, Some(500)));
    assert!(position.portion(&list, 19.0).drawn.contains(&500));
    position.scroll_to(0.0, &list);
    assert_eq!(position.portion(&list, 19.0).drawn.start, 0);
    assert!(position.portion(&items(1000, true, Some(501)), 19.0).drawn.contains(&501));
    assert_eq!(position.portion(&items(200, true, None), 19.0).drawn, 190..200);
    assert_eq!(position.portion(&items(200, true, Some(199)), 19.0).slide, Some(1.0));
}

#[test]
fn a_list_that_grows_long_starts_from_where_it_is_scrolled() {
    let mut position = Position::default();
    position.scroll_to(640.0, &items(100, false, None));
    assert_eq!(position.portion(&items(1000, true, None), 19.0).drawn.start, 20);
}

#[test]
fn a_followed_item_has_only_as_many_before_it_as_leave_it_in_sight() {
    let first = |room| Position::default().portion(&items(1000, true, Some(500)), room).drawn.start;
    assert_eq!([first(60.0), first(10.0), first(5.0)], [497, 499, 500]);
}
