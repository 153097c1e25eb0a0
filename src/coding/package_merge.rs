//! Package-merge (Larmore and Hirschberg): the cheapest code in which no length passes a cap.
//!
//! One bit of a symbol's code costs that symbol's weight. Row 1 lists those bits for the deepest
//! level, lightest first. Two items of a level make one node of the level above, so each further
//! row pairs the last one into packages and merges them with the symbols again. A tree of `n` leaves
//! has `2n − 2` nodes under its root, and the `2n − 2` lightest items of row `cap` are the best choice.
//!
//! No row depends on the cap, so one run answers for every cap. It takes O(n × cap).

use crate::huffman::{NodeId, Weight};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Symbol(NodeId),
    /// Package `i` holds items `2i` and `2i + 1` of the row before.
    Package(u16),
}

impl Item {
    pub fn symbol(&self) -> Option<NodeId> {
        match *self {
            Item::Symbol(symbol) => Some(symbol),
            Item::Package(_) => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackageMerge {
    weights: Vec<Weight>,
    symbols: Vec<NodeId>,
    /// Each is lightest first. At equal weights symbols go first, in leaf order.
    rows: Vec<Vec<Item>>,
    /// What the items that would be chosen from each row weigh.
    costs: Vec<Weight>,
}

/// The shortest cap that leaves every symbol a code of its own.
pub fn least_cap(symbols: usize) -> usize {
    symbols.next_power_of_two().ilog2().max(1) as usize
}

impl PackageMerge {
    /// Makes the rows for caps of up to `most`. A `cap` below must be from [`least_cap`] to that.
    pub fn of(weights: &[Weight], most: usize) -> PackageMerge {
        let mut symbols: Vec<NodeId> = (0..weights.len()).map(NodeId::at).collect();
        symbols.sort_by_key(|symbol| weights[symbol.index()]);
        let mut run =
            PackageMerge { weights: weights.to_vec(), symbols, rows: Vec::new(), costs: Vec::new() };
        let mut last_row = Vec::new();
        for _ in 0..most {
            let packages = package(&last_row);
            let row = run.merge(&packages);
            last_row = run.weigh(&row, &packages);
            run.costs.push(last_row.iter().take(run.items_needed()).sum());
            run.rows.push(row);
        }
        run
    }

    /// Rows count from 1.
    pub fn row(&self, number: usize) -> &[Item] {
        &self.rows[number - 1]
    }

    /// Lightest first.
    pub fn symbols(&self) -> &[NodeId] {
        &self.symbols
    }

    /// What the item at `place` in a row weighs. It is worked out again from the symbols in it, as
    /// the weights of all rows could fill the memory.
    pub fn weight(&self, row: usize, place: usize) -> Weight {
        let mut sum = 0;
        let mut to_add = vec![(row, place)];
        while let Some((row, place)) = to_add.pop() {
            match self.row(row)[place] {
                Item::Symbol(symbol) => sum += self.weights[symbol.index()],
                Item::Package(index) => {
                    to_add.extend([0, 1].map(|half| (row - 1, 2 * usize::from(index) + half)))
                }
            }
        }
        sum
    }

    pub fn package_weight(&self, row: usize, index: usize) -> Weight {
        self.weight(row - 1, 2 * index) + self.weight(row - 1, 2 * index + 1)
    }

    /// The sum of weight × length of the cheapest code within `cap`.
    pub fn cost(&self, cap: usize) -> Weight {
        self.costs[cap - 1]
    }

    /// The items chosen from row `cap`, then from each row before it: a chosen package brings its two.
    pub fn chosen(&self, cap: usize) -> Vec<&[Item]> {
        let mut chosen = Vec::new();
        let mut count = self.items_needed();
        for row in self.rows[..cap].iter().rev() {
            let items = &row[..count];
            count = 2 * items.iter().filter(|item| matches!(item, Item::Package(_))).count();
            chosen.push(items);
        }
        chosen
    }

    /// The length of each symbol's code.
    pub fn lengths(&self, cap: usize) -> Vec<usize> {
        self.tally(&self.chosen(cap))
    }

    /// A symbol gets a bit for each time that it is chosen.
    pub fn tally(&self, chosen: &[&[Item]]) -> Vec<usize> {
        let mut lengths = vec![0; self.weights.len()];
        for symbol in chosen.iter().copied().flatten().filter_map(Item::symbol) {
            lengths[symbol.index()] += 1;
        }
        lengths
    }

    /// A lone symbol gets one bit, as in Huffman's code.
    fn items_needed(&self) -> usize {
        (2 * self.weights.len() - 2).max(1)
    }

    /// Both lists are in order of weight already, so the lighter of their fronts is next.
    fn merge(&self, packages: &[Weight]) -> Vec<Item> {
        let mut row = Vec::with_capacity(self.symbols.len() + packages.len());
        let mut next = 0;
        for &symbol in &self.symbols {
            while next < packages.len() && packages[next] < self.weights[symbol.index()] {
                row.push(Item::Package(next as u16));
                next += 1;
            }
            row.push(Item::Symbol(symbol));
        }
        row.extend((next..packages.len()).map(|index| Item::Package(index as u16)));
        row
    }

    fn weigh(&self, row: &[Item], packages: &[Weight]) -> Vec<Weight> {
        let weight = |item: &Item| match *item {
            Item::Symbol(symbol) => self.weights[symbol.index()],
            Item::Package(index) => packages[usize::from(index)],
        };
        row.iter().map(weight).collect()
    }
}

/// Pairs neighbours. An odd item at the end is the heaviest, and is left out.
fn package(row: &[Weight]) -> Vec<Weight> {
    row.chunks_exact(2).map(|pair| pair[0] + pair[1]).collect()
}
