//! The columns that there is one of for each axis, or that sum over the axes.

use dartmap_interpixel::Placement;
use dartmap_regions::model::Partition;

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
        self.of(position.len(), |axis| position[axis])
    }

    /// The same, for a position whose coordinates are found only as they are needed.
    #[inline]
    pub(super) fn of(self, dimension: usize, coordinate: impl Fn(usize) -> f64) -> f64 {
        let steps = self.0[..3].iter().zip((0..dimension).rev()).filter(|(step, _)| **step != 0.0);
        steps.fold(0.0, |sum, (step, axis)| sum + step * coordinate(axis)) + self.0[3]
    }
}

/// Gives the physical measure of some facets, from their number across each axis.
pub(super) fn facet_measurer(partition: &Partition) -> impl Fn(&[u64]) -> f64 + use<> {
    let dimension = partition.shape().len();
    let of_one = |axis| partition.placement().facet_measure(dimension, axis);
    let each: Vec<f64> = (0..dimension).map(of_one).collect();
    move |facets| facets.iter().zip(&each).map(|(&count, one)| count as f64 * one).sum()
}
