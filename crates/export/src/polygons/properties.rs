//! The cells of a table, as the properties of polygons.

use crate::table::Column;

/// The value that a polygon has in one column.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Property {
    /// A count, an index or a label.
    Integer(i128),
    /// A finite measure.
    Real(f64),
    /// No value, as for the mean intensity of a region whose pixels are all NaN.
    Empty,
}

impl Property {
    /// Lists and text, which a table of regions does not have, are empty.
    #[inline]
    pub(super) fn of(column: &Column, row: usize) -> Self {
        let found = match column {
            Column::Integers(values) => Some(Self::Integer(values[row].into())),
            Column::Counts(counts) => counts[row].map(|count| Self::Integer(count.into())),
            Column::Labels(labels) => labels[row].map(|label| Self::Integer(label.value())),
            Column::Reals(values) => values[row].is_finite().then(|| Self::Real(values[row])),
            _ => None,
        };
        found.unwrap_or(Self::Empty)
    }
}
