//! The regions and their inclusion, from the shells.
//!
//! A shell's first surfel lies across z. If the shell is on the far side of that surfel it goes
//! around a region, and that is how regions are found. Otherwise it goes around a connected part of
//! the map, which lies inside the face's host.

use dartmap_regions::model::{Labels, Partition};
use dartmap_regions::{ExtractError, FrontierId, RegionId, Side};

use super::faces::Faces;
use super::mismatch::margin_mismatch;
use super::shells::Shells;
use crate::partial::ScanSettings;

pub(super) struct Regions {
    pub(super) shells: Shells,
    pub(super) of_shells: Vec<RegionId>,
    /// For each region from 0.
    parents: Vec<RegionId>,
    /// For each region from 1.
    first_faces: Vec<FrontierId>,
}

impl Regions {
    /// Goes through the faces in order, in which the shells come up in order too.
    #[inline(never)]
    pub(super) fn find(shells: Shells, faces: &Faces) -> Result<Self, ExtractError> {
        let mut of_shells = Vec::with_capacity(shells.len());
        // For each shell, the region that its part of the map lies in.
        let mut around: Vec<RegionId> = Vec::with_capacity(shells.len());
        let (mut parents, mut first_faces) = (vec![RegionId::INFINITE], Vec::new());
        for (&[after, before], face) in shells.of_faces().iter().zip((0..).map(FrontierId::new)) {
            let known = of_shells.len();
            if after.index() < known && before.index() < known {
                continue;
            }
            let parent = if after.index() != known || before == after {
                None
            } else if before.index() < known {
                Some(around[before.index()])
            } else if let Some(host) = faces.host(face) {
                of_shells.get(shells.of(host).index()).copied()
            } else {
                Some(RegionId::INFINITE)
            };
            let parent = parent.ok_or_else(margin_mismatch)?;
            of_shells.push(RegionId::new(parents.len() as u32));
            of_shells.extend((before.index() > known).then_some(parent));
            around.resize(of_shells.len(), parent);
            parents.push(parent);
            first_faces.push(face);
        }
        Ok(Self { shells, of_shells, parents, first_faces })
    }

    pub(super) fn finite_count(&self) -> usize {
        self.first_faces.len()
    }

    #[inline]
    pub(super) fn on(&self, side: Side) -> RegionId {
        self.of_shells[self.shells.of(side).index()]
    }

    pub(super) fn partition(
        &self,
        faces: &Faces,
        settings: ScanSettings,
        border_counts: &[u32],
    ) -> Result<Partition, ExtractError> {
        let ScanSettings { grid, sample_type, outside, .. } = settings;
        let label = |&face: &FrontierId| sample_type.label_of_bits(faces.label_bits(face));
        let labels = Labels::new(sample_type, self.first_faces.iter().map(label))
            .ok_or_else(margin_mismatch)?;
        let sides = self.shells.of_faces().iter();
        let sides = sides.map(|shells| shells.map(|shell| self.of_shells[shell.index()])).collect();
        let closed = border_counts.iter().map(|&count| count == 0);
        Ok(Partition::new(&grid.shape, outside, labels, self.parents.clone(), sides, closed))
    }
}
