//! A numbered set of problems for a class, with its key. A seed always gives the same set.

use fastrand::Rng;

use super::{Level, new_problem};
use crate::huffman::Weight;
use crate::input::{Conventions, InputError, Order, Origin, decimal, read_table};
use crate::lesson::{Row, Solution, settings};

pub const MOST_PROBLEMS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProblemSet {
    pub task: String,
    pub problems: Vec<Problem>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// In the order given, each with its code.
    pub rows: Vec<Row>,
    /// The merges and the figures.
    pub key: String,
}

impl ProblemSet {
    /// `count` and `seed` are as typed. A larger count adds to the end of the same set.
    pub fn of(level: Level, count: &str, seed: &str, chosen: Conventions) -> Result<ProblemSet, InputError> {
        let count =
            count.trim().parse().ok().filter(|count| (1..=MOST_PROBLEMS).contains(count)).ok_or_else(
                || {
                    InputError(format!(
                        "The number of problems must be a whole number from 1 to {MOST_PROBLEMS}."
                    ))
                },
            )?;
        // The other conventions are about reading a text.
        let conventions = Conventions { rules: chosen.rules, order: chosen.order, ..Conventions::default() };
        let mix = |mixed: u64, byte: u8| mixed.wrapping_mul(257).wrapping_add(byte.into());
        let mut rng = Rng::with_seed(seed.trim().bytes().fold(0, mix));

        let mut problems = Vec::new();
        let mut taken = Vec::new();
        while problems.len() < count {
            let table = read_table(&new_problem(level, rng.u64(..)), conventions)?;
            let solution = Solution::of(table.exercise, conventions)?;
            // The same weights under other letters would be the same problem.
            let weights: Vec<Weight> =
                solution.table_order.iter().map(|&leaf| solution.tree().weight(leaf)).collect();
            if !taken.contains(&weights) {
                taken.push(weights);
                problems.push(Problem::of(&solution));
            }
        }
        let figures = if level == Level::Probabilities {
            "the average length"
        } else {
            "the total and the average length"
        };
        let task = format!(
            "For each table, build the Huffman tree, write down the codes, and work out {figures}. {}",
            settings::for_paper(conventions, Origin::Table)
        );
        Ok(ProblemSet { task, problems })
    }
}

impl Problem {
    fn of(solution: &Solution) -> Problem {
        let (tree, names) = (solution.tree(), solution.names());
        let given = solution.exercise.leaves_in(Order::Given);
        let made = tree.nodes().filter(|&node| !tree.is_leaf(node));
        let mut merges = Vec::new();
        for (pair, parent) in solution.extraction_order.chunks_exact(2).zip(made) {
            let [first, second, sum] = [pair[0], pair[1], parent].map(|node| names.weight(node));
            merges.push(format!("{first}\u{a0}+\u{a0}{second}\u{a0}=\u{a0}{sum}"));
        }
        let mut key = format!("Merges: {}.", merges.join(", "));
        if solution.exercise.notation.is_whole() {
            key += &format!(" Total: {} bits.", solution.measures.total);
        }
        key += &format!(" Average: {} bits a symbol.", decimal(solution.measures.average, 3));
        Problem { rows: given.into_iter().map(|leaf| Row::of(solution, leaf)).collect(), key }
    }
}
