//! Sews a region's surfels into a manifold.
//!
//! Two surfels of the region meet along most linels. Where four do, two voxels touch there only,
//! and each surfel is sewn to the other of its own voxel, as β2 does. The corners at a pointel
//! then fall into cycles, and each cycle is a vertex. If the two sheets along a linel come out
//! with the same vertex at both ends, indices cannot tell their edges apart, so each gets a midpoint.
//!
//! The cost is one sort of the corners.

use std::collections::BTreeMap;

use dartmap_map3::Surfel;
use dartmap_regions::watch;

use super::grid::Pointels;

/// The vertices in the grid, as `[z, y, x]`, and the triangles.
pub(super) fn triangulate(
    surfels: &[Surfel],
    pointels: Pointels,
) -> (Vec<[f64; 3]>, Vec<[u32; 3]>) {
    // Corner `k` of surfel `s` has the number `4s + k`, and so has the side that leaves it.
    let places = surfels.iter().flat_map(|surfel| surfel.corners());
    let mut corners: Vec<(u64, u32)> = places.map(|at| pointels.number(at)).zip(0..).collect();
    corners.sort();

    let mut sheets = Sheets {
        vertices: Vec::with_capacity(surfels.len() + 2),
        vertex_of: vec![NO_VERTEX; corners.len()],
        doubled: Vec::new(),
    };
    let mut around = Vec::new();
    for group in corners.chunk_by(|a, b| a.0 == b.0) {
        watch::checkpoint();
        let position = pointels.position(group[0].0);
        // A sheet has three surfels at a pointel at least, so fewer than six are one sheet.
        if group.len() < 6 {
            sheets.add_vertex(position, group.iter().map(|&(_, number)| number));
            continue;
        }
        around.clear();
        around.extend(group.iter().map(|&(_, number)| Corner::new(surfels, number)));
        sheets.add_vertices(position, &around);
    }
    drop(corners);

    let midpoints = sheets.add_midpoints();
    let mut triangles = Vec::with_capacity(2 * surfels.len() + midpoints.len());
    let (mut midpoints, mut ring) = (midpoints.into_iter().peekable(), Vec::new());
    for (quad, first) in sheets.vertex_of.chunks_exact(4).zip((0..).step_by(4)) {
        // A fan from a corner would have a flat triangle along a side with a midpoint.
        let mut apex = 0;
        ring.clear();
        for (&vertex, corner) in quad.iter().zip(first..) {
            ring.push(vertex);
            if let Some((_, midpoint)) = midpoints.next_if(|&(side, _)| side == corner) {
                apex = ring.len();
                ring.push(midpoint);
            }
        }
        ring.rotate_left(apex);
        triangles.extend(ring[1..].windows(2).map(|pair| [ring[0], pair[0], pair[1]]));
    }
    (sheets.vertices, triangles)
}

const NO_VERTEX: u32 = u32::MAX;

/// A corner of a surfel, seen from its pointel. A way from there is twice an axis, and one
/// more if it leads back.
#[derive(Clone, Copy)]
struct Corner {
    number: u32,
    to_next: usize,
    to_previous: usize,
    /// The way into the region.
    inwards: usize,
}

impl Corner {
    fn new(surfels: &[Surfel], number: u32) -> Self {
        let (surfel, k) = (surfels[number as usize / 4], number as usize % 4);
        let corners = surfel.corners();
        let way_to = |other: [usize; 3]| {
            let along = (0..2).find(|&along| other[along] != corners[k][along]).unwrap_or(2);
            2 * along + usize::from(other[along] < corners[k][along])
        };
        Self {
            number,
            to_next: way_to(corners[(k + 1) % 4]),
            to_previous: way_to(corners[(k + 3) % 4]),
            inwards: 2 * surfel.axis + usize::from(!surfel.region_is_after),
        }
    }
}

struct Sheets {
    vertices: Vec<[f64; 3]>,
    /// For each corner.
    vertex_of: Vec<u32>,
    /// Each side on a linel with two sheets, and the side that it is sewn to.
    doubled: Vec<[u32; 2]>,
}

impl Sheets {
    fn add_vertex(&mut self, position: [f64; 3], corners: impl Iterator<Item = u32>) {
        corners.for_each(|corner| self.vertex_of[corner as usize] = self.vertices.len() as u32);
        self.vertices.push(position);
    }

    /// Gives the corners at one pointel their vertices.
    fn add_vertices(&mut self, position: [f64; 3], around: &[Corner]) {
        for &first in around {
            let (vertex, mut corner) = (self.vertices.len() as u32, first);
            if self.vertex_of[first.number as usize] == NO_VERTEX {
                self.vertices.push(position);
            }
            while self.vertex_of[corner.number as usize] == NO_VERTEX {
                self.vertex_of[corner.number as usize] = vertex;
                corner = self.sewn_to(corner, around);
            }
        }
    }

    /// The corner across the side that leaves this one.
    fn sewn_to(&mut self, corner: Corner, around: &[Corner]) -> Corner {
        let mut facing = around.iter().filter(|other| other.to_previous == corner.to_next);
        let first = *facing.next().expect("a region's boundary is closed");
        let Some(&second) = facing.next() else { return first };
        let of_same_voxel = if first.to_next == corner.inwards { first } else { second };
        self.doubled.push([corner.number, turn(of_same_voxel.number, 3)]);
        of_same_voxel
    }

    /// The sides that get a midpoint, each with that vertex.
    fn add_midpoints(&mut self) -> BTreeMap<u32, u32> {
        let ends = |side: u32| [side, turn(side, 1)].map(|corner| self.vertex_of[corner as usize]);
        let edges = self.doubled.iter().map(|&sides| (ends(sides[0]), sides));
        let mut edges: Vec<_> = edges.filter(|([from, to], _)| from < to).collect();
        edges.sort_unstable();

        let mut midpoints = BTreeMap::new();
        let alike = edges.chunk_by(|a, b| a.0 == b.0).filter(|edges| edges.len() > 1);
        for (ends, sides) in alike.flatten() {
            let [from, to] = ends.map(|end| self.vertices[end as usize]);
            midpoints.extend(sides.map(|side| (side, self.vertices.len() as u32)));
            self.vertices.push([0, 1, 2].map(|k| from[k].midpoint(to[k])));
        }
        midpoints
    }
}

/// The corner this many further round the same surfel.
fn turn(corner: u32, by: u32) -> u32 {
    corner & !3 | (corner + by) & 3
}
