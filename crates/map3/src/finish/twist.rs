//! Where an edge bends, the fan of one linel does not start with the same face as that of the next.

/// A multiple of both three and four, so that one count of turns serves for either degree.
const PERIOD: usize = 12;

/// How far the faces turn in their fans along part of an edge: place `i` becomes `i + twist`.
#[derive(Clone, Copy, Default)]
pub(super) struct Twist(u8);

impl Twist {
    #[inline]
    pub(super) fn new(places: u64) -> Self {
        Self((places % PERIOD as u64) as u8)
    }

    /// The places that the faces turn in a fan of three or four.
    #[inline]
    pub(super) fn places(self, degree: usize) -> usize {
        // A division by a degree that cannot be foreseen is slow.
        std::hint::select_unpredictable(degree == 3, self.0 % 3, self.0 % 4).into()
    }
}
