//! Everything that the page remembers, and the one function that changes it.

mod keys;
mod opening;
mod outcome;
mod progress;
mod storage;

use std::rc::Rc;

pub use keys::{Focus, KEYS};
pub use opening::{OpenFile, Opened};
pub use outcome::Outcome;
pub use progress::SLOW_FROM_BYTES;
pub use storage::Stored;

use crate::huffman::NodeId;
use crate::input::{Conventions, InputError, Origin};
use crate::lesson::practice::Move;
use crate::lesson::{Detail, Solution, Timeline};
use crate::link::{Link, Text, View};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Menu {
    Examples,
    Conventions,
    Share,
    Export,
    Keys,
}

/// What the panel under the finished tree shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BitsTab {
    #[default]
    Encoded,
    Own,
    Bytes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sheet {
    Worksheet,
    Solution,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Type(Text),
    TypeMessage(Text),
    SwitchTo(Origin),
    /// An example or a new problem, as a link. It replaces the input, and keeps how it is shown.
    Choose(String),
    /// The address changed.
    Navigate(String),
    Clear,
    BringBack,
    /// Shows a progress bar with this name.
    StartReading(String),
    /// Takes the bar away, and does the slow thing that it stood for.
    FinishReading(Box<Action>),
    Open(Result<Opened, InputError>),
    ReadFileAs(Origin),
    /// The text is a table that was typed in the wrong mode.
    ReadTextAsTable,
    Adopt(Conventions),

    GoTo(usize),
    Next,
    Previous,
    TogglePlay,
    Tick,
    SetSpeed(usize),
    SetDetail(Detail),
    SetView(View),
    Present(bool),

    Point(Option<NodeId>),
    Select(Option<NodeId>),
    ShowMenu(Option<Menu>),
    /// Why an export failed, or `None` when one has worked.
    Exported(Option<InputError>),
    Search(String),
    Seek(Option<usize>),
    ShowSheet(Option<Sheet>),
    ShowBits(BitsTab),
    TypeOwnBits(Option<Text>),
    TypeAnswer(Text),
    TypeAnswerBits(Text),
    Practise(Move),
    RestartPractice,
}

/// Each speed's name, and how many milliseconds a step lasts at it.
pub const SPEEDS: [(&str, u32); 4] = [("0.5×", 3200), ("1×", 1600), ("2×", 800), ("4×", 400)];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    pub link: Link,
    /// Follows from `link`. It is kept because it takes time to work out.
    pub outcome: Rc<Outcome>,
    pub link_notices: Vec<String>,
    pub file: Option<OpenFile>,
    /// The name of a file or a long input that is being read.
    pub reading: Option<String>,
    pub file_error: Option<InputError>,
    /// What the user had typed before an example or a file took its place.
    pub displaced: Option<Link>,
    /// How many times a file, a link or an example has replaced the input. Lists start afresh each time.
    pub replacements: usize,
    /// The inputs as last typed, to tell the user's own work from examples and files.
    typed: [Option<Text>; 2],

    /// Presenting began on the result, so the first click of a clicker starts the lesson.
    awaits_class: bool,
    pub is_playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    pub pointed: Option<NodeId>,
    pub selected: Option<NodeId>,
    pub menu: Option<Menu>,
    pub export_error: Option<InputError>,
    /// What is typed to find a row of the code table.
    pub query: String,
    /// The number, from 1, of the symbol to scroll to in a long message.
    pub sought: Option<usize>,
    pub sheet: Option<Sheet>,
    pub bits_tab: BitsTab,
    /// `None` until the student changes the encoded bits.
    pub own_bits: Option<Text>,
    pub moves: Vec<Move>,
}

impl State {
    fn new() -> State {
        State { speed: 1, ..State::default() }
    }

    pub fn of_fragment(fragment: &str) -> State {
        let mut state = State::new();
        state.apply(Action::Navigate(fragment.into()));
        state
    }

    pub fn solution(&self) -> Option<&Rc<Solution>> {
        self.outcome.solution.as_ref()
    }

