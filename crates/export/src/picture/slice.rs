use std::str::FromStr;

use dartmap_interpixel::Placement;
use dartmap_interpixel::ndarray::Array2;
use dartmap_map2::Map2;
use dartmap_regions::{ExtractOptions, RegionId, RegionMap};

use super::drawing::Picture;
use super::sheet::{Scale, Sheet};
use crate::{Axis, ExportError, PolygonOptions, Selection};

/// One layer of a volume's voxels. The default is the middle one across z.
///
/// As text it is `y=12`, or `y` for the middle, or `12` for `z=12`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slice {
    axis: Axis,
    index: Option<usize>,
}

impl Slice {
    /// The voxels that have this index on an axis, from 0, or with `None` those in the middle.
    pub fn new(axis: Axis, index: Option<usize>) -> Self {
        Self { axis, index }
    }
}

impl Default for Slice {
    fn default() -> Self {
        Self::new(Axis::Z, None)
    }
}

impl FromStr for Slice {
    type Err = ExportError;

    fn from_str(text: &str) -> Result<Self, ExportError> {
        let named = |name: &str| {
            let mut axes = [Axis::X, Axis::Y, Axis::Z].into_iter();
            axes.find(|axis| name.trim().eq_ignore_ascii_case(&axis.to_string()))
        };
        let at = |axis, index: &str| Some(Self::new(axis, Some(index.trim().parse().ok()?)));
        let slice = match text.split_once('=') {
            Some((name, index)) => named(name).and_then(|axis| at(axis, index)),
            None => named(text).map(|axis| Self::new(axis, None)).or_else(|| at(Axis::Z, text)),
        };
        slice.ok_or_else(|| ExportError::NotASlice { text: text.to_owned() })
    }
}

impl Picture {
    /// A slice of a volume, with the volume's region numbers and colours. The frontiers are cuts
    /// through its faces, and the junctions are where its edges pass.
    pub fn of_slice(
        map: &(impl RegionMap + ?Sized),
        slice: Slice,
        options: &PolygonOptions,
    ) -> Result<Self, ExportError> {
        let volume = map.partition();
        let &[_, _, _] = volume.shape() else {
            return Err(ExportError::Dimension { output: "slices", found: volume.shape().len() });
        };
        let (shape, across) = (volume.shape(), 2 - slice.axis as usize);
        let (index, length) = (slice.index.unwrap_or(shape[across] / 2), shape[across]);
        if index >= length {
            return Err(ExportError::NoSuchSlice { axis: slice.axis, index, length });
        }
        let kept_axes = [[1, 2], [0, 2], [0, 1]][across];
        let (is_kept, runs) = (options.selection.mask(volume)?, map.runs()?);
        let numbers = Array2::from_shape_fn(kept_axes.map(|axis| shape[axis]), |(row, column)| {
            let mut voxel = [index; 3];
            (voxel[kept_axes[0]], voxel[kept_axes[1]]) = (row, column);
            let kept = runs.region_at(&voxel).filter(|region| is_kept[region.index()]);
            kept.unwrap_or(RegionId::INFINITE).number()
        });

        let spacing = kept_axes.map(|axis| volume.placement().spacing(3)[axis]);
        let placed = ExtractOptions::default()
            .with_placement(Placement::from_spacing(&spacing).unwrap_or_default())
            .with_outside(Some(0.into()));
        let cut = Map2::extract_with(numbers.view(), &placed)?;
        let number_of = |region| cut.partition().label(region).and_then(|label| label.to());
        let source_of = |region| RegionId::new(number_of(region).unwrap_or(0));
        let options = options.clone().with_selection(Selection::default().with_skip([0.into()]));
        let scale = Scale::fitting(cut.partition());
        Ok(Sheet::new(&cut, volume, &source_of, &options, scale)?.plain_picture())
    }
}
