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
}

/// A place in a fan of three or four faces.
#[derive(Clone, Copy)]
pub(super) struct FanPlace {
    pub(super) place: usize,
    pub(super) degree: usize,
}

impl FanPlace {
    /// The face's place once it has been followed forward through a twist.
    #[inline]
    pub(super) fn after(self, twist: Twist) -> usize {
        self.wrapped(self.place + usize::from(twist.0))
    }

    /// The same, seen from the far end of the last linel, whose fan runs the other way.
    #[inline]
    pub(super) fn after_seen_from_far_end(self, twist: Twist) -> usize {
        self.degree - 1 - self.after(twist)
    }

    /// The face's place once it has been followed backward through a twist, and seen from the far
    /// end. That reverses the fan twice, and so the twist once.
    #[inline]
    pub(super) fn before(self, twist: Twist) -> usize {
        self.wrapped(self.place + PERIOD - usize::from(twist.0))
    }

    /// A table, since a division by a degree that cannot be foreseen is slow.
    #[inline]
    fn wrapped(self, place: usize) -> usize {
        const OF_FOUR_AND_THREE: [[u8; 16]; 2] = [
            [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3],
            [0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0],
        ];
        let remainders = &OF_FOUR_AND_THREE[self.degree % 2];
        remainders[place % remainders.len()].into()
    }
}
