//! From level 5 to a [`Map3`]: its shells, inclusion tree, Betti numbers, measures and surfels.

use dartmap_darts::Map;
use dartmap_regions::containers::UnionFind;
use dartmap_regions::model::{Measures, Partition};
use dartmap_regions::{ExtractError, ExtractOptions, RegionId, Side};

use super::simplify::Simplifier;
use super::skeleton;
use crate::grid::SurfelKey;
use crate::levels::cells::LevelCells;
use crate::levels::side::LevelSide;
use crate::map::{Map3, Parts, ShellId};
use crate::pieces::{PieceId, PieceSide};
use crate::surfels::{BlockSurfels, PointelBox, Surfels};

/// The side of a frontier that lies after each surfel of the boundary.
pub(super) fn far_sides(map: &Simplifier<'_>, cells: &LevelCells) -> Vec<Side> {
    let side = |(&surfel, face): (&SurfelKey, u32)| {
        let is_turned = map.voxels.regions_of(surfel) != cells.faces[face as usize].regions;
        LevelSide::new(face as usize, is_turned).on_frontier()
    };
    map.surfels.iter().zip(map.face_of_each_square()).map(side).collect()
}

pub(super) fn map(
    map: &Simplifier<'_>,
    cells: &LevelCells,
    far_sides: &[Side],
    options: &ExtractOptions,
) -> Result<Map3, ExtractError> {
    let (voxels, grid) = (map.voxels, map.voxels.grid);
    let mut measures = Measures::new(3, voxels.labels.len(), cells.faces.len());
    voxels.add_to(&mut measures);
    for (surfel, side) in map.surfels.iter().zip(far_sides) {
        measures.add_facets(side.frontier(), surfel.axis(), 1);
    }
    let shells = joined_by_beta2(cells, 2 * cells.faces.len(), |side| side.on_frontier().number());
    let betti = betti(map, cells, shells.clone(), |surfel, region| {
        let far_side = far_sides[map.surfels.partition_point(|&other| other < surfel)];
        far_side.number() ^ u32::from(voxels.regions_of(surfel)[0] != region)
    });
    let border_counts: Vec<u32> =
        (0..cells.faces.len()).map(|face| cells.borders.get(face).len() as u32).collect();
    let mut partition = Partition::new(
        &grid.shape,
        options.outside,
        voxels.labels.clone(),
        parents(cells, voxels.labels.len()),
        cells.faces.iter().map(|face| face.regions).collect(),
        border_counts.iter().map(|&count| count == 0),
    );
    partition.set_placement(options.placement.clone());

    let parts = Parts {
        grid,
        partition,
        measures,
        skeleton: skeleton::of(grid, cells),
        border_counts,
        genera: cells.faces.iter().map(|face| face.genus).collect(),
        shells: shells.into_sets().0.into_iter().map(ShellId).collect(),
        betti,
    };
    Ok(Map3::new(parts, options.keep_surfels.then(|| surfels(map, cells.faces.len(), far_sides))))
}

/// Stores every surfel, so that none depends on how the scan's are inferred. Each face is one piece.
fn surfels(map: &Simplifier<'_>, faces: usize, far_sides: &[Side]) -> Surfels {
    let grid = map.voxels.grid;
    let pointels =
        PointelBox { origin: [0; 3], lengths: map.voxels.extent.map(|length| length + 1) };
    let list = map.surfels.iter().zip(far_sides).map(|(surfel, side)| {
        let pointel = pointels.number(grid.pointel(surfel.pointel()));
        (pointel, surfel.axis(), PieceSide::new(side.number()))
    });
    let even_sides = PieceId::all().take(faces).map(PieceId::even_side).collect();
    let block = BlockSurfels::from_list(pointels, list.collect(), even_sides)
        .expect("each surfel is of the volume, and comes once");
    Surfels::new(grid.shape, vec![block], faces, |side| Side::new(side.number()))
}

/// Joins what `element` makes of the sides that β2 links.
fn joined_by_beta2(
    cells: &LevelCells,
    count: usize,
    element: impl Fn(LevelSide) -> u32,
) -> UnionFind {
    let (embedded, mut sets) = (&cells.embedded, UnionFind::new(count as u32));
    for (dart, other) in
        embedded.links.darts().filter_map(|dart| Some((dart, embedded.links.beta(2, dart)?)))
    {
        sets.union(element(embedded.sides[dart.index()]), element(embedded.sides[other.index()]));
    }
    sets
}

/// A region's first face belongs to a connected part of the map, and that part lies in the region
/// before its own first face.
fn parents(cells: &LevelCells, regions: usize) -> Vec<RegionId> {
    let mut connected = joined_by_beta2(cells, cells.faces.len(), |side| side.face() as u32);
    let mut parents = Vec::with_capacity(regions + 1);
    parents.push(RegionId::INFINITE);
    for (face, record) in (0..).zip(&cells.faces) {
        if record.regions[0].index() == parents.len() {
            parents.push(cells.faces[connected.find(face) as usize].regions[1]);
        }
    }
    parents
}

/// A region's complement has a part for each of its shells, less those that touch at a pinch.
fn betti(
    map: &Simplifier<'_>,
    cells: &LevelCells,
    mut shells: UnionFind,
    side_of: impl Fn(SurfelKey, RegionId) -> u32,
) -> Vec<[u32; 2]> {
    let (eulers, pinches) = map.voxels.eulers_and_pinches();
    for pinch in pinches {
        let [a, b] = pinch.surfels.map(|surfel| side_of(surfel, pinch.region));
        shells.union(a, b);
    }
    let mut parts = vec![0_i64; eulers.len()];
    for (side, region) in (0..).zip(cells.faces.iter().flat_map(|face| face.regions)) {
        parts[region.index()] += i64::from(shells.find(side) == side);
    }
    let finite = parts.iter().zip(&eulers).skip(1);
    let finite = finite.map(|(&parts, &euler)| [(parts - euler) as u32, (parts - 1) as u32]);
    [[0; 2]].into_iter().chain(finite).collect()
}
