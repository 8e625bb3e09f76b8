use std::sync::OnceLock;

use dartmap_darts::{Dart, Map};
use dartmap_interpixel::ndarray::ArrayView2;
use dartmap_interpixel::{Placement, Sample};
use dartmap_regions::building::{check_darts, check_level};
use dartmap_regions::model::{Measures, Partition, Runs};
use dartmap_regions::{
    Bounded, ExtractError, ExtractOptions, Junction, NoGeometry, RegionId, RegionMap, Side, Summary,
};

use crate::drive::{for_each_row, scan_view};
use crate::removal::remove_up_to;
use crate::scan::MOST_DARTS;
use crate::{Curve, Direction, Map2, PlaneMap, Pointel};

/// The scan's bands, and the tables that it makes of them.
const SCAN_BYTES_PER_DART: u64 = 30;

/// The map of a 2D image at one simplification level, with its embedding and inclusion tree.
///
/// | Level | An edge is |
/// |---|---|
/// | 0 | any linel of the image |
/// | 1 | a linel between two regions |
/// | 2 | a straight stretch of a frontier |
/// | 3 | a frontier |
///
/// Edges are numbered in scan order of their first linels. Edge `e` has the darts `2e`, which runs
/// east or north along that linel, and `2e + 1`. So both ways to build a level give equal maps.
///
/// Regions and frontiers are the same at every level. They are navigated on the
/// [`top`](Self::top) map, which is built on first use.
///
/// ```
/// use dartmap_map2::ndarray::array;
/// use dartmap_map2::LevelMap2;
///
/// let labels = array![[1, 1, 2]];
/// let darts = |level| LevelMap2::extract(labels.view(), level).unwrap().dart_count();
/// assert_eq!([0, 1, 2, 3].map(darts), [20, 18, 14, 6]);
/// ```
#[derive(Clone, Debug)]
pub struct LevelMap2 {
    level: usize,
    /// Its partition has an entry for each edge of this level, where the top has a frontier.
    pub(crate) edges: Map2,
    top: OnceLock<Box<Map2>>,
    sides: OnceLock<Vec<Option<Side>>>,
}

impl LevelMap2 {
    /// The highest level.
    pub const TOP: usize = 3;

    dartmap_regions::region_map_methods!();

    /// Builds levels 1 to 3 directly, by a precode scan. Level 0 is the grid that removal builds.
    pub fn extract<T: Sample>(
        labels: ArrayView2<'_, T>,
        level: usize,
    ) -> Result<Self, ExtractError> {
        Self::extract_with(labels, level, &ExtractOptions::default())
    }

    /// The same, with options. The darts are counted first, and a level that does not fit the
    /// memory limit or the index type is refused before any is built.
    pub fn extract_with<T: Sample>(
        labels: ArrayView2<'_, T>,
        level: usize,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        if !(1..=Self::TOP).contains(&level) {
            return Self::by_removal(labels, level, options);
        }
        if options.memory_limit.is_some() || labels.len() as u64 > MOST_DARTS / 8 {
            let (mut darts, quiet) = (0, ExtractOptions::default().with_outside(options.outside));
            for_each_row(labels, &quiet, &mut |row| {
                darts += row.dart_count(level);
                Ok(())
            })?;
            check_darts(options, darts, MOST_DARTS, SCAN_BYTES_PER_DART)?;
        }
        Ok(Self::new(level, scan_view(labels, level, options)?))
    }

    /// The same map by the definitions: builds level 0, and removes cells from it. It is refused
    /// at once if level 0 does not fit.
    pub fn by_removal<T: Sample>(
        labels: ArrayView2<'_, T>,
        level: usize,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        check_level(level, Self::TOP)?;
        Ok(Self::new(level, remove_up_to(labels, level, options)?))
    }

    fn new(level: usize, edges: Map2) -> Self {
        Self { level, edges, top: OnceLock::new(), sides: OnceLock::new() }
    }

    /// The level, from 0 to 3.
    pub fn level(&self) -> usize {
        self.level
    }

    /// The topological map of the same image.
    pub fn top(&self) -> &Map2 {
        if self.level == Self::TOP {
            return &self.edges;
        }
        // Built before the cell is locked: a thread that waits for a band takes up other work,
        // which may ask for the top too.
        self.top.get().unwrap_or_else(|| {
            let top = Box::new(self.edges.simplified().expect("a level has an image"));
            self.top.get_or_init(|| top)
        })
    }

