use dartmap_geometry::GeometryError;
use dartmap_regions::{ExtractError, NoGeometry, RegionId};

use crate::Axis;

/// Why an output was not made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// The region that was asked for is not a finite region of the map.
    #[error("there is no region {region} to export: the map has {count}, numbered from 1")]
    #[non_exhaustive]
    NoSuchRegion {
        /// The region that was asked for.
        region: RegionId,
        /// The number of finite regions.
        count: usize,
    },
    /// The distance to simplify within is negative or not a number.
    #[error("cannot simplify within {pixels} pixels: give a distance from 0 up")]
    #[non_exhaustive]
    Simplify {
        /// The distance that was given.
        pixels: f64,
    },
    /// World coordinates would overflow, or be too coarse to keep pixels apart.
    #[error("the image's origin and spacing give coordinates that 64-bit floats cannot tell apart")]
    Coordinates,
    /// The image has too many pixels for a picture of its darts.
    #[error(
        "darts are drawn for images of up to {limit} pixels along each axis, but this one has {length}"
    )]
    #[non_exhaustive]
    TooLargeForDarts {
        /// The length of the image's longer axis.
        length: usize,
        /// The greatest length that is drawn.
        limit: usize,
    },
    /// The output is not made of images of this dimension.
    #[error("{output} cannot be made of a {found}D image")]
    #[non_exhaustive]
    Dimension {
        /// The kind of output, in the plural.
        output: &'static str,
        /// The image's number of axes.
        found: usize,
    },
    /// The map does not list its junctions.
    #[error("the map of this {dimension}D image lists no junctions")]
    #[non_exhaustive]
    NoJunctions {
        /// The image's number of axes.
        dimension: usize,
    },
    /// The slice lies outside the volume.
    #[error(
        "there is no slice {axis}={index}: the volume has {length} across {axis}, numbered from 0"
    )]
    #[non_exhaustive]
    NoSuchSlice {
        /// The axis across which it would lie.
        axis: Axis,
        /// The index that was asked for.
        index: usize,
        /// The length of that axis.
        length: usize,
    },
    /// A mesh's vertices could not be numbered in 32 bits.
    #[error("a mesh of {surfels} surfels is too large to number its vertices in 32 bits")]
    #[non_exhaustive]
    TooManySurfels {
        /// How many it would have.
        surfels: u64,
    },
    /// A text names no slice.
    #[error("`{text}` names no slice: write one like `z=12`, or `z` for the middle one")]
    #[non_exhaustive]
    NotASlice {
        /// The text.
        text: String,
    },
    /// No table has a column of numbers with this name.
    #[error("there is no column `{name}` to colour by: the columns are {}", columns.join(", "))]
    #[non_exhaustive]
    NoSuchColumn {
        /// The name that was given.
        name: String,
        /// The names that would do.
        columns: Vec<String>,
    },
    /// A table's rows are not the regions or the objects of the map.
    #[error("the table is not one of this map's regions or objects")]
    NotOfRegions,
    /// Values that should be one for each finite region are more or fewer.
    #[error("`{name}` has {values} values, but the map has {regions} regions")]
    #[non_exhaustive]
    ValueCount {
        /// What the values are called.
        name: String,
        /// How many were given.
        values: usize,
        /// The number of finite regions.
        regions: usize,
    },
    /// A map that the output needs could not be built.
    #[error(transparent)]
    Extract(#[from] ExtractError),
    /// The output needs geometry that the map does not have.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// A shape could not be made, for a cause that has no variant above.
    #[error(transparent)]
    Geometry(GeometryError),
}

impl From<GeometryError> for ExportError {
    fn from(error: GeometryError) -> Self {
        match error {
            GeometryError::NoSuchRegion { region, count, .. } => {
                Self::NoSuchRegion { region, count }
            }
            GeometryError::Simplify { pixels, .. } => Self::Simplify { pixels },
            GeometryError::Coordinates => Self::Coordinates,
            GeometryError::TooManySurfels { surfels, .. } => Self::TooManySurfels { surfels },
            GeometryError::NoGeometry(cause) => Self::NoGeometry(cause),
            other => Self::Geometry(other),
        }
    }
}
