//! Is somebody else's code a Huffman code in its radix? Codes are strings of digits, in leaf order.

use super::Id;
use super::radix::least_cost;
use crate::huffman::Weight;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Some run of the algorithm gives this code.
    Huffman,
    /// As short as Huffman's, though no run gives it.
    Optimal,
    Suboptimal {
        extra: Weight,
        flaw: Flaw,
    },
    /// The code of the first is the start of the code of the second, or equal to it.
    NotPrefix([Id; 2]),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// This branch leads to no code, though it is shorter than the longest.
    UnusedBranch(String),
    /// The merge that makes this node passes over a lighter tree.
    WrongMerge(String),
    /// Too many branches are unused beside the longest codes, so one of those could be shorter.
    Gaps,
}

/// An inner node, with the weight on each of its branches. An unused one weighs 0, as padding does.
struct Fork {
    path: String,
    branches: Vec<Weight>,
}

/// Each symbol has a code and a weight above 0.
pub fn judge(weights: &[Weight], codes: &[String], radix: usize) -> Verdict {
    if let Some(clash) = clash(codes) {
        return Verdict::NotPrefix(clash);
    }
    // A lone symbol takes one digit.
    let extra = cost(weights, codes) - least_cost(weights, radix).max(weights.iter().sum());
    let forks = forks(weights, codes, radix);
    let wrong_merge = wrong_merge(&forks);
    if extra == 0 {
        return if wrong_merge.is_none() { Verdict::Huffman } else { Verdict::Optimal };
    }
    let longest = codes.iter().map(String::len).max().unwrap_or(0);
    let unused = forks.iter().filter(|fork| fork.path.len() + 1 < longest).find_map(|fork| {
        let digit = fork.branches.iter().position(|&weight| weight == 0)?;
        Some(format!("{}{digit}", fork.path))
    });
    let gaps = forks.iter().flat_map(|fork| &fork.branches).filter(|&&weight| weight == 0).count();
    let flaw = match (unused, wrong_merge) {
        (Some(branch), _) => Flaw::UnusedBranch(branch),
        (None, Some(fork)) if gaps < radix - 1 => Flaw::WrongMerge(fork.path.clone()),
        _ => Flaw::Gaps,
    };
    Verdict::Suboptimal { extra, flaw }
}

/// The sum of weight × length.
pub fn cost(weights: &[Weight], codes: &[String]) -> Weight {
    weights.iter().zip(codes).map(|(weight, code)| weight * code.len() as Weight).sum()
}

/// Two symbols of which the first has a code that starts the other's.
fn clash(codes: &[String]) -> Option<[Id; 2]> {
    let starts = |short: Id, long: Id| short != long && codes[long].starts_with(&codes[short]);
    (0..codes.len()).find_map(|short| Some([short, (0..codes.len()).find(|&long| starts(short, long))?]))
}

/// The paths to the inner nodes of the codes' tree, each once.
pub fn inner_paths(codes: &[String]) -> Vec<String> {
    let mut paths: Vec<String> = Vec::new();
    for code in codes {
        paths.extend((0..code.len()).map(|depth| code[..depth].to_owned()));
    }
    paths.sort_unstable();
    paths.dedup();
    paths
}

fn forks(weights: &[Weight], codes: &[String], radix: usize) -> Vec<Fork> {
    let fork = |path: String| {
        let mut branches = vec![0; radix];
        for (weight, code) in weights.iter().zip(codes).filter(|(_, code)| code.starts_with(&path)) {
            branches[usize::from(code.as_bytes()[path.len()] - b'0')] += weight;
        }
        Fork { path, branches }
    };
    inner_paths(codes).into_iter().map(fork).collect()
}

/// The sibling property: merges come lightest first, and none takes a tree that is heavier than one
/// which a later merge takes.
fn wrong_merge(forks: &[Fork]) -> Option<&Fork> {
    let sums: Vec<Weight> = forks.iter().map(|fork| fork.branches.iter().sum()).collect();
    let order = super::lightest_first(&sums);
    let mut lightest_later = Weight::MAX;
    let mut wrong = None;
    for fork in order.into_iter().rev().map(|index| &forks[index]) {
        if fork.branches.iter().any(|&weight| weight > lightest_later) {
            wrong = Some(fork);
        }
        lightest_later = fork.branches.iter().copied().fold(lightest_later, Weight::min);
    }
    wrong
}
