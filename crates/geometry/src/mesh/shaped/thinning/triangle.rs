//! Shapes of triangles, and distances to them.

use glam::DVec3;

#[derive(Clone, Copy)]
pub(super) struct Triangle {
    corners: [DVec3; 3],
    /// Its length is twice the area.
    pub(super) normal: DVec3,
}

impl Triangle {
    #[inline]
    pub(super) fn new(corners @ [a, b, c]: [DVec3; 3]) -> Self {
        Self { corners, normal: (b - a).cross(c - a) }
    }

    /// Its least height, as a part of its longest side.
    pub(super) fn stoutness(&self) -> f64 {
        let longest =
            self.sides().map(|[a, b]| a.distance_squared(b)).into_iter().fold(0.0, f64::max);
        self.normal.length() / longest
    }

    /// Whether the cosine of the angle between its normal and a direction is above this, from 0 up.
    #[inline]
    pub(super) fn faces(&self, direction: DVec3, cosine: f64) -> bool {
        let along = self.normal.dot(direction);
        let lengths = self.normal.length_squared() * direction.length_squared();
        along > 0.0 && along * along > cosine * cosine * lengths
    }

    /// Whether a point is within a distance of its plane, and straight above or below it.
    #[inline]
    pub(super) fn is_under(&self, point: DVec3, distance: f64) -> bool {
        let height = self.normal.dot(point - self.corners[0]);
        let is_inside = |[a, b]: [DVec3; 2]| (b - a).cross(point - a).dot(self.normal) >= 0.0;
        height * height <= distance * distance * self.normal.length_squared()
            && self.sides().into_iter().all(is_inside)
    }

    pub(super) fn has_side_near(&self, point: DVec3, distance: f64) -> bool {
        self.sides().into_iter().any(|side| is_near_segment(point, side, distance))
    }

    #[inline]
    fn sides(&self) -> [[DVec3; 2]; 3] {
        let [a, b, c] = self.corners;
        [[a, b], [b, c], [c, a]]
    }
}

#[inline]
pub(super) fn is_near_segment(point: DVec3, [a, b]: [DVec3; 2], distance: f64) -> bool {
    let part = ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0);
    (point - a).distance_squared((b - a) * part) <= distance * distance
}
