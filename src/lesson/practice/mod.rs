//! The student does the algorithm: builds a tree, uses it, and works the heap.
//! The ground state is the list of moves; a [`Practice`] is those moves played from the start.

mod building;
mod drill;
mod problems;
mod questions;

use fastrand::Rng;

pub use drill::Drill;
pub use problems::{Level, new_problem};
pub use questions::Question;

use super::{Caption, Names, Prose, Solution, prose};
use crate::figure::{Button, Folding, Forest, Id};
use crate::huffman::{NodeId, Run, Tree};
use crate::input::InputError;

pub const MOST_SYMBOLS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Move {
    Pick(NodeId),
    /// Go through with a wrong pick.
    Keep,
    Undo,
    Hint,
    ShowMe,
    Answer(String),
    Continue,
}

impl Move {
    /// One word, for storing a practice across a reload.
    pub fn write(&self) -> String {
        match self {
            Move::Pick(node) => format!("p{}", node.0),
            Move::Keep => "k".into(),
            Move::Undo => "u".into(),
            Move::Hint => "h".into(),
            Move::ShowMe => "s".into(),
            Move::Answer(typed) => format!("a{typed}"),
            Move::Continue => "c".into(),
        }
    }

    pub fn read(word: &str) -> Option<Move> {
        match word.split_at_checked(1)? {
            ("p", node) => Some(Move::Pick(NodeId(node.parse().ok()?))),
            ("a", typed) => Some(Move::Answer(typed.into())),
            _ => [Move::Keep, Move::Undo, Move::Hint, Move::ShowMe, Move::Continue]
                .into_iter()
                .find(|known| known.write() == word),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Build,
    Codes,
    Encode,
    Decode,
    Heap,
    Summary,
}

impl Stage {
    pub const ALL: [(Stage, &str); 6] = [
        (Stage::Build, "Build the tree"),
        (Stage::Codes, "Write codes"),
        (Stage::Encode, "Encode"),
        (Stage::Decode, "Decode"),
        (Stage::Heap, "Work the heap"),
        (Stage::Summary, "Summary"),
    ];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    Right,
    Wrong,
}

/// The reply to the last move.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Feedback {
    pub tone: Tone,
    pub text: Prose,
    marker: Option<NodeId>,
    wrong: Vec<NodeId>,
}

impl Feedback {
    fn new(tone: Tone, text: Prose) -> Feedback {
        Feedback { tone, text, ..Feedback::default() }
    }
}

pub struct Practice<'a> {
    solution: &'a Solution,
    seed: u64,
    /// The student's forest.
    pub tree: Tree,
    /// One root, or two when they were the wrong two.
    picked: Vec<NodeId>,
    /// There are some once the tree is whole.
    questions: Vec<Question>,
    /// The merges are the first tasks, and the questions the rest.
    task: usize,
    /// The current question is settled, and waits for Continue.
    pub is_settled: bool,
    /// The tasks that needed a second try or help.
    missed: Vec<usize>,
    pub feedback: Feedback,
    heap_run: Run,
}

impl<'a> Practice<'a> {
    pub fn after(solution: &'a Solution, moves: &[Move]) -> Result<Practice<'a>, InputError> {
        let leaves = solution.exercise.leaves();
        if !(2..=MOST_SYMBOLS).contains(&leaves.len()) {
            let count = crate::input::grouped(leaves.len() as u128);
            return Err(InputError(format!(
                "Practice takes 2 to {MOST_SYMBOLS} different symbols, and this input has {count}."
            )));
        }
        let mut practice = Practice {
            solution,
            // From the problem alone, so that a link gives a whole class the same exercise.
            seed: leaves
                .iter()
                .fold(0, |seed: u64, leaf| seed.wrapping_mul(31).wrapping_add(leaf.weight as u64)),
            tree: Tree::of_leaves(&leaves)?,
            picked: Vec::new(),
            questions: Vec::new(),
            task: 0,
            is_settled: false,
            missed: Vec::new(),
            feedback: Feedback::default(),
            heap_run: drill::run(&leaves)?,
        };
        for next in moves {
            practice.play(next);
        }
        Ok(practice)
    }

    pub fn names(&self) -> Names<'_> {
        Names { exercise: &self.solution.exercise, tree: &self.tree }
    }

