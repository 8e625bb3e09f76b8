//! From the partial map of a whole volume to its map.
//!
//! Every number is given here, from scan order alone, so none depends on the blocks.

mod chains;
mod darts;
mod faces;
mod graph;
mod shells;
mod wings;

use dartmap_regions::ExtractError;
use dartmap_regions::plumbing::inconsistent;
use rayon::prelude::*;

use crate::map::{Map3, Parts};
use crate::partial::{Head, Joint, PartialMap};
use crate::surfels::Surfels;
use chains::Chains;
use faces::Faces;
use graph::JunctionGraph;
use shells::Shells;

impl PartialMap {
    /// The map of the volume, once every voxel of it has been scanned.
    pub fn finish(self) -> Result<Map3, ExtractError> {
        self.check_complete()?;
        let Self { terms, pieces, sets, joints, mut heads, pinches, mut patches, .. } = self;
        let (edges, faces) =
            rayon::join(|| edges(joints, &mut heads), || Faces::number(pieces, sets));
        let (chains, vertices) = edges?;
        let (mut skeleton, spokes) = wings::lay_out(chains, &heads, &vertices, &faces)?;
        drop(heads);

        let (links, regions) = rayon::join(
            || darts::link(spokes, vertices, &skeleton.sides, faces.len()),
            || {
                patches.par_iter_mut().for_each(|patch| patch.renumber(faces.renumbering()));
                let shells = Shells::find(&skeleton.sides, &skeleton.turns, &faces)?;
                Ok::<_, ExtractError>((faces.measures(&shells), shells))
            },
        );
        let ((measures, shells), border_counts) = (regions?, links.border_counts);
        let pinches = pinches.iter().map(|sides| sides.map(|side| faces.side(side)));
        let (betti, partition) = rayon::join(
            || shells.betti(&faces, &links.side_eulers, pinches),
            || shells.partition(&faces, terms, &border_counts),
        );
        darts::close(&mut skeleton, links.beta1, links.vertices, &border_counts)?;

        let parts = Parts {
            grid: terms.grid,
            partition: partition?,
            measures,
            skeleton,
            genera: faces.genera(&border_counts),
            border_counts,
            shells: shells.into_numbers(),
            betti,
        };
        Ok(Map3::new(parts, terms.keep_surfels.then_some(Surfels { patches })))
    }

    fn check_complete(&self) -> Result<(), ExtractError> {
        let shape = self.terms.grid.shape;
        let (seen, all) = (self.voxel_count(), shape.iter().map(|&n| n as u64).product());
        if seen != all {
            let cause = format!("only {seen} of the {all} voxels of the volume were scanned");
            return Err(inconsistent(cause));
        }
        if self.seam.is_empty() { Ok(()) } else { Err(misfit()) }
    }
}

/// The edges, and the joints that are vertices. It leaves the heads in scan order.
fn edges(
    mut joints: Vec<Joint>,
    heads: &mut [Head],
) -> Result<(Vec<Chains>, Vec<Joint>), ExtractError> {
    // Each block's are sorted already, and a stable sort only merges such runs.
    if !joints.is_sorted() {
        rayon::join(|| joints.sort(), || heads.sort_by_key(|head| head.linel));
    }
    let graph = JunctionGraph::new(joints)?;
    Ok((chains::trace(&graph, heads)?, graph.into_vertices()))
}

/// Nothing else can make the results of blocks disagree.
fn misfit() -> ExtractError {
    let cause = "the blocks do not fit together: a margin differs from the voxels that it repeats";
    inconsistent(cause)
}
