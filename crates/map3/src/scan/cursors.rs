//! How the sweep finds the surfels of a pointel in its table of sides, with no search.
//!
//! Along a row of pointels, the surfels that come up in one slot have consecutive ranks. So a
//! running rank for each slot is enough, and all of them fit one vector.

use crate::grid::X;
use crate::pieces::PieceSide;
use crate::window::{Slot, SlotSide};

/// The slots that have a cursor. Slot 4 has no forward linel, so it is never needed, and slots 8
/// to 11 come just before the cursors of slots 0 to 3.
pub(super) const FOLLOWED_SLOTS: [Slot; 7] = [
    Slot::new(0),
    Slot::new(1),
    Slot::new(2),
    Slot::new(3),
    Slot::new(5),
    Slot::new(6),
    Slot::NEW[X],
];
/// The cursor of the new surfel across x.
const ACROSS_X: usize = FOLLOWED_SLOTS.len() - 1;
/// The cursor of the next piece to be born.
pub(super) const UNBORN: usize = FOLLOWED_SLOTS.len();
pub(super) const CURSORS: usize = UNBORN + 1;

/// Twice a place in the sweep's table of sides, plus 1 for the opposite of the side that it holds.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Entry(pub(super) u32);

impl Entry {
    /// From one place to the next.
    pub(super) const STRIDE: u8 = 2;

    #[inline(always)]
    pub(super) fn place(self) -> usize {
        (self.0 / u32::from(Self::STRIDE)) as usize
    }

    #[inline(always)]
    pub(super) fn read(self, sides: &[PieceSide]) -> PieceSide {
        sides[self.place()].flipped_if(self.0 % 2 == 1)
    }
}

/// The [`Entry`] of each followed slot, and then that of the next piece to be born. An empty slot
/// has the entry of the next surfel in its row.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub(super) struct Cursors(pub(super) [u32; CURSORS]);

impl Cursors {
    /// Takes places in the table of sides.
    #[inline(always)]
    pub(super) fn new([a, b, c, d, e, f, g]: [u32; FOLLOWED_SLOTS.len()], unborn: u32) -> Self {
        Self([a, b, c, d, e, f, g, unborn].map(|place| place * u32::from(Entry::STRIDE)))
    }

    /// The rank of the next surfel across x.
    #[inline(always)]
    pub(super) fn across_x(&self) -> usize {
        Entry(self.0[ACROSS_X]).place()
    }

    /// The place of the next piece to be born.
    #[inline(always)]
    pub(super) fn unborn(&self) -> usize {
        Entry(self.0[UNBORN]).place()
    }

    #[inline(always)]
    pub(super) fn entry(&self, RelativeEntry(packed): RelativeEntry) -> Entry {
        let (cursor, offset) = (packed as usize % CURSORS, packed >> RelativeEntry::CURSOR_BITS);
        Entry(self.0[cursor].wrapping_add_signed(offset.into()))
    }

    #[inline(always)]
    pub(super) fn side(&self, relative: RelativeEntry, sides: &[PieceSide]) -> PieceSide {
        self.entry(relative).read(sides)
    }
}

/// A side of a slot or of a newborn piece, whatever the pointel: what to add to a cursor, followed
/// by the number of that cursor.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct RelativeEntry(pub(super) i8);

impl RelativeEntry {
    pub(super) const CURSOR_BITS: i32 = CURSORS.ilog2() as i32;

    fn new(cursor: usize, places: i8, is_opposite: bool) -> Self {
        let offset = places * Entry::STRIDE as i8 + i8::from(is_opposite);
        Self(offset << Self::CURSOR_BITS | cursor as i8)
    }

    /// Any slot but 4.
    pub(super) fn slot(side: SlotSide) -> Self {
        let (followed, behind) = side.slot.in_its_row();
        let cursor = FOLLOWED_SLOTS.iter().position(|&slot| slot == followed);
        Self::new(cursor.expect("no rule reads slot 4"), -(behind as i8), side.before)
    }

    /// The even or the odd side of the piece that is born at a pointel after `earlier` others.
    pub(super) fn newborn(earlier: u32, is_odd: bool) -> Self {
        Self::new(UNBORN, earlier as i8, is_odd)
    }
}
