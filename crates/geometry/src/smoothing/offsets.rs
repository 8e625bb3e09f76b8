//! How far, and which ways, a vertex may leave its pointel.

use glam::{IVec3, Vec3A, Vec4};

/// Every vertex of a smooth shape lies on a grid with this many steps along a pixel's side.
pub const STEPS_PER_PIXEL: u32 = 256;

/// One such step, in pixels.
pub(crate) const STEP: f32 = 1.0 / STEPS_PER_PIXEL as f32;

/// The greatest offset along an axis. What it lacks of a half keeps vertices and centres apart.
pub(super) const REACH: f32 = 120.0 * STEP;

/// A right angle between two straight runs of this many linels is taken to be real, and stays.
/// The pixels of a disc have no such corner from a radius of 3 up.
pub(super) const CORNER_LEG: usize = 4;

/// An offset as the nearest whole number of steps.
#[inline]
pub(crate) fn in_steps(offset: Vec3A) -> IVec3 {
    nearest_whole(offset.extend(0.0) / STEP).truncate().as_ivec3()
}

/// Rounds small numbers without a branch: next to 1.5 × 2²³, a float has no bits for a fraction.
#[inline]
pub(super) fn nearest_whole(numbers: Vec4) -> Vec4 {
    const SHIFT: f32 = 12_582_912.0;
    numbers + SHIFT - SHIFT
}

/// 1 for each axis along which a pointel can move and leave the frame flat, and 0 for the others.
#[inline]
pub(super) fn off_frame(pointel: IVec3, far_corner: IVec3) -> IVec3 {
    IVec3::from(pointel.cmpne(IVec3::ZERO) & pointel.cmpne(far_corner))
}

/// One of the six ways along a linel. Axes are numbered from x.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Way(u8);

impl Way {
    #[inline]
    pub(crate) fn forwards(axis: usize) -> Self {
        Self(2 * axis as u8)
    }

    /// The way of a step to a neighbouring pointel.
    pub(crate) fn of(step: IVec3) -> Self {
        let forwards = Self::forwards(step.abs().max_position());
        if step.element_sum() > 0 { forwards } else { forwards.back() }
    }

    #[inline]
    pub(super) fn back(self) -> Self {
        Self(self.0 ^ 1)
    }

    #[inline]
    pub(super) fn index(self) -> usize {
        self.0.into()
    }
}

/// A set of ways.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Ways(u8);

impl Ways {
    pub(super) const NONE: Self = Self(0);
    pub(super) const ALL: Self = Self(63);

    /// Both ways along each axis that has a 1.
    #[inline]
    pub(super) fn along(axes: IVec3) -> Self {
        Self(3 * (axes.x | axes.y << 2 | axes.z << 4) as u8)
    }

    /// Every set, in the order of [`index`](Self::index).
    pub(super) fn each() -> [Self; 64] {
        std::array::from_fn(|bits| Self(bits as u8))
    }

    #[inline]
    pub(super) fn index(self) -> usize {
        usize::from(self.0 & Self::ALL.0)
    }

    #[inline]
    pub(super) fn len(self) -> u32 {
        self.0.count_ones()
    }

    #[inline]
    pub(super) fn insert(&mut self, way: Way) {
        self.0 |= 1 << way.0;
    }

    #[inline]
    pub(super) fn has(self, way: Way) -> bool {
        self.0 >> way.0 & 1 == 1
    }

    #[inline]
    pub(super) fn has_axis(self, axis: usize) -> bool {
        self.0 >> (2 * axis) & 3 != 0
    }

    #[inline]
    pub(super) fn remove_axis(&mut self, axis: usize) {
        self.0 &= !(3 << (2 * axis));
    }

    #[inline]
    pub(super) fn retain(&mut self, others: Self) {
        self.0 &= others.0;
    }

    /// The ways whose opposite is not in the set.
    #[inline]
    pub(super) fn ends(self) -> Self {
        const FORWARDS: u8 = 0b01_0101;
        Self(self.0 & !((self.0 & FORWARDS) << 1 | self.0 >> 1 & FORWARDS))
    }

    /// Whether these linels end along two axes or more, as they do at a fold.
    #[inline]
    pub(super) fn has_two_ends(self) -> bool {
        let ends = self.ends().0;
        ends & ends.wrapping_sub(1) != 0
    }

    #[inline]
    pub(super) fn iter(mut self) -> impl Iterator<Item = Way> {
        std::iter::from_fn(move || {
            let way = (self.0 != 0).then(|| Way(self.0.trailing_zeros() as u8))?;
            self.0 &= self.0 - 1;
            Some(way)
        })
    }

    /// The way along an axis, if the set has just one of the two.
    #[inline]
    pub(super) fn only_way_along(self, axis: usize) -> Option<Way> {
        let forwards = Way::forwards(axis);
        let way = if self.has(forwards) { forwards } else { forwards.back() };
        (self.has(way) != self.has(way.back())).then_some(way)
    }

    /// 1 for each axis whose way forwards is in the set, and the same for the ways back.
    pub(super) fn forwards_and_back(self) -> [Vec3A; 2] {
        let ways = [0, 1, 2].map(Way::forwards);
        [ways, ways.map(Way::back)].map(|ways| ways.map(|way| f32::from(self.has(way))).into())
    }
}