    /// Places the image in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        if let Some(top) = self.top.get_mut() {
            top.set_placement(placement.clone());
        }
        self.edges.set_placement(placement);
    }

    /// The number of darts.
    pub fn dart_count(&self) -> usize {
        self.edges.dart_count()
    }

    /// A dart's linels, the way it runs. `None` if the map has no such dart.
    pub fn curve_of(&self, dart: Dart) -> Option<Curve<impl Iterator<Item = Direction> + Clone>> {
        Some(self.edges.curve(self.stored(dart)?))
    }

    /// The region on a dart's right. `None` if the map has no such dart.
    pub fn region_of(&self, dart: Dart) -> Option<RegionId> {
        self.edges.region_of(Side::new(dart.number()))
    }

    /// The side of the frontier on which a dart lies. `None` for a dart of level 0 that lies
    /// within a region, and if the map has no such dart.
    pub fn side_of(&self, dart: Dart) -> Option<Side> {
        if self.level == Self::TOP {
            return self.stored(dart);
        }
        *self.sides.get_or_init(|| self.find_sides()).get(dart.index())?
    }

    /// The least dart of a region's outer boundary, which runs along the top of its first pixel.
    /// `None` for region 0, and if the map has no such region.
    pub fn outer_dart(&self, region: RegionId) -> Option<Dart> {
        self.edges.outer_dart(region).map(|side| Dart::new(side.number()))
    }

    /// The memory of this level, with its geometry and regions, and without what is built on
    /// first use.
    pub fn heap_bytes(&self) -> usize {
        self.edges.heap_bytes()
    }

    fn stored(&self, dart: Dart) -> Option<Side> {
        self.edges.side_of(Side::new(dart.number()))
    }

    /// Below the top an edge is straight, so it is found by searching for its first linel.
    fn find_sides(&self) -> Vec<Option<Side>> {
        let key =
            |(from, step): (Pointel, Direction)| (from.min(from.step(step)), !step.is_horizontal());
        let edges = self.edges.sides().step_by(2);
        let firsts: Vec<_> =
            edges.map(|even| self.edges.curve(even).linels().map(key).min()).collect();
        let mut sides = vec![None; self.dart_count()];
        for side in self.top().sides() {
            for (from, step) in self.top().curve(side).linels() {
                if let Ok(edge) = firsts.binary_search(&Some(key((from, step)))) {
                    let is_odd = matches!(step, Direction::South | Direction::West);
                    sides[2 * edge + usize::from(is_odd)] = Some(side);
                }
            }
        }
        sides
    }
}

impl PartialEq for LevelMap2 {
    fn eq(&self, other: &Self) -> bool {
        self.level == other.level && self.edges == other.edges
    }
}

impl Map for LevelMap2 {
    type Dart = Dart;

    fn dimension(&self) -> usize {
        2
    }

    fn darts(&self) -> impl Iterator<Item = Dart> {
        (0..self.dart_count() as u32).map(Dart::new)
    }

    #[inline]
    fn beta(&self, i: usize, dart: Dart) -> Option<Dart> {
        self.edges.beta(i, Side::new(dart.number())).map(|side| Dart::new(side.number()))
    }

    #[inline]
    fn dart_index(&self, dart: Dart) -> Option<usize> {
        Some(dart.index())
    }
}

/// Only the summary's `darts` and `bytes` differ from the top's.
impl RegionMap for LevelMap2 {
    fn partition(&self) -> &Partition {
        self.top().partition()
    }

    fn measures(&self) -> &Measures {
        self.top().measures()
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        self.top().runs()
    }

    fn summary(&self) -> Summary {
        let mut summary = self.top().summary();
        (summary.darts, summary.bytes) = (Some(self.dart_count()), self.heap_bytes());
        summary
    }

    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        self.top().junctions()
    }

    fn betti(&self, region: RegionId, k: usize) -> Option<usize> {
        self.top().betti(region, k)
    }
}

impl Bounded for LevelMap2 {
    fn outer_sides(&self, region: RegionId) -> impl Iterator<Item = Side> {
        self.top().outer_sides(region)
    }

    fn inner_sides(&self, region: RegionId) -> impl Iterator<Item = impl Iterator<Item = Side>> {
        self.top().inner_sides(region)
    }
}
