//! Version 1 of the bytes, as release 0.1.0 wrote them. It lists every surfel of a block.

use serde::Deserialize;

use super::records::{CELL_BITS, Stored, each, reversed};
use crate::partial::partial_map::PartialMap;
use crate::pieces::PieceSide;
use crate::surfels::{BlockSurfels, PointelBox};

pub(super) const TAG: &[u8] = b"dartmap partial 1\n";

#[derive(Deserialize)]
struct Surfels {
    origin_xyz: [usize; 3],
    width: u32,
    height: u32,
    /// A cell whose key is `(z * height + y) * width + x` from the origin, and its far side.
    surfels: Vec<(u32, u32)>,
    even_sides: Vec<u32>,
}

pub(super) fn read(fields: &[u8]) -> Option<PartialMap> {
    postcard::from_bytes::<Stored<Surfels>>(fields).ok()?.read(Surfels::read)
}

impl Surfels {
    fn read(self) -> Option<BlockSurfels> {
        let surfels = each(self.surfels, |(cell, side)| {
            ((cell >> CELL_BITS) as usize, (cell % (1 << CELL_BITS)) as usize, PieceSide::new(side))
        });
        let [height, width] = [self.height, self.width].map(|length| length as usize);
        let last = surfels.iter().map(|&(pointel, ..)| pointel).max().unwrap_or(0);
        let depth = last.checked_div(height.checked_mul(width)?)? + 1;
        let pointels =
            PointelBox { origin: reversed(self.origin_xyz), lengths: [depth, height, width] };
        BlockSurfels::from_list(pointels, surfels, each(self.even_sides, PieceSide::new))
    }
}
