use dartmap_interpixel::plumbing::BoundaryPlanes;
use dartmap_regions::plumbing::Groups;
use dartmap_regions::{RegionId, Side};
use serde::{Deserialize, Serialize};

use crate::block::Block;
use crate::face_sets::Renumbering;
use crate::grid::{Cell, Grid};

/// A unit square of a face, seen from one of its two regions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Surfel {
    /// Its least corner, as `[z, y, x]`.
    pub pointel: [usize; 3],
    /// The array axis that it lies across: 0 for z, 1 for y and 2 for x.
    pub axis: usize,
    /// Whether the region lies on the side of the higher index.
    pub region_is_after: bool,
}

impl Surfel {
    /// Its corners as `[z, y, x]`. They run anticlockwise when seen from outside the region, in a
    /// space where x, y and z are right-handed.
    pub fn corners(self) -> [[usize; 3]; 4] {
        let (u, v) = ((self.axis + 2) % 3, (self.axis + 1) % 3);
        let (u, v) = if self.region_is_after { (v, u) } else { (u, v) };
        [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[along_u, along_v]| {
            let mut corner = self.pointel;
            corner[u] += along_u;
            corner[v] += along_v;
            corner
        })
    }
}

/// The surfels of one scanned block, at 8 bytes each.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Patch {
    /// The block's least pointel, as `[x, y, z]`.
    origin: [usize; 3],
    /// The number of its pointels along x and y, at most.
    lengths: [u32; 2],
    /// A cell counted from the origin, and its far side.
    surfels: Vec<(u32, u32)>,
    /// What the even side of each of the block's own pieces has become. It spares a pass over the
    /// surfels at every merge.
    pub(crate) even_sides: Vec<u32>,
}

impl Patch {
    pub(crate) fn new(block: &Block, capacity: usize, pieces: usize) -> Self {
        Self {
            origin: block.pointel([1; 3]),
            lengths: [2, 1].map(|axis| block.voxels[axis].len() as u32 + 1),
            surfels: Vec::with_capacity(capacity),
            even_sides: (0..pieces as u32).map(|piece| 2 * piece).collect(),
        }
    }

    #[inline]
    pub(crate) fn push(&mut self, axis: usize, [z, y, x]: [usize; 3], far_side: u32) {
        let pointel = (z as u32 * self.lengths[1] + y as u32) * self.lengths[0] + x as u32;
        self.surfels.push((pointel << 2 | axis as u32, far_side));
    }

    pub(crate) fn renumber(&mut self, faces: &Renumbering) {
        let even_sides = std::mem::take(&mut self.even_sides);
        for (_, side) in &mut self.surfels {
            *side = faces.side(even_sides[(*side >> 1) as usize] ^ (*side & 1));
        }
    }

    #[inline]
    fn pointel(&self, cell: u32) -> [usize; 3] {
        let (row, x) = ((cell >> 2) / self.lengths[0], (cell >> 2) % self.lengths[0]);
        let offset = [x, row % self.lengths[1], row / self.lengths[1]];
        [0, 1, 2].map(|k| self.origin[k] + offset[k] as usize)
    }
}

/// The surfels of a whole map, as its blocks left them.
#[derive(Clone, Debug)]
pub(crate) struct Surfels {
    pub(crate) patches: Vec<Patch>,
}

/// A surfel in the list of its face. It sorts in scan order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct FaceSurfel(u64);

impl FaceSurfel {
    pub(crate) fn seen_from(self, side: Side, grid: Grid) -> Surfel {
        let cell = Cell::new(self.0 >> 3, (self.0 >> 1 & 3) as usize);
        let region_is_after = self.0 & 1 == u64::from(side.number() & 1);
        Surfel { pointel: grid.index(cell.pointel()), axis: cell.kind(), region_is_after }
    }
}

impl Surfels {
    /// The array axis, least pointel and far side of each surfel across the chosen axes.
    pub(crate) fn iter(
        &self,
        chosen: impl Fn(usize) -> bool + Copy,
    ) -> impl Iterator<Item = (usize, [usize; 3], Side)> + Clone {
        self.patches.iter().flat_map(move |patch| {
            let surfels = patch.surfels.iter().filter(move |(cell, _)| chosen((cell & 3) as usize));
            surfels.map(|&(cell, side)| ((cell & 3) as usize, patch.pointel(cell), Side::new(side)))
        })
    }

    /// The row and x of each surfel across x, with the region after it.
    pub(crate) fn changes(
        &self,
        grid: Grid,
        region_on: impl Fn(Side) -> RegionId + Copy,
    ) -> impl Iterator<Item = (usize, usize, RegionId)> + Clone {
        let across_x = self.iter(|axis| axis == BoundaryPlanes::X);
        across_x.map(move |(_, [x, y, z], side)| (z * grid.shape[1] + y, x, region_on(side)))
    }

    /// Each face's surfels in scan order.
    pub(crate) fn by_face(&self, grid: Grid, faces: usize) -> Groups<FaceSurfel> {
        let pairs = self.iter(|_| true).map(|(axis, pointel, side)| {
            let bits = grid.key(pointel) << 3 | (axis as u64) << 1 | u64::from(side.number() & 1);
            (side.frontier().index(), FaceSurfel(bits))
        });
        let mut lists = Groups::collect(faces, pairs);
        lists.sort_each_by_key(|&surfel| surfel);
        lists
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        let surfels: usize = self.patches.iter().map(|patch| patch.surfels.capacity()).sum();
        surfels * size_of::<(u32, u32)>() + self.patches.capacity() * size_of::<Patch>()
    }
}