    pub fn timeline(&self) -> Option<Timeline<'_>> {
        self.solution().map(|solution| Timeline { solution, detail: self.link.detail })
    }

    pub fn last_step(&self) -> usize {
        self.timeline().map_or(0, Timeline::last_step)
    }

    pub fn step(&self) -> usize {
        self.link.step.unwrap_or_else(|| self.last_step())
    }

    /// The symbol to light up everywhere.
    pub fn lit(&self) -> Option<NodeId> {
        self.pointed.or(self.selected)
    }

    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Type(text) => self.type_source(text),
            Action::TypeMessage(message) => {
                self.link.message = message;
                self.start_over();
            }
            Action::SwitchTo(origin) if origin == self.link.origin => {}
            Action::SwitchTo(origin) => {
                self.link.origin = origin;
                self.start_over();
            }
            Action::Choose(fragment) => self.choose(Link::read(&fragment).0),
            Action::Navigate(fragment) => self.navigate(&fragment),
            Action::Clear => self.clear(),
            Action::BringBack => self.bring_back(),
            Action::StartReading(name) => (self.reading, self.is_playing) = (Some(name), false),
            Action::FinishReading(action) => {
                self.reading = None;
                self.apply(*action);
            }
            Action::Open(result) => self.open(result),
            Action::ReadFileAs(origin) => self.read_file_as(origin),
            Action::ReadTextAsTable => self.replace_input(Link {
                origin: Origin::Table,
                table: self.link.text.clone(),
                ..self.link.clone()
            }),
            Action::Adopt(conventions) => self.adopt(conventions),

            Action::GoTo(step) => self.go_to(step),
            Action::Next if self.awaits_class && self.link.present => self.go_to(0),
            Action::Next => self.go_to(self.step() + 1),
            Action::Previous => self.go_to(self.step().saturating_sub(1)),
            Action::TogglePlay if self.is_playing => self.is_playing = false,
            Action::TogglePlay => self.play_from(self.link.step.map_or(0, |step| step + 1)),
            Action::Tick if self.is_playing => self.play_from(self.step() + 1),
            Action::Tick => {}
            Action::SetSpeed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Action::SetDetail(detail) => self.set_detail(detail),
            Action::SetView(view) => (self.link.view, self.is_playing, self.selected) = (view, false, None),
            Action::Present(is_on) => {
                (self.link.present, self.awaits_class) = (is_on, self.link.step.is_none())
            }

            Action::Point(leaf) => self.pointed = self.existing(leaf),
            Action::Select(leaf) => self.selected = self.existing(leaf),
            Action::ShowMenu(menu) => (self.menu, self.is_playing, self.export_error) = (menu, false, None),
            Action::Exported(error) => self.export_error = error,
            Action::Search(query) => self.search(query),
            Action::Seek(number) => self.sought = number,
            Action::ShowSheet(sheet) => (self.sheet, self.menu) = (sheet, None),
            Action::ShowBits(tab) => self.bits_tab = tab,
            Action::TypeOwnBits(bits) => self.own_bits = bits,
            Action::TypeAnswer(answer) => self.link.answer = answer,
            Action::TypeAnswerBits(bits) => self.link.bits = bits,
            Action::Practise(next) => self.moves.push(next),
            Action::RestartPractice => self.moves.clear(),
        }
    }

    fn existing(&self, leaf: Option<NodeId>) -> Option<NodeId> {
        leaf.filter(|&leaf| self.solution().is_some_and(|solution| solution.tree().is_leaf(leaf)))
    }

    /// A search with one hit shows it in the tree too.
    fn search(&mut self, query: String) {
        let hits =
            self.solution().map(|solution| solution.table_rows(usize::MAX, &query)).unwrap_or_default();
        (self.selected, self.query) = (hits.first().copied().filter(|_| hits.len() == 1), query);
        // A pointer that rests on another symbol must not outshine the hit.
        self.pointed = None;
    }

    fn go_to(&mut self, step: usize) {
        self.link.step = Some(step).filter(|&step| step < self.last_step());
        (self.is_playing, self.selected, self.awaits_class) = (false, None, false);
    }

    fn play_from(&mut self, step: usize) {
        self.go_to(step);
        self.is_playing = self.link.step.is_some();
    }

    fn set_detail(&mut self, detail: Detail) {
        let step = self.timeline().map(|old| Timeline { detail, ..old }.step_at(old.place(self.step())));
        self.link.detail = detail;
        step.into_iter().for_each(|step| self.go_to(step));
    }

    fn adopt(&mut self, conventions: Conventions) {
        let (old, old_step, detail) = (self.solution().cloned(), self.step(), self.link.detail);
        self.link.conventions = conventions.for_origin(self.link.origin);
        self.solve();
        let step = self
            .timeline()
            .zip(old)
            .map(|(new, old)| new.step_matching(Timeline { solution: &old, detail }, old_step));
        step.into_iter().for_each(|step| self.go_to(step));
    }

    /// Works out the input afresh, and forgets all that spoke of the old one's nodes.
    fn solve(&mut self) {
        self.outcome = Rc::new(Outcome::of(&self.link));
        (self.is_playing, self.pointed, self.selected, self.own_bits, self.file_error) =
            (false, None, None, None, None);
        (self.query, self.sought) = (String::new(), None);
        self.moves.clear();
        self.link_notices.clear();
    }

    /// A new input shows its result at once, except in front of a class.
    fn start_over(&mut self) {
        (self.link.step, self.awaits_class) = (self.link.present.then_some(0), false);
        self.solve();
    }

    fn navigate(&mut self, fragment: &str) {
        let (link, notices) = Link::read(fragment);
        let step = link.step;
        self.replace_input(link);
        self.link.step = step;
        self.link_notices = notices;
        if let Some(step) = step.filter(|_| self.solution().is_some()) {
            if step > self.last_step() {
                self.link_notices
                    .push(format!("The link has “step={step}”, but the last step is {}.", self.last_step()));
            }
            self.go_to(step);
        }
    }
}
