//! Whether a vertex can slide along an edge without its triangles touching anything, in whole numbers.
//!
//! Two triangles first touch where a vertex meets a face, or an edge meets an edge. The vertex that
//! slides meets nothing, since its way is an edge. So it is enough that no vertex lies in the
//! tetrahedron that one of its faces sweeps, and that no edge passes through the triangle that one
//! of its edges sweeps. An edge in the plane of that triangle could enter it only by ending there.

use glam::{I64Vec2, I64Vec3, IVec3, Vec3Swizzles};

/// The way of a vertex. Points are seen from where it starts.
pub(super) struct Passage {
    from: IVec3,
    to: I64Vec3,
}

impl Passage {
    pub(super) fn new(from: IVec3, to: IVec3) -> Self {
        Self { from, to: (to - from).as_i64vec3() }
    }

    /// Whether the face with these two other corners stays in its plane, and turns over there.
    pub(super) fn turns_over(&self, corners: [IVec3; 2]) -> bool {
        let [a, b] = corners.map(|corner| self.seen(corner));
        let (before, after) = (a.cross(b), (a - self.to).cross(b - self.to));
        dot(before, self.to) == 0 && dot(before, after) <= 0
    }

    /// Whether the face with these two other corners touches a point on its way.
    pub(super) fn face_meets(&self, corners: [IVec3; 2], point: IVec3) -> bool {
        let ([a, b], at, to) = (corners.map(|it| self.seen(it)), self.seen(point), self.to);
        let normal = a.cross(b);
        let (volume, height) = (dot(normal, to), dot(normal, at));
        if volume == 0 {
            let across = normal.abs().max_position();
            let [at, to, a, b] = [at, to, a, b].map(|it| [it.yz(), it.zx(), it.xy()][across]);
            let swept = [[I64Vec2::ZERO, a, b], [to, a, b], [I64Vec2::ZERO, to, a]];
            return height == 0 && swept.into_iter().any(|triangle| holds(triangle, at));
        }
        let weights = [height, dot(b.cross(to), at), dot(to.cross(a), at)];
        let rest = volume - weights.iter().sum::<i128>();
        weights.into_iter().chain([rest]).all(|weight| weight.signum() != -volume.signum())
    }

    /// Whether the edge to this neighbour touches a side of a triangle that crosses its way.
    pub(super) fn edge_meets(&self, neighbour: IVec3, triangle: [IVec3; 3]) -> bool {
        let (swept, corners) =
            ([I64Vec3::ZERO, self.to, self.seen(neighbour)], triangle.map(|it| self.seen(it)));
        let normal = swept[1].cross(swept[2]);
        let sides = corners.map(|corner| dot(normal, corner).signum() as i8);
        (0..3).filter(|&k| sides[k] * sides[(k + 1) % 3] < 0).any(|k| {
            let (start, along) = (corners[k], corners[(k + 1) % 3] - corners[k]);
            let [p, q, r] = swept.map(|corner| corner - start);
            let turns = [p.cross(q), q.cross(r), r.cross(p)].map(|normal| dot(normal, along));
            turns.iter().all(|&turn| turn >= 0) || turns.iter().all(|&turn| turn <= 0)
        })
    }

    #[inline]
    fn seen(&self, point: IVec3) -> I64Vec3 {
        (point - self.from).as_i64vec3()
    }
}

#[inline]
fn dot(a: I64Vec3, b: I64Vec3) -> i128 {
    (0..3).map(|k| i128::from(a[k]) * i128::from(b[k])).sum()
}

/// Whether a triangle has an area, and a point is in it or on its rim.
fn holds([a, b, c]: [I64Vec2; 3], point: I64Vec2) -> bool {
    let turn = |p: I64Vec2, q: I64Vec2, r: I64Vec2| (q - p).perp_dot(r - p).signum();
    let own = turn(a, b, c);
    own != 0 && [[a, b], [b, c], [c, a]].into_iter().all(|[p, q]| turn(p, q, point) != -own)
}
