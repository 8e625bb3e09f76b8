use dartmap_regions::{NoGeometry, RegionId};

/// Why a shape was not made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum GeometryError {
    /// A region that was asked for is not a finite region of the map.
    #[error("there is no region {region}: the map has {count}, numbered from 1")]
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
    /// A mesh's vertices could not be numbered in 32 bits.
    #[error("a mesh of {surfels} surfels is too large to number its vertices in 32 bits")]
    #[non_exhaustive]
    TooManySurfels {
        /// How many it would have.
        surfels: u64,
    },
    /// A volume is too long for its vertices' positions to be held in 32 bits.
    #[error(
        "a volume is smoothed or simplified up to {limit} voxels along an axis, but this one has {length}"
    )]
    #[non_exhaustive]
    TooLong {
        /// The length of its longest axis.
        length: usize,
        /// The greatest length that is shaped.
        limit: usize,
    },
    /// A region's surface is asked of surfaces that were shaped for others.
    #[error("region {region} is not among those whose surfaces were shaped")]
    #[non_exhaustive]
    NotShaped {
        /// The region that was asked for.
        region: RegionId,
    },
    /// The map has no surfels.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
}
