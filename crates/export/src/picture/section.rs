//! The plane of an image that a picture shows.

use dartmap_interpixel::Placement;
use dartmap_interpixel::ndarray::Array2;
use dartmap_map2::Map2;
use dartmap_regions::{ExtractOptions, RegionId, RegionMap};

use crate::ExportError;

/// A layer of a volume, or all of a 2D image.
#[derive(Clone, Copy)]
pub(super) struct Section {
    /// The array axis across which it lies, and its index there.
    layer: Option<(usize, usize)>,
    /// The array axes that run down and to the right.
    axes: [usize; 2],
}

impl Section {
    pub(super) const WHOLE_PLANE: Self = Self { layer: None, axes: [0, 1] };

    pub(super) fn across(axis: usize, index: usize) -> Self {
        Self { layer: Some((axis, index)), axes: [[1, 2], [0, 2], [0, 1]][axis] }
    }

    /// A layer's axis and index, such as `z 12`.
    pub(super) fn name(self) -> Option<String> {
        self.layer.map(|(axis, index)| format!("{} {index}", ["z", "y", "x"][axis]))
    }

    /// The row and column of one of the image's pixels, if it lies in the section.
    pub(super) fn pixel_of(self, index: &[usize]) -> Option<[usize; 2]> {
        let is_within = self.layer.is_none_or(|(axis, layer)| index[axis] == layer);
        is_within.then(|| self.axes.map(|axis| index[axis]))
    }

    /// The map of the section. Its labels are the numbers of the regions that `shown_as` gives
    /// for the image's own, and 0 where it gives none.
    pub(super) fn cut(
        self,
        map: &(impl RegionMap + ?Sized),
        shown_as: impl Fn(RegionId) -> Option<RegionId>,
    ) -> Result<Map2, ExportError> {
        let (image, runs) = (map.partition(), map.runs()?);
        let (shape, [down, right]) = (image.shape(), self.axes);
        let mut index = vec![self.layer.map_or(0, |(_, index)| index); shape.len()];
        let numbers = Array2::from_shape_fn((shape[down], shape[right]), |pixel| {
            (index[down], index[right]) = pixel;
            runs.region_at(&index).and_then(&shown_as).unwrap_or(RegionId::INFINITE).number()
        });
        let spacing = self.axes.map(|axis| image.placement().spacing(shape.len())[axis]);
        let placed = ExtractOptions::default()
            .with_placement(Placement::from_spacing(&spacing).unwrap_or_default())
            .with_outside(Some(0.into()));
        Ok(Map2::extract_with(numbers.view(), &placed)?)
    }

    /// The region of the image that a region of its [cut](Self::cut) shows.
    pub(super) fn source_of(cut: &Map2, region: RegionId) -> RegionId {
        RegionId::new(cut.partition().label(region).and_then(|label| label.to()).unwrap_or(0))
    }
}
