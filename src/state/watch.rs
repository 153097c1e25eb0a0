//! Watch's level of detail, and what is typed and chosen in its panels.

use super::{Pointing, State};
use crate::lesson::Solution;
use crate::lesson::watch::{Detail, Timeline};
use crate::link::Text;

/// What the panel under the finished tree shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum BitsTab {
    #[default]
    Encoded,
    Own,
    Bytes,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WatchAction {
    SetDetail(Detail),
    Search(String),
    Seek(Option<usize>),
    ShowBits(BitsTab),
    TypeOwnBits(Option<Text>),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct WatchPanels {
    /// What is typed to find a row of the code table.
    pub query: String,
    /// The number, from 1, of the symbol to scroll to in a long message.
    pub sought: Option<usize>,
    pub bits_tab: BitsTab,
    /// `None` until the student changes the encoded bits.
    pub own_bits: Option<Text>,
}

impl WatchPanels {
    /// A table without a message has no bits but the student's own.
    pub fn tab_in_use(&self, solution: &Solution) -> BitsTab {
        if solution.exercise.message.is_empty() { BitsTab::Own } else { self.bits_tab }
    }
}

impl State {
    pub fn timeline(&self) -> Option<Timeline<'_>> {
        self.solution().map(|solution| Timeline { solution, detail: self.link.detail })
    }

    pub(super) fn apply_watch(&mut self, action: WatchAction) {
        match action {
            WatchAction::SetDetail(detail) => self.set_detail(detail),
            WatchAction::Search(query) => self.search(query),
            WatchAction::Seek(number) => self.watch.sought = number,
            WatchAction::ShowBits(tab) => self.watch.bits_tab = tab,
            WatchAction::TypeOwnBits(bits) => self.watch.own_bits = bits,
        }
    }

    fn set_detail(&mut self, detail: Detail) {
        let step = self.timeline().map(|old| Timeline { detail, ..old }.step_at(old.place(self.step())));
        self.link.detail = detail;
        if let Some(step) = step {
            self.go_to(step);
        }
    }

    /// A search with one hit shows it in the tree too, wherever the pointer rests.
    fn search(&mut self, query: String) {
        let hits =
            self.solution().map(|solution| solution.table_rows(usize::MAX, &query)).unwrap_or_default();
        self.pointing =
            Pointing { pointed: None, selected: hits.first().copied().filter(|_| hits.len() == 1) };
        self.watch.query = query;
    }
}
