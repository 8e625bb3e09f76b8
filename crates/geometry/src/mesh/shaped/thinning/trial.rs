//! Whether a vertex may move onto a neighbour.

use glam::DVec3;

use super::box_tree::Bounds;
use super::complex::Complex;
use super::passage::Passage;
use super::rules::{Role, Rules};
use super::triangle::Triangle;

/// A collapse leaves no more triangles than this at a vertex, which bounds the cost of the next.
const MOST_IN_STAR: usize = 48;

/// A triangle may become no more slender than this.
const LEAST_STOUTNESS: f64 = 0.02;

/// A triangle that changes must face within 78° of the way its frontier did at the lost vertex,
/// or within 25° of the way it did itself. These are the cosines.
const WITH_FRONTIER: f64 = 0.2;
const WITH_ITSELF: f64 = 0.9;

/// A face of the vertex that moves, and does not collapse.
struct Moving {
    number: u32,
    frontier: u32,
    /// Its other corners.
    base: [u32; 2],
    after: Triangle,
}

/// One trial after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Trial {
    from: u32,
    to: u32,
    moving: Vec<Moving>,
    /// The third corners of the faces that collapse.
    apexes: Vec<u32>,
    /// The other neighbours, whose edges move.
    swung: Vec<u32>,
    /// Which face would then answer for each lost vertex.
    covers: Vec<(u32, u32)>,
    near_faces: Vec<(u32, Bounds)>,
    near_vertices: Vec<u32>,
}

impl Trial {
    /// Makes the collapse, unless it would change the topology, bend the frame, fold the surface,
    /// take it too far from a lost vertex, or make it touch anything.
    pub(super) fn collapse(
        &mut self,
        complex: &mut Complex,
        [from, to]: [u32; 2],
        rules: &Rules<'_>,
    ) -> bool {
        let (start, end) = (complex.vertex(from), complex.vertex(to));
        (self.from, self.to) = (from, to);
        let is_allowed = start.star.len() + end.star.len() <= MOST_IN_STAR
            && start.frame_planes & !end.frame_planes == 0
            && self.keeps_shape(complex)
            && self.finds_covers(complex, rules)
            && self.keeps_topology(complex)
            && self.touches_nothing(complex);
        if is_allowed {
            complex.collapse(from, to, &self.covers);
        }
        is_allowed
    }

    /// Fills `moving` and `apexes`.
    fn keeps_shape(&mut self, complex: &Complex) -> bool {
        let Self { from, to, .. } = *self;
        let triangle = |corners: [u32; 3]| Triangle::new(corners.map(|k| complex.point(k).into()));
        let normal_of = |frontier: u32| -> DVec3 {
            let own = complex.star(from).filter(|face| face.frontier == frontier);
            own.map(|face| triangle(face.corners).normal).sum()
        };
        let planes = |vertex: u32| complex.vertex(vertex).frame_planes;
        self.moving.clear();
        self.apexes.clear();
        complex.vertex(from).star.iter().all(|&number| {
            let face = complex.face(number);
            let (base @ [a, b], frontier) = (face.opposite(from), face.frontier);
            if a == to || b == to {
                self.apexes.push(if a == to { b } else { a });
                return true;
            }
            let (before, after) = (triangle([from, a, b]), triangle([to, a, b]));
            self.moving.push(Moving { number, frontier, base, after });
            planes(a) & planes(b) & (planes(to) ^ planes(from)) == 0
                && (after.faces(before.normal, WITH_ITSELF)
                    || after.faces(normal_of(frontier), WITH_FRONTIER))
                && (after.stoutness() >= LEAST_STOUTNESS || after.stoutness() >= before.stoutness())
        })
    }

    /// Fills `covers`. A vertex of a curve needs none, since its curve answers for it.
    fn finds_covers(&mut self, complex: &Complex, rules: &Rules<'_>) -> bool {
        let Self { from, moving, covers, .. } = self;
        covers.clear();
        let mut last = 0;
        let mut is_covered = |frontier: u32, lost: u32| {
            let (point, distance) = (rules.points[lost as usize].into(), rules.tolerance(frontier));
            // Lost vertices come in clusters, so the last one's face is the first to try.
            let order = (last..moving.len()).chain(0..last);
            let mut own = order.filter(|&k| moving[k].frontier == frontier);
            let under = own.clone().find(|&k| moving[k].after.is_under(point, distance));
            let found =
                under.or_else(|| own.find(|&k| moving[k].after.has_side_near(point, distance)));
            let Some(found) = found else { return false };
            covers.push((moving[found].number, lost));
            last = found;
            true
        };
        let (number, mut star) = (complex.vertex(*from).number, complex.star(*from));
        let own = star.clone().next().filter(|_| rules.role(number) == Role::InFrontier);
        own.is_none_or(|face| is_covered(face.frontier, number))
            && star.all(|face| face.covered.iter().all(|&lost| is_covered(face.frontier, lost)))
    }

    /// The link condition: the two vertices have no neighbour in common but across the faces on
    /// their edge, and no edge has a face to each. Fills `swung`.
    fn keeps_topology(&mut self, complex: &Complex) -> bool {
        self.swung.clear();
        for corner in self.moving.iter().flat_map(|face| face.base) {
            if !self.apexes.contains(&corner) && !self.swung.contains(&corner) {
                self.swung.push(corner);
            }
        }
        complex.star(self.to).filter(|face| !face.has(self.from)).all(|face| {
            let [a, b] = face.opposite(self.to);
            !self.swung.iter().any(|&other| other == a || other == b)
                && !self.moving.iter().any(|it| it.base == [a, b] || it.base == [b, a])
        })
    }

    fn touches_nothing(&mut self, complex: &Complex) -> bool {
        let Self { from, to, moving, swung, near_faces, near_vertices, .. } = self;
        let point = |vertex: u32| complex.point(vertex);
        let passage = Passage::new(point(*from), point(*to));
        let way = Bounds::of([point(*from), point(*to)]);
        let swept_by = |face: &Moving| way.and(Bounds::of(face.base.map(point)));
        let all_swept = moving.iter().map(swept_by).fold(way, Bounds::and);

        near_faces.clear();
        near_vertices.clear();
        complex.boxes.search(all_swept, &mut |number, bounds| {
            let face = complex.face(number);
            if !face.has(*from) {
                near_faces.push((number, bounds));
                near_vertices.extend(face.corners);
            }
        });
        near_vertices.retain(|&it| it != *to && Bounds::of([point(it)]).meets(all_swept));
        near_vertices.sort_unstable();
        near_vertices.dedup();

        let face_touches = |face: &Moving| {
            let (bounds, base) = (swept_by(face), face.base.map(point));
            let others = near_vertices.iter().filter(|it| !face.base.contains(it));
            let mut near = others.map(|&it| point(it)).filter(|&at| Bounds::of([at]).meets(bounds));
            passage.turns_over(base) || near.any(|at| passage.face_meets(base, at))
        };
        let edge_touches = |&neighbour: &u32| {
            let bounds = way.and(Bounds::of([point(neighbour)]));
            let mut near = near_faces.iter().filter(|(_, theirs)| theirs.meets(bounds));
            near.any(|&(number, _)| {
                passage.edge_meets(point(neighbour), complex.face(number).corners.map(point))
            })
        };
        !moving.iter().any(face_touches) && !swung.iter().any(edge_touches)
    }
}
