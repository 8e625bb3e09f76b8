//! Scans a chunk of a 2D image as a block of its slab.

use dartmap_interpixel::ndarray::{Array3, ArrayView3, Axis, Slice};
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::{ExtractError, ExtractOptions};
use hashbrown::HashSet;

use crate::block::Block;
use crate::grid::{X, Y};
use crate::partial::PartialMap;

/// `labels` holds the chunk with its margin, one voxel deep and without the rim.
pub(super) fn scan<T: Sample>(
    block: &Block,
    labels: ArrayView3<'_, T>,
    outside: Option<Label>,
) -> Result<PartialMap, ExtractError> {
    let options = ExtractOptions::default().with_keep_surfels(false);
    let (frame, shape) = (block.frame(None), block.with_margin().map(|span| span.len()));
    if labels.shape() == shape {
        return PartialMap::scan(block, labels, &options);
    }
    let Some(rim) = outside.and_then(Label::to).or_else(|| spare_label(labels)) else {
        // Only a narrow type can run out of labels.
        let widened = labels.mapv(|sample| sample.into().value() as i64);
        return scan(block, widened.view(), outside);
    };
    let mut with_rim = Array3::from_elem(shape, rim);
    let mut inside = with_rim.view_mut();
    for axis in [Y, X] {
        let start = usize::from(frame.before[axis]);
        inside.slice_axis_inplace(Axis(axis), Slice::from(start..start + labels.shape()[axis]));
    }
    inside.assign(&labels);
    PartialMap::scan(block, with_rim.view(), &options)
}

/// A label that no pixel beside the rim has. Chunks may differ in it, since only boundaries merge.
fn spare_label<T: Sample>(labels: ArrayView3<'_, T>) -> Option<T> {
    let mut used: HashSet<T> = HashSet::new();
    for axis in [Y, X].map(Axis) {
        for end in [0, labels.len_of(axis) - 1] {
            used.extend(labels.index_axis(axis, end).iter().copied());
        }
    }
    (0..).map_while(|value| T::try_from(value).ok()).find(|label| !used.contains(label))
}
