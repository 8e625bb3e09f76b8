//! Simplifies patches by moving vertices onto their neighbours. No vertex gets a new place.
//!
//! Every vertex that is lost stays within the tolerance of its frontier, or of its curve. The ends
//! of curves stay, and a vertex of a curve slides only along it. Each collapse meets the link
//! condition in the complex of all frontiers, and its triangles touch nothing on their way. So it
//! keeps the topology of every frontier, curve and region, neighbours still fit, and nothing crosses.
//!
//! Space is cut into blocks, which are thinned in parallel. A face that leaves its block holds
//! still. All others stay within theirs, since a block is convex, so no block can meet what another
//! does. Larger blocks, with their walls elsewhere, then thin what the last walls have held.

mod blocks;
mod box_tree;
mod complex;
mod face;
mod passage;
mod rounds;
mod rules;
mod trial;
mod triangle;

use dartmap_regions::watch;
use glam::IVec3;
use rayon::prelude::*;

use self::blocks::Blocks;
use self::complex::Complex;
use self::face::Face;
use self::rounds::thin_block;
use self::rules::Rules;
use super::patch::Patch;
use super::skeleton::Skeleton;

/// After the second cut, thinning stops rather than take more faces than this into one block.
/// Only noise, which loses little, has so many left.
const MOST_IN_BLOCK: usize = 1 << 20;

/// Takes the tolerance of each frontier, and the far corner, in voxels.
pub(super) fn thin(
    skeleton: &mut Skeleton,
    patches: &mut [Patch],
    tolerances: Vec<f64>,
    far_corner: IVec3,
) {
    let mut joined = Joined::of(skeleton, patches);
    let rules = Rules::new(skeleton, std::mem::take(&mut joined.points), tolerances, far_corner);

    let mut blocks = Blocks::SMALLEST;
    let members = blocks.members(joined.corners(), &rules.points);
    let mut faces = thin_each(blocks, members, |number| joined.face(number), &rules);
    drop(joined);
    for cut in 2.. {
        let Some(larger) = blocks.larger(rules.far_corner) else { break };
        let members = larger.members(faces.iter().map(|face| face.corners), &rules.points);
        if cut > 2 && members.iter().any(|(_, faces)| faces.len() > MOST_IN_BLOCK) {
            break;
        }
        faces = thin_each(larger, members, |number| faces[number as usize].clone(), &rules);
        blocks = larger;
    }
    let points = rules.points;
    hand_back(&faces, &points, skeleton, patches);
}

/// Thins each block, and gives all faces that are left.
fn thin_each(
    blocks: Blocks,
    members: Vec<(IVec3, Vec<u32>)>,
    face: impl Fn(u32) -> Face + Sync,
    rules: &Rules<'_>,
) -> Vec<Face> {
    watch::stage("simplifying", members.iter().map(|(_, faces)| faces.len() as u64).sum());
    let each = members.into_par_iter().with_max_len(1).map(|(block, numbers)| {
        let is_inside = |vertex: u32| blocks.around(rules.points[vertex as usize]) == block;
        let mut complex = Complex::new(numbers.iter().map(|&k| face(k)).collect(), rules);
        thin_block(&mut complex, is_inside, rules);
        watch::advance(numbers.len() as u64);
        // Several blocks can have a face, but only one has its first corner.
        let mut left: Vec<_> = complex.into_faces().filter(|it| is_inside(it.corners[0])).collect();
        left.shrink_to_fit();
        left
    });
    each.collect::<Vec<_>>().into_iter().flatten().collect()
}

/// All patches, with one numbering of their vertices and one of their triangles.
struct Joined {
    /// Those of the skeleton, and then those of each patch.
    points: Vec<IVec3>,
    shared: u32,
    parts: Vec<Part>,
}

struct Part {
    patch: Patch,
    first_triangle: u32,
    /// What is added to the number of a vertex that is its own.
    shift: u32,
}

impl Joined {
    /// Leaves the patches empty.
    fn of(skeleton: &Skeleton, patches: &mut [Patch]) -> Self {
        let (mut points, shared, mut triangles) = (skeleton.points.clone(), skeleton.len(), 0);
        points.reserve_exact(patches.iter().map(|patch| patch.points.len()).sum());
        let parts = patches.iter_mut().map(std::mem::take).map(|mut patch| {
            let (first_triangle, shift) = (triangles, points.len() as u32 - shared);
            triangles += patch.triangle_count() as u32;
            points.extend(std::mem::take(&mut patch.points));
            Part { patch, first_triangle, shift }
        });
        Self { parts: parts.collect(), points, shared }
    }

    fn corners(&self) -> impl Iterator<Item = [u32; 3]> {
        let parts = self.parts.iter();
        parts.flat_map(|part| part.patch.triangles().map(|own| self.renumbered(part, own)))
    }

    fn face(&self, number: u32) -> Face {
        let frontier = self.parts.partition_point(|part| part.first_triangle <= number) - 1;
        let part = &self.parts[frontier];
        let own = part.patch.triangle((number - part.first_triangle) as usize);
        Face { corners: self.renumbered(part, own), frontier: frontier as u32, covered: Vec::new() }
    }

    #[inline]
    fn renumbered(&self, part: &Part, corners: [u32; 3]) -> [u32; 3] {
        corners.map(|vertex| if vertex < self.shared { vertex } else { vertex + part.shift })
    }
}

/// Fills the empty patches with these faces, and takes the lost vertices out of the curves.
fn hand_back(faces: &[Face], points: &[IVec3], skeleton: &mut Skeleton, patches: &mut [Patch]) {
    let shared = skeleton.len();
    let (mut is_left, mut numbers) = (vec![false; shared as usize], hashbrown::HashMap::new());
    for face in faces {
        let patch = &mut patches[face.frontier as usize];
        let corners = face.corners.map(|vertex| {
            if vertex < shared {
                is_left[vertex as usize] = true;
                return vertex;
            }
            *numbers.entry(vertex).or_insert_with(|| {
                patch.points.push(points[vertex as usize]);
                shared + patch.points.len() as u32 - 1
            })
        });
        patch.singles.push(corners);
    }
    for curve in &mut skeleton.curves {
        curve.vertices.retain(|&vertex| is_left[vertex as usize]);
    }
}
