pub(crate) const Z: usize = 0;
pub(crate) const Y: usize = 1;
pub(crate) const X: usize = 2;
pub(crate) const AXES: [usize; 3] = [Z, Y, X];

/// The other two axes, such that a turn from the first to the second is right-handed about this one.
#[inline]
pub(crate) fn axes_around(axis: usize) -> [usize; 2] {
    match axis {
        X => [Y, Z],
        Y => [Z, X],
        _ => [X, Y],
    }
}
