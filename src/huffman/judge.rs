//! Is somebody else's code a Huffman code? Codes are in leaf order.

use super::ambiguity::shortest_ambiguity;
use super::{Bits, NodeId, Tree, Trie, Weight};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Some run of the algorithm gives this code. The tree has its merges in the order of that run.
    Huffman(Tree),
    /// As short as Huffman's, though no run gives it.
    Optimal(WrongMerge),
    Suboptimal {
        extra: Weight,
        flaw: Flaw,
    },
    NotPrefix(PrefixFault),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
    UnusedBranch(Bits),
    WrongMerge(WrongMerge),
}

/// The first merge that passes over a lighter tree.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrongMerge {
    /// The forest just before it.
    pub forest: Tree,
    pub joined: [NodeId; 2],
    pub passed_over: NodeId,
    /// Where the merged node stands in the finished tree.
    pub path: Bits,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PrefixFault {
    /// The code of the first is the start of the code of the second, or equal to it.
    pub clash: [NodeId; 2],
    /// A shortest bitstring with two readings. `None` if the code is uniquely decodable after all.
    pub ambiguity: Option<Bits>,
}

/// `forest` holds the leaves alone, each has a code, and `optimum` is Huffman's total for them.
pub fn judge(forest: Tree, codes: &[Bits], optimum: Weight) -> Verdict {
    if let Some(fault) = prefix_fault(codes) {
        return Verdict::NotPrefix(fault);
    }
    let total: Weight =
        forest.leaves().map(|leaf| forest.weight(leaf) * codes[leaf.index()].len() as Weight).sum();
    let extra = total - optimum;
    let trie = Trie::of(codes);
    match trie.unused_branch() {
        // A lone symbol with a code of one bit.
        Some(_) if extra == 0 => Verdict::Huffman(forest),
        Some(path) => Verdict::Suboptimal { extra, flaw: Flaw::UnusedBranch(path) },
        None => match replay_merges(forest, &trie) {
            Ok(tree) => Verdict::Huffman(tree),
            Err(merge) if extra == 0 => Verdict::Optimal(merge),
            Err(merge) => Verdict::Suboptimal { extra, flaw: Flaw::WrongMerge(merge) },
        },
    }
}

/// An empty code stands for a symbol that has none.
pub fn prefix_fault(codes: &[Bits]) -> Option<PrefixFault> {
    let coded = || (0..codes.len()).filter(|&leaf| !codes[leaf].is_empty());
    let starts = |&(short, long): &(usize, usize)| short != long && codes[long].starts_with(&codes[short]);
    let (short, long) = coded().flat_map(|short| coded().map(move |long| (short, long))).find(starts)?;
    Some(PrefixFault { clash: [short, long].map(NodeId::at), ambiguity: shortest_ambiguity(codes) })
}

/// The lightest root that is lighter than one of `pair`. With none, the algorithm may merge `pair`.
pub fn lighter_choice(forest: &Tree, pair: [NodeId; 2]) -> Option<NodeId> {
    let heavier = forest.weight(pair[0]).max(forest.weight(pair[1]));
    let others = forest.nodes().filter(|node| forest.parent(*node).is_none() && !pair.contains(node));
    others.min_by_key(|&root| forest.weight(root)).filter(|&root| forest.weight(root) < heavier)
}

/// Tests Gallager's sibling property: a tree is a Huffman tree exactly if its nodes can be listed
/// by weight with siblings side by side. So no search is needed. We make its merges lightest
/// first, and none may pass over a lighter tree. `trie` must be full and prefix-free.
fn replay_merges(mut forest: Tree, trie: &Trie) -> Result<Tree, WrongMerge> {
    let mut made: Vec<Option<NodeId>> = trie.nodes.iter().map(|node| node.symbols.first().copied()).collect();
    loop {
        let ready = trie.nodes.iter().enumerate().filter(|&(index, _)| made[index].is_none());
        let pairs = ready
            .filter_map(|(index, node)| Some((index, [made[node.children[0]?]?, made[node.children[1]?]?])));
        let Some((index, joined)) =
            pairs.min_by_key(|&(_, [left, right])| forest.weight(left) + forest.weight(right))
        else {
            return Ok(forest);
        };
        if let Some(passed_over) = lighter_choice(&forest, joined) {
            return Err(WrongMerge { forest, joined, passed_over, path: trie.nodes[index].path.clone() });
        }
        made[index] = Some(forest.join(joined[0], joined[1]));
    }
}

/// The sum of 2^−length over the codes, as a whole part and the binary digits after the point.
/// It is exact at any length, and has no trailing zeros.
pub fn kraft_sum(codes: &[Bits]) -> (usize, Vec<bool>) {
    let longest = codes.iter().map(|code| code.len()).max().unwrap_or(0);
    let mut digits = vec![false; longest];
    let mut carry = 0;
    for length in (1..=longest).rev() {
        let sum = carry + codes.iter().filter(|code| code.len() == length).count();
        (digits[length - 1], carry) = (sum % 2 == 1, sum / 2);
    }
    while digits.pop_if(|digit| !*digit).is_some() {}
    (carry, digits)
}
