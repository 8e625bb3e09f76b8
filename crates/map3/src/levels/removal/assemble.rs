//! From level 5 to a [`Map3`]: its shells, inclusion tree, Betti numbers, measures and surfels.

use dartmap_darts::Map;
use dartmap_regions::plumbing::{Measures, Partition, UnionFind};
use dartmap_regions::{ExtractError, ExtractOptions, RegionId, Side};

use super::simplify::Simplifier;
use super::skeleton;
use crate::block::Block;
use crate::grid::Cell;
use crate::levels::stage::Stage;
use crate::map::{Map3, Parts};
use crate::surfels::{Patch, Surfels};

/// The side of a frontier that lies after each surfel of the boundary.
pub(super) fn far_sides(map: &Simplifier<'_>, stage: &Stage) -> Vec<Side> {
    let side = |(&surfel, face): (&Cell, u32)| {
        let is_turned = map.voxels.regions_of(surfel) != stage.faces[face as usize].regions;
        Side::new(2 * face + u32::from(is_turned))
    };
    map.surfels.iter().zip(map.face_of_each_square()).map(side).collect()
}

pub(super) fn map(
    map: &Simplifier<'_>,
    stage: &Stage,
    far_sides: &[Side],
    options: &ExtractOptions,
) -> Result<Map3, ExtractError> {
    let (voxels, grid) = (map.voxels, map.voxels.grid);
    let mut measures = Measures::new(3, voxels.labels.len(), stage.faces.len());
    voxels.add_to(&mut measures);
    for (surfel, side) in map.surfels.iter().zip(far_sides) {
        measures.add_facets(side.frontier(), surfel.kind(), 1);
    }
    let mut patches = Vec::new();
    if options.keep_surfels && !map.surfels.is_empty() {
        let mut patch = Patch::new(&Block::whole(grid.shape)?, map.surfels.len(), 0);
        for (surfel, side) in map.surfels.iter().zip(far_sides) {
            let [x, y, z] = grid.pointel(surfel.pointel());
            patch.push(surfel.kind(), [z, y, x], side.number());
        }
        patches.push(patch);
    }

    let shells = joined_by_beta2(stage, 2 * stage.faces.len(), |side| side);
    let betti = betti(map, stage, shells.clone(), |surfel, region| {
        let far_side = far_sides[map.surfels.partition_point(|&other| other < surfel)];
        far_side.number() ^ u32::from(voxels.regions_of(surfel)[0] != region)
    });
    let border_counts: Vec<u32> =
        (0..stage.faces.len()).map(|face| stage.borders.get(face).len() as u32).collect();
    let mut partition = Partition::new(
        &grid.shape,
        options.outside,
        voxels.labels.clone(),
        parents(stage, voxels.labels.len()),
        stage.faces.iter().map(|face| face.regions).collect(),
        border_counts.iter().map(|&count| count == 0),
    );
    partition.set_placement(options.placement.clone());

    let parts = Parts {
        grid,
        partition,
        measures,
        skeleton: skeleton::of(grid, stage),
        border_counts,
        genera: stage.faces.iter().map(|face| face.genus).collect(),
        shells: shells.into_sets().0,
        betti,
    };
    Ok(Map3::new(parts, options.keep_surfels.then_some(Surfels { patches })))
}

/// Joins what `element` makes of the sides that β2 links.
fn joined_by_beta2(stage: &Stage, count: usize, element: impl Fn(u32) -> u32) -> UnionFind {
    let (web, mut sets) = (&stage.web, UnionFind::new(count as u32));
    for (dart, other) in web.links.darts().filter_map(|dart| Some((dart, web.links.beta(2, dart)?)))
    {
        sets.union(element(web.sides[dart.index()]), element(web.sides[other.index()]));
    }
    sets
}

/// A region's first face belongs to a connected piece of the map, and that piece lies in the region
/// before its own first face.
fn parents(stage: &Stage, regions: usize) -> Vec<RegionId> {
    let mut pieces = joined_by_beta2(stage, stage.faces.len(), |side| side / 2);
    let mut parents = Vec::with_capacity(regions + 1);
    parents.push(RegionId::INFINITE);
    for (face, record) in (0..).zip(&stage.faces) {
        if record.regions[0].index() == parents.len() {
            parents.push(stage.faces[pieces.find(face) as usize].regions[1]);
        }
    }
    parents
}

/// A region's complement has a part for each of its shells, less those that touch at a pinch.
fn betti(
    map: &Simplifier<'_>,
    stage: &Stage,
    mut shells: UnionFind,
    side_of: impl Fn(Cell, RegionId) -> u32,
) -> Vec<[u32; 2]> {
    let (eulers, pinches) = map.voxels.eulers_and_pinches();
    for pinch in pinches {
        let [a, b] = pinch.surfels.map(|surfel| side_of(surfel, pinch.region));
        shells.union(a, b);
    }
    let mut parts = vec![0_i64; eulers.len()];
    for (side, region) in (0..).zip(stage.faces.iter().flat_map(|face| face.regions)) {
        parts[region.index()] += i64::from(shells.find(side) == side);
    }
    let finite = parts.iter().zip(&eulers).skip(1);
    let finite = finite.map(|(&parts, &euler)| [(parts - euler) as u32, (parts - 1) as u32]);
    [[0; 2]].into_iter().chain(finite).collect()
}
