use dartmap_interpixel::StreamError;

/// Why no map was built.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExtractError {
    /// The image has a number of axes that this kind of map does not take.
    #[error("the image has {found} axes, but this map takes {expected}")]
    Dimension {
        /// The image's number of axes.
        found: usize,
        /// What the map takes, in words.
        expected: &'static str,
    },
    /// The map would have more cells of one kind than its indices can number.
    #[error("the map would need {needed} {what}, but it can number only {limit}")]
    TooMany {
        /// The kind of cell, in the plural.
        what: &'static str,
        /// At least how many there would be.
        needed: u64,
        /// How many there can be.
        limit: u64,
    },
    /// The map would not fit in memory.
    #[error(
        "the map would need {needed} bytes for its {darts} darts, but only {available} are available"
    )]
    OutOfMemory {
        /// The number of darts that would be built.
        darts: u64,
        /// About how many bytes they would take.
        needed: u64,
        /// How many bytes may be used.
        available: u64,
    },
    /// The simplification level does not exist in this dimension.
    #[error("there is no level {level}: the levels of this map run from 0 to {top}")]
    NoSuchLevel {
        /// The level that was asked for.
        level: usize,
        /// The highest level.
        top: usize,
    },
    /// Partial results, or the parts of a stored map, do not fit together.
    #[error("{0}")]
    Inconsistent(String),
    /// The labels could not be read.
    #[error(transparent)]
    Read(#[from] StreamError),
}

impl ExtractError {
    /// Narrows a count of cells to the index type, keeping its two highest values free for marks.
    #[inline]
    pub fn check_count(what: &'static str, count: usize) -> Result<u32, Self> {
        let limit = u32::MAX - 2;
        let too_many = || Self::TooMany { what, needed: count as u64, limit: limit.into() };
        u32::try_from(count).ok().filter(|&count| count <= limit).ok_or_else(too_many)
    }
}

/// The question needs the pixels of the regions, and the map was built without their geometry.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, thiserror::Error)]
#[error("the map was built without its surfels; extract it again and keep them")]
#[non_exhaustive]
pub struct NoGeometry;
