//! Triangles that may meet three or four to an edge, and the collapse of an edge.

use glam::{DVec3, IVec3};

use super::triangle::Triangle;

/// A collapse leaves no more triangles than this at a vertex, which bounds the cost of the next.
const MOST_IN_STAR: usize = 48;

/// A triangle may become no more slender than this.
const LEAST_STOUTNESS: f64 = 0.02;

/// A triangle that changes must face within 78° of the way its frontier did at the lost vertex,
/// or within 25° of the way it did itself. These are the cosines.
const WITH_FRONTIER: f64 = 0.2;
const WITH_ITSELF: f64 = 0.9;

#[derive(Clone, Debug)]
pub(super) struct Face {
    pub(super) corners: [u32; 3],
    pub(super) frontier: u32,
    /// The lost vertices that it answers for: each is within the tolerance of it.
    pub(super) covered: Vec<IVec3>,
}

pub(super) struct Complex {
    /// In steps.
    pub(super) points: Vec<IVec3>,
    /// `None` once it has collapsed.
    faces: Vec<Option<Face>>,
    /// The faces at each vertex.
    stars: Vec<Vec<u32>>,
    far_corner: IVec3,
    /// What the collapse that is being tried would make of each face that stays.
    changed: Vec<(u32, Triangle)>,
    /// Which face would then answer for each lost vertex.
    covers: Vec<(u32, IVec3)>,
}

impl Complex {
    /// The far corner is in steps.
    pub(super) fn new(points: Vec<IVec3>, faces: Vec<Face>, far_corner: IVec3) -> Self {
        let mut stars = vec![Vec::new(); points.len()];
        for (number, face) in (0..).zip(&faces) {
            face.corners.iter().for_each(|&vertex| stars[vertex as usize].push(number));
        }
        let faces = faces.into_iter().map(Some).collect();
        Self { points, faces, stars, far_corner, changed: Vec::new(), covers: Vec::new() }
    }

    pub(super) fn into_parts(self) -> (Vec<IVec3>, Vec<Face>) {
        (self.points, self.faces.into_iter().flatten().collect())
    }

    #[inline]
    pub(super) fn point(&self, vertex: u32) -> DVec3 {
        self.points[vertex as usize].as_dvec3()
    }

    #[inline]
    pub(super) fn star(&self, vertex: u32) -> impl Iterator<Item = &Face> + Clone {
        self.stars[vertex as usize].iter().map(|&face| self.face(face))
    }

    /// The other corners of the faces at a vertex, each as often as it comes up.
    #[inline]
    pub(super) fn neighbours(&self, vertex: u32) -> impl Iterator<Item = u32> {
        self.star(vertex).flat_map(|face| face.corners).filter(move |&other| other != vertex)
    }

    /// The faces that have this edge.
    #[inline]
    pub(super) fn faces_on(&self, a: u32, b: u32) -> impl Iterator<Item = &Face> + Clone {
        self.star(a).filter(move |face| face.corners.contains(&b))
    }

    /// Moves a vertex onto a neighbour, unless that would change the topology, bend the frame, fold
    /// the surface, or take it farther from a lost vertex than the tolerance of its frontier.
    /// `cover` names the frontier that is to answer for the vertex itself.
    pub(super) fn collapse(
        &mut self,
        from: u32,
        to: u32,
        cover: Option<u32>,
        tolerance: impl Fn(u32) -> f64,
    ) -> bool {
        let is_allowed = self.stars[from as usize].len() + self.stars[to as usize].len()
            <= MOST_IN_STAR
            && self.frame_planes(from) & !self.frame_planes(to) == 0
            && self.keeps_shape(from, to)
            && self.keeps_topology(from, to)
            && self.finds_covers(from, cover, tolerance);
        if is_allowed {
            self.apply(from, to);
        }
        is_allowed
    }

    #[inline]
    fn face(&self, number: u32) -> &Face {
        self.faces[number as usize].as_ref().expect("a star has no collapsed face")
    }

    /// A bit for each side of the frame that a vertex lies on.
    #[inline]
    fn frame_planes(&self, vertex: u32) -> u32 {
        let point = self.points[vertex as usize];
        point.cmpeq(IVec3::ZERO).bitmask() << 3 | point.cmpeq(self.far_corner).bitmask()
    }

