use dartmap_interpixel::BadRuns;
use dartmap_regions::NoGeometry;

const NEWEST_VERSION: u32 = 2;

/// Why a map was not archived, or an archive not read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ArchiveError {
    /// The bytes do not start with the signature.
    #[error("it is not a .dmap archive: its signature is missing")]
    NotAnArchive,
    /// A later release wrote it.
    #[error(
        "the archive has version {found}, but this release reads up to version {NEWEST_VERSION}: update dartmap"
    )]
    #[non_exhaustive]
    Version {
        /// The archive's version.
        found: u32,
    },
    /// The checksum does not match.
    #[error("the archive is cut short or damaged: its checksum differs")]
    Damaged,
    /// The checksum matches, but the content breaks the format.
    #[error("the archive is malformed: {cause}")]
    #[non_exhaustive]
    Malformed {
        /// What is wrong with it.
        cause: String,
    },
    /// Its map would not fit in the memory that was allowed.
    #[error(
        "the archive's map would need {needed} bytes or more, but only {available} are available"
    )]
    #[non_exhaustive]
    TooLarge {
        /// The estimate at which reading stopped.
        needed: u64,
        /// How many bytes may be used.
        available: u64,
    },
    /// The map is neither 2D nor 3D.
    #[error("an archive holds an image of 2 or 3 axes, but this one has {found}")]
    #[non_exhaustive]
    Dimension {
        /// The image's number of axes.
        found: usize,
    },
    /// The map has no surfels.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
}

impl From<BadRuns> for ArchiveError {
    fn from(cause: BadRuns) -> Self {
        malformed(cause)
    }
}

pub(crate) fn cut_short() -> ArchiveError {
    malformed("it ends within its header")
}

pub(crate) fn malformed(cause: impl ToString) -> ArchiveError {
    ArchiveError::Malformed { cause: cause.to_string() }
}
