use dartmap_darts::{CombinatorialMap, Dart, Map, validate_map};
use dartmap_interpixel::ndarray::ArrayView3;
use dartmap_interpixel::{Placement, Sample};
use dartmap_regions::building::check_level;
use dartmap_regions::{ExtractError, ExtractOptions, RegionId, Side, region_map_methods};

use super::cells::{LevelCells, TOP_LEVEL, cycle};
use super::embedded_darts::impl_map;
use super::{removal, scan};
use crate::map::Map3;
use crate::validate::Defect3;

/// The map of a volume at one simplification level, with its place in the grid.
///
/// | Level | Is the level before it, without |
/// |---|---|
/// | 0 | (a cube for each voxel, and one volume around them all) |
/// | 1 | the faces inside a region |
/// | 2 | the edges between just two faces that are coplanar |
/// | 3 | the vertices between just two edges that are aligned: the *border map* |
/// | 4 | the other edges between just two faces |
/// | 5 | the other vertices between just two distinct edges: the *topological map* |
///
/// A face keeps its list of borders and its genus. From level 4 on it can be closed, and is then
/// four darts on a fictive edge. Regions and their inclusion are the same at every level, and are
/// those of the [`top`](Self::top).
///
/// Edges are numbered in scan order of their first linels, and darts follow their edges as they do
/// in a [`Map3`]. So both ways to build a level give equal maps.
///
/// ```
/// use dartmap_map3::ndarray::array;
/// use dartmap_map3::LevelMap3;
/// use dartmap_map3::regions::ExtractOptions;
///
/// let labels = array![[[7_u8, 7, 9]]];
/// let options = ExtractOptions::default();
/// for (level, darts) in [128, 120, 104, 88, 24, 6].into_iter().enumerate() {
///     assert_eq!(LevelMap3::by_removal(labels.view(), level, &options)?.dart_count(), darts);
///     assert_eq!(LevelMap3::extract_with(labels.view(), level, &options)?.dart_count(), darts);
/// }
/// # Ok::<(), dartmap_map3::regions::ExtractError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct LevelMap3 {
    level: usize,
    cells: LevelCells,
    top: Map3,
}

/// A face of a [`LevelMap3`].
#[derive(Clone, Copy)]
pub struct LevelFace<'m> {
    cells: &'m LevelCells,
    index: usize,
}

impl LevelMap3 {
    /// The highest level.
    pub const TOP: usize = TOP_LEVEL;

    region_map_methods!();

    /// Builds one level from the scanned boundary, and no level below it. Level 0 has nothing to
    /// scan for, and is built as [`by_removal`](Self::by_removal) builds it.
    pub fn extract<T: Sample>(
        labels: ArrayView3<'_, T>,
        level: usize,
    ) -> Result<Self, ExtractError> {
        Self::extract_with(labels, level, &ExtractOptions::default())
    }

    /// The same, with options. The darts are counted first, and a level that does not fit the
    /// memory limit or the index type is refused before any is built. Surfels are always kept.
    pub fn extract_with<T: Sample>(
        labels: ArrayView3<'_, T>,
        level: usize,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        check_level(level, Self::TOP)?;
        if level == 0 {
            return Self::by_removal(labels, level, options);
        }
        let top = Map3::extract_with(labels, &options.clone().with_keep_surfels(true))?;
        Ok(Self { level, cells: scan::build(&top, level, options)?, top })
    }

    /// Builds level 0 and simplifies it, as the definitions say.
    ///
    /// A volume whose level 0 would not fit is refused at once, with its size.
    pub fn by_removal<T: Sample>(
        labels: ArrayView3<'_, T>,
        level: usize,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        check_level(level, Self::TOP)?;
        let (cells, top) = removal::through(labels, level, options)?;
        Ok(Self { level, cells, top })
    }

    /// Which level this is.
    pub fn level(&self) -> usize {
        self.level
    }

    /// The topological map of the same volume, built by the same method.
    pub fn top(&self) -> &Map3 {
        &self.top
    }

