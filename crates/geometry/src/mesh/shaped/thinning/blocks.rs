//! Cuts space into cubes. Positions are in steps.

use dartmap_regions::watch;
use glam::IVec3;
use hashbrown::HashMap;

use crate::smoothing::STEPS_PER_PIXEL;

#[derive(Clone, Copy)]
pub(super) struct Blocks {
    /// The side is two to this power.
    power: u32,
}

impl Blocks {
    pub(super) const SMALLEST: Self = Self { power: (64 * STEPS_PER_PIXEL).ilog2() };

    /// Blocks four times as wide. `None` if one of these holds the whole volume.
    pub(super) fn larger(self, far_corner: IVec3) -> Option<Self> {
        (self.around(far_corner) != IVec3::ZERO).then_some(Self { power: self.power + 2 })
    }

    /// The block that holds a point. The walls are set back by a fifth of the side, so that they
    /// are far from those of the last size.
    #[inline]
    pub(super) fn around(self, point: IVec3) -> IVec3 {
        ((point.as_i64vec3() + (1 << self.power) / 5) >> self.power).as_ivec3()
    }

    /// Each block in scan order, with the numbers of the triangles whose boxes reach into it.
    pub(super) fn members(
        self,
        triangles: impl Iterator<Item = [u32; 3]>,
        points: &[IVec3],
    ) -> Vec<(IVec3, Vec<u32>)> {
        let mut members = HashMap::<IVec3, Vec<u32>>::new();
        for (number, corners) in (0..).zip(triangles) {
            watch::checkpoint();
            let [a, b, c] = corners.map(|vertex| points[vertex as usize]);
            let (first, last) = (self.around(a.min(b).min(c)), self.around(a.max(b).max(c)));
            for z in first.z..last.z + 1 {
                for y in first.y..last.y + 1 {
                    for x in first.x..last.x + 1 {
                        members.entry(IVec3::new(x, y, z)).or_default().push(number);
                    }
                }
            }
        }
        let mut members: Vec<_> = members.into_iter().collect();
        members.iter_mut().for_each(|(_, numbers)| numbers.shrink_to_fit());
        members.sort_unstable_by_key(|(block, _)| [block.z, block.y, block.x]);
        members
    }
}
