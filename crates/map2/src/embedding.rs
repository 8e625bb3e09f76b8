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
    /// `len` steps one way, for `len` below 32.
    #[inline]
    pub(crate) fn straight(direction: Direction, len: u32) -> Self {
        Self { bits: (LOW_BITS * direction as u64) & !(u64::MAX << (2 * len)), len }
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

    #[inline]
    fn range(&self, curve: usize) -> Range<usize> {
        self.offsets[curve] as usize..self.offsets[curve + 1] as usize
    }

    #[inline]
    fn get(&self, index: usize) -> Direction {
        Direction::from_bits((self.words[index / 32] >> (2 * (index % 32))) as u8)
    }

    /// The steps of a range, a word at a time.
    fn packed(&self, Range { mut start, end }: Range<usize>) -> impl Iterator<Item = Packed> {
        std::iter::from_fn(move || {
            let len = (32 - start % 32).min(end - start) as u32;
            let bits = self.words[start / 32] >> (2 * (start % 32));
            start += len as usize;
            (len > 0).then(|| Packed { bits: bits & u64::MAX >> (64 - 2 * len), len })
        })
    }
}

/// The curve of each edge, stored the way its even dart runs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Curves {
    starts: Vec<Pointel>,
    steps: StepTable,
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
