//! Numbers the pointels of a volume, and takes them to the world.

use dartmap_regions::model::Partition;

use crate::GeometryError;
use crate::coordinates::check_coordinates;

/// A surfel has four corners and at most four midpoints, and a file may number them with a sign.
pub(super) fn checked_size(surfels: u64) -> Result<usize, GeometryError> {
    if surfels < 1 << 28 {
        Ok(surfels as usize)
    } else {
        Err(GeometryError::TooManySurfels { surfels })
    }
}

/// Takes vertices from the grid to the world, and keeps each face looking the way it did.
pub(super) fn place<const N: usize>(
    partition: &Partition,
    vertices: &mut [[f64; 3]],
    faces: &mut [[u32; N]],
) -> Result<(), GeometryError> {
    let placement = partition.placement();
    check_coordinates(&placement.affine(), partition.shape())?;
    vertices.iter_mut().for_each(|vertex| *vertex = placement.to_world(vertex));
    if placement.is_mirrored() {
        faces.iter_mut().for_each(|face| face[1..].reverse());
    }
    Ok(())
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
