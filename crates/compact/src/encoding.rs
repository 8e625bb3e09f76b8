//! What an encoding stores, and the βs that follow from it: Algorithms 2 and 3 of the 2017 paper.

use std::fmt::Debug;

use dartmap_map2::Pointel;
use dartmap_regions::ExtractError;

use crate::LinelDart;
use crate::dart::has;

/// How a [`CompactMap`](crate::CompactMap) keeps its linels: as a [`Matrix`](crate::Matrix) or as
/// [`Rows`](crate::Rows). Sealed.
pub trait Encoding: Storage + Clone + Debug + PartialEq {}

/// A *slot* numbers a stored pointel, in scan order. A set of linels has bit `n` for linel `n`.
pub trait Storage: Sized {
    /// Whether pointels must be located from the regions' anchors.
    const NEEDS_ANCHORS: bool;

    fn blank(shape: [usize; 2]) -> Result<Self, ExtractError>;

    /// Stores the next pointel of the boundary, switched on if it is a junction. Gives its slot.
    fn push(&mut self, at: Pointel, linels: u8) -> Result<u32, ExtractError>;

    /// Follows the last [`push`](Self::push).
    fn seal(&mut self);

    fn switch_on(&mut self, slot: usize);

    /// Whether a pointel is a vertex of the minimal map.
    fn is_on(&self, slot: usize) -> bool;

    /// None are set for a slot that is not stored.
    fn linels(&self, slot: usize) -> u8;

    /// The pointel at the other end of linel `n`, which must be set.
    fn neighbour(&self, slot: usize, n: u8) -> usize;

    /// The slots of the boundary's pointels, ascending.
    fn boundary(&self) -> impl Iterator<Item = usize>;

    /// Where a pointel is, if the encoding can tell.
    fn locate(&self, slot: usize) -> Option<Pointel>;

    fn linel_count(&self) -> usize;

    fn heap_bytes(&self) -> usize;

    #[inline(always)]
    fn contains(&self, dart: LinelDart) -> bool {
        has(self.linels(dart.slot()), dart.n())
    }

    #[inline(always)]
    fn beta2(&self, dart: LinelDart) -> LinelDart {
        LinelDart::new(self.neighbour(dart.slot(), dart.n()), dart.n() ^ 2)
    }

    #[inline(always)]
    fn beta1(&self, dart: LinelDart) -> LinelDart {
        let twice_round = u32::from(self.linels(dart.slot())) * 0x11;
        let turns = (twice_round >> (dart.n() + 1)).trailing_zeros() as u8;
        self.beta2(LinelDart::new(dart.slot(), (dart.n() + 1 + turns) & 3))
    }

    #[inline(always)]
    fn beta0(&self, dart: LinelDart) -> LinelDart {
        let back = self.beta2(dart);
        let twice_round = u32::from(self.linels(back.slot())) * 0x11;
        let n = (twice_round & !(u32::MAX << (back.n() + 4)) | 1).ilog2() as u8;
        LinelDart::new(back.slot(), n & 3)
    }

    /// The darts of a face, in order from this one.
    #[inline(always)]
    fn face(&self, first: LinelDart) -> impl Iterator<Item = LinelDart> + Clone {
        std::iter::successors(Some(first), move |&dart| {
            Some(self.beta1(dart)).filter(|&d| d != first)
        })
    }

    /// The darts from this one to the end of its edge in the minimal map.
    #[inline(always)]
    fn rest_of_edge(&self, from: LinelDart) -> impl Iterator<Item = LinelDart> + Clone {
        std::iter::successors(Some(from), |&dart| {
            (!self.is_on(dart.slot())).then(|| self.beta1(dart))
        })
    }

    /// The last dart of the edge that this one is a part of.
    #[inline(always)]
    fn end_of_edge(&self, from: LinelDart) -> LinelDart {
        self.rest_of_edge(from).last().unwrap_or(from)
    }
}

/// 1 if three or four linels meet.
#[inline(always)]
pub(crate) fn junction_bit(linels: u8) -> u8 {
    (0b1110_1000_1000_0000_u16 >> linels) as u8 & 1
}
