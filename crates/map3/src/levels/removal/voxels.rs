//! The region of every voxel, by plain labelling, and what can be counted from that alone.

use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::building::inconsistent;
use dartmap_regions::containers::UnionFind;
use dartmap_regions::model::{Labels, Measures};
use dartmap_regions::{ExtractError, RegionId};

use crate::grid::{AXES, Grid, SurfelKey, X, Y, Z};

/// The voxels at a pointel are its *corners*. Each has these bits for the axes along which it lies
/// after the pointel.
const AFTER: [usize; 3] = [0b100, 0b010, 0b001];
const CORNERS: usize = 8;
/// The voxel whose least pointel it is.
const LAST: usize = CORNERS - 1;

/// The volume inside a frame one voxel thick, which belongs to region 0.
pub(super) struct Voxels {
    pub(super) grid: Grid,
    /// The voxels along each axis, without the frame. All are 0 if any is.
    pub(super) extent: [usize; 3],
    pub(super) labels: Labels,
    regions: Vec<u32>,
}

/// A pointel where six voxels of one region lie between two opposite corners.
pub(super) struct Pinch {
    pub(super) region: RegionId,
    /// A surfel of each corner.
    pub(super) surfels: [SurfelKey; 2],
}

impl Voxels {
    pub(super) fn extent(grid: Grid) -> [usize; 3] {
        if grid.shape.contains(&0) { [0; 3] } else { grid.shape }
    }

    /// `label_at` takes an array index, and gives `None` outside the volume.
    pub(super) fn label(
        grid: Grid,
        sample_type: SampleType,
        outside: Option<Label>,
        label_at: &dyn Fn([usize; 3]) -> Option<Label>,
    ) -> Result<Self, ExtractError> {
        let extent = Self::extent(grid);
        let framed = extent.map(|length| length + 2);
        let strides = [framed[Y] * framed[X], framed[X], 1];
        let label = |voxel: [usize; 3]| label_at(voxel.map(|k| k.wrapping_sub(1))).or(outside);

        let mut sets = UnionFind::default();
        for voxel in points(framed) {
            let (index, own) = (sets.push(), label(voxel));
            for k in AXES.into_iter().filter(|&k| voxel[k] > 0) {
                let mut before = voxel;
                before[k] -= 1;
                if label(before) == own {
                    sets.union(index, index - strides[k] as u32);
                }
            }
        }
        let (regions, _) = sets.into_sets();
        let mut labels = Vec::new();
        for (voxel, &region) in points(framed).zip(&regions) {
            if region as usize > labels.len() {
                labels.extend(label(voxel));
            }
        }
        let labels = Labels::new(sample_type, labels.iter().copied())
            .ok_or_else(|| inconsistent("no type holds all the labels"))?;
        Ok(Self { grid, extent, labels, regions })
    }

    /// The regions after and before a surfel.
    pub(super) fn regions_of(&self, surfel: SurfelKey) -> [RegionId; 2] {
        let pointel = self.grid.pointel(surfel.pointel());
        [LAST, LAST ^ AFTER[surfel.axis()]].map(|corner| self.around(pointel, corner))
    }

    pub(super) fn add_to(&self, measures: &mut Measures) {
        for [z, y, x] in points(self.extent) {
            measures.add_run(self.around([z, y, x], LAST), &[z, y], x..x + 1);
        }
    }

    /// The Euler characteristic of each region's interior, and the pinches of the finite regions.
    pub(super) fn eulers_and_pinches(&self) -> (Vec<i64>, Vec<Pinch>) {
        let (mut eulers, mut pinches) = (vec![0; self.labels.len() + 1], Vec::new());
        for pointel in points(self.extent) {
            let window: [RegionId; CORNERS] =
                std::array::from_fn(|corner| self.around(pointel, corner));
            // The last voxel, and the faces, edges and pointel that it shares with those before.
            for axes in 0..CORNERS {
                if (0..CORNERS).all(|back| window[LAST ^ (back & axes)] == window[LAST]) {
                    eulers[window[LAST].index()] += if axes.count_ones() % 2 == 0 { 1 } else { -1 };
                }
            }
            for corner in 0..CORNERS / 2 {
                let (region, corners) = (window[corner ^ AFTER[X]], [corner, LAST - corner]);
                let is_pinch = (0..CORNERS).all(|k| (window[k] == region) != corners.contains(&k));
                if is_pinch && region != RegionId::INFINITE {
                    let across_z = |corner: usize| {
                        let [y, x] =
                            [Y, X].map(|k| pointel[k] - usize::from(corner & AFTER[k] == 0));
                        SurfelKey::new(self.grid.key([pointel[Z], y, x]), Z)
                    };
                    pinches.push(Pinch { region, surfels: corners.map(across_z) });
                }
            }
        }
        (eulers, pinches)
    }

    /// The region of one of the eight voxels at a pointel.
    #[inline]
    fn around(&self, pointel: [usize; 3], corner: usize) -> RegionId {
        let [z, y, x] = AXES.map(|k| pointel[k] + usize::from(corner & AFTER[k] != 0));
        RegionId::new(self.regions[(z * (self.extent[Y] + 2) + y) * (self.extent[X] + 2) + x])
    }
}

/// Every index below these bounds, in scan order.
pub(super) fn points([depth, height, width]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..depth).flat_map(move |z| (0..height).flat_map(move |y| (0..width).map(move |x| [z, y, x])))
}
