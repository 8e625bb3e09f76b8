//! Version 2 of the bytes. Of a block's surfels across z and y, it need list only those that
//! follow a junction linel along x.

use serde::{Deserialize, Serialize};

use super::records::{Stored, each};
use crate::grid::AXES;
use crate::partial::partial_map::PartialMap;
use crate::pieces::PieceSide;
use crate::surfels::{BlockSurfels, PointelBox};

pub(super) const TAG: &[u8] = b"dartmap partial 2\n";

#[derive(Serialize, Deserialize)]
struct Surfels {
    /// The block's least pointel, and its number of pointels along each axis.
    origin: [usize; 3],
    lengths: [usize; 3],
    /// For each array axis, the surfels across it in scan order: how many of the block's pointels
    /// each lies after the last, or after the origin, and its far side among the block's pieces.
    surfels: [Vec<(usize, u32)>; 3],
    /// What the even side of each of those pieces has become.
    even_sides: Vec<u32>,
}

pub(super) fn write(map: &PartialMap) -> Vec<u8> {
    postcard::to_extend(&Stored::of(map, Surfels::of), TAG.to_vec())
        .expect("numbers and lists always encode")
}

pub(super) fn read(fields: &[u8]) -> Option<PartialMap> {
    postcard::from_bytes::<Stored<Surfels>>(fields).ok()?.read(Surfels::read)
}

impl Surfels {
    fn of(block: &BlockSurfels) -> Self {
        let surfels = AXES.map(|axis| {
            let mut last = 0;
            each(block.across(axis), |(pointel, side)| {
                (pointel - std::mem::replace(&mut last, pointel), side.number())
            })
        });
        let PointelBox { origin, lengths } = block.pointels;
        Self { origin, lengths, surfels, even_sides: each(&block.even_sides, |side| side.number()) }
    }

    fn read(self) -> Option<BlockSurfels> {
        let mut surfels = Vec::with_capacity(self.surfels.iter().map(Vec::len).sum());
        for (axis, list) in self.surfels.into_iter().enumerate() {
            let mut pointel = 0_usize;
            for (gap, side) in list {
                pointel = pointel.checked_add(gap)?;
                surfels.push((pointel, axis, PieceSide::new(side)));
            }
        }
        let pointels = PointelBox { origin: self.origin, lengths: self.lengths };
        BlockSurfels::from_list(pointels, surfels, each(self.even_sides, PieceSide::new))
    }
}
