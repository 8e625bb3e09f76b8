use crate::grid::{AXES, X};

/// One of the twelve places for a surfel around a pointel.
///
/// Slots 0 to 7 lie at or after the pointel's x, one in each of eight rows of the bit planes.
/// Slots 8 to 11 are slots 0 to 3 of the pointel before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Slot(u8);

/// From the pointel to the centre of each slot, in half voxels.
const CENTRES: [[i8; 3]; Slot::COUNT] = [
    [0, -1, 1],
    [0, 1, 1],
    [-1, 0, 1],
    [1, 0, 1],
    [-1, -1, 0],
    [-1, 1, 0],
    [1, -1, 0],
    [1, 1, 0],
    [0, -1, -1],
    [0, 1, -1],
    [-1, 0, -1],
    [1, 0, -1],
];

impl Slot {
    pub(crate) const COUNT: usize = 12;
    /// The number of rows of the bit planes that a window reads.
    pub(crate) const ROWS: usize = 8;
    /// The slots that a scan meets here for the first time, by the axis that they lie across.
    pub(crate) const NEW: [Self; 3] = [Self(1), Self(3), Self(7)];
    /// The slots that a scan meets here for the last time, by the axis that they lie across.
    pub(crate) const LAST: [Self; 3] = [Self(8), Self(10), Self(4)];

    pub(crate) const fn new(number: usize) -> Self {
        Self(number as u8)
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> + Clone {
        (0..Self::COUNT).map(Self::new)
    }

    pub(super) fn with_centre(centre: [i8; 3]) -> Self {
        Self::all().find(|slot| slot.centre() == centre).expect("it is half a step on two axes")
    }

    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) const fn centre(self) -> [i8; 3] {
        CENTRES[self.index()]
    }

    /// The axis that it lies across.
    pub(crate) const fn axis(self) -> usize {
        let mut axis = 0;
        while self.centre()[axis] != 0 {
            axis += 1;
        }
        axis
    }

    /// How far its least pointel is behind the window's.
    pub(crate) const fn behind(self) -> [usize; 3] {
        let [z, y, x] = self.centre();
        [(z < 0) as usize, (y < 0) as usize, (x < 0) as usize]
    }

    /// The slot from 0 to 7 that lies in the same row, and how far this one is behind it.
    pub(crate) fn in_its_row(self) -> (Self, usize) {
        (Self::new(self.index() % Self::ROWS), self.behind()[X])
    }
}

/// One side of the surfel in a slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SlotSide {
    pub(crate) slot: Slot,
    /// The side of the lower coordinate, and not the *far* side, of the higher.
    pub(crate) before: bool,
}

impl SlotSide {
    pub(crate) const fn far(slot: Slot) -> Self {
        Self { slot, before: false }
    }

    pub(crate) fn opposite(self) -> Self {
        Self { before: !self.before, ..self }
    }

    /// The side of a slot that looks away from the voxel that it and two others cut off.
    pub(crate) fn away_from_corner(slot: Slot, all_three: impl Iterator<Item = Slot>) -> Self {
        let corner = all_three.fold([0; 3], |sum, slot| AXES.map(|k| sum[k] + slot.centre()[k]));
        Self { slot, before: corner[slot.axis()] > 0 }
    }
}

/// Which slots of a window hold a surfel, as one bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Code(usize);

impl Code {
    pub(crate) const BITS: u32 = Slot::COUNT as u32;
    pub(crate) const COUNT: usize = 1 << Self::BITS;

    pub(super) fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT).map(Self)
    }

    #[inline(always)]
    pub(crate) fn from_low_bits(bits: usize) -> Self {
        Self(bits % Self::COUNT)
    }

    /// From slots 0 to 7 of a pointel, and of the one before it.
    #[inline(always)]
    pub(crate) fn of_columns(column: usize, previous: usize) -> Self {
        Self::from_low_bits(column | previous << Slot::ROWS)
    }

    #[inline(always)]
    pub(crate) fn index(self) -> usize {
        self.0
    }

    #[inline(always)]
    pub(crate) fn has(self, slot: Slot) -> bool {
        self.0 >> slot.0 & 1 == 1
    }

    #[inline]
    pub(crate) fn with(self, slot: Slot) -> Self {
        Self(self.0 | 1 << slot.0)
    }

    pub(crate) fn slots(self) -> impl Iterator<Item = Slot> + Clone {
        Slot::all().filter(move |&slot| self.has(slot))
    }

    /// Whether no surfel has two voxels that are connected around it. Labels give no other code.
    pub(super) fn parts_its_voxels(self) -> bool {
        // A voxel of the window has one bit for each axis, set if it lies after the pointel.
        let voxels = |slot: Slot| {
            let voxel = |across: i8| {
                slot.centre().iter().fold(0, |bits, &k| 2 * bits + usize::from(2 * k + across > 0))
            };
            [voxel(-1), voxel(1)]
        };
        let mut colours: [usize; 8] = std::array::from_fn(|voxel| voxel);
        for slot in Slot::all().filter(|&slot| !self.has(slot)) {
            let [a, b] = voxels(slot).map(|voxel| colours[voxel]);
            colours = colours.map(|colour| if colour == b { a } else { colour });
        }
        self.slots().map(voxels).all(|[a, b]| colours[a] != colours[b])
    }
}
