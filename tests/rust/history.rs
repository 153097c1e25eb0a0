use std::rc::Rc;

use crate::huffman::NodeId;
use crate::lesson::explore::Topic;
use crate::lesson::practice::Move;
use crate::link::{InputKind, View};
use crate::state::*;

/// A browser's tab: the page's state, and the list of entries behind Back and Forward.
struct Tab {
    state: State,
    entries: Vec<Arrival>,
    at: usize,
}

impl Tab {
    fn open(fragment: &str) -> Tab {
        let state = State::of_fragment(fragment);
        Tab { entries: vec![entry_of(&state)], state, at: 0 }
    }

    fn act(&mut self, action: impl Into<Action>) -> &mut Tab {
        let next = self.state.after(action.into());
        if next.history.entry != self.state.history.entry {
            self.at += 1;
            self.entries.truncate(self.at);
            self.entries.push(entry_of(&next));
        }
        self.entries[self.at] = entry_of(&next);
        self.state = next;
        self
    }

    fn typing(&mut self, text: &str) -> &mut Tab {
        self.act(InputAction::Type(Rc::new(text.into())))
    }

    fn choose(&mut self, fragment: &str) -> &mut Tab {
        self.act(InputAction::Choose(fragment.into()))
    }

    fn go(&mut self, by: isize) -> &mut Tab {
        self.at = self.at.strict_add_signed(by);
        self.state = self.state.after(self.entries[self.at].clone().into());
        self.entries[self.at] = entry_of(&self.state);
        self
    }

    fn reload(&mut self) -> &mut Tab {
        self.state = State::restore(self.state.store(""), None).unwrap();
        self.state.resume(&Stamp::read(self.entries[self.at].stamp.as_ref().unwrap()).unwrap());
        self
    }

    fn address(&self) -> String {
        self.state.link.write()
    }
}

fn entry_of(state: &State) -> Arrival {
    Arrival { fragment: state.link.fragment().unwrap_or_default(), stamp: Some(state.stamp()) }
}

#[test]
fn places_make_entries_but_typing_and_stepping_do_not() {
    let mut tab = Tab::open("");
    tab.typing("abc")
        .act(PlayerAction::GoTo(3))
        .act(InputAction::SwitchTo(InputKind::Table))
        .typing("a:1,b:2");
    tab.act(OverlayAction::OpenMenu(Menu::Export)).act(PlayerAction::Present(true)).act(View::Watch);
    assert_eq!(tab.entries.len(), 1);

    let places: [Action; 7] = [
        OverlayAction::OpenSheet(Sheet::Worksheet).into(),
        OverlayAction::CloseSheet.into(),
        View::Working.into(),
        View::Explore.into(),
        ExploreAction::Open(Topic::named("fano").unwrap()).into(),
        ExploreAction::Open(Topic::named("radix").unwrap()).into(),
        InputAction::Choose("text=other".into()).into(),
    ];
    for (count, action) in (2..).zip(places) {
        assert_eq!(tab.act(action).entries.len(), count);
    }
}

#[test]
fn back_from_a_view_keeps_the_input_as_last_typed() {
    let long = "ab".repeat(50_000);
    for text in ["typed there", &long] {
        let mut tab = Tab::open("text=first");
        tab.act(View::Check).typing(text).act(CheckAction::TypeAnswer(Rc::new("a=0".into()))).go(-1);
        assert_eq!((tab.state.link.view, tab.state.link.text.as_str()), (View::Watch, text));
        tab.go(1);
        assert_eq!((tab.state.link.view, tab.state.link.answer.as_str()), (View::Check, "a=0"));
    }
}

#[test]
fn back_from_a_new_problem_finds_the_old_one_half_done() {
    let mut tab = Tab::open("table=a:1,b:2,c:3&view=practice");
    tab.act(PracticeAction::Play(Move::Pick(NodeId(0)))).choose("table=x:1,y:1").go(-1);
    assert_eq!(tab.address(), "table=a:1,b:2,c:3&view=practice");
    assert_eq!(tab.state.moves, [Move::Pick(NodeId(0))]);
    assert_eq!(tab.go(1).address(), "table=x:1,y:1&view=practice");
    assert_eq!(tab.state.moves, []);
}

#[test]
fn back_from_an_example_finds_a_file_or_a_text_too_long_for_a_link() {
    let text = Rc::new("ab".repeat(50_000));
    let mut tab = Tab::open("");
    tab.act(InputAction::Open(Ok(Opened { name: "book.txt".into(), text: text.clone(), legacy: None })));
    tab.act(PlayerAction::GoTo(5)).choose("text=example").go(-1);
    assert_eq!((&tab.state.link.text, tab.state.step()), (&text, 5));
    assert_eq!(tab.state.shown_file().unwrap().opened.name, "book.txt");
}

#[test]
fn work_typed_over_an_example_can_be_brought_back_when_forward_is_gone() {
    let mut tab = Tab::open("text=first");
    tab.choose("text=second").choose("text=third").typing("mine").go(-1).go(-1).act(View::Practice);
    assert_eq!(tab.address(), "text=first&view=practice");
    assert_eq!(tab.act(InputAction::BringBack).state.link.text.as_str(), "mine");

    let mut tab = Tab::open("text=first&view=check");
    tab.choose("text=ab").act(CheckAction::TypeAnswer(Rc::new("a=0".into()))).go(-1);
    assert_eq!(tab.act(InputAction::BringBack).address(), "text=ab&view=check&answer=a%3D0");
}

#[test]
fn back_to_what_was_typed_offers_nothing_to_bring_back() {
    let mut tab = Tab::open("");
    tab.typing("mine").choose("text=example").go(-1);
    assert_eq!((tab.address().as_str(), &tab.state.input.displaced), ("text=mine", &None));
}

#[test]
fn back_into_a_topic_finds_its_step_and_options() {
    let topic = "text=abracadabra&step=2&view=explore&topic=radix&radix=4";
    let mut tab = Tab::open(topic);
    assert_eq!(tab.act(View::Watch).go(-1).address(), topic);
    assert_eq!(tab.choose("text=other").go(-1).address(), topic);
}

#[test]
fn back_from_a_typed_address_finds_the_link_before_it() {
    let mut tab = Tab::open("text=abc&detail=merge&step=1");
    tab.act(Arrival { fragment: "text=abc&ties=cpp&step=9".into(), stamp: None });
    assert_eq!(tab.address(), "text=abc&ties=cpp&step=9");
    assert_eq!(tab.go(-1).address(), "text=abc&detail=merge&step=1");
}

#[test]
fn back_and_forward_work_after_a_reload() {
    let mut tab = Tab::open("text=first");
    tab.choose("text=abc").act(View::Practice).act(PracticeAction::Play(Move::Hint));
    tab.act(OverlayAction::OpenSheet(Sheet::Worksheet)).reload();
    assert_eq!(tab.state.overlay.sheet, Some(Sheet::Worksheet));
    assert_eq!(tab.go(-3).address(), "text=first");
    assert_eq!(tab.go(2).address(), "text=abc&view=practice");
    assert_eq!((tab.state.overlay.sheet, tab.state.moves.as_slice()), (None, &[Move::Hint][..]));
}

#[test]
fn the_page_keeps_the_released_storage_keys_and_each_frame_has_others() {
    let StorageKeys { record, text, table } = StorageKeys::of_frame(&[]);
    assert_eq!([record, text, table], ["huffman.record", "huffman.text", "huffman.table"]);
    assert_eq!(StorageKeys::of_frame(&[1, 0]).text, "huffman.text.1.0");
}
