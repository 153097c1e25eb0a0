//! Which way a tree grows, and what its sides are called then.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Orientation {
    /// The root is on top, and 0 is left.
    #[default]
    Upright,
    /// The root is at the left, and 0 is up.
    Sideways,
}

impl Orientation {
    pub fn turned(self) -> Orientation {
        match self {
            Orientation::Upright => Orientation::Sideways,
            Orientation::Sideways => Orientation::Upright,
        }
    }

    /// Makes words about an upright tree true of this one. Each “left” and “right” in them must be a side.
    pub fn reword(self, words: &str) -> String {
        match self {
            Orientation::Upright => words.into(),
            Orientation::Sideways => words
                .replace("on the left", "on top")
                .replace("to the left", "above")
                .replace("to the right", "below")
                .replace("left", "up")
                .replace("right", "down"),
        }
    }
}
