//! Numbers the pointels of a volume, and takes them to the world.

use dartmap_regions::model::Partition;
use glam::{IVec3, Vec3A};

use crate::GeometryError;
use crate::coordinates::check_coordinates;
use crate::smoothing::{STEPS_PER_PIXEL, in_steps};

/// A surfel has four corners and at most four midpoints, and a file may number them with a sign.
pub(super) fn checked_size(surfels: u64) -> Result<usize, GeometryError> {
    if surfels < 1 << 28 {
        Ok(surfels as usize)
    } else {
        Err(GeometryError::TooManySurfels { surfels })
    }
}

/// Where the grid of a volume lies in the world.
#[derive(Clone, Copy, Debug)]
pub(super) struct Space {
    affine: [[f64; 4]; 3],
    pub(super) is_mirrored: bool,
}

impl Space {
    pub(super) fn of(partition: &Partition) -> Result<Self, GeometryError> {
        let placement = partition.placement();
        check_coordinates(&placement.affine(), partition.shape())?;
        Ok(Self { affine: placement.affine(), is_mirrored: placement.is_mirrored() })
    }

    /// The world's `[X, Y, Z]` of an `[x, y, z]` in voxels.
    #[inline]
    pub(super) fn place(&self, [x, y, z]: [f64; 3]) -> [f64; 3] {
        self.affine.map(|[a, b, c, origin]| a * x + b * y + c * z + origin)
    }

    /// The same for a position in steps.
    #[inline]
    pub(super) fn place_steps(&self, steps: IVec3) -> [f64; 3] {
        self.place((steps.as_dvec3() / f64::from(STEPS_PER_PIXEL)).into())
    }

    /// Takes vertices from `[z, y, x]` to the world, and keeps each face looking the way it did.
    pub(super) fn place_all<const N: usize>(
        &self,
        vertices: &mut [[f64; 3]],
        faces: &mut [[u32; N]],
    ) {
        for vertex in vertices {
            let [z, y, x] = *vertex;
            *vertex = self.place([x, y, z]);
        }
        if self.is_mirrored {
            faces.iter_mut().for_each(|face| face[1..].reverse());
        }
    }
}

/// The `x`, `y` and `z` of an array index.
#[inline]
pub(super) fn in_space([z, y, x]: [usize; 3]) -> IVec3 {
    IVec3::new(x as i32, y as i32, z as i32)
}

/// Where a vertex is, in steps.
#[inline]
pub(super) fn moved(pointel: IVec3, offset: Vec3A) -> IVec3 {
    pointel * STEPS_PER_PIXEL as i32 + in_steps(offset)
}

/// Numbers the pointels of a volume in scan order.
#[derive(Clone, Copy)]
pub(super) struct Pointels {
    per_row: u64,
    rows_per_slice: u64,
}

impl Pointels {
    pub(super) fn of(partition: &Partition) -> Self {
        let [rows_per_slice, per_row] = [1, 2].map(|axis| partition.shape()[axis] as u64 + 1);
        Self { per_row, rows_per_slice }
    }

    pub(super) fn number(self, [z, y, x]: [usize; 3]) -> u64 {
        (z as u64 * self.rows_per_slice + y as u64) * self.per_row + x as u64
    }

    pub(super) fn position(self, number: u64) -> [f64; 3] {
        let row = number / self.per_row;
        [row / self.rows_per_slice, row % self.rows_per_slice, number % self.per_row]
            .map(|coordinate| coordinate as f64)
    }
}
