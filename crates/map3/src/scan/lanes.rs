//! Where the sweep's table of sides has the entries for one pointel.

use crate::window::SlotSide;

/// The slots whose ranks the sweep follows. Slot 4 has no forward linel, so it is never needed.
pub(super) const FOLLOWED_SLOTS: [u8; 7] = [0, 1, 2, 3, 5, 6, 7];
const ACROSS_X: usize = 6;
const UNBORN: usize = 7;

/// Set in a source if the side is the opposite of that entry's.
const FLIP: u32 = 1 << 31;

/// The rank of each followed slot, and then the entry of the next piece to be born. An empty slot
/// has the rank of the next surfel in its row.
#[derive(Clone, Copy, Debug, Default)]
#[repr(align(32))]
pub(super) struct Lanes(pub(super) [u32; 8]);

impl Lanes {
    #[inline(always)]
    pub(super) fn new([a, b, c, d, e, f, g]: [u32; 7], unborn: u32) -> Self {
        Self([a, b, c, d, e, f, g, unborn])
    }

    /// The rank of slot 7.
    #[inline(always)]
    pub(super) fn across_x(&self) -> u32 {
        self.0[ACROSS_X]
    }

    #[inline(always)]
    pub(super) fn unborn(&self) -> u32 {
        self.0[UNBORN]
    }

    /// The entry that a tap names, with [`FLIP`].
    #[inline(always)]
    pub(super) fn source(&self, tap: Tap) -> u32 {
        let tap = usize::from(tap.0);
        self.0[tap % 8].wrapping_add(Tap::ADDENDS[tap / 8 % 8])
    }

    #[inline(always)]
    pub(super) fn side(&self, tap: Tap, sides: &[u32]) -> u32 {
        side_from(self.source(tap), sides)
    }
}

#[inline(always)]
pub(super) fn side_from(source: u32, sides: &[u32]) -> u32 {
    sides[(source & !FLIP) as usize] ^ (source / FLIP)
}

/// A side of a slot or of a newborn piece: three bits for a lane, and three for what is added to it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Tap(pub(super) u8);

impl Tap {
    pub(super) const ADDENDS: [u32; 8] = [u32::MAX, 0, 1, 2, FLIP - 1, FLIP, FLIP + 1, FLIP + 2];

    fn new(lane: usize, offset: i32, flip: bool) -> Self {
        Self(lane as u8 | ((offset + 1) as u8) << 3 | u8::from(flip) << 5)
    }

    /// Any slot but 4.
    pub(super) fn slot(side: SlotSide) -> Self {
        let lane = FOLLOWED_SLOTS.iter().position(|&slot| slot == side.slot % 8);
        Self::new(lane.expect("no rule reads slot 4"), -i32::from(side.slot >= 8), side.before)
    }

    /// The piece that is born at a pointel after `earlier` others.
    pub(super) fn newborn(earlier: u32, flip: bool) -> Self {
        Self::new(UNBORN, earlier as i32, flip)
    }
}
