//! The border map in any dimension (Bertrand, Fiorio and Pennaneach 1999, sections 4 and 5).
//!
//! One scan builds the G-map of the boundary facets. Aligned cells are then merged, from the
//! facets down to the edges. The time is linear in the number of the grid's darts.

mod align;
mod facets;
mod scan;

use dartmap_darts::{Dart, GMap, GeneralizedMap};
use dartmap_interpixel::ndarray::{ArrayView, Dimension};
use dartmap_interpixel::{Label, Sample};
use dartmap_regions::{ExtractError, ExtractOptions, RegionId};

pub use self::scan::BorderMethod;
use self::scan::Boundary;
use crate::grid::padded_strides;
use crate::inclusion;

/// The G-map of an image in which every cell is straight, with the inclusion tree.
///
/// It is level 2 of the 2D topological map, and level 3 of the 3D one. Region 0 has darts too. A
/// cell with several borders is several orbits of darts.
///
/// ```
/// use dartmap_implicit::darts::Topology;
/// use dartmap_implicit::BorderMap;
/// use dartmap_implicit::ndarray::Array3;
///
/// let cube = BorderMap::extract(Array3::<u8>::zeros((2, 3, 4)).view())?;
/// assert_eq!(cube.cell_counts(), [8, 12, 6, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BorderMap {
    darts: GeneralizedMap,
    /// For each dart, its pointel's number in scan order.
    pointels: Vec<usize>,
    strides: Vec<usize>,
    regions: Vec<RegionId>,
    /// For the regions from 1.
    labels: Vec<Label>,
    /// For the regions from 0.
    parents: Vec<RegionId>,
}

impl BorderMap {
    /// The border map of an image.
    pub fn extract<T: Sample, D: Dimension>(
        labels: ArrayView<'_, T, D>,
    ) -> Result<Self, ExtractError> {
        Self::extract_with(labels, &ExtractOptions::default())
    }

    /// The border map of an image, with the options' outside label, memory limit and listener.
    pub fn extract_with<T: Sample, D: Dimension>(
        labels: ArrayView<'_, T, D>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        Self::extract_by(labels, options, BorderMethod::default())
    }

    /// The same, by a chosen method.
    pub fn extract_by<T: Sample, D: Dimension>(
        labels: ArrayView<'_, T, D>,
        options: &ExtractOptions,
        method: BorderMethod,
    ) -> Result<Self, ExtractError> {
        let mut in_scan_order = labels.iter().map(|&sample| sample.into());
        let boundary = scan::scan(labels.shape(), &mut in_scan_order, options, method)?;
        Self::from_boundary(boundary, padded_strides(labels.shape()))
    }

    fn from_boundary(boundary: Boundary<'_>, strides: Vec<usize>) -> Result<Self, ExtractError> {
        let Boundary { facets, labels } = boundary;
        // Merged faces can fall apart into borders, so the pieces are found before the merging.
        let contacts =
            facets.sides().map(|(number, side)| (number as usize, RegionId::new(side.region)));
        let parents = inclusion::parents(labels.len(), facets.pieces(), contacts);

        let (darts, origins) = align::merge_aligned(&facets)?;
        let pointels = origins.iter().map(|&dart| facets.pointel(dart, &strides[1..])).collect();
        let regions =
            origins.iter().map(|&dart| RegionId::new(facets.side_of(dart).region)).collect();
        Ok(Self { darts, pointels, strides, regions, labels, parents })
    }

    /// The number of darts. In 2D and 3D it is twice that of the combinatorial map.
    pub fn dart_count(&self) -> usize {
        self.darts.dart_count()
    }

    /// The array index of the pointel at which a dart lies. `None` if the map has no such dart.
    pub fn pointel_of(&self, dart: Dart) -> Option<Vec<usize>> {
        let pointel = self.pointels.get(dart.index())?;
        Some(self.strides.windows(2).map(|axis| pointel % axis[0] / axis[1]).collect())
    }

    /// A dart's region. `None` if the map has no such dart.
    pub fn region_of(&self, dart: Dart) -> Option<RegionId> {
        self.regions.get(dart.index()).copied()
    }

    /// The number of finite regions.
    pub fn region_count(&self) -> usize {
        self.labels.len()
    }

    /// A region's label. `None` for region 0, or if the map has no such region.
    pub fn label(&self, region: RegionId) -> Option<Label> {
        self.labels.get(region.index().checked_sub(1)?).copied()
    }

    /// A region's parent in the inclusion tree. `None` for region 0, or if there is no such region.
    pub fn parent(&self, region: RegionId) -> Option<RegionId> {
        self.parents.get(region.index()).copied().filter(|_| region != RegionId::INFINITE)
    }

    /// The memory of the map.
    pub fn heap_bytes(&self) -> usize {
        self.darts.heap_bytes()
            + size_of_val(&self.pointels[..])
            + size_of_val(&self.strides[..])
            + size_of_val(&self.regions[..])
            + size_of_val(&self.labels[..])
            + size_of_val(&self.parents[..])
    }
}

impl GMap for BorderMap {
    type Dart = Dart;

    fn dimension(&self) -> usize {
        self.darts.dimension()
    }

    fn darts(&self) -> impl Iterator<Item = Dart> {
        self.darts.darts()
    }

    #[inline]
    fn alpha(&self, i: usize, dart: Dart) -> Dart {
        self.darts.alpha(i, dart)
    }

    #[inline]
    fn dart_index(&self, dart: Dart) -> Option<usize> {
        Some(dart.index())
    }
}
