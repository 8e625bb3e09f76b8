//! The names of the columns that there is one of for each axis.

use dartmap_interpixel::Placement;

/// The name of an axis, counted from the fastest.
pub(crate) fn axis_name(k: usize) -> String {
    ["x", "y", "z", "t"].get(k).map_or_else(|| format!("axis{k}"), |&name| name.to_owned())
}

/// Each array axis with its name, x first.
pub(super) fn named_axes(dimension: usize) -> impl Iterator<Item = (usize, String)> {
    (0..dimension).rev().zip((0..).map(axis_name))
}

/// One coordinate of the world, as a function of a position in array order.
#[derive(Clone, Copy)]
pub(super) struct WorldAxis([f64; 4]);

impl WorldAxis {
    /// Those along which an image of this dimension can extend, each with its column's name.
    pub(super) fn all(
        placement: &Placement,
        dimension: usize,
    ) -> impl Iterator<Item = (String, Self)> + use<> {
        let affine = placement.affine();
        let count = if dimension > 2 || affine[2][..2] != [0.0; 2] { 3 } else { 2 };
        (0..count).map(move |k| (format!("world_{}", axis_name(k)), Self(affine[k])))
    }

    /// An unknown coordinate of the position does no harm unless this one depends on it.
    pub(super) fn at(self, position: &[f64]) -> f64 {
        let steps = self.0[..3].iter().zip(position.iter().rev()).filter(|(step, _)| **step != 0.0);
        steps.fold(0.0, |sum, (step, at)| sum + step * at) + self.0[3]
    }
}
