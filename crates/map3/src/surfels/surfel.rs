use crate::grid::axes_around;

/// A unit square of a face, seen from one of its two regions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Surfel {
    /// Its least corner, as `[z, y, x]`.
    pub pointel: [usize; 3],
    /// The array axis that it lies across: 0 for z, 1 for y and 2 for x.
    pub axis: usize,
    /// Whether the region lies on the side of the higher index.
    pub region_is_after: bool,
}

impl Surfel {
    /// A surfel from its fields. `axis` must be 0, 1 or 2.
    #[inline]
    pub fn new(pointel: [usize; 3], axis: usize, region_is_after: bool) -> Self {
        Self { pointel, axis, region_is_after }
    }

    /// Its corners as `[z, y, x]`. They run anticlockwise when seen from outside the region, in a
    /// space where x, y and z are right-handed.
    #[inline]
    pub fn corners(self) -> [[usize; 3]; 4] {
        let [u, v] = axes_around(self.axis);
        let (u, v) = if self.region_is_after { (v, u) } else { (u, v) };
        [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[along_u, along_v]| {
            let mut corner = self.pointel;
            corner[u] += along_u;
            corner[v] += along_v;
            corner
        })
    }
}
