//! From the partial map of a whole volume to its map.
//!
//! Every number is given here, from scan order alone, so none depends on the blocks.

mod chains;
mod darts;
mod faces;
mod graph;
mod shells;

use dartmap_regions::{ExtractError, Partition};
use rayon::slice::ParallelSliceMut;

use crate::map::Map3;
use crate::partial::PartialMap;
use crate::surfels::Surfels;
use faces::Faces;
use graph::JunctionGraph;
use shells::Shells;

impl PartialMap {
    /// The map of the volume, once every voxel of it has been scanned.
    pub fn finish(mut self) -> Result<Map3, ExtractError> {
        self.check_complete()?;
        let (mut joints, mut heads) = (std::mem::take(&mut self.joints), self.heads);
        let (faces, chains) = rayon::join(
            || Faces::number(self.pieces, self.sets),
            || {
                // Each block's are sorted already, and a stable sort only merges such runs.
                if !joints.is_sorted() {
                    joints.par_sort();
                    heads.par_sort_by_key(|head| head.linel);
                }
                let graph = JunctionGraph::new(joints)?;
                let chains = chains::trace(&graph, &heads)?;
                Ok::<_, ExtractError>((chains, graph.into_vertices()))
            },
        );
        let (chains, vertices) = chains?;
        let (mut skeleton, spokes) = darts::lay_out(chains, &heads, &vertices, &faces)?;
        drop(heads);

        let (sides, turns) = (&skeleton.sides, &skeleton.turns);
        let (shells, links) = rayon::join(
            || Shells::find(sides, turns, &faces),
            || darts::link(&spokes, &vertices, sides, faces.len()),
        );
        let shells = shells?;
        darts::close(&mut skeleton, links.beta1, links.vertices, &links.border_counts)?;
        drop((spokes, vertices));

        let pinches = self.pinches.iter().map(|sides| sides.map(|side| faces.side(side)));
        let (measures, betti) = rayon::join(
            || {
                self.patches.iter_mut().for_each(|patch| patch.renumber(faces.renumbering()));
                faces.measures(&shells)
            },
            || shells.betti(&faces, &links.side_eulers, pinches),
        );
        let genera = faces.genera(&links.border_counts);
        let (terms, closed) = (self.terms, links.border_counts.iter().map(|&count| count == 0));
        let labels = shells.labels(&faces, terms.sample_type)?;
        let (parents, regions, shells) = shells.into_parts();
        let partition =
            Partition::new(&terms.grid.shape, terms.outside, labels, parents, regions, closed);
        let surfels = terms.keep_surfels.then_some(Surfels { patches: self.patches });
        let parts = crate::map::Parts {
            grid: terms.grid,
            partition,
            measures,
            skeleton,
            border_counts: links.border_counts,
            genera,
            shells,
            betti,
        };
        Ok(Map3::new(parts, surfels))
    }

    fn check_complete(&self) -> Result<(), ExtractError> {
        let shape = self.terms.grid.shape;
        let (seen, all) = (self.voxel_count(), shape.iter().map(|&n| n as u64).product());
        if seen != all {
            let cause = format!("only {seen} of the {all} voxels of the volume were scanned");
            return Err(ExtractError::Inconsistent(cause));
        }
        if self.seam.is_empty() { Ok(()) } else { Err(misfit()) }
    }
}

/// Nothing else can make the results of blocks disagree.
fn misfit() -> ExtractError {
    let cause = "the blocks do not fit together: a margin differs from the voxels that it repeats";
    ExtractError::Inconsistent(cause.to_owned())
}