    /// Places the volume in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        self.top.set_placement(placement);
    }

    /// The darts as a stored map, which can be cloned and edited.
    pub fn as_stored(&self) -> &CombinatorialMap {
        &self.cells.embedded.links
    }

    /// The number of darts.
    pub fn dart_count(&self) -> usize {
        self.cells.embedded.sides.len()
    }

    /// The memory of this level and of the top, without what is built on first use.
    pub fn heap_bytes(&self) -> usize {
        self.cells.heap_bytes() + self.top.heap_bytes()
    }

    /// Checks the axioms of a 3-map, that faces, regions and pointels fit the darts, and the top.
    pub fn validate(&self) -> Result<(), Defect3> {
        validate_map(self)?;
        let embedded = &self.cells.embedded;
        for dart in self.darts() {
            let [next, around, back] = [1, 2, 3].map(|i| self.beta(i, dart).unwrap_or(dart));
            if embedded.sides[next.index()] != embedded.sides[dart.index()] {
                return Err(Defect3::Face { dart });
            } else if around == dart || self.region_of(around) != self.region_of(dart) {
                return Err(Defect3::Shell { dart });
            } else if [next, around]
                .iter()
                .any(|d| embedded.origins[d.index()] != embedded.origins[back.index()])
            {
                return Err(Defect3::Vertex { dart });
            }
        }
        self.top.validate()
    }

    /// The pointel that a dart leaves, as `[z, y, x]`. `None` if the map has no such dart.
    pub fn pointel_of(&self, dart: Dart) -> Option<[usize; 3]> {
        self.corners_of(dart).next()
    }

    /// The pointels at which a dart starts, bends and ends, as `[z, y, x]`. Below level 5 it is
    /// straight.
    pub fn corners_of(&self, dart: Dart) -> impl Iterator<Item = [usize; 3]> + Clone {
        self.cells.corners(dart).map(|key| self.top.parts.grid.pointel(key))
    }

    /// Whether a dart lies on the fictive edge of a closed face.
    pub fn is_fictive(&self, dart: Dart) -> bool {
        (self.cells.real_darts..self.dart_count()).contains(&dart.index())
    }

    /// The region that a dart bounds. `None` if the map has no such dart.
    pub fn region_of(&self, dart: Dart) -> Option<RegionId> {
        let side = self.cells.embedded.sides.get(dart.index())?;
        Some(self.cells.faces[side.face()].regions[usize::from(side.is_odd())])
    }

    /// The side of the frontier on which a dart lies. `None` for a dart of level 0 that lies
    /// within a region, and if the map has no such dart.
    pub fn side_of(&self, dart: Dart) -> Option<Side> {
        let side = *self.cells.embedded.sides.get(dart.index())?;
        let even = self.cells.faces[side.face()].side?;
        Some(if side.is_odd() { even.opposite() } else { even })
    }

    /// The face that a dart lies on. `None` if the map has no such dart.
    pub fn face_of(&self, dart: Dart) -> Option<LevelFace<'_>> {
        let side = *self.cells.embedded.sides.get(dart.index())?;
        Some(LevelFace { cells: &self.cells, index: side.face() })
    }

    /// The faces, in scan order of their first surfels. From level 4 on they are the frontiers.
    pub fn faces(&self) -> impl ExactSizeIterator<Item = LevelFace<'_>> + Clone {
        (0..self.cells.faces.len()).map(|index| LevelFace { cells: &self.cells, index })
    }
}

impl_map!(LevelMap3, cells.embedded);

impl<'m> LevelFace<'m> {
    /// The face's place among [`LevelMap3::faces`].
    pub fn index(self) -> usize {
        self.index
    }

    /// The regions after and before its first surfel. They differ, except at level 0.
    pub fn regions(self) -> [RegionId; 2] {
        self.cells.faces[self.index].regions
    }

    /// The number of its handles.
    pub fn genus(self) -> usize {
        self.cells.faces[self.index].genus as usize
    }

    /// Its borders, each as a cycle of β1 on the side of its first region. A closed face has none.
    pub fn borders(
        self,
    ) -> impl ExactSizeIterator<Item = impl Iterator<Item = Dart> + Clone + 'm> + 'm {
        let firsts = self.cells.borders.get(self.index).iter();
        firsts.map(|&first| cycle(&self.cells.embedded, Dart::new(first)))
    }
}

impl std::fmt::Debug for LevelFace<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "LevelFace({})", self.index)
    }
}

impl Map3 {
    /// The map that [`extract_with`](Self::extract_with) gives, built instead by simplifying level
    /// 0. It is slow, takes some 700 bytes a voxel, and shares no step with the scan.
    pub fn by_removal<T: Sample>(
        labels: ArrayView3<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        Ok(LevelMap3::by_removal(labels, LevelMap3::TOP, options)?.top)
    }
}
