//! Back and Forward. Going to another place makes an entry in the browser's history; typing and stepping make none.
//!
//! Entries that share an input form a visit. Back within a visit changes only what is shown, so the input stays as
//! last typed. Back into another visit takes up the work that was left there.

use std::rc::Rc;

use super::{Action, ExploreAction, Input, InputAction, OverlayAction, Sheet, State, WatchPanels};
use crate::lesson::practice::Move;
use crate::link::{Link, decode_form, encode_form};

/// Past this much input, the oldest visits are forgotten. They then open from their addresses.
const MOST_SHELVED_BYTES: usize = 30_000_000;
const SHEETS: [(&str, Sheet); 1] = [("worksheet", Sheet::Worksheet)];

/// The browser has moved to another entry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arrival {
    pub fragment: String,
    /// What [`State::stamp`] left on the entry. An address that was typed or followed has none.
    pub stamp: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct History {
    /// The number of the entry on show. Later entries have higher numbers.
    pub entry: usize,
    /// The number of the entry with which its visit began.
    visit: usize,
    shelf: Vec<Rc<Work>>,
}

/// What a visit held when it was left.
#[derive(Debug, PartialEq)]
struct Work {
    visit: usize,
    link: Link,
    input: Input,
    watch: WatchPanels,
    moves: Vec<Move>,
}

/// What an entry holds beside its address, which may be empty and names no sheet. It outlives a reload.
pub struct Stamp {
    pub entry: usize,
    visit: usize,
    /// A link to the view, without the input.
    shown: Link,
    sheet: Option<Sheet>,
}

impl Stamp {
    pub fn read(stamp: &str) -> Option<Stamp> {
        let parameters = decode_form(stamp);
        let value = |wanted: &str| parameters.iter().find(|(name, _)| name == wanted).map(|(_, value)| value);
        let sheet = value("sheet")?;
        Some(Stamp {
            entry: value("entry")?.parse().ok()?,
            visit: value("visit")?.parse().ok()?,
            shown: Link::read(value("shown")?).0,
            sheet: SHEETS.iter().find(|(name, _)| name == sheet).map(|&(_, sheet)| sheet),
        })
    }
}

impl State {
    /// The state after `action`, on a new entry if that led to another place.
    pub fn after(&self, action: Action) -> State {
        let is_arrival = matches!(action, Action::Arrive(_));
        let mut next = self.clone();
        next.apply(action);
        let has_new_input = next.input.replacements != self.input.replacements;
        if !is_arrival && (has_new_input || !next.shows_the_same_as(self)) {
            next.history.advance(has_new_input.then(|| self.work()));
        }
        next
    }

    fn shows_the_same_as(&self, other: &State) -> bool {
        self.link.view == other.link.view
            && self.link.topic == other.link.topic
            && self.overlay.sheet == other.overlay.sheet
    }

    pub fn stamp(&self) -> String {
        let Link { view, topic, step, ref options, .. } = self.link;
        let shown = Link { view, topic, step, options: options.clone(), ..Link::default() };
        let sheet = SHEETS.iter().find(|&&(_, sheet)| Some(sheet) == self.overlay.sheet);
        encode_form(&[
            ("entry", &self.history.entry.to_string()),
            ("visit", &self.history.visit.to_string()),
            ("shown", &shown.write()),
            ("sheet", sheet.map_or("", |(name, _)| name)),
        ])
    }

    /// Takes the place in the history that a page had before it was loaded again.
    pub fn resume(&mut self, stamp: &Stamp) {
        self.history.entry = stamp.entry;
        self.history.visit = stamp.visit;
        self.overlay.menu = None;
        self.overlay.sheet = None;
        if let Some(sheet) = stamp.sheet {
            self.apply(OverlayAction::OpenSheet(sheet));
        }
    }

    pub(super) fn arrive(&mut self, Arrival { fragment, stamp }: Arrival) {
        let Some(stamp) = stamp.as_deref().and_then(Stamp::read) else {
            self.history.advance(Some(self.work()));
            return self.apply(InputAction::Navigate(fragment));
        };
        if stamp.visit != self.history.visit {
            let shelved = self.history.shelf.iter().find(|work| work.visit == stamp.visit).cloned();
            self.history.shelve(self.work());
            match shelved {
                Some(work) => self.take_up(&work),
                None => self.apply(InputAction::Navigate(fragment)),
            }
        }
        self.show_as_in(&stamp.shown);
        self.resume(&stamp);
    }

    fn work(&self) -> Work {
        // The solution of a book is large, and is quickly worked out again.
        let mut input = self.input.clone();
        input.outcome = Rc::default();
        input.reading = None;
        Work {
            visit: self.history.visit,
            link: self.link.clone(),
            input,
            watch: self.watch.clone(),
            moves: self.moves.clone(),
        }
    }

    /// What was typed in the visit that is left can be brought back, even once Forward no longer leads to it.
    fn take_up(&mut self, work: &Work) {
        if !self.link.answer.is_empty() && self.link.answer != work.link.answer {
            self.input.displaced = Some(self.link.clone());
        }
        self.replace_input(work.link.clone());
        let displaced =
            self.input.displaced.take().filter(|displaced| displaced.source() != work.link.source());
        let (outcome, replacements) = (self.input.outcome.clone(), self.input.replacements);
        self.input = work.input.clone();
        self.input.outcome = outcome;
        self.input.replacements = replacements;
        self.input.displaced = displaced.or(self.input.displaced.take());
        self.link.step = work.link.step;
        self.take_options(work.link.options.clone());
        self.watch = work.watch.clone();
        self.moves = work.moves.clone();
    }

    fn show_as_in(&mut self, shown: &Link) {
        self.show(shown.view);
        if let Some(topic) = shown.topic {
            self.apply(ExploreAction::Open(topic));
            self.take_options(shown.options.clone());
            self.go_to(shown.step.unwrap_or(usize::MAX));
        }
    }
}

impl History {
    /// Goes on to a new entry, which ends the way forward. With the work that was `left`, a new visit begins.
    fn advance(&mut self, left: Option<Work>) {
        self.shelf.retain(|work| work.visit < self.visit);
        self.entry += 1;
        if let Some(work) = left {
            self.shelve(work);
            self.visit = self.entry;
        }
    }

    fn shelve(&mut self, work: Work) {
        self.shelf.retain(|other| other.visit != work.visit);
        self.shelf.push(Rc::new(work));
        while self.shelf.iter().map(|work| work.link.source().len()).sum::<usize>() > MOST_SHELVED_BYTES {
            self.shelf.remove(0);
        }
    }
}
