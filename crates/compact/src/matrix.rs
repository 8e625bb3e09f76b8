//! Section 5.1 of the 2017 paper: three bits for every pointel.

use dartmap_interpixel::plumbing::ones;
use dartmap_map2::Pointel;
use dartmap_regions::ExtractError;
use dartmap_regions::building::check_count;

use crate::Encoding;
use crate::bits::{self, Bits, bit, raise, word};
use crate::dart::{BOTTOM, LEFT, RIGHT, TOP};
use crate::encoding::{Storage, junction_bit};

/// The [`Encoding`] of a [`MatrixMap`](crate::MatrixMap): for every pointel, whether it is a
/// vertex, and its linels below and to the right.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// The number of pointels in a row.
    pub(crate) stride: usize,
    pub(crate) on: Bits,
    pub(crate) bottom: Bits,
    pub(crate) right: Bits,
}

impl Matrix {
    /// Sets or clears linel `n` of a pointel, which must lie within the image.
    pub(crate) fn set_linel(&mut self, slot: usize, n: u8, is_set: bool) {
        let owner = if n < TOP { slot } else { self.neighbour(slot, n) };
        let plane = if n % 2 == BOTTOM { &mut self.bottom } else { &mut self.right };
        plane.set(owner, is_set);
    }
}

impl Encoding for Matrix {}

impl Storage for Matrix {
    const NEEDS_ANCHORS: bool = false;

    fn blank(shape: [usize; 2]) -> Result<Self, ExtractError> {
        let [rows, stride] = shape.map(|pixels| pixels.saturating_add(1));
        let count = if shape.contains(&0) { 0 } else { rows.saturating_mul(stride) };
        check_count("pointels", count)?;
        let plane = || Bits::from_vec(vec![0; count.div_ceil(64)]);
        Ok(Self { stride, on: plane(), bottom: plane(), right: plane() })
    }

    #[inline]
    fn push(&mut self, at: Pointel, linels: u8) -> Result<u32, ExtractError> {
        let slot = at.y as usize * self.stride + at.x as usize;
        raise(&mut self.on, slot, junction_bit(linels));
        raise(&mut self.bottom, slot, linels >> BOTTOM & 1);
        raise(&mut self.right, slot, linels >> RIGHT & 1);
        Ok(slot as u32)
    }

    fn seal(&mut self) {}

    fn switch_on(&mut self, slot: usize) {
        raise(&mut self.on, slot, 1);
    }

    #[inline(always)]
    fn is_on(&self, slot: usize) -> bool {
        bit(&self.on, slot) == 1
    }

    #[inline(always)]
    fn linels(&self, slot: usize) -> u8 {
        bit(&self.bottom, slot) << BOTTOM
            | bit(&self.right, slot) << RIGHT
            | bit(&self.bottom, self.neighbour(slot, TOP)) << TOP
            | bit(&self.right, self.neighbour(slot, LEFT)) << LEFT
    }

    #[inline(always)]
    fn neighbour(&self, slot: usize, n: u8) -> usize {
        slot.wrapping_add(
            [self.stride, 1, self.stride.wrapping_neg(), usize::MAX][usize::from(n & 3)],
        )
    }

    fn boundary(&self) -> impl Iterator<Item = usize> {
        // Of a pointel's two linels or more, one at least is not the top one.
        ones((0..self.on.len() / 64).map(|index| {
            let right = word(&self.right, index);
            let left = right << 1 | word(&self.right, index.wrapping_sub(1)) >> 63;
            word(&self.bottom, index) | right | left
        }))
    }

    #[inline]
    fn locate(&self, slot: usize) -> Option<Pointel> {
        Some(Pointel::new((slot % self.stride) as u32, (slot / self.stride) as u32))
    }

    fn linel_count(&self) -> usize {
        self.bottom.count_ones() + self.right.count_ones()
    }

    fn heap_bytes(&self) -> usize {
        [&self.on, &self.bottom, &self.right].map(bits::heap_bytes).iter().sum()
    }
}
