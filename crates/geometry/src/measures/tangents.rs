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
/// A smooth curve of any radius cannot hide so much in one straight segment.
const CORNER_DEPTH: f32 = 4.0;

/// Weights are added this many at a time.
const LANES: usize = 8;

/// The tangents of one path after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Tangents {
    /// Weighted sums of chords along x and along y. Linel `k` has place `k + 1`, and the spans of
    /// a closed path run on past its end.
    sums: [Vec<[f32; LANES]>; 2],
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
    /// The slope at each linel: the pixels that its tangent moves along the other axis, for one
    /// pixel along the linel's own.
    pub(super) fn slopes(
        &mut self,
        steps: &[Direction],
        closed: bool,
    ) -> impl Iterator<Item = f32> {
        self.spans.clear();
        for_each_segment(steps, closed, |segment| {
            self.spans.push(Span::new(segment, steps, closed))
        });
        for first in 0..self.spans.len() {
            if self.spans[first].length as f32 > CORNER_DEPTH {
                self.stop_at_corner_after(first, steps.len(), closed);
            }
        }
        self.add_up_spans(steps.len(), closed);
        let sums = self.sums.each_ref().map(|sums| &sums.as_flattened()[1..=steps.len()]);
        steps.iter().enumerate().map(move |(linel, &step)| {
            let axis = usize::from(!step.is_horizontal());
            let forward = unit_step(step)[axis];
            forward * sums[1 - axis][linel] / (forward * sums[axis][linel]).max(1e-6)
        })
    }

    fn add_up_spans(&mut self, linels: usize, closed: bool) {
        let end = self.spans.iter().map(|span| span.start + span.length).fold(linels, usize::max);
        for sums in &mut self.sums {
            sums.clear();
            sums.resize((end + 2).div_ceil(LANES), [0.0; LANES]);
        }
        self.spans.iter().filter(|span| span.counts).for_each(|span| span.add_to(&mut self.sums));
        if closed {
            for sums in self.sums.each_mut().map(|sums| sums.as_flattened_mut()) {
                sums[linels] += sums[0];
                (linels + 1..end + 2).rev().for_each(|place| sums[place - linels] += sums[place]);
            }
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
    fn new(Segment { start, length, chord }: Segment, steps: &[Direction], closed: bool) -> Self {
        let ends = [start, wrapped(start + length - 1, steps.len())].map(|k| unit_step(steps[k]));
        let trimmed = if length > 1 { 0.5 } else { 0.0 };
        let chord = [0, 1].map(|k| chord[k] as f32 - trimmed * (ends[0][k] + ends[1][k]));
        // Two linels that go round one pixel would bend the ends of an open path across it.
        let beyond = if closed || length > 2 { 1.0 } else { 0.0 };
        Self { start, length, chord, reach: [-beyond, length as f32 + beyond], counts: true }
    }

    #[inline]
    fn add_to(&self, [along_x, along_y]: &mut [Vec<[f32; LANES]>; 2]) {
        let [from, to] = self.reach;
        let scale = ((to - from) * (to - from)).max(1.0).recip();
        let blocks = self.start / LANES..(self.start + self.length + 2).div_ceil(LANES);
        let mut first_middle = -((self.start % LANES) as f32) - 0.5;
        for (xs, ys) in along_x[blocks.clone()].iter_mut().zip(&mut along_y[blocks]) {
            let weights: [f32; LANES] = std::array::from_fn(|lane| {
                let middle = first_middle + lane as f32;
                scale * (middle - from).max(0.0) * (to - middle).max(0.0)
            });
            *xs = std::array::from_fn(|lane| xs[lane] + weights[lane] * self.chord[0]);
            *ys = std::array::from_fn(|lane| ys[lane] + weights[lane] * self.chord[1]);
            first_middle += LANES as f32;
        }
    }
}

/// A step as `[x, y]`.
#[inline]
pub(super) fn unit_step(step: Direction) -> [f32; 2] {
    [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]][step as usize]
}

/// An index into a cycle, from one that is less than twice its length.
#[inline]
fn wrapped(index: usize, length: usize) -> usize {
    if index < length { index } else { index - length }
}