    fn merge_count(&self) -> usize {
        self.tree.leaf_count() - 1
    }

    pub fn question(&self) -> Option<&Question> {
        self.questions.get(self.task.checked_sub(self.merge_count())?)
    }

    pub fn task(&self) -> usize {
        self.task
    }

    fn stage_of(&self, task: usize) -> Stage {
        match task.checked_sub(self.merge_count()) {
            None => Stage::Build,
            Some(index) => self.questions.get(index).map_or(Stage::Summary, Question::stage),
        }
    }

    pub fn stage(&self) -> Stage {
        self.stage_of(self.task)
    }

    pub fn can_keep(&self) -> bool {
        self.picked.len() == 2
    }

    /// Merges can be taken back until the first question is answered.
    pub fn can_undo(&self) -> bool {
        !self.picked.is_empty() || ((1..=self.merge_count()).contains(&self.task) && !self.is_settled)
    }

    pub fn prompt(&self) -> Caption {
        let (headline, note) = match (self.stage(), self.question()) {
            (Stage::Build, _) => self.building_prompt(),
            (_, Some(question)) => question.prompt(self),
            _ => {
                let scores = Stage::ALL.into_iter().filter_map(|(stage, _)| self.score(stage));
                let (right, all) = scores.fold((0, 0), |sum, (right, all)| (sum.0 + right, sum.1 + all));
                (
                    prose!["Done: ", Prose::strong(&format!("{right} of {all}")), " right at the first try."],
                    self.cost_so_far(),
                )
            }
        };
        Caption::new("practice", headline, note)
    }

    pub fn forest(&self) -> Forest {
        let ids = |nodes: &[NodeId]| nodes.iter().map(|node| node.index()).collect::<Vec<Id>>();
        let button =
            |&root: &NodeId| Button { id: root.index(), name: self.names().weighed(root).to_string() };
        let (roots, is_doubted, is_building) = (self.roots(), self.can_keep(), self.stage() == Stage::Build);
        Forest {
            nodes: self.names().figure_nodes(),
            roots: ids(&roots),
            active: if is_doubted { Vec::new() } else { ids(&self.picked) },
            wrong: ids(if is_doubted { &self.picked } else { &self.feedback.wrong }),
            marker: self.feedback.marker.map(NodeId::index),
            walked: if is_building { 0 } else { usize::MAX },
            buttons: if is_building { roots.iter().map(button).collect() } else { Vec::new() },
            // A student who is asked for a code must see its leaf.
            folding: Folding::Never,
            hides_codes: true,
            ..Forest::default()
        }
    }

    /// How many of a stage's tasks were right at the first try, and how many it has, if any.
    pub fn score(&self, stage: Stage) -> Option<(usize, usize)> {
        let tasks =
            || (0..self.merge_count() + self.questions.len()).filter(|&task| self.stage_of(task) == stage);
        Some((tasks().filter(|task| !self.missed.contains(task)).count(), tasks().count()))
            .filter(|&(_, all)| all > 0)
    }

    fn rng(&self) -> Rng {
        Rng::with_seed(self.seed)
    }

    /// A move that does not fit the moment changes nothing.
    fn play(&mut self, next: &Move) {
        match (next, self.question().cloned()) {
            (Move::Undo, _) if self.can_undo() => self.undo(),
            (Move::Continue, Some(_)) if self.is_settled => {
                self.task += 1;
                self.is_settled = false;
                self.feedback = Feedback::default();
            }
            (_, None) if self.stage() == Stage::Build => self.play_building(next),
            (Move::Answer(_) | Move::Hint | Move::ShowMe, Some(question)) if !self.is_settled => {
                self.feedback = match next {
                    Move::Answer(typed) => question.mark(self, typed),
                    Move::Hint => question.hint(self),
                    _ => question.reveal(self),
                };
                self.is_settled = self.feedback.tone == Tone::Right || *next == Move::ShowMe;
                // A slip of the keyboard gets a plain reply, and is no wrong answer.
                if self.feedback.tone == Tone::Wrong || !matches!(next, Move::Answer(_)) {
                    self.missed.push(self.task);
                }
            }
            _ => {}
        }
    }
}

/// A number below `bound`. `Rng::usize` would differ between 32 and 64 bits.
fn below(rng: &mut Rng, bound: usize) -> usize {
    rng.u32(..bound as u32) as usize
}
