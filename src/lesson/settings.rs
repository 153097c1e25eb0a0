//! Every convention in one list: its name in a link, and its words in the menu.

use crate::figure::Orientation;
use crate::huffman::{Fill, QueueKind, Rules, Side, Ties};
use crate::input::{Case, Conventions, Order, Origin, Unit};

pub struct Setting {
    /// The link's parameter.
    pub name: &'static str,
    pub title: &'static str,
    pub choices: &'static [Choice],
}

pub struct Choice {
    /// The parameter's value.
    pub value: &'static str,
    pub title: &'static str,
    pub apply: fn(&mut Conventions),
}

const fn choice(value: &'static str, title: &'static str, apply: fn(&mut Conventions)) -> Choice {
    Choice { value, title, apply }
}

pub const SETTINGS: [Setting; 8] = [
    Setting {
        name: "ties",
        title: "At a tie, take",
        choices: &[
            choice("oldest", "the oldest node", |all| all.rules.ties = Ties::Oldest),
            choice("merged-first", "the newest merged node", |all| all.rules.ties = Ties::MergedFirst),
            choice("alphabetical", "the alphabetically first", |all| all.rules.ties = Ties::Alphabetical),
            choice("java", "what Java’s heap gives", |all| all.rules.ties = Ties::Java),
            choice("cpp", "what C++’s heap gives", |all| all.rules.ties = Ties::Cpp),
            choice("python", "what Python’s heap gives", |all| all.rules.ties = Ties::Python),
        ],
    },
    Setting {
        name: "first",
        title: "The lighter child goes",
        choices: &[
            choice("0", "left, as bit 0", |all| all.rules.first = Side::Left),
            choice("1", "right, as bit 1", |all| all.rules.first = Side::Right),
        ],
    },
    Setting {
        name: "order",
        title: "Leaves start",
        choices: &[
            choice("sorted", "in alphabetical order", |all| all.order = Some(Order::Sorted)),
            choice("given", "in the order given", |all| all.order = Some(Order::Given)),
            choice("reversed", "in reverse of the order given", |all| all.order = Some(Order::Reversed)),
        ],
    },
    Setting {
        name: "queue",
        title: "Find the lightest with",
        choices: &[
            choice("heap", "a min-heap", |all| all.rules.queue = QueueKind::Heap),
            choice("two", "two sorted queues", |all| all.rules.queue = QueueKind::Two),
        ],
    },
    Setting {
        name: "build",
        title: "Fill the heap",
        choices: &[
            choice("insert", "leaf by leaf", |all| all.rules.fill = Fill::Insert),
            choice("heapify", "bottom-up (heapify)", |all| all.rules.fill = Fill::Heapify),
        ],
    },
    Setting {
        name: "unit",
        title: "A symbol is",
        choices: &[
            choice("characters", "a character", |all| all.unit = Unit::Characters),
            choice("bytes", "a byte of UTF-8", |all| all.unit = Unit::Bytes),
        ],
    },
    Setting {
        name: "case",
        title: "A and a are",
        choices: &[
            choice("keep", "different symbols", |all| all.case = Case::Keep),
            choice("fold", "the same symbol", |all| all.case = Case::Fold),
        ],
    },
    Setting {
        name: "eof",
        title: "End-of-file symbol",
        choices: &[
            choice("0", "left out", |all| all.eof = false),
            choice("1", "added, with weight 1", |all| all.eof = true),
        ],
    },
];

impl Setting {
    /// The choice that `conventions` has made.
    pub fn chosen(&self, conventions: Conventions, origin: Origin) -> &'static Choice {
        let explicit =
            Conventions { order: conventions.order.or(Some(origin.default_order())), ..conventions };
        self.choices.iter().find(|choice| choice.applied_to(explicit) == explicit).unwrap_or(&self.choices[0])
    }

    /// The words for a choice, while the tree on screen grows this way.
    pub fn title_of(&self, choice: &Choice, orientation: Orientation) -> String {
        if self.name == "first" { orientation.reword(choice.title) } else { choice.title.into() }
    }

    /// Why this setting changes nothing just now, if that is so.
    pub fn idle_because(&self, conventions: Conventions, origin: Origin) -> Option<&'static str> {
        match self.name {
            "ties" if conventions.rules.queue == QueueKind::Two => Some("two queues always take the oldest"),
            "build" if conventions.rules.queue == QueueKind::Two => Some("two queues need no heap"),
            "unit" if origin == Origin::Table => Some("a table names its own symbols"),
            _ => None,
        }
    }
}

impl Choice {
    pub fn applied_to(&self, mut conventions: Conventions) -> Conventions {
        (self.apply)(&mut conventions);
        conventions
    }
}

/// The settings in which `conventions` differs from `base`, with its choice for each.
pub fn differences(
    conventions: Conventions,
    base: Conventions,
    origin: Origin,
) -> Vec<(&'static Setting, &'static Choice)> {
    let chosen = SETTINGS.iter().map(|setting| (setting, setting.chosen(conventions, origin)));
    chosen.filter(|(setting, choice)| choice.value != setting.chosen(base, origin).value).collect()
}

/// The settings that are not at their default and have an effect, in words.
pub fn describe(conventions: Conventions, origin: Origin, orientation: Orientation) -> Vec<String> {
    let changed = differences(conventions, Conventions::default(), origin).into_iter();
    let in_force = changed.filter(|(setting, _)| setting.idle_because(conventions, origin).is_none());
    in_force
        .map(|(setting, choice)| format!("{} {}", setting.title, setting.title_of(choice, orientation)))
        .collect()
}

/// What a student must know to get the same codes by hand: the rules for ties, sides and leaf order,
/// and whatever else is not at its default.
pub fn for_paper(conventions: Conventions, origin: Origin) -> String {
    let conventions = Conventions {
        rules: Rules { ties: conventions.rules.ties_in_force(), ..conventions.rules },
        ..conventions
    };
    let sentence = |(index, setting): (usize, &Setting)| {
        let chosen = setting.chosen(conventions, origin);
        (index < 3 || chosen.value != setting.choices[0].value)
            .then(|| format!("{} {}. ", setting.title, chosen.title))
    };
    SETTINGS.iter().enumerate().filter_map(sentence).collect()
}

pub struct Preset {
    pub title: &'static str,
    /// The course or program that it matches.
    pub matches: &'static str,
    pub rules: Rules,
}

const fn preset(title: &'static str, matches: &'static str, ties: Ties, fill: Fill, first: Side) -> Preset {
    Preset { title, matches, rules: Rules { ties, fill, first, queue: QueueKind::Heap } }
}

pub const PRESETS: [Preset; 5] = [
    preset(
        "Most textbooks",
        "Lighter child left; the oldest wins a tie",
        Ties::Oldest,
        Fill::Insert,
        Side::Left,
    ),
    preset(
        "C++ priority_queue",
        "g++; push() each leaf, comparing weights alone",
        Ties::Cpp,
        Fill::Insert,
        Side::Left,
    ),
    preset(
        "Java PriorityQueue",
        "add() each leaf, comparing weights alone",
        Ties::Java,
        Fill::Insert,
        Side::Left,
    ),
    preset(
        "Python heapq",
        "heappush() each leaf; __lt__ compares weights alone",
        Ties::Python,
        Fill::Insert,
        Side::Left,
    ),
    preset(
        "Heavier child on the left",
        "The lighter child gets the 1",
        Ties::Oldest,
        Fill::Insert,
        Side::Right,
    ),
];
