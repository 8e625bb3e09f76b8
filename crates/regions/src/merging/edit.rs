//! What the edits of every map share: their preconditions, and the runs that they scan again.

use dartmap_interpixel::plumbing::RunsBuilder;
use dartmap_interpixel::{BadRuns, Label, LabelRuns, SampleType};

use crate::model::{Labels, holding_all};
use crate::{EditError, ExtractError, ExtractOptions, NoGeometry, RegionId, RegionMap};

/// A kind of map that can be scanned from runs, and so can be the result of an edit.
pub trait FromRuns: RegionMap + Sized {
    /// The map of an image that is given as runs.
    fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError>;
}

/// The image of a map, as runs.
pub fn label_runs<M, E>(map: &M) -> Result<LabelRuns, E>
where
    M: RegionMap + ?Sized,
    E: From<NoGeometry> + From<BadRuns>,
{
    let (partition, labels) = (map.partition(), map.partition().labels());
    let by_region = [partition.outside().unwrap_or_default()].into_iter().chain(labels.iter());
    let bits: Vec<u64> = by_region.map(|label| label.value() as u64).collect();
    painted_runs(map, labels.sample_type(), |builder, end, region| {
        builder.push_bits(end, bits[region.index()])
    })
}

/// The image of a map in which each finite region has the label that `label_of` gives.
pub fn relabelled_runs<M, E>(
    map: &M,
    sample_type: SampleType,
    mut label_of: impl FnMut(RegionId) -> Label,
) -> Result<LabelRuns, E>
where
    M: RegionMap + ?Sized,
    E: From<NoGeometry> + From<BadRuns>,
{
    // Without an outside label, the runs of region 0 are all empty.
    let outside = map.partition().outside().unwrap_or_default();
    painted_runs(map, sample_type, |builder, end, region| {
        builder.push(end, if region == RegionId::INFINITE { outside } else { label_of(region) })
    })
}

/// `push` takes the end and the region of each run, some of which are empty.
#[inline]
fn painted_runs<M, E>(
    map: &M,
    sample_type: SampleType,
    mut push: impl FnMut(&mut RunsBuilder, u32, RegionId) -> Result<(), BadRuns>,
) -> Result<LabelRuns, E>
where
    M: RegionMap + ?Sized,
    E: From<NoGeometry> + From<BadRuns>,
{
    let (shape, runs) = (map.partition().shape(), map.runs()?);
    let mut builder = RunsBuilder::new(shape, sample_type)?;
    let (rows, width) = (0..builder.row_count(), shape[shape.len() - 1]);
    builder.reserve(rows.clone().map(|row| runs.changes(row).size_hint().0 + 1).sum());
    for row in rows {
        let mut region = RegionId::INFINITE;
        for (x, next) in runs.changes(row) {
            push(&mut builder, x.min(width) as u32, std::mem::replace(&mut region, next))?;
        }
        push(&mut builder, width as u32, region)?;
        builder.end_row()?;
    }
    Ok(builder.finish()?)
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

/// The error for an id that is 0, or beyond the last region.
pub fn no_such_region(region: RegionId) -> EditError {
    EditError::NoSuchRegion { region }
}

/// The error for a label that no type holds together with the others.
pub fn no_sample_type(label: Label) -> EditError {
    EditError::NoSampleType { label }
}
