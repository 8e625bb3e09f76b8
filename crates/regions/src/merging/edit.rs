//! What the edits of every map share: their preconditions, and the runs that they scan again.

use dartmap_interpixel::{BadRuns, Label, LabelRuns, SampleType};

use crate::model::{Labels, holding_all};
use crate::{EditError, NoGeometry, RegionId, RegionMap};

/// The image of a map, as runs.
pub fn label_runs<M, E>(map: &M) -> Result<LabelRuns, E>
where
    M: RegionMap + ?Sized,
    E: From<NoGeometry> + From<BadRuns>,
{
    relabelled_runs(map, |region| region)
}

/// The image of a map in which each finite region has the label of its heir.
pub(super) fn relabelled_runs<M, E>(
    map: &M,
    mut heir: impl FnMut(RegionId) -> RegionId,
) -> Result<LabelRuns, E>
where
    M: RegionMap + ?Sized,
    E: From<NoGeometry> + From<BadRuns>,
{
    let (partition, runs) = (map.partition(), map.runs()?);
    let width = partition.shape().last().copied().unwrap_or(0);
    // Without an outside label, the runs of region 0 are all empty.
    let outside = partition.outside().unwrap_or_default();
    LabelRuns::from_rows(partition.shape(), partition.labels().sample_type(), |number, row| {
        for (xs, region) in runs.row(number) {
            let label = partition.label(heir(region)).unwrap_or(outside);
            row.extend([(xs.start, outside), (xs.end, label)]);
        }
        row.push((width, outside));
        Ok(())
    })
}

/// A region's label, if it is a finite region of the map with these labels.
pub fn finite_label(labels: &Labels, region: RegionId) -> Result<Label, EditError> {
    labels.of_region(region).ok_or(EditError::NoSuchRegion { region })
}

/// Refuses to merge `region` with a region that is not among its neighbours.
pub fn check_adjacent(
    region: RegionId,
    into: RegionId,
    mut neighbours: impl Iterator<Item = RegionId>,
) -> Result<(), EditError> {
    match neighbours.any(|neighbour| neighbour == into) {
        true => Ok(()),
        false => Err(EditError::NotAdjacent { region, into }),
    }
}

/// Refuses a split unless some of the region's pixels get another label, and some keep theirs.
pub fn check_split(region: RegionId, some_move: bool, some_stay: bool) -> Result<(), EditError> {
    if some_move && some_stay { Ok(()) } else { Err(EditError::NotSplit { region }) }
}

/// The sample type of a map with these labels, once some pixels have `label` too.
pub fn widened_type(
    labels: &Labels,
    outside: Option<Label>,
    label: Label,
) -> Result<SampleType, EditError> {
    // An outside label that the old type cannot hold has no pixel.
    let outside = outside.filter(|&outside| labels.sample_type().holds(outside));
    let all = labels.iter().chain(outside).chain([label]);
    holding_all(labels.sample_type(), all).ok_or(EditError::NoSampleType { label })
}
