//! The darts, edges and vertices of level 5, in the form that a [`Map3`](crate::Map3) keeps.

use dartmap_darts::{Dart, Map};
use dartmap_regions::Side;

use crate::direction::Direction;
use crate::grid::{Cell, Grid};
use crate::levels::stage::Stage;
use crate::skeleton::{EdgeRecord, NO_VERTEX, Skeleton, VertexRecord};

pub(super) fn of(grid: Grid, stage: &Stage) -> Skeleton {
    let web = &stage.web;
    let beta = |i, dart| web.links.beta(i, dart).unwrap_or(dart).number();
    let beta1 = web.links.darts().map(|dart| beta(1, dart)).collect();
    let mut skeleton = Skeleton { beta1, ..Skeleton::default() };
    // The pointel, the least dart and the edge at each end of an edge.
    let mut ends = Vec::new();
    while 2 * skeleton.sides.len() < web.sides.len() {
        let first = 2 * skeleton.sides.len() as u32;
        let last = beta(2, Dart::new(first + 1));
        let sides = web.sides[first as usize..=last as usize].iter().step_by(2);
        skeleton.push_wings(sides.copied().map(Side::new));
        if (first as usize) < stage.real_darts {
            let edge = skeleton.edges.len();
            ends.extend([first, first + 1].map(|dart| (web.origins[dart as usize], dart, edge)));
            let first_linel =
                push_steps(&mut skeleton.steps, grid, stage.corners(Dart::new(first)));
            skeleton.edges.push(EdgeRecord {
                first_linel,
                first_wing: first / 2,
                steps_end: skeleton.steps.len() as u32,
                ends: [NO_VERTEX; 2],
            });
        }
    }
    ends.sort_unstable();
    // Only a closed edge is left with just two ends at a pointel.
    for vertex in ends.chunk_by(|a, b| a.0 == b.0).filter(|ends| ends.len() != 2) {
        for &(_, dart, edge) in vertex {
            skeleton.edges[edge].ends[dart as usize % 2] = skeleton.vertices.len() as u32;
        }
        skeleton.vertices.push(VertexRecord { pointel: vertex[0].0, dart: vertex[0].1 });
    }
    skeleton
}

/// Adds the linels between these corners, and gives the first of them in scan order.
fn push_steps(
    steps: &mut Vec<Direction>,
    grid: Grid,
    corners: impl Iterator<Item = u64> + Clone,
) -> Cell {
    let mut first = Cell::NONE;
    for (from, to) in corners.clone().zip(corners.skip(1)) {
        let [start, end] = [from, to].map(|key| grid.pointel(key));
        for k in (0..3).filter(|&k| start[k] != end[k]) {
            let direction = Direction::ALL[if from < to { k } else { k + 3 }];
            steps.extend(std::iter::repeat_n(direction, start[k].abs_diff(end[k])));
            first = first.min(Cell::new(from.min(to), k));
        }
    }
    first
}
