//! Joins the cuts of a face end to end.
//!
//! The two ends that meet at a linel come soon after one another in scan order. So the first waits
//! in a small table with one place for each hash, and the loop has no branch to mispredict. The
//! few linels whose end loses its place too early are left for a search.

use std::hint::select_unpredictable;

use dartmap_regions::watch::checkpoint;

use super::lattice::{Lattice, Linel, Square};

/// What comes before a path's first cut, and after its last.
pub(super) const NO_CUT: u32 = u32::MAX;

/// One end of a cut.
#[derive(Clone, Copy)]
struct CutEnd {
    /// Four times its lesser pointel, plus its axis, plus 1. It is 0 for a vacant place.
    linel: u64,
    cut: u32,
    /// Whether the path leaves the cut here.
    is_ahead: bool,
}

const VACANT: CutEnd = CutEnd { linel: 0, cut: 0, is_ahead: false };

/// One face after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Links {
    /// For each cut, the one before it and the one after it. A spare entry takes idle writes.
    links: Vec<[u32; 2]>,
    waiting: Vec<CutEnd>,
    /// The linels at which a link may be missing.
    pub(super) unsettled: Vec<Linel>,
}

impl Links {
    /// For each cut, the one before it and the one after it.
    #[inline]
    pub(super) fn all(&self) -> &[[u32; 2]] {
        &self.links[..self.links.len() - 1]
    }

    pub(super) fn link(&mut self, before: usize, after: usize) {
        (self.links[before][1], self.links[after][0]) = (after as u32, before as u32);
    }

    /// Ends a path ahead of a cut, or behind it. The cut that it was joined to needs the same.
    pub(super) fn part(&mut self, cut: usize, is_ahead: bool) {
        self.links[cut][usize::from(is_ahead)] = NO_CUT;
    }

    /// Links the cuts of surfels that are in scan order, but for those on the frame.
    pub(super) fn join(&mut self, squares: &[Square], lattice: Lattice) {
        let spare = u32::try_from(2 * squares.len()).expect("a face has under 2³¹ surfels");
        self.links.clear();
        self.links.resize(spare as usize + 1, [NO_CUT; 2]);
        // The ends that wait at one time are about as many as the surfels of one slice.
        let hashed_bits = (squares.len().max(1).ilog2() * 2 / 3 + 5).min(24);
        // A vast face is better off with a place for each linel of a slice, which it meets in order.
        let slice_bits = (4 * lattice.strides.iter().sum::<u64>()).ilog2() + 1;
        let (place_bits, multiplier) = match slice_bits <= hashed_bits + 2 {
            true => (slice_bits, 1 << (64 - slice_bits)),
            false => (hashed_bits, 0x9e37_79b9_7f4a_7c15),
        };
        self.waiting.clear();
        self.waiting.resize(1 << place_bits, VACANT);
        self.unsettled.clear();
        let place_of = |linel: u64| (linel.wrapping_mul(multiplier) >> (64 - place_bits)) as usize;

        for (square, index) in squares.iter().zip(0..).filter(|(square, _)| !square.is_on_frame) {
            checkpoint();
            for end in ends_of(*square, index, lattice) {
                let place = &mut self.waiting[place_of(end.linel)];
                let other = *place;
                let meets = (other.linel == end.linel) & (other.is_ahead != end.is_ahead);
                *place = CutEnd { linel: select_unpredictable(meets, 0, end.linel), ..end };
                for (from, to) in [(end, other), (other, end)] {
                    let cut = select_unpredictable(meets, from.cut, spare);
                    self.links[cut as usize][usize::from(from.is_ahead)] = to.cut;
                }
                // An end that the scan has passed lies on the face's border.
                if select_unpredictable(meets, 0, other.linel) > square.pointel << 2 {
                    let (pointel, axis) = (other.linel >> 2, other.linel as usize % 4 - 1);
                    self.unsettled.push(Linel { pointel, axis, is_forward: true });
                }
            }
        }
    }
}

/// The four sides of the surfel with this index, as the ends of its two cuts.
#[inline]
fn ends_of(square: Square, index: u32, lattice: Lattice) -> [CutEnd; 4] {
    let end = |slice: usize, is_far: bool| {
        let stride = if is_far { lattice.strides[square.slice_axis(1 - slice)] } else { 0 };
        CutEnd {
            linel: ((square.pointel + stride) << 2) + square.slice_axis(slice) as u64 + 1,
            cut: 2 * index + slice as u32,
            is_ahead: square.runs_forward_in(slice) == is_far,
        }
    };
    [end(0, false), end(1, false), end(0, true), end(1, true)]
}
