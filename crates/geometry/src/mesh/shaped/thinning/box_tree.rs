//! Finds the triangles near a place, while they grow and vanish.

use glam::{IVec3, Vec3A};

const BRANCHES: usize = 8;

/// An upright box. Rounding to floats keeps the order of coordinates, so boxes that meet still do.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Bounds {
    least: Vec3A,
    most: Vec3A,
}

impl Bounds {
    pub(super) const EMPTY: Self = Self { least: Vec3A::INFINITY, most: Vec3A::NEG_INFINITY };

    #[inline]
    pub(super) fn of<const N: usize>(points: [IVec3; N]) -> Self {
        let each = points.map(|point| Self { least: point.as_vec3a(), most: point.as_vec3a() });
        each.into_iter().fold(Self::EMPTY, Self::and)
    }

    #[inline]
    pub(super) fn and(self, other: Self) -> Self {
        Self { least: self.least.min(other.least), most: self.most.max(other.most) }
    }

    #[inline]
    pub(super) fn meets(self, other: Self) -> bool {
        self.least.max(other.least).cmple(self.most.min(other.most)).all()
    }
}

/// Numbered boxes, and above each eight of them the box around those. It is quick if boxes with
/// close numbers lie close together, as they do in the order of [`z_order`].
pub(super) struct BoxTree {
    /// From the leaves up. The last has one group.
    levels: Vec<Vec<[Bounds; BRANCHES]>>,
}

impl BoxTree {
    pub(super) fn new(mut boxes: Vec<Bounds>) -> Self {
        let mut levels = Vec::new();
        loop {
            boxes.resize(boxes.len().max(1).next_multiple_of(BRANCHES), Bounds::EMPTY);
            let groups = boxes.as_chunks().0.to_vec();
            boxes = groups.iter().map(around).collect();
            levels.push(groups);
            if boxes.len() == 1 {
                return Self { levels };
            }
        }
    }

    pub(super) fn set(&mut self, number: u32, mut bounds: Bounds) {
        let mut place = number as usize;
        for level in &mut self.levels {
            let group = &mut level[place / BRANCHES];
            if std::mem::replace(&mut group[place % BRANCHES], bounds) == bounds {
                return;
            }
            (place, bounds) = (place / BRANCHES, around(group));
        }
    }

    /// Calls `visit` with the number of each box that meets this one, and that box.
    pub(super) fn search(&self, bounds: Bounds, visit: &mut impl FnMut(u32, Bounds)) {
        self.descend(self.levels.len() - 1, 0, bounds, visit);
    }

    fn descend(
        &self,
        level: usize,
        at: usize,
        bounds: Bounds,
        visit: &mut impl FnMut(u32, Bounds),
    ) {
        let group = &self.levels[level][at];
        let mut met = (0..BRANCHES).fold(0, |met, k| met | u32::from(group[k].meets(bounds)) << k);
        while met != 0 {
            let branch = met.trailing_zeros() as usize;
            met &= met - 1;
            match level {
                0 => visit((at * BRANCHES + branch) as u32, group[branch]),
                _ => self.descend(level - 1, at * BRANCHES + branch, bounds, visit),
            }
        }
    }
}

#[inline]
fn around(group: &[Bounds; BRANCHES]) -> Bounds {
    group.iter().copied().fold(Bounds::EMPTY, Bounds::and)
}

/// The lowest 21 bits of three coordinates, taken in turns.
pub(super) fn z_order(point: IVec3) -> u64 {
    const SHIFTS_AND_MASKS: [(u32, u64); 5] = [
        (32, 0x001f_0000_0000_ffff),
        (16, 0x001f_0000_ff00_00ff),
        (8, 0x100f_00f0_0f00_f00f),
        (4, 0x10c3_0c30_c30c_30c3),
        (2, 0x1249_2492_4924_9249),
    ];
    let spread = |part: i32| {
        let low = part as u64 & 0x1f_ffff;
        SHIFTS_AND_MASKS.iter().fold(low, |bits, (shift, mask)| (bits | bits << shift) & mask)
    };
    spread(point.x) | spread(point.y) << 1 | spread(point.z) << 2
}
