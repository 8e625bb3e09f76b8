//! The embedding: a first pointel for each edge, and two bits for each of its linels.

use std::ops::Range;

use dartmap_regions::building::check_count;
use dartmap_regions::{ExtractError, Side};

use crate::{Curve, Direction, Pointel};

/// The low bit of every step in a word.
const LOW_BITS: u64 = u64::MAX / 3;

/// Up to 32 steps, the first in the lowest bits. Unused bits are clear.
#[derive(Clone, Copy)]
pub(crate) struct Packed {
    pub(crate) bits: u64,
    pub(crate) len: u32,
}

impl Packed {
    pub(crate) const NONE: Self = Self { bits: 0, len: 0 };

    /// `len` steps one way, for `len` below 32.
    #[inline]
    pub(crate) fn straight(direction: Direction, len: u32) -> Self {
        const STRAIGHT: [[u64; 4]; 32] = {
            let (mut table, mut len) = ([[0; 4]; 32], 1);
            while len < 32 {
                let low_bits = LOW_BITS >> (64 - 2 * len);
                table[len] = [0, low_bits, 2 * low_bits, 3 * low_bits];
                len += 1;
            }
            table
        };
        Self { bits: STRAIGHT[len as usize % 32][direction as usize], len }
    }

    /// These steps after some others, which are fewer than 32.
    #[inline]
    pub(crate) fn after(self, others: Self) -> Self {
        Self { bits: self.bits << (2 * others.len) | others.bits, len: self.len + others.len }
    }

    /// The same steps, last first. There must be one at least.
    #[inline]
    pub(crate) fn in_reverse_order(self) -> Self {
        let swap = |bits: u64, low: u64, by: u32| (bits & low) << by | (bits >> by) & low;
        let bits = swap(swap(self.bits.swap_bytes(), u64::MAX / 17, 4), u64::MAX / 5, 2);
        Self { bits: bits >> (64 - 2 * self.len), ..self }
    }

    /// Each step the opposite way. There must be one at least.
    #[inline]
    pub(crate) fn turned_around(self) -> Self {
        Self { bits: self.bits ^ (!LOW_BITS >> (64 - 2 * self.len)), ..self }
    }

    /// Where the steps lead from a pointel, in whatever order they are taken.
    #[inline]
    pub(crate) fn lead(self, from: Pointel) -> Pointel {
        let (vertical, backward) = (self.bits & LOW_BITS, self.bits >> 1 & LOW_BITS);
        let (north, west) =
            ((vertical & backward).count_ones(), (backward & !vertical).count_ones());
        let vertical = vertical.count_ones();
        Pointel::new(
            from.x + (self.len - vertical - west) - west,
            from.y + (vertical - north) - north,
        )
    }
}

/// The steps of many curves, end to end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct StepTable {
    /// Where each curve's steps begin, and then where the last one's end.
    offsets: Vec<u32>,
    /// The word that the next step goes into is always there.
    words: Vec<u64>,
    len: usize,
}

impl StepTable {
    pub(crate) fn with_capacity(curves: usize) -> Self {
        let mut offsets = Vec::with_capacity(curves + 1);
        offsets.push(0);
        Self { offsets, words: vec![0], len: 0 }
    }

    pub(crate) fn reserve_steps(&mut self, steps: usize) {
        self.words.reserve_exact(steps / 32);
    }

    /// Adds fewer than 32 steps to the curve under way.
    #[inline]
    pub(crate) fn extend(&mut self, steps: Packed) {
        let used = 2 * (self.len % 32) as u32;
        self.words[self.len / 32] |= steps.bits << used;
        self.len += steps.len as usize;
        if used + 2 * steps.len >= 64 {
            self.words.push(steps.bits >> (64 - used));
        }
    }

    #[inline]
    pub(crate) fn end_curve(&mut self) {
        self.offsets.push(self.len as u32);
    }

