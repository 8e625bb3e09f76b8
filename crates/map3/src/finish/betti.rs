//! The Betti numbers of the regions, from their shells and pinches.

use dartmap_regions::Side;
use dartmap_regions::containers::UnionFind;

use super::faces::Faces;
use super::ports::Ports;
use super::regions::Regions;
use crate::skeleton::Skeleton;

/// Euler characteristics are summed in quarters: a solid's is half that of its shells, and an
/// edge of a shell is counted half at each end.
const QUARTERS: i64 = 4;

/// The tunnels and cavities of each region from 0.
///
/// A pinch, where two of a region's sides touch at a pointel, takes one off its Euler
/// characteristic, and makes one part of its complement of two.
#[inline(never)]
pub(super) fn tunnels_and_cavities(
    regions: &Regions,
    faces: &Faces,
    skeleton: &Skeleton,
    ports: &Ports,
    pinches: impl Iterator<Item = [Side; 2]>,
) -> Vec<[u32; 2]> {
    // Twice what vertices and edges add to the Euler characteristic of each side's shell: at each
    // corner of it, 2 for the vertex and −1 for each end of an edge.
    let mut side_eulers = vec![0_i64; 2 * faces.len()];
    ports.for_each_item(
        |window| &window.corners,
        |spokes, corner| {
            let side = skeleton.side(spokes.dart(corner.spoke));
            side_eulers[side.index()] += 2 - i64::from(corner.spoke_count);
        },
    );
    let mut eulers = vec![0_i64; regions.finite_count() + 1];
    for (side, corners) in (0..).map(Side::new).zip(side_eulers) {
        eulers[regions.on(side).index()] += QUARTERS / 2 * faces.euler(side.frontier()) + corners;
    }
    let mut touching = UnionFind::new(regions.shells.len() as u32);
    for [a, b] in pinches {
        eulers[regions.on(a).index()] -= QUARTERS;
        touching.union(regions.shells.of(a).0, regions.shells.of(b).0);
    }
    let mut complement_parts = vec![0_u32; eulers.len()];
    for (shell, region) in (0..).zip(&regions.of_shells) {
        complement_parts[region.index()] += u32::from(touching.find(shell) == shell);
    }
    // From χ = 1 − tunnels + cavities, where each part but the outer one is a cavity.
    let betti = |(euler, parts): (i64, u32)| {
        [(i64::from(parts) - euler / QUARTERS) as u32, parts.saturating_sub(1)]
    };
    let mut all: Vec<[u32; 2]> = eulers.into_iter().zip(complement_parts).map(betti).collect();
    all[0] = [0; 2];
    all
}
