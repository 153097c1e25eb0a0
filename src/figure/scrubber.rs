//! The timeline as a bar. Every chapter gets room for its name, and a long one gets a little more.

use std::ops::Range;

use crate::lesson::{Chapter, Timeline, prose};

/// All that the bar shows at one step.
#[derive(Debug, PartialEq)]
pub struct Bar {
    pub step: usize,
    pub last: usize,
    pub segments: Vec<Segment>,
    /// Of the current chapter.
    pub title: &'static str,
    /// What follows the title: which merge is under way, if any.
    pub progress: String,
}

impl Bar {
    pub fn at(timeline: Timeline<'_>, step: usize) -> Bar {
        let (place, merges) = (timeline.place(step), timeline.solution.run.merge_count());
        let progress =
            timeline.merge_number(place).map(|number| prose![" ", number, " of ", merges].to_string());
        Bar {
            step,
            last: timeline.last_step(),
            segments: segments(timeline),
            title: timeline.title(place.chapter),
            progress: progress.unwrap_or_default(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Segment {
    pub title: &'static str,
    pub steps: Range<usize>,
    /// Of the bar's width.
    pub share: f64,
}

impl Segment {
    /// How much of it is behind us at `step`, from 0 to 1.
    pub fn progress(&self, step: usize) -> f64 {
        let before = self.steps.start.max(1) - 1;
        (step.saturating_sub(before) as f64 / (self.steps.end - 1 - before) as f64).min(1.0)
    }
}

pub fn segments(timeline: Timeline<'_>) -> Vec<Segment> {
    const EVEN: f64 = 0.78;
    let chapters = timeline.chapters();
    let (count, total) = (chapters.len() as f64, (timeline.last_step() + 1) as f64);
    let segment = |(chapter, steps): (Chapter, Range<usize>)| Segment {
        title: timeline.title(chapter),
        share: EVEN / count + (1.0 - EVEN) * steps.len() as f64 / total,
        steps,
    };
    chapters.into_iter().map(segment).collect()
}

/// The step at `across` the bar, from 0 to 1.
pub fn step_at(segments: &[Segment], mut across: f64) -> usize {
    for segment in segments {
        if across < segment.share {
            return segment.steps.start
                + (across.max(0.0) / segment.share * segment.steps.len() as f64) as usize;
        }
        across -= segment.share;
    }
    segments.last().map_or(0, |segment| segment.steps.end - 1)
}
