use dartmap_regions::ExtractError;
use dartmap_regions::building::inconsistent;

/// The error for results of blocks that disagree. Nothing else can make them do so.
pub(crate) fn margin_mismatch() -> ExtractError {
    let cause = "the blocks do not fit together: a margin differs from the voxels that it repeats";
    inconsistent(cause)
}
