//! Section 5.2 of the 2017 paper: four bits for each pointel of the boundary, and an index.
//!
//! With all rows laid end to end, the k-th linel below a pointel is the k-th linel above one. So a
//! vertical step is a rank in one plane and a select in the other, and rows need no table. For each
//! word of 64 pointels, the index has where its first step down and its first step up arrive. A
//! step counts within its own word, and reads on from there: mostly one word, and one more for
//! every 64 pointels that have no such linel.

use dartmap_interpixel::plumbing::ones;
use dartmap_map2::Pointel;
use dartmap_regions::ExtractError;
use dartmap_regions::building::check_count;

use crate::Encoding;
use crate::bits::{self, Bits, bit, raise, select_from, word};
use crate::dart::{BOTTOM, LEFT, RIGHT, TOP};
use crate::encoding::{Storage, junction_bit};

/// The [`Encoding`] of a [`RowsMap`](crate::RowsMap): for each pointel of the boundary, whether it
/// is a vertex, and its linels below, to the right and above.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rows {
    count: usize,
    on: Bits,
    right: Bits,
    /// The linels below and above.
    vertical: [Bits; 2],
    /// For each word of each of those, the slot to which its first linel leads.
    arrivals: Vec<[u32; 2]>,
}

impl Encoding for Rows {}

impl Storage for Rows {
    const NEEDS_ANCHORS: bool = true;

    fn blank(_: [usize; 2]) -> Result<Self, ExtractError> {
        Ok(Self::default())
    }

    #[inline]
    fn push(&mut self, _: Pointel, linels: u8) -> Result<u32, ExtractError> {
        let slot = self.count;
        self.count += 1;
        raise(&mut self.on, slot, junction_bit(linels));
        raise(&mut self.right, slot, linels >> RIGHT & 1);
        raise(&mut self.vertical[0], slot, linels >> BOTTOM & 1);
        raise(&mut self.vertical[1], slot, linels >> TOP & 1);
        check_count("pointels", slot)
    }

    fn seal(&mut self) {
        let [bottom, top] = &mut self.vertical;
        [&mut self.on, &mut self.right, bottom, top].into_iter().for_each(Bits::shrink_to_fit);
        self.arrivals = vec![[0; 2]; self.count.div_ceil(64)];
        for way in 0..2 {
            let mut ends = ones(self.vertical[1 - way].as_raw_slice());
            for (arrival, starts) in self.arrivals.iter_mut().zip(self.vertical[way].as_raw_slice())
            {
                let first = ends.by_ref().take(starts.count_ones() as usize).min();
                arrival[way] = first.unwrap_or(0) as u32;
            }
        }
    }

    fn switch_on(&mut self, slot: usize) {
        raise(&mut self.on, slot, 1);
    }

    #[inline(always)]
    fn is_on(&self, slot: usize) -> bool {
        bit(&self.on, slot) == 1
    }

    #[inline(always)]
    fn linels(&self, slot: usize) -> u8 {
        bit(&self.vertical[0], slot) << BOTTOM
            | bit(&self.right, slot) << RIGHT
            | bit(&self.vertical[1], slot) << TOP
            | bit(&self.right, slot.wrapping_sub(1)) << LEFT
    }

    #[inline(always)]
    fn neighbour(&self, slot: usize, n: u8) -> usize {
        if n % 2 == RIGHT {
            return slot + 2 - usize::from(n);
        }
        let way = usize::from(n == TOP);
        let earlier = word(&self.vertical[way], slot / 64) & !(u64::MAX << (slot % 64));
        let first = self.arrivals[slot / 64][way] as usize;
        select_from(&self.vertical[1 - way], first, earlier.count_ones().into())
    }

    fn boundary(&self) -> impl Iterator<Item = usize> {
        0..self.count
    }

    fn locate(&self, _: usize) -> Option<Pointel> {
        None
    }

    fn linel_count(&self) -> usize {
        self.vertical[0].count_ones() + self.right.count_ones()
    }

    fn heap_bytes(&self) -> usize {
        let planes = [&self.on, &self.right].into_iter().chain(&self.vertical);
        planes.map(bits::heap_bytes).sum::<usize>() + size_of_val(&self.arrivals[..])
    }
}
