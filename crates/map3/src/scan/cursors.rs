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

/// Set in an [`Entry`] that stands for the opposite of the side that it holds.
const OPPOSITE: u32 = 1 << 31;

/// A place in the sweep's table of sides, with [`OPPOSITE`].
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Entry(pub(super) u32);

impl Entry {
    #[inline(always)]
    pub(super) fn read(self, sides: &[PieceSide]) -> PieceSide {
        sides[(self.0 & !OPPOSITE) as usize].flipped_if(self.0 >= OPPOSITE)
    }
}

/// The rank of each followed slot, and then the entry of the next piece to be born. An empty slot
/// has the rank of the next surfel in its row.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub(super) struct Cursors(pub(super) [u32; CURSORS]);

impl Cursors {
    #[inline(always)]
    pub(super) fn new([a, b, c, d, e, f, g]: [u32; FOLLOWED_SLOTS.len()], unborn: u32) -> Self {
        Self([a, b, c, d, e, f, g, unborn])
    }

    #[inline(always)]
    pub(super) fn across_x(&self) -> u32 {
        self.0[ACROSS_X]
    }

    #[inline(always)]
    pub(super) fn unborn(&self) -> u32 {
        self.0[UNBORN]
    }

    #[inline(always)]
    pub(super) fn entry(&self, RelativeEntry(packed): RelativeEntry) -> Entry {
        let (cursor, offset) = (usize::from(packed) % CURSORS, usize::from(packed) / CURSORS);
        let offsets = &RelativeEntry::OFFSETS;
        Entry(self.0[cursor].wrapping_add(offsets[offset % offsets.len()]))
    }

    #[inline(always)]
    pub(super) fn side(&self, relative: RelativeEntry, sides: &[PieceSide]) -> PieceSide {
        self.entry(relative).read(sides)
    }
}

/// A side of a slot or of a newborn piece, whatever the pointel: a cursor, plus [`CURSORS`] times
/// a place in [`OFFSETS`](Self::OFFSETS).
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct RelativeEntry(pub(super) u8);

impl RelativeEntry {
    /// From −1 to 2, and the same with [`OPPOSITE`].
    pub(super) const OFFSETS: [u32; 8] =
        [u32::MAX, 0, 1, 2, OPPOSITE - 1, OPPOSITE, OPPOSITE + 1, OPPOSITE + 2];

    fn new(cursor: usize, offset: i32, is_opposite: bool) -> Self {
        let wanted = (OPPOSITE * u32::from(is_opposite)).wrapping_add_signed(offset);
        let place = Self::OFFSETS.iter().position(|&offset| offset == wanted);
        Self((cursor + CURSORS * place.expect("at most three pieces are born at once")) as u8)
    }

    /// Any slot but 4.
    pub(super) fn slot(side: SlotSide) -> Self {
        let (followed, behind) = side.slot.in_its_row();
        let cursor = FOLLOWED_SLOTS.iter().position(|&slot| slot == followed);
        Self::new(cursor.expect("no rule reads slot 4"), -(behind as i32), side.before)
    }

    /// The even or the odd side of the piece that is born at a pointel after `earlier` others.
    pub(super) fn newborn(earlier: u32, is_odd: bool) -> Self {
        Self::new(UNBORN, earlier as i32, is_odd)
    }
}
