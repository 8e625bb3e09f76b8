use dartmap_darts::{Dart, GMap, Topology};
use dartmap_interpixel::Placement;
use dartmap_regions::model::{Measures, Partition, Runs};
use dartmap_regions::{
    Junction, NoGeometry, RegionId, RegionMap, Side, Summary, region_map_methods,
};
use rayon::prelude::*;

use super::darts::Darts;
use super::places::Places;

/// The topological map of an image with 1 to [`MAX_DIMENSION`](crate::MAX_DIMENSION) axes: the
/// complete reduction of its pixel grid, as a [`GMap`].
///
/// Its n-cells are the regions and its (n − 1)-cells the frontiers. A cell with several borders is
/// several orbits of darts, which share its [number](Self::cell_number). A cell with no border has
/// darts too, and their lower cells are *fictive*. Darts are numbered by vertex, and those of the
/// cells with no border come last.
///
/// ```
/// use dartmap_implicit::darts::GMap;
/// use dartmap_implicit::MapN;
/// use dartmap_implicit::ndarray::array;
///
/// let map = MapN::extract(array![[1, 2], [3, 3]].view())?;
/// assert_eq!([0, 1, 2].map(|i| map.cell_count(i)), [4, 6, 4]);
/// assert!(map.darts().all(|dart| map.region_of(dart) != map.region_of(map.alpha(2, dart))));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct MapN {
    pub(super) partition: Partition,
    pub(super) darts: Darts,
    pub(super) places: Places,
    pub(super) measures: Measures,
    pub(super) runs: Option<Runs>,
}

impl MapN {
    region_map_methods!();

    /// Places the image in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        self.partition.set_placement(placement);
    }

    /// The number of darts. In 2D and 3D it is twice that of the combinatorial map.
    pub fn dart_count(&self) -> usize {
        self.darts.len()
    }

    /// The side of its frontier on which a dart lies. `None` if the map has no such dart.
    pub fn side_of(&self, dart: Dart) -> Option<Side> {
        (dart.index() < self.dart_count()).then(|| self.darts.side(dart.index()))
    }

    /// A dart's region. `None` if the map has no such dart.
    pub fn region_of(&self, dart: Dart) -> Option<RegionId> {
        Some(self.partition.region_on(self.side_of(dart)?))
    }

    /// The number of a dart's i-cell, the same on all of that cell's borders. Cells are numbered in
    /// scan order. `None` if the cell is fictive, or if there is no such dart or dimension.
    pub fn cell_number(&self, i: usize, dart: Dart) -> Option<u32> {
        if i < self.dimension() && dart.index() < self.dart_count() {
            return self.darts.cell(i, dart.index());
        }
        self.region_of(dart).filter(|_| i == self.dimension()).map(RegionId::number)
    }

    /// The array index of the pointel at which a dart lies. `None` if its vertex is fictive.
    pub fn pointel_of(&self, dart: Dart) -> Option<&[usize]> {
        let vertex = self.cell_number(0, dart)?;
        self.places.vertices.chunks_exact(self.dimension()).nth(vertex as usize)
    }

    /// The least dart of each orbit of an i-cell that is not fictive: one for each border of the
    /// cell, or one if it has none.
    pub fn borders(&self, i: usize) -> impl Iterator<Item = Dart> {
        self.cells(i).filter(move |&dart| self.cell_number(i, dart).is_some())
    }

    /// How many i-cells the darts lie on, fictive ones left out. Region 0 counts.
    pub fn cell_count(&self, i: usize) -> usize {
        self.count_cells(i, self.borders(i))
    }

    /// The memory of the map.
    pub fn heap_bytes(&self) -> usize {
        self.partition.heap_bytes()
            + size_of_val(&self.darts.alphas[..])
            + size_of_val(&self.darts.cells[..])
            + self.places.heap_bytes()
            + self.measures.heap_bytes()
            + self.runs.as_ref().map_or(0, Runs::heap_bytes)
    }

    fn count_cells(&self, i: usize, darts: impl Iterator<Item = Dart>) -> usize {
        let mut numbers: Vec<_> = darts.filter_map(|dart| self.cell_number(i, dart)).collect();
        numbers.sort_unstable();
        numbers.dedup();
        numbers.len()
    }
}

impl GMap for MapN {
    type Dart = Dart;

    #[inline]
    fn dimension(&self) -> usize {
        self.darts.dimension
    }

    fn darts(&self) -> impl Iterator<Item = Dart> {
        (0..self.dart_count() as u32).map(Dart::new)
    }

    #[inline]
    fn alpha(&self, i: usize, dart: Dart) -> Dart {
        let width = self.dimension() + 1;
        let alphas = self.darts.alphas.get(dart.index() * width..(dart.index() + 1) * width);
        alphas.and_then(|alphas| alphas.get(i)).map_or(dart, |&image| Dart::new(image))
    }

    #[inline]
    fn dart_index(&self, dart: Dart) -> Option<usize> {
        Some(dart.index())
    }
}

impl RegionMap for MapN {
    fn partition(&self) -> &Partition {
        &self.partition
    }

    fn measures(&self) -> &Measures {
        &self.measures
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        self.runs.as_ref().ok_or(NoGeometry::default())
    }

    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        matches!(self.dimension(), 2 | 3).then(|| Box::new(self.list_junctions()) as Box<_>)
    }

    fn summary(&self) -> Summary {
        let n = self.dimension();
        let boundary_size = self.frontiers().map(|frontier| frontier.size()).sum();
        let mut summary = self.partition.summary(boundary_size, self.heap_bytes());
        let borders: Vec<Vec<Dart>> =
            (0..=n).into_par_iter().map(|i| self.borders(i).collect()).collect();
        let count = |i: usize| self.count_cells(i, borders[i].iter().copied());
        let closed = |i: usize| {
            let is_closed = |&&dart: &&Dart| i == 0 || self.cell_number(i - 1, dart).is_none();
            self.count_cells(i, borders[i].iter().filter(is_closed).copied())
        };
        summary.regions = count(n).saturating_sub(1);
        summary.frontiers = count(n - 1);
        summary.closed_frontiers = closed(n - 1);
        if matches!(n, 2 | 3) {
            summary.vertices = Some(count(0));
            summary.edges = Some(count(1));
            summary.closed_edges = Some(closed(1));
        }
        summary.face_borders = (n == 3).then(|| borders[2].len() - closed(2));
        summary.darts = Some(self.dart_count());
        summary
    }
}
