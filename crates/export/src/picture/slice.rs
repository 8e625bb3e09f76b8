use std::str::FromStr;

use dartmap_regions::RegionMap;

use super::drawing::Picture;
use super::section::Section;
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

    /// Where it lies in a volume of this shape.
    pub(super) fn section(self, shape: &[usize]) -> Result<Section, ExportError> {
        if shape.len() != 3 {
            return Err(ExportError::Dimension { output: "slices", found: shape.len() });
        }
        let across = 2 - self.axis as usize;
        let (index, length) = (self.index.unwrap_or(shape[across] / 2), shape[across]);
        if index >= length {
            return Err(ExportError::NoSuchSlice { axis: self.axis, index, length });
        }
        Ok(Section::across(across, index))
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
        let section = slice.section(volume.shape())?;
        let is_kept = options.selection.mask(volume)?;
        let cut = section.cut(map, |region| is_kept[region.index()].then_some(region))?;
        let source_of = |region| Section::source_of(&cut, region);
        let options = options.clone().with_selection(Selection::default().with_skip([0.into()]));
        let scale = Scale::fitting(cut.partition());
        Ok(Sheet::new(&cut, volume, &source_of, &options, scale)?.plain_picture())
    }
}
