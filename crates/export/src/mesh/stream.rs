//! The meshes of one file, built a few at a time.
//!
//! A header counts what follows it, and PLY lists all vertices before any face. So a writer may go
//! through the meshes up to three times. Those that fit a fixed budget are kept, and the others
//! are built again.

use std::borrow::Cow;
use std::io;

use dartmap_regions::{RegionId, watch};
use rayon::prelude::*;

use super::whole::Mesh;
use crate::ExportError;

const BYTES_PER_SURFEL: u64 = 48;

/// The surfels of the meshes that are kept, and of those built together.
const KEPT_SURFELS: u64 = 1 << 20;
const BATCH_SURFELS: u64 = 1 << 19;

/// Where meshes come from.
pub(super) trait Builder: Sync {
    fn build(&self, region: RegionId) -> Result<Mesh, ExportError>;

    /// About how many surfels' worth of memory that mesh takes.
    fn weight(&self, region: RegionId) -> u64;
}

pub(super) struct MeshStream<'a> {
    kept: Cow<'a, [Mesh]>,
    others: Option<(&'a dyn Builder, &'a [RegionId])>,
    /// The name of the world, if it has one.
    pub(super) space: Option<&'static str>,
}

impl<'a> MeshStream<'a> {
    pub(super) fn of_built(meshes: &'a [Mesh]) -> Self {
        Self { kept: meshes.into(), others: None, space: None }
    }

    pub(super) fn new(
        builder: &'a dyn Builder,
        mut regions: &'a [RegionId],
        space: Option<&'static str>,
    ) -> io::Result<Self> {
        let kept = take_batch(builder, &mut regions, KEPT_SURFELS)?.into();
        Ok(Self { kept, others: Some((builder, regions)), space })
    }

    pub(super) fn for_each(
        &self,
        mut visit: impl FnMut(&Mesh) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut visit = |mesh: &Mesh| {
            watch::checkpoint();
            visit(mesh)
        };
        self.kept.iter().try_for_each(&mut visit)?;
        let Some((builder, mut regions)) = self.others else { return Ok(()) };
        while !regions.is_empty() {
            take_batch(builder, &mut regions, BATCH_SURFELS)?.iter().try_for_each(&mut visit)?;
        }
        Ok(())
    }
}

/// Builds the first regions in parallel, up to the one with which they pass a weight.
fn take_batch(
    builder: &dyn Builder,
    regions: &mut &[RegionId],
    most: u64,
) -> io::Result<Vec<Mesh>> {
    // Half of the room is left for the building itself, and for the next batch.
    let most = (watch::room(2 * BYTES_PER_SURFEL * most) / (2 * BYTES_PER_SURFEL)).max(1);
    let (mut count, mut weight) = (0, 0);
    while count < regions.len() && weight < most {
        weight += builder.weight(regions[count]);
        count += 1;
    }
    let (batch, rest) = regions.split_at(count);
    *regions = rest;
    let meshes: Vec<_> = batch.par_iter().map(|&region| builder.build(region)).collect();
    meshes.into_iter().collect::<Result<_, _>>().map_err(io::Error::other)
}
