//! The index of each face's surfels, which is built on first use.

use dartmap_regions::model::Measures;
use dartmap_regions::{FrontierId, Side};

use super::store::Surfels;
use super::surfel::Surfel;
use crate::grid::{Grid, SurfelKey};

/// Each face's surfels in scan order.
#[derive(Clone, Debug)]
pub(crate) struct SurfelsByFace {
    grid: Grid,
    /// For each face, and after the last.
    starts: Vec<usize>,
    /// A surfel's key, followed by a bit that is set if its far side is odd.
    surfels: Vec<u64>,
}

impl SurfelsByFace {
    /// The faces' sizes are known, so one pass puts each surfel in its place.
    pub(crate) fn new(all: &Surfels, grid: Grid, measures: &Measures, faces: usize) -> Self {
        let (mut starts, mut count) = (Vec::with_capacity(faces + 1), 0);
        for face in (0..faces as u32).map(FrontierId::new) {
            starts.push(count);
            count += measures.facets(face).iter().sum::<u64>() as usize;
        }
        starts.push(count);
        let (mut surfels, mut ends) = (vec![0; count], starts.clone());
        all.for_each(|pointel, axis, far_side| {
            let end = &mut ends[far_side.frontier().index()];
            // Only blocks of different volumes can give more surfels than were counted.
            if let Some(entry) = surfels.get_mut(*end) {
                let key = SurfelKey::new(grid.key(pointel), axis);
                *entry = key.bits() << 1 | u64::from(far_side.number() % 2);
            }
            *end += 1;
        });
        Self { grid, starts, surfels }
    }

    /// None if the map has no such face.
    pub(crate) fn seen_from(&self, side: Side) -> impl ExactSizeIterator<Item = Surfel> + Clone {
        let (grid, face) = (self.grid, side.frontier().index());
        let ends = self.starts.get(face..face + 2).map_or(0..0, |ends| ends[0]..ends[1]);
        self.surfels[ends].iter().map(move |&entry| {
            let key = SurfelKey::from_bits(entry >> 1);
            let is_far_side = entry % 2 == u64::from(side.number() % 2);
            Surfel::new(grid.pointel(key.pointel()), key.axis(), is_far_side)
        })
    }
}
