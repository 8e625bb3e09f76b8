//! One frontier as triangles, at about 28 bytes a surfel.

use glam::IVec3;

/// Its normals point from the lower region into the higher. Its vertices are those of the skeleton,
/// and then its own.
#[derive(Clone, Debug, Default)]
pub(super) struct Patch {
    /// In steps.
    pub(super) points: Vec<IVec3>,
    /// Two triangles each, which share the first and the third vertex.
    pub(super) pairs: Vec<[u32; 4]>,
    pub(super) singles: Vec<[u32; 3]>,
}

impl Patch {
    pub(super) fn triangle_count(&self) -> usize {
        2 * self.pairs.len() + self.singles.len()
    }

    pub(super) fn triangles(&self) -> impl Iterator<Item = [u32; 3]> + Clone {
        let halves = self.pairs.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]);
        halves.chain(self.singles.iter().copied())
    }

    /// One of its [`triangles`](Self::triangles).
    pub(super) fn triangle(&self, number: usize) -> [u32; 3] {
        match self.pairs.get(number / 2) {
            Some(&[a, b, c, d]) => [[a, b, c], [a, c, d]][number % 2],
            None => self.singles[number - 2 * self.pairs.len()],
        }
    }
}
