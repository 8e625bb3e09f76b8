//! The direction of a path at each of its linels.
//!
//! It is a mean of the maximal segments around the linel, each of which counts most in its middle
//! (after Lachaud, Vialard and de Vieilleville). Segments are long where the path is flat, so there
//! is no scale to choose, and the pixel's shape plays no part.
//!
//! A segment's weight fades out one linel beyond its ends, or a disc would be measured as a polygon.
//! At a corner it stops short, or a square would be rounded.

use dartmap_map2::Direction;

use super::segments::{Segment, for_each_segment};

/// Two segments meet at a corner if the shorter strays this many pixels from the longer's line.
/// On a smooth curve of any radius it strays about half as far.
const CORNER_DEPTH: f32 = 4.0;

/// The tangents of one path after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Tangents {
    /// For each linel, as `[x, y]` in pixels, at any length. It points forward along the linel.
    pub(super) along: Vec<[f32; 2]>,
    spans: Vec<Span>,
}

/// A maximal segment, with the stretch of the path on which it counts.
#[derive(Clone, Copy)]
struct Span {
    start: usize,
    length: usize,
    /// From the middle of its first linel to that of its last, or along its only one.
    chord: [f32; 2],
    /// Where its weight rises from 0 and where it is back there, in linels from `start`.
    reach: [f32; 2],
    /// Whether it is more than a cut across the tip of a corner.
    counts: bool,
}

impl Tangents {
    pub(super) fn estimate(&mut self, steps: &[Direction], closed: bool) {
        self.spans.clear();
        for_each_segment(steps, closed, |segment| self.spans.push(Span::new(segment, steps)));
        for first in 0..self.spans.len() {
            if self.spans[first].length as f32 > CORNER_DEPTH {
                self.stop_at_corner_after(first, steps.len(), closed);
            }
        }
        self.along.clear();
        self.along.resize(steps.len(), [0.0; 2]);
        for span in self.spans.iter().filter(|span| span.counts) {
            span.add_to(&mut self.along, closed);
        }
        for (tangent, &step) in self.along.iter_mut().zip(steps) {
            let (axis, forward) = (step as usize % 2, if (step as u8) < 2 { 1.0 } else { -1.0 });
            tangent[axis] = forward * (forward * tangent[axis]).max(1e-6);
        }
    }

    /// The lengths of the first and the last maximal segment.
    pub(super) fn end_segments(&self) -> [usize; 2] {
        [self.spans.first(), self.spans.last()].map(|span| span.map_or(0, |span| span.length))
    }

    /// Looks for a later segment that makes a corner with this one. Only much shorter ones may lie
    /// between them.
    fn stop_at_corner_after(&mut self, first: usize, linels: usize, closed: bool) {
        let (count, before) = (self.spans.len(), self.spans[first]);
        let mut longest_between = 0;
        for later in first + 1..if closed { first + count } else { count } {
            let after = self.spans[wrapped(later, count)];
            let gap = wrapped(after.start + linels - before.start, linels);
            if gap > before.length || 2 * longest_between > before.length {
                return;
            }
            let cross = before.chord[0] * after.chord[1] - before.chord[1] * after.chord[0];
            let is_deep = cross.abs() > CORNER_DEPTH * before.length.max(after.length) as f32;
            if is_deep && 2 * longest_between <= after.length {
                (first + 1..later).for_each(|tip| self.spans[wrapped(tip, count)].counts = false);
                let half_overlap = (before.length - gap) as f32 / 2.0;
                self.end_all_by(first, gap as f32 + half_overlap, linels, closed);
                self.start_all_from(wrapped(later, count), half_overlap, linels, closed);
                return;
            }
            longest_between = longest_between.max(after.length);
        }
    }

    /// Keeps a span and those before it from passing a corner that lies this far along it.
    fn end_all_by(&mut self, last: usize, corner: f32, linels: usize, closed: bool) {
        let (count, start) = (self.spans.len(), self.spans[last].start);
        for back in 0..if closed { count } else { last + 1 } {
            let span = &mut self.spans[wrapped(last + count - back, count)];
            let limit = corner + wrapped(start + linels - span.start, linels) as f32 + 0.25;
            if span.reach[1] <= limit {
                return;
            }
            span.reach[1] = limit;
        }
    }

    /// Keeps a span and those after it from reaching back over a corner that lies this far along it.
    fn start_all_from(&mut self, first: usize, corner: f32, linels: usize, closed: bool) {
        let (count, start) = (self.spans.len(), self.spans[first].start);
        for index in first..if closed { first + count } else { count } {
            let span = &mut self.spans[wrapped(index, count)];
            let limit = corner - wrapped(span.start + linels - start, linels) as f32 - 0.25;
            if span.reach[0] >= limit {
                return;
            }
            span.reach[0] = limit;
        }
    }
}

impl Span {
    #[inline]
    fn new(Segment { start, length, chord }: Segment, steps: &[Direction]) -> Self {
        const STEPS: [[f32; 2]; 4] = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
        let ends =
            [start, wrapped(start + length - 1, steps.len())].map(|k| STEPS[steps[k] as usize]);
        let trimmed = if length > 1 { 0.5 } else { 0.0 };
        let chord = [0, 1].map(|k| chord[k] as f32 - trimmed * (ends[0][k] + ends[1][k]));
        Self { start, length, chord, reach: [-1.0, length as f32 + 1.0], counts: true }
    }

    #[inline]
    fn add_to(&self, tangents: &mut [[f32; 2]], closed: bool) {
        let ([from, to], count) = (self.reach, tangents.len());
        let scale = ((to - from) * (to - from)).max(1.0).recip();
        let chord = self.chord.map(|extent| extent * scale);
        let before = usize::from(closed || self.start > 0);
        let after = usize::from(closed || self.start + self.length < count);
        let mut index = wrapped(self.start + count - before, count);
        let mut middle = 0.5 - before as f32;
        for _ in 0..before + self.length + after {
            let weight = (middle - from).max(0.0) * (to - middle).max(0.0);
            let tangent = &mut tangents[index];
            *tangent = [tangent[0] + weight * chord[0], tangent[1] + weight * chord[1]];
            (index, middle) = (wrapped(index + 1, count), middle + 1.0);
        }
    }
}

/// An index into a cycle, from one that is less than twice its length.
#[inline]
fn wrapped(index: usize, length: usize) -> usize {
    if index < length { index } else { index - length }
}
