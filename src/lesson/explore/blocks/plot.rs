//! Bits a symbol against the size of the blocks, laid out for drawing.

use crate::figure::Point;
use crate::input::decimal;

#[derive(Clone, Debug, PartialEq)]
pub struct Plot {
    /// One for each size, from 1 up.
    pub columns: Vec<Column>,
    pub entropy: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub size: usize,
    pub at: Point,
    /// Bits a symbol, once the lesson has come this far.
    pub average: Option<String>,
    pub is_current: bool,
    /// There is room to write the average.
    pub is_labelled: bool,
}

impl Plot {
    pub const WIDTH: f64 = 320.0;
    pub const HEIGHT: f64 = 104.0;
    const LABEL_WIDTH: f64 = 46.0;
    const SIDE: f64 = 22.0;
    const TOP: f64 = 22.0;
    pub const ENTROPY_Y: f64 = 70.0;

    /// The first `known` of `averages` are shown. The scale is that of all, so it never changes.
    pub(super) fn of(averages: &[f64], entropy: f64, known: usize, current: usize) -> Plot {
        // Rounding errors must not be blown up to fill the plot.
        let widest_gap = averages.iter().fold(0.001, |widest: f64, average| widest.max(average - entropy));
        let spacing = (Plot::WIDTH - 2.0 * Plot::SIDE) / (averages.len().max(2) - 1) as f64;
        let stride = (Plot::LABEL_WIDTH / spacing).ceil() as usize;
        let column = |(index, &average): (usize, &f64)| Column {
            size: index + 1,
            at: Point {
                x: Plot::SIDE + spacing * index as f64,
                y: Plot::ENTROPY_Y - (average - entropy) / widest_gap * (Plot::ENTROPY_Y - Plot::TOP),
            },
            average: (index < known).then(|| decimal(average, 3)),
            is_current: index + 1 == current,
            is_labelled: (index + 1).abs_diff(current).is_multiple_of(stride),
        };
        Plot { columns: averages.iter().enumerate().map(column).collect(), entropy: decimal(entropy, 3) }
    }

    /// The line through the known points, as SVG path data.
    pub fn line(&self) -> String {
        let known = self.columns.iter().filter(|column| column.average.is_some());
        format!("M{}", known.map(|column| column.at.to_string()).collect::<Vec<String>>().join("L"))
    }

    /// The plot in words.
    pub fn description(&self) -> String {
        let point = |column: &Column| Some(format!("size {}: {}", column.size, column.average.as_ref()?));
        let points: Vec<String> = self.columns.iter().filter_map(point).collect();
        format!("Bits a symbol at {}. The entropy is {}.", points.join(", "), self.entropy)
    }
}
