use std::fmt;

/// An axis of a volume.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Axis {
    /// The last axis of the array. A slice across it has y to the right and z down.
    X,
    /// The middle axis. A slice across it has x to the right and z down.
    Y,
    /// The first axis. A slice across it has x to the right and y down.
    Z,
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(["x", "y", "z"][*self as usize])
    }
}
