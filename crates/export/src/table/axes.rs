//! The columns that there is one of for each axis, or that sum over the axes.

use std::ops::Range;

use dartmap_interpixel::Placement;

use super::layout::Layout;

/// The name of an axis, counted from the fastest.
pub(crate) fn axis_name(k: usize) -> String {
    ["x", "y", "z", "t"].get(k).map_or_else(|| format!("axis{k}"), |&name| name.to_owned())
}

/// Each array axis with its name, x first.
pub(super) fn named_axes(dimension: usize) -> impl Iterator<Item = (usize, String)> {
    (0..dimension).rev().zip((0..).map(axis_name))
}

impl<'m, R> Layout<'m, R> {
    /// The columns of a box and of a centroid, which are read along one array axis at a time.
    pub(super) fn box_and_centroid(
        &mut self,
        dimension: usize,
        span: impl Fn(&R, usize) -> Range<usize> + Copy + Sync + 'm,
        centre: impl Fn(&R, usize) -> f64 + Copy + Sync + 'm,
    ) {
        for (axis, name) in named_axes(dimension) {
            self.count(&format!("{name}_start"), move |row| span(row, axis).start);
            self.count(&format!("{name}_end"), move |row| span(row, axis).end);
        }
        for (axis, name) in named_axes(dimension) {
            self.real(&format!("centroid_{name}"), move |row| centre(row, axis));
        }
    }

    /// The columns of that centroid in the world.
    pub(super) fn world_centroid(
        &mut self,
        placement: &Placement,
        dimension: usize,
        centre: impl Fn(&R, usize) -> f64 + Copy + Sync + 'm,
    ) {
        for (name, world) in WorldAxis::all(placement, dimension) {
            self.real(&name, move |row| world.of(dimension, |axis| centre(row, axis)));
        }
    }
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
pub(super) fn facet_measurer(
    placement: &Placement,
    dimension: usize,
) -> impl Fn(&[u64]) -> f64 + use<> {
    let of_one = |axis| placement.facet_measure(dimension, axis);
    let each: Vec<f64> = (0..dimension).map(of_one).collect();
    move |facets| facets.iter().zip(&each).map(|(&count, one)| count as f64 * one).sum()
}

/// Whether a box, given by its span along each axis, reaches the edge of an image.
pub(super) fn touches_frame(spans: impl Iterator<Item = Range<usize>>, shape: &[usize]) -> bool {
    spans.zip(shape).any(|(span, &length)| span.start == 0 || span.end == length)
}