    /// Adds some whole curves of another table.
    pub(crate) fn add_curves(&mut self, source: &Self, curves: Range<usize>) {
        let offsets = &source.offsets[curves.start..=curves.end];
        let shift = (self.len as u32).wrapping_sub(offsets[0]);
        self.offsets.extend(offsets[1..].iter().map(|offset| offset.wrapping_add(shift)));
        let steps = offsets[0] as usize..offsets[curves.len()] as usize;
        source.packed(steps).for_each(|steps| self.extend(steps));
    }

    /// Adds to the curve under way those of a dart's steps in another table that `part` counts.
    pub(crate) fn add_part(&mut self, source: &Self, dart: Side, part: Range<usize>) {
        let Range { start, end } = source.range(dart.frontier().index());
        let (from, to) = (part.start, part.end.min(end - start));
        if dart.index().is_multiple_of(2) {
            source.packed(start + from..start + to).for_each(|steps| self.extend(steps));
        } else {
            let backwards = source.packed(end - to..end - from).rev();
            backwards.for_each(|steps| self.extend(steps.in_reverse_order().turned_around()));
        }
    }

    #[inline]
    pub(crate) fn range(&self, curve: usize) -> Range<usize> {
        self.offsets[curve] as usize..self.offsets[curve + 1] as usize
    }

    #[inline]
    fn get(&self, index: usize) -> Direction {
        Direction::from_bits((self.words[index / 32] >> (2 * (index % 32))) as u8)
    }

    /// The steps from this one on, 32 of them unless the table ends.
    #[inline]
    fn word_from(&self, start: usize) -> u64 {
        let [word, following] =
            [self.words[start / 32], *self.words.get(start / 32 + 1).unwrap_or(&0)];
        ((u128::from(following) << 64 | u128::from(word)) >> (2 * (start % 32))) as u64
    }

    /// The first four steps of a range, or as many as it has, with a set bit above them.
    #[inline]
    pub(crate) fn first_four(&self, steps: Range<usize>) -> usize {
        let mark = 1 << (2 * steps.len().min(4));
        self.word_from(steps.start) as usize & (mark - 1) | mark
    }

    /// The steps of a range, 31 at a time.
    #[inline]
    fn packed(&self, steps: Range<usize>) -> impl DoubleEndedIterator<Item = Packed> {
        (0..steps.len().div_ceil(31)).map(move |k| {
            let start = steps.start + 31 * k;
            let len = (steps.end - start).min(31) as u32;
            Packed { bits: self.word_from(start) & !(u64::MAX << (2 * len)), len }
        })
    }
}

/// The curve of each edge, stored the way its even dart runs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Curves {
    pub(crate) starts: Vec<Pointel>,
    pub(crate) steps: StepTable,
}

impl Curves {
    pub(crate) fn new(
        mut starts: Vec<Pointel>,
        mut steps: StepTable,
    ) -> Result<Self, ExtractError> {
        check_count("linels", steps.len)?;
        starts.shrink_to_fit();
        steps.offsets.shrink_to_fit();
        steps.words.shrink_to_fit();
        Ok(Self { starts, steps })
    }

    pub(crate) fn linel_count(&self) -> usize {
        self.steps.len
    }

    #[inline]
    pub(crate) fn of(
        &self,
        dart: Side,
    ) -> Curve<impl ExactSizeIterator<Item = Direction> + DoubleEndedIterator + Clone> {
        let edge = dart.frontier().index();
        let (range, mut start) = (self.steps.range(edge), self.starts[edge]);
        let is_backward = dart.index() % 2 == 1;
        if is_backward {
            start = self.steps.packed(range.clone()).fold(start, |at, steps| steps.lead(at));
        }
        let mirror = range.start + range.end - 1;
        let step = move |index| match is_backward {
            true => self.steps.get(mirror - index).opposite(),
            false => self.steps.get(index),
        };
        Curve::new(start, range.map(step))
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        size_of_val(&self.starts[..])
            + size_of_val(&self.steps.offsets[..])
            + size_of_val(&self.steps.words[..])
    }
}