    /// The link condition: the two vertices have no neighbour in common but across the faces on
    /// their edge, and no edge has a face to each.
    fn keeps_topology(&self, from: u32, to: u32) -> bool {
        let is_apex =
            |vertex: u32| self.faces_on(from, to).any(|face| face.corners.contains(&vertex));
        let is_joined = |vertex: u32| self.faces_on(to, vertex).next().is_some();
        self.star(from).filter(|face| !face.corners.contains(&to)).all(|face| {
            let [a, b] = opposite(face, from);
            match [a, b].map(is_apex) {
                [true, true] => !self.faces_on(to, a).any(|other| other.corners.contains(&b)),
                [a_is_apex, b_is_apex] => {
                    (a_is_apex || !is_joined(a)) && (b_is_apex || !is_joined(b))
                }
            }
        })
    }

    /// Fills `changed`.
    fn keeps_shape(&mut self, from: u32, to: u32) -> bool {
        let mut changed = std::mem::take(&mut self.changed);
        changed.clear();
        let triangle = |corners: [u32; 3]| Triangle::new(corners.map(|vertex| self.point(vertex)));
        let normal_of = |frontier: u32| -> DVec3 {
            let own = self.star(from).filter(|face| face.frontier == frontier);
            own.map(|face| triangle(face.corners).normal).sum()
        };
        let is_kept = self.stars[from as usize].iter().all(|&number| {
            let face = self.face(number);
            if face.corners.contains(&to) {
                return true;
            }
            let [a, b] = opposite(face, from);
            let (before, after) = (triangle([from, a, b]), triangle([to, a, b]));
            changed.push((number, after));
            let planes = self.frame_planes(a) & self.frame_planes(b);
            planes & self.frame_planes(to) == planes & self.frame_planes(from)
                && (after.faces(before.normal, WITH_ITSELF)
                    || after.faces(normal_of(face.frontier), WITH_FRONTIER))
                && (after.stoutness() >= LEAST_STOUTNESS || after.stoutness() >= before.stoutness())
        });
        self.changed = changed;
        is_kept
    }

    /// Fills `covers`.
    fn finds_covers(
        &mut self,
        from: u32,
        cover: Option<u32>,
        tolerance: impl Fn(u32) -> f64,
    ) -> bool {
        let mut covers = std::mem::take(&mut self.covers);
        covers.clear();
        let mut last = 0;
        let mut is_covered = |frontier: u32, lost: IVec3| {
            let (point, distance) = (lost.as_dvec3(), tolerance(frontier));
            // Lost vertices come in clusters, so the last one's face is the first to try.
            let order = (last..self.changed.len()).chain(0..last);
            let mut own = order.filter(|&k| self.face(self.changed[k].0).frontier == frontier);
            let under = own.clone().find(|&k| self.changed[k].1.is_under(point, distance));
            let found =
                under.or_else(|| own.find(|&k| self.changed[k].1.has_side_near(point, distance)));
            found
                .inspect(|&k| {
                    covers.push((self.changed[k].0, lost));
                    last = k;
                })
                .is_some()
        };
        let are_found = cover
            .is_none_or(|frontier| is_covered(frontier, self.points[from as usize]))
            && self
                .star(from)
                .all(|face| face.covered.iter().all(|&lost| is_covered(face.frontier, lost)));
        self.covers = covers;
        are_found
    }

    fn apply(&mut self, from: u32, to: u32) {
        for number in std::mem::take(&mut self.stars[from as usize]) {
            let slot = &mut self.faces[number as usize];
            if let Some(lost) = slot.take_if(|face| face.corners.contains(&to)) {
                for vertex in lost.corners {
                    self.stars[vertex as usize].retain(|&other| other != number);
                }
            } else if let Some(face) = slot {
                face.corners = face.corners.map(|vertex| if vertex == from { to } else { vertex });
                face.covered.clear();
                self.stars[to as usize].push(number);
            }
        }
        for &(number, lost) in &self.covers {
            if let Some(face) = &mut self.faces[number as usize] {
                face.covered.push(lost);
            }
        }
    }
}

/// The two corners after a vertex.
#[inline]
fn opposite(face: &Face, vertex: u32) -> [u32; 2] {
    match face.corners {
        [a, b, c] if a == vertex => [b, c],
        [a, b, c] if b == vertex => [c, a],
        [a, b, _] => [a, b],
    }
}
