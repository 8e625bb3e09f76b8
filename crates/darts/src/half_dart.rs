/// The origin or the end of a map's dart. The half darts of a map are the darts of its G-map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct HalfDart<D> {
    dart: D,
    is_end: bool,
}

impl<D: Copy> HalfDart<D> {
    /// The half at the vertex that the dart leaves.
    #[inline]
    pub fn origin(dart: D) -> Self {
        Self { dart, is_end: false }
    }

    /// The half at the vertex that the dart reaches.
    #[inline]
    pub fn end(dart: D) -> Self {
        Self { dart, is_end: true }
    }

    /// The whole dart.
    #[inline]
    pub fn dart(self) -> D {
        self.dart
    }

    /// Whether this is the end and not the origin.
    #[inline]
    pub fn is_end(self) -> bool {
        self.is_end
    }

    /// The half of `dart` that this one can be linked to: the end for an origin, and the reverse.
    #[inline]
    pub(crate) fn facing(self, dart: D) -> Self {
        Self { dart, is_end: !self.is_end }
    }

    /// The β that holds αi of this half, for `i` above 0.
    #[inline]
    pub(crate) fn beta_of_alpha(self, i: usize) -> usize {
        if i == 1 { usize::from(self.is_end) } else { i }
    }
}
