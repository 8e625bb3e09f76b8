use dartmap_regions::Side;

/// One side of a face of some level: twice the face, plus 1 on the side before its first surfel.
///
/// From level 4 on the faces are the frontiers, and this has the number of their [`Side`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct LevelSide(u32);

impl LevelSide {
    pub(super) fn new(face: usize, is_odd: bool) -> Self {
        Self(2 * face as u32 + u32::from(is_odd))
    }

    pub(super) fn of_frontier(side: Side) -> Self {
        Self(side.number())
    }

    /// Only from level 4 on.
    pub(super) fn on_frontier(self) -> Side {
        Side::new(self.0)
    }

    pub(super) fn face(self) -> usize {
        self.0 as usize / 2
    }

    pub(super) fn is_odd(self) -> bool {
        self.0 % 2 == 1
    }

    pub(super) fn flipped_if(self, flip: bool) -> Self {
        Self(self.0 ^ u32::from(flip))
    }
}
