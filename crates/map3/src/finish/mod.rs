//! From the partial map of a whole volume to its map.
//!
//! Every number is given here, from scan order alone, so none depends on the blocks.

mod arrival;
mod betti;
mod chains;
mod crossings;
mod faces;
mod graph;
mod measures;
mod mismatch;
mod ports;
mod regions;
mod sewing;
mod shells;
mod twist;
mod wings;

use dartmap_regions::ExtractError;
use dartmap_regions::building::inconsistent;

use crate::map::{Map3, Parts};
use crate::partial::{EdgeStart, JunctionPointel, PartialMap};
use crate::surfels::Surfels;
use chains::Chains;
use faces::Faces;
use graph::JunctionGraph;
pub(crate) use mismatch::margin_mismatch;
use ports::Ports;
use regions::Regions;
use shells::Shells;

impl PartialMap {
    /// The map of the volume, once every voxel of it has been scanned.
    pub fn finish(self) -> Result<Map3, ExtractError> {
        self.check_complete()?;
        let Self {
            settings,
            pieces,
            sets,
            junction_pointels,
            mut edge_starts,
            pinches,
            surfels,
            ..
        } = self;
        let (edges, faces) = rayon::join(
            || find_edges(junction_pointels, &mut edge_starts),
            || Faces::number(pieces, sets),
        );
        let (chains, ports) = edges?;
        let (mut skeleton, rounds) = wings::lay_out(chains, &edge_starts, &ports, &faces)?;
        drop(edge_starts);

        let (mut sewn, regions) = rayon::join(
            || sewing::sew_borders(&ports, &rounds, &skeleton.sides, faces.len()),
            || Regions::find(Shells::find(&skeleton, faces.len()), &faces),
        );
        let regions = regions?;
        let pinches = pinches.iter().map(|sides| sides.map(|side| faces.side(side)));
        let shape = settings.grid.shape;
        let geometry = || {
            let measures = measures::sum(&faces, &regions);
            (measures, Surfels::new(shape, surfels, faces.len(), |side| faces.side(side)))
        };
        let partition = || regions.partition(&faces, settings, &sewn.border_counts);
        let betti = || betti::tunnels_and_cavities(&regions, &faces, &skeleton, &ports, pinches);
        let vertices = || sewing::vertices(&ports, &skeleton);
        let (((measures, surfels), partition), (betti, vertices)) =
            rayon::join(|| rayon::join(geometry, partition), || rayon::join(betti, vertices));
        skeleton.vertices = vertices;
        sewn.complete(&mut skeleton)?;

        let parts = Parts {
            grid: settings.grid,
            partition: partition?,
            measures,
            skeleton,
            genera: faces.genera(&sewn.border_counts),
            border_counts: sewn.border_counts,
            shells: regions.shells.into_numbers(),
            betti,
        };
        Ok(Map3::new(parts, settings.keep_surfels.then_some(surfels)))
    }

    fn check_complete(&self) -> Result<(), ExtractError> {
        let shape = self.settings.grid.shape;
        let (seen, all) = (self.voxel_count(), shape.iter().map(|&n| n as u64).product());
        if seen != all {
            let cause = format!("only {seen} of the {all} voxels of the volume were scanned");
            return Err(inconsistent(cause));
        }
        if self.seam.is_empty() { Ok(()) } else { Err(margin_mismatch()) }
    }
}

/// The edges, and the ports of the vertices. It leaves the edge starts in scan order.
fn find_edges(
    mut pointels: Vec<JunctionPointel>,
    starts: &mut [EdgeStart],
) -> Result<(Vec<Chains>, Ports), ExtractError> {
    // Each block's are sorted already, and a stable sort only merges such runs.
    if !pointels.is_sorted() {
        rayon::join(|| pointels.sort(), || starts.sort_by_key(|start| start.linel));
    }
    let graph = JunctionGraph::new(pointels)?;
    Ok((chains::trace(&graph, starts)?, Ports::new(graph.into_vertices())?))
}
