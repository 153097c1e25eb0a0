//! Sentences with symbols and bits in them. They are data, never markup, so a typed `<b>` stays text.

use std::fmt;

use crate::figure::{Chip, Orientation};
use crate::huffman::{Bit, Bits};
use crate::input::isolated;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Span {
    Plain(String),
    Strong(String),
    Bits(Bits),
    /// Words that name sides, as they are true of an upright tree.
    Sided(&'static str),
    Symbol(Chip),
    /// A merged tree, named by its first symbols and the number of those left out.
    Tree {
        chips: Vec<Chip>,
        more: usize,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Prose(pub Vec<Span>);

/// Strings together anything that is a [`Phrase`]: `prose!["Take out ", names.node(a), "."]`.
macro_rules! prose {
    ($($phrase:expr),* $(,)?) => { $crate::lesson::Prose::of(&[$(&$phrase),*]) };
}
pub(crate) use prose;

pub trait Phrase {
    fn add_to(&self, prose: &mut Prose);
}

impl Prose {
    pub fn of(phrases: &[&dyn Phrase]) -> Prose {
        let mut prose = Prose::default();
        for phrase in phrases {
            phrase.add_to(&mut prose);
        }
        prose
    }

    pub fn strong(text: &str) -> Prose {
        Prose(vec![Span::Strong(text.into())])
    }

    /// As plain text that is true of a tree that grows this way.
    pub fn said_of(&self, orientation: Orientation) -> String {
        let turned = |span: &Span| match span {
            Span::Sided(words) => Span::Plain(orientation.reword(words)),
            other => other.clone(),
        };
        Prose(self.0.iter().map(turned).collect()).to_string()
    }

    /// `a, b and c`, or `a, b, c and 4 more`.
    pub fn list(items: &[Prose], more: usize) -> Prose {
        let mut list = Prose::default();
        for (index, item) in items.iter().enumerate() {
            let is_last = index + 1 == items.len() && more == 0;
            let joint = if index == 0 {
                ""
            } else if is_last {
                " and "
            } else {
                ", "
            };
            list = prose![list, joint, item];
        }
        if more == 0 { list } else { prose![list, " and ", more, " more"] }
    }
}

impl Phrase for str {
    fn add_to(&self, prose: &mut Prose) {
        match prose.0.last_mut() {
            _ if self.is_empty() => {}
            Some(Span::Plain(text)) => text.push_str(self),
            _ => prose.0.push(Span::Plain(self.into())),
        }
    }
}

impl Phrase for String {
    fn add_to(&self, prose: &mut Prose) {
        self.as_str().add_to(prose);
    }
}

impl Phrase for usize {
    fn add_to(&self, prose: &mut Prose) {
        crate::input::grouped(*self as u128).add_to(prose);
    }
}

/// Words in which each “left” and “right” is a side of the tree. They change when it lies on its side.
pub struct Sided(pub &'static str);

impl Phrase for Sided {
    fn add_to(&self, prose: &mut Prose) {
        prose.0.push(Span::Sided(self.0));
    }
}

/// The way that a bit leads: left or right, or up or down.
pub struct Side(pub Bit);

impl Phrase for Side {
    fn add_to(&self, prose: &mut Prose) {
        Sided(self.0.side()).add_to(prose);
    }
}

impl Phrase for Bits {
    fn add_to(&self, prose: &mut Prose) {
        prose.0.push(Span::Bits(self.clone()));
    }
}

impl Phrase for Prose {
    fn add_to(&self, prose: &mut Prose) {
        for span in &self.0 {
            match span {
                Span::Plain(text) => text.add_to(prose),
                other => prose.0.push(other.clone()),
            }
        }
    }
}

impl<P: Phrase + ?Sized> Phrase for &P {
    fn add_to(&self, prose: &mut Prose) {
        (**self).add_to(prose);
    }
}

/// As plain text, for screen readers, exports and tests.
impl fmt::Display for Prose {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|span| match span {
            Span::Plain(text) | Span::Strong(text) => out.write_str(text),
            Span::Sided(words) => out.write_str(words),
            Span::Bits(bits) => write!(out, "{bits}"),
            Span::Symbol(chip) => out.write_str(&isolated(&chip.label.text)),
            Span::Tree { chips, more } => {
                let labels: Vec<String> = chips.iter().map(|chip| isolated(&chip.label.text)).collect();
                write!(out, "[{}{}]", labels.join(" "), if *more > 0 { " …" } else { "" })
            }
        })
    }
}
