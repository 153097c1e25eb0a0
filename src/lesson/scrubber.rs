//! The timeline as a bar. Every chapter gets room for its name, and a long one gets a little more.

use std::ops::Range;

use super::{Chapter, Lesson};

/// All that the bar shows at one step.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub step: usize,
    pub last: usize,
    pub segments: Vec<Segment>,
    /// Of the current chapter.
    pub title: &'static str,
    /// What follows the title: how far the chapter has come, or nothing.
    pub progress: String,
}

impl Bar {
    pub fn at(lesson: &dyn Lesson, step: usize) -> Bar {
        let segments = segments(lesson);
        let current = segments.iter().find(|segment| segment.steps.contains(&step));
        Bar {
            step,
            last: lesson.last_step(),
            title: current.map_or("", |segment| segment.title),
            progress: lesson.progress(step).map(|progress| format!(" {progress}")).unwrap_or_default(),
            segments,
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
        let before = self.steps.start.saturating_sub(1);
        (step.saturating_sub(before) as f64 / (self.steps.end - 1 - before).max(1) as f64).min(1.0)
    }
}

pub fn segments(lesson: &dyn Lesson) -> Vec<Segment> {
    const EVEN: f64 = 0.78;
    let chapters = lesson.chapters();
    let (count, total) = (chapters.len() as f64, (lesson.last_step() + 1) as f64);
    let segment = |Chapter { title, steps }| Segment {
        title,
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
