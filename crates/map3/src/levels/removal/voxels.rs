//! The region of every voxel, by plain labelling, and what can be counted from that alone.

use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::plumbing::{Labels, Measures, UnionFind, inconsistent};
use dartmap_regions::{ExtractError, RegionId};

use crate::grid::{Cell, Grid};

/// The volume inside a frame one voxel thick, which belongs to region 0.
pub(super) struct Voxels {
    pub(super) grid: Grid,
    /// The voxels along x, y and z, without the frame. All are 0 if any is.
    pub(super) extent: [usize; 3],
    pub(super) labels: Labels,
    regions: Vec<u32>,
}

/// A pointel where six voxels of one region lie between two opposite corners.
pub(super) struct Pinch {
    pub(super) region: RegionId,
    /// A surfel of each corner.
    pub(super) surfels: [Cell; 2],
}

impl Voxels {
    pub(super) fn extent(grid: Grid) -> [usize; 3] {
        let [z, y, x] = grid.shape;
        if grid.shape.contains(&0) { [0; 3] } else { [x, y, z] }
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
        let strides = [1, framed[0], framed[0] * framed[1]];
        let label =
            |[x, y, z]: [usize; 3]| label_at([z, y, x].map(|k| k.wrapping_sub(1))).or(outside);

        let mut sets = UnionFind::default();
        for voxel in points(framed) {
            let (index, own) = (sets.push(), label(voxel));
            for k in (0..3).filter(|&k| voxel[k] > 0) {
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
    pub(super) fn regions_of(&self, surfel: Cell) -> [RegionId; 2] {
        let pointel = self.grid.pointel(surfel.pointel());
        [7, 7 ^ (4 >> surfel.kind())].map(|corner| self.around(pointel, corner))
    }

    pub(super) fn add_to(&self, measures: &mut Measures) {
        for [x, y, z] in points(self.extent) {
            measures.add_run(self.around([x, y, z], 7), &[z, y], x..x + 1);
        }
    }

    /// The Euler characteristic of each region's interior, and the pinches of the finite regions.
    pub(super) fn eulers_and_pinches(&self) -> (Vec<i64>, Vec<Pinch>) {
        let (mut eulers, mut pinches) = (vec![0; self.labels.len() + 1], Vec::new());
        for pointel in points(self.extent) {
            let window: [RegionId; 8] = std::array::from_fn(|corner| self.around(pointel, corner));
            // The last voxel, and the faces, edges and pointel that it shares with those before.
            for axes in 0..8_usize {
                if (0..8).all(|back| window[7 ^ (back & axes)] == window[7]) {
                    eulers[window[7].index()] += if axes.count_ones() % 2 == 0 { 1 } else { -1 };
                }
            }
            for corner in 0..4 {
                let (region, corners) = (window[corner ^ 1], [corner, 7 - corner]);
                let is_pinch = (0..8).all(|k| (window[k] == region) != corners.contains(&k));
                if is_pinch && region != RegionId::INFINITE {
                    let [x, y, z] = pointel;
                    let least = |k: usize| self.grid.key([x + k % 2 - 1, y + k / 2 % 2 - 1, z]);
                    pinches
                        .push(Pinch { region, surfels: corners.map(|k| Cell::new(least(k), 0)) });
                }
            }
        }
        (eulers, pinches)
    }

    /// The region of one of the eight voxels at a pointel. Bits 0, 1 and 2 of `corner` say whether
    /// it lies after the pointel in x, y and z.
    #[inline]
    fn around(&self, pointel: [usize; 3], corner: usize) -> RegionId {
        let [x, y, z] = [0, 1, 2].map(|k| pointel[k] + (corner >> k & 1));
        RegionId::new(self.regions[(z * (self.extent[1] + 2) + y) * (self.extent[0] + 2) + x])
    }
}

/// Every `[x, y, z]` below these bounds, in scan order.
pub(super) fn points([width, height, depth]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..depth).flat_map(move |z| (0..height).flat_map(move |y| (0..width).map(move |x| [x, y, z])))
}
