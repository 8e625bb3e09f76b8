//! The darts, edges and vertices of level 5, in the form that a [`Map3`](crate::Map3) keeps.

use dartmap_darts::{Dart, Map};
use dartmap_regions::VertexId;

use crate::grid::{AXES, Direction, Grid, LinelKey, PointelKey};
use crate::levels::cells::LevelCells;
use crate::skeleton::{EdgeRecord, NO_VERTEX, Skeleton, VertexRecord, Wing};

pub(super) fn of(grid: Grid, cells: &LevelCells) -> Skeleton {
    let embedded = &cells.embedded;
    let beta = |i, dart| embedded.links.beta(i, dart).unwrap_or(dart);
    let beta1 = embedded.links.darts().map(|dart| beta(1, dart)).collect();
    let mut skeleton = Skeleton { beta1, ..Skeleton::default() };
    // The pointel, the least dart and the edge at each end of an edge.
    let mut ends = Vec::new();
    while 2 * skeleton.sides.len() < embedded.sides.len() {
        let first = 2 * skeleton.sides.len() as u32;
        let last = beta(2, Dart::new(first + 1)).index();
        let sides = embedded.sides[first as usize..=last].iter().step_by(2);
        skeleton.push_wings(sides.map(|side| side.on_frontier()));
        if (first as usize) < cells.real_darts {
            let edge = skeleton.edges.len();
            ends.extend(
                [first, first + 1].map(|dart| (embedded.origins[dart as usize], dart, edge)),
            );
            let first_linel =
                push_steps(&mut skeleton.steps, grid, cells.corners(Dart::new(first)));
            skeleton.edges.push(EdgeRecord {
                first_linel,
                first_wing: Wing::of(Dart::new(first)),
                steps_end: skeleton.steps.len() as u32,
                ends: [NO_VERTEX; 2],
            });
        }
    }
    ends.sort_unstable();
    // Only a closed edge is left with just two ends at a pointel.
    for vertex in ends.chunk_by(|a, b| a.0 == b.0).filter(|ends| ends.len() != 2) {
        for &(_, dart, edge) in vertex {
            skeleton.edges[edge].ends[dart as usize % 2] =
                VertexId::new(skeleton.vertices.len() as u32);
        }
        let (pointel, least, _) = vertex[0];
        skeleton.vertices.push(VertexRecord { pointel, dart: Dart::new(least) });
    }
    skeleton
}

/// Adds the linels between these corners, and gives the first of them in scan order.
fn push_steps(
    steps: &mut Vec<Direction>,
    grid: Grid,
    corners: impl Iterator<Item = PointelKey> + Clone,
) -> LinelKey {
    let mut first = LinelKey::NONE;
    for (from, to) in corners.clone().zip(corners.skip(1)) {
        let [start, end] = [from, to].map(|key| grid.pointel(key));
        for axis in AXES.into_iter().filter(|&axis| start[axis] != end[axis]) {
            let forward = Direction::forward_along(axis);
            let direction = if from < to { forward } else { forward.opposite() };
            steps.extend(std::iter::repeat_n(direction, start[axis].abs_diff(end[axis])));
            first = first.min(LinelKey::new(from.min(to), forward));
        }
    }
    first
}
