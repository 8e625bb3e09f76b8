//! The runs, measures, counts and vertices of a 2D map in any encoding.

use std::sync::OnceLock;

use dartmap_regions::building::vertex_junction;
use dartmap_regions::model::{Measures, Partition, Runs};
use dartmap_regions::{FrontierId, Junction, RegionId, Side, Summary};

use crate::{Curve, Direction, PlaneMap, Pointel};

/// What follows from the curves of a [`PlaneMap`], worked out on first use.
///
/// An encoding keeps one, and answers the matching methods of
/// [`RegionMap`](dartmap_regions::RegionMap) by passing itself to it.
#[derive(Clone, Debug, Default)]
pub struct Derived {
    runs: OnceLock<Runs>,
    measures: OnceLock<Measures>,
}

impl Derived {
    /// The region of every pixel.
    pub fn runs(&self, map: &impl PlaneMap) -> &Runs {
        self.runs.get_or_init(|| {
            let partition = map.partition();
            let changes = map.sides().step_by(2).flat_map(|side| {
                let regions = [side, side.opposite()].map(|side| partition.region_on(side));
                changes_along(map.curve(side), regions)
            });
            let changes = changes.map(|(at, region)| (at.y as usize, at.x as usize, region));
            Runs::from_changes(partition.shape(), changes)
        })
    }

    /// The sizes of regions and frontiers.
    pub fn measures(&self, map: &impl PlaneMap) -> &Measures {
        self.measures_unless(map, || None)
    }

    /// The same, from the runs only if `quicker` gives none.
    pub(crate) fn measures_unless(
        &self,
        map: &impl PlaneMap,
        quicker: impl FnOnce() -> Option<Measures>,
    ) -> &Measures {
        let from_runs = || {
            let partition = map.partition();
            let mut measures =
                Measures::new(2, partition.region_count(), partition.frontier_count());
            self.runs(map).add_to(&mut measures);
            for side in map.sides().step_by(2) {
                for step in map.curve(side).steps() {
                    measures.add_facets(side.frontier(), usize::from(!step.is_horizontal()), 1);
                }
            }
            measures
        };
        self.measures.get_or_init(|| quicker().unwrap_or_else(from_runs))
    }
}

/// A 2D map's counts. `around` has, for each connected piece of the map, the region around it.
pub fn summary(
    partition: &Partition,
    around: impl ExactSizeIterator<Item = RegionId>,
    linels: usize,
    bytes: usize,
) -> Summary {
    let mut summary = partition.summary(linels as u64, bytes);
    let (edges, closed) = (summary.frontiers, summary.closed_frontiers);
    // Euler's formula for a plane graph, less the vertices that closed edges carry.
    summary.vertices = (around.len() + edges).checked_sub(summary.regions + closed);
    summary.edges = Some(edges);
    summary.closed_edges = Some(closed);
    summary.holes = Some(around.filter(|&region| region != RegionId::INFINITE).count());
    summary.darts = Some(2 * edges);
    summary
}

/// The vertices in scan order. Their regions are clockwise, from that of the pixel to the
/// south-east.
pub fn junctions(map: &impl PlaneMap) -> impl Iterator<Item = Junction> {
    let partition = map.partition();
    let is_open = |frontier: FrontierId| !partition.is_closed(frontier);
    let sides = map.sides().filter(|side| is_open(side.frontier()));
    let mut leaving: Vec<(Pointel, Direction, Side)> = sides
        .filter_map(|side| map.curve(side).linels().next().map(|(at, step)| (at, step, side)))
        .collect();
    leaving.sort_unstable();
    let mut done = 0;
    (0..).map_while(move |id| {
        let around = leaving[done..].chunk_by(|a, b| a.0 == b.0).next()?;
        done += around.len();
        let (at, heading, _) = around[0];
        let mut regions: Vec<_> =
            around.iter().map(|&(_, _, side)| partition.region_on(side)).collect();
        regions.rotate_right(usize::from(heading != Direction::East));
        Some(vertex_junction(id, vec![at.y as usize, at.x as usize], regions))
    })
}

/// For each vertical linel of a curve between a right and a left region, the pixel to its east
/// and the region of that.
pub(crate) fn changes_along(
    curve: Curve<impl Iterator<Item = Direction> + Clone>,
    [right, left]: [RegionId; 2],
) -> impl Iterator<Item = (Pointel, RegionId)> + Clone {
    curve.linels().filter_map(move |(from, step)| match step {
        Direction::South => Some((from, left)),
        Direction::North => Some((from.step(step), right)),
        Direction::East | Direction::West => None,
    })
}
