//! A *shell* is a set of sides of faces that β2 joins: one closed surface of one region.

use dartmap_regions::Side;
use dartmap_regions::containers::UnionFind;

use crate::map::ShellId;
use crate::skeleton::Skeleton;

pub(super) struct Shells {
    of_sides: Vec<ShellId>,
    count: usize,
}

impl Shells {
    /// Reads only the skeleton's wings.
    #[inline(never)]
    pub(super) fn find(skeleton: &Skeleton, faces: usize) -> Self {
        let (sides, mut sets) = (&skeleton.sides[..], UnionFind::new(2 * faces as u32));
        for (wing, (side, &[to_next, _])) in sides.iter().zip(&skeleton.turns).enumerate() {
            let next = sides[wing.wrapping_add_signed(to_next.into())];
            sets.union(side.number(), next.opposite().number());
        }
        let (of_sides, count) = sets.into_sets();
        Self { of_sides: of_sides.into_iter().map(ShellId).collect(), count: count as usize }
    }

    pub(super) fn len(&self) -> usize {
        self.count
    }

    #[inline]
    pub(super) fn of(&self, side: Side) -> ShellId {
        self.of_sides[side.index()]
    }

    /// For each face, the shells after and before its first surfel.
    pub(super) fn of_faces(&self) -> &[[ShellId; 2]] {
        self.of_sides.as_chunks().0
    }

    /// The shell of each side.
    pub(super) fn into_numbers(self) -> Vec<ShellId> {
        self.of_sides
    }
}
