use std::io;

use dartmap_regions::{ExtractError, NoGeometry, RegionId};

use crate::{Axis, Picture};

/// Why an output was not made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    /// The region that was asked for is not a finite region of the map.
    #[error("there is no region {region} to export: the map has {count}, numbered from 1")]
    NoSuchRegion {
        /// The region that was asked for.
        region: RegionId,
        /// The number of finite regions.
        count: usize,
    },
    /// The tolerance of a simplification is negative or not a number.
    #[error("a tolerance is a distance in pixels, from 0 up, but this one is {0}")]
    Tolerance(f64),
    /// World coordinates would overflow, or be too coarse to keep pixels apart.
    #[error("the image's origin and spacing give coordinates that 64-bit floats cannot tell apart")]
    Coordinates,
    /// The image has too many pixels for a picture of its darts.
    #[error(
        "darts are drawn for images of up to {} pixels along each axis, but this one has {length}",
        Picture::MOST_DART_PIXELS
    )]
    TooLargeForDarts {
        /// The length of the image's longer axis.
        length: usize,
    },
    /// A slice was asked of an image that is not 3D.
    #[error("only a volume has slices, and this image has {dimension} axes")]
    NotAVolume {
        /// The image's number of axes.
        dimension: usize,
    },
    /// The slice lies outside the volume.
    #[error(
        "there is no slice {axis}={index}: the volume has {length} across {axis}, numbered from 0"
    )]
    NoSuchSlice {
        /// The axis across which it would lie.
        axis: Axis,
        /// The index that was asked for.
        index: usize,
        /// The length of that axis.
        length: usize,
    },
    /// A mesh's vertices could not be numbered in 32 bits.
    #[error("a mesh of {0} surfels is too large to number its vertices in 32 bits")]
    TooManySurfels(u64),
    /// A text names no slice.
    #[error("`{0}` names no slice: write one like `z=12`, or `z` for the middle one")]
    NotASlice(String),
    /// A map that the output needs could not be built.
    #[error(transparent)]
    Extract(#[from] ExtractError),
    /// The output needs geometry that the map does not have.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// The bytes could not be written.
    #[error(transparent)]
    Io(#[from] io::Error),
}

/// The least step between pixels, as a part of the largest coordinate: 4096 times a float's own.
const FINEST_STEP: f64 = 4096.0 * f64::EPSILON;

/// Takes the rows of a matrix to the world: a step for each axis, x first, and then the origin.
pub(crate) fn check_coordinates<const N: usize>(
    matrix: &[[f64; N]],
    shape: &[usize],
) -> Result<(), ExportError> {
    let is_sound = matrix.iter().all(|row| {
        let row = row.map(f64::abs);
        let spans = row.iter().zip(shape.iter().rev()).map(|(step, &length)| step * length as f64);
        let largest = spans.sum::<f64>() + row[N - 1];
        row[..N - 1].iter().any(|&step| step > largest * FINEST_STEP)
    });
    if is_sound { Ok(()) } else { Err(ExportError::Coordinates) }
}
