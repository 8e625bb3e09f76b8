use std::ops::RangeInclusive;

use dartmap_interpixel::{BadRuns, Label, StreamError, TooManyPixels};

use crate::{FrontierId, RegionId};

/// Why no map was built.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExtractError {
    /// The image has a number of axes that this kind of map does not take.
    #[error("the image has {found} axes, but this map takes {}", in_words(expected))]
    #[non_exhaustive]
    Dimension {
        /// The image's number of axes.
        found: usize,
        /// The numbers of axes that the map takes.
        expected: RangeInclusive<usize>,
    },
    /// The map would have more cells of one kind than its indices can number.
    #[error("the map would need {needed} {what}, but it can number only {limit}")]
    #[non_exhaustive]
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
    #[non_exhaustive]
    OutOfMemory {
        /// The number of darts that would be built.
        darts: u64,
        /// About how many bytes they would take.
        needed: u64,
        /// How many bytes may be used.
        available: u64,
    },
    /// The pixels that the method holds at once would not fit in memory.
    #[error(transparent)]
    TooManyPixels(#[from] TooManyPixels),
    /// The simplification level does not exist in this dimension.
    #[error("there is no level {level}: the levels of this map run from 0 to {top}")]
    #[non_exhaustive]
    NoSuchLevel {
        /// The level that was asked for.
        level: usize,
        /// The highest level.
        top: usize,
    },
    /// Partial results, or the parts of a stored map, do not fit together.
    #[error("{cause}")]
    #[non_exhaustive]
    Inconsistent {
        /// What does not fit, in words.
        cause: String,
    },
    /// The labels could not be read.
    #[error(transparent)]
    Read(#[from] StreamError),
}

fn in_words(axes: &RangeInclusive<usize>) -> String {
    match (axes.start(), axes.end()) {
        (least, most) if least == most => least.to_string(),
        (least, most) => format!("{least} to {most}"),
    }
}

/// The question needs the pixels of the regions, and the map was built without their geometry.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, thiserror::Error)]
#[error("the map was built without its surfels; extract it again and keep them")]
#[non_exhaustive]
pub struct NoGeometry;

/// Why a map gave no label image.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PaintError {
    /// The map has no surfels.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// The image does not fit in memory. A map can be far smaller than its image.
    #[error(transparent)]
    TooManyPixels(#[from] TooManyPixels),
}

/// Why a map was not edited.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum EditError {
    /// The id is 0, or beyond the last region.
    #[error("the map has no finite region {region}")]
    #[non_exhaustive]
    NoSuchRegion {
        /// That id.
        region: RegionId,
    },
    /// Only neighbours can merge.
    #[error("regions {region} and {into} share no frontier")]
    #[non_exhaustive]
    NotAdjacent {
        /// The region that was to be absorbed.
        region: RegionId,
        /// The one that was to absorb it.
        into: RegionId,
    },
    /// A split would leave the region as it is, or move all of it.
    #[error("region {region} is not split: give some of its pixels, but not all, another label")]
    #[non_exhaustive]
    NotSplit {
        /// That region.
        region: RegionId,
    },
    /// A new label is negative and an old one above `i64::MAX`, or the reverse.
    #[error("no 64-bit type holds the label {label} together with the map's others")]
    #[non_exhaustive]
    NoSampleType {
        /// The new label.
        label: Label,
    },
    /// An editor's region was absorbed by an earlier edit.
    #[error("region {region} is now part of region {holder}; `find` follows a region's number")]
    Absorbed {
        /// The number that was given.
        region: RegionId,
        /// The region that now holds its pixels.
        holder: RegionId,
    },
    /// The topology is to be kept, and the edit would not keep it.
    #[error("the edit of region {region} would make a new {what}")]
    NewTopology {
        /// The region that was to be absorbed or relabelled.
        region: RegionId,
        /// `hole`, `tunnel` or `cavity`.
        what: &'static str,
    },
    /// A mask, a plane or a set of options does not suit the map, or contradicts itself.
    #[error("{cause}")]
    Unsuitable {
        /// What is wrong, in words.
        cause: String,
    },
    /// The map has no surfels.
    #[error(transparent)]
    NoGeometry(#[from] NoGeometry),
    /// The edited labels make no image.
    #[error(transparent)]
    Runs(#[from] BadRuns),
    /// The edited map could not be built.
    #[error(transparent)]
    Extract(#[from] ExtractError),
}

/// How a map's tables of regions and frontiers contradict each other.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PartitionDefect {
    /// The tables of regions, or those of frontiers, differ in length.
    #[error("the tables of regions or of frontiers differ in length")]
    Lengths,
    /// A parent must come before its child in scan order.
    #[error("the parent of region {region} does not come before it")]
    #[non_exhaustive]
    Parent {
        /// The child.
        region: RegionId,
    },
    /// A frontier must lie between two regions with different labels.
    #[error("frontier {frontier} does not part two regions with different labels")]
    #[non_exhaustive]
    Frontier {
        /// That frontier.
        frontier: FrontierId,
    },
}
