use std::fmt;

/// The number of a dart in a map that stores its darts, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Dart(u32);

impl Dart {
    /// The most darts that one map can hold.
    pub const LIMIT: usize = u32::MAX as usize;

    /// The dart with this number.
    #[inline]
    pub const fn new(number: u32) -> Self {
        Self(number)
    }

    /// The dart's number.
    #[inline]
    pub const fn number(self) -> u32 {
        self.0
    }

    /// The dart's number, to index a table with.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for Dart {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
