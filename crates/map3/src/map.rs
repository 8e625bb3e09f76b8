use std::sync::OnceLock;

use dartmap_darts::{Dart, Map};
use dartmap_interpixel::Placement;
use dartmap_regions::containers::Groups;
use dartmap_regions::model::{Measures, Partition, Runs};
use dartmap_regions::{
    Bounded, ExtractOptions, FrontierId, Junction, NoGeometry, RegionId, RegionMap, Side, Summary,
    region_map_methods,
};

use crate::grid::Grid;
use crate::skeleton::{NO_VERTEX, Skeleton};
use crate::surfels::{Surfel, Surfels, SurfelsByFace};

/// The topological map of a volume.
///
/// Its faces are the frontiers. An edge with `k` faces around it has `2k` darts, numbered edge by
/// edge. After those, each closed face has four darts on a fictive edge. β1 goes round a border of
/// a face, β2 to the next face of the same shell, and β3 to the face's other side.
///
/// Two maps are equal when they say the same of the same labels, however they were built.
#[derive(Clone, Debug)]
pub struct Map3 {
    pub(crate) parts: Parts,
    pub(crate) surfels: Option<Surfels>,
    runs: OnceLock<Runs>,
    surfels_by_face: OnceLock<SurfelsByFace>,
    borders_by_face: OnceLock<Groups<u32>>,
    sides_by_region: OnceLock<Groups<Side>>,
}

/// All that does not depend on how the map was built.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Parts {
    pub(crate) grid: Grid,
    pub(crate) partition: Partition,
    pub(crate) measures: Measures,
    pub(crate) skeleton: Skeleton,
    /// For each face.
    pub(crate) border_counts: Vec<u32>,
    /// For each face.
    pub(crate) genera: Vec<u32>,
    /// For each side.
    pub(crate) shells: Vec<ShellId>,
    /// The tunnels and cavities of each region from 0.
    pub(crate) betti: Vec<[u32; 2]>,
}

/// A set of sides that β2 joins. Shells are numbered in order of their least sides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct ShellId(pub(crate) u32);

impl ShellId {
    #[inline]
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl Map3 {
    pub(crate) fn new(parts: Parts, surfels: Option<Surfels>) -> Self {
        Self {
            parts,
            surfels,
            runs: OnceLock::new(),
            surfels_by_face: OnceLock::new(),
            borders_by_face: OnceLock::new(),
            sides_by_region: OnceLock::new(),
        }
    }

    pub(crate) fn placed(mut self, options: &ExtractOptions) -> Self {
        self.set_placement(options.placement.clone());
        self
    }

    region_map_methods!();

    /// Places the volume in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        self.parts.partition.set_placement(placement);
    }

    /// The number of darts.
    pub fn dart_count(&self) -> usize {
        self.parts.skeleton.beta1.len()
    }

    /// The side of a face on which a dart lies. `None` if the map has no such dart.
    pub fn side_of(&self, dart: Dart) -> Option<Side> {
        (dart.index() < self.dart_count()).then(|| self.parts.skeleton.side(dart))
    }

    /// The region that a dart bounds. `None` if the map has no such dart.
    pub fn region_of(&self, dart: Dart) -> Option<RegionId> {
        Some(self.parts.partition.region_on(self.side_of(dart)?))
    }

    /// A dart on one side of a face. `None` if the map has no such face.
    pub fn dart_on(&self, side: Side) -> Option<Dart> {
        self.first_darts(side).next()
    }

    /// The borders of a face, each as the cycle of β1 on one side of it. A closed face has none.
    pub fn borders(&self, side: Side) -> impl Iterator<Item = impl Iterator<Item = Dart>> {
        let count =
            self.parts.border_counts.get(side.frontier().index()).map_or(0, |&n| n as usize);
        self.first_darts(side).take(count).map(|first| self.parts.skeleton.border(first))
    }

    fn first_darts(&self, side: Side) -> impl Iterator<Item = Dart> {
        let Parts { skeleton, genera, .. } = &self.parts;
        let index = self.borders_by_face.get_or_init(|| {
            let entry = |&dart: &Dart| (skeleton.side(dart).frontier().index(), dart.number());
            Groups::collect(genera.len(), skeleton.border_darts().iter().map(entry))
        });
        let firsts = index.get(side.frontier().index()).iter();
        firsts.map(move |even| Dart::new(even ^ (side.number() & 1)))
    }

    /// The surfels of a face in scan order, seen from the region on one side of it.
    pub fn surfels(
        &self,
        side: Side,
    ) -> Result<impl ExactSizeIterator<Item = Surfel> + Clone, NoGeometry> {
        let (surfels, Parts { grid, measures, genera, .. }) = (self.geometry()?, &self.parts);
        let build = || SurfelsByFace::new(surfels, *grid, measures, genera.len());
        Ok(self.surfels_by_face.get_or_init(build).seen_from(side))
    }

    /// The side of a face that a surfel is. `None` if it lies on no face.
    ///
    /// It reads three rows of the stored surfels, and builds no index.
    pub fn side_of_surfel(&self, surfel: Surfel) -> Result<Option<Side>, NoGeometry> {
        let far_side = self.geometry()?.far_side(surfel.pointel, surfel.axis);
        Ok(far_side.map(|side| if surfel.region_is_after { side } else { side.opposite() }))
    }

    pub(crate) fn geometry(&self) -> Result<&Surfels, NoGeometry> {
        self.surfels.as_ref().ok_or_else(NoGeometry::default)
    }

    /// A finite region's outer shell comes first, since it has the region's least side.
    fn shells(&self, region: RegionId) -> impl Iterator<Item = &[Side]> {
        let shell = |side: &Side| self.parts.shells[side.index()];
        let index = self.sides_by_region.get_or_init(|| {
            let regions = self.parts.partition.frontier_regions().as_flattened();
            let pairs = regions.iter().zip(0..).map(|(on, side)| (on.index(), Side::new(side)));
            let mut index = Groups::collect(self.parts.betti.len(), pairs);
            index.sort_each_by_key(|side| (shell(side), *side));
            index
        });
        index.get(region.index()).chunk_by(move |a, b| shell(a) == shell(b))
    }

    /// The memory of the map, without the indices that are built on first use.
    pub fn heap_bytes(&self) -> usize {
        let parts = &self.parts;
        parts.partition.heap_bytes()
            + parts.measures.heap_bytes()
            + parts.skeleton.heap_bytes()
            + size_of_val(&parts.border_counts[..])
            + size_of_val(&parts.genera[..])
            + size_of_val(&parts.shells[..])
            + size_of_val(&parts.betti[..])
            + self.surfels.as_ref().map_or(0, Surfels::heap_bytes)
    }
}

impl PartialEq for Map3 {
    fn eq(&self, other: &Self) -> bool {
        self.parts == other.parts && self.runs() == other.runs()
    }
}

impl Map for Map3 {
    type Dart = Dart;

    fn dimension(&self) -> usize {
        3
    }

    fn darts(&self) -> impl Iterator<Item = Dart> {
        (0..self.dart_count() as u32).map(Dart::new)
    }

    #[inline]
    fn beta(&self, i: usize, dart: Dart) -> Option<Dart> {
        (i <= 3 && dart.index() < self.dart_count()).then(|| self.parts.skeleton.beta(i, dart))
    }

    #[inline]
    fn dart_index(&self, dart: Dart) -> Option<usize> {
        Some(dart.index())
    }
}

impl RegionMap for Map3 {
    fn partition(&self) -> &Partition {
        &self.parts.partition
    }

    fn measures(&self) -> &Measures {
        &self.parts.measures
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        let surfels = self.geometry()?;
        Ok(self.runs.get_or_init(|| surfels.runs(&self.parts.partition)))
    }

    fn region_of_pixel(&self, index: &[usize]) -> Result<Option<RegionId>, NoGeometry> {
        let (surfels, Parts { grid, partition, .. }) = (self.geometry()?, &self.parts);
        if let Some(runs) = self.runs.get() {
            return Ok(runs.region_at(index));
        }
        let is_inside = |voxel: &[usize; 3]| voxel.iter().zip(grid.shape).all(|(&i, n)| i < n);
        let side = index.try_into().ok().filter(is_inside).map(|voxel| surfels.side_before(voxel));
        Ok(side.map(|side| side.map_or(RegionId::INFINITE, |side| partition.region_on(side))))
    }

    fn summary(&self) -> Summary {
        let Parts { partition, measures, skeleton, border_counts, genera, betti, .. } = &self.parts;
        let faces = (0..genera.len() as u32).map(FrontierId::new);
        let boundary_size = faces.flat_map(|face| measures.facets(face)).sum();
        let total = |counts: &[u32]| Some(counts.iter().map(|&count| count as usize).sum());

        let mut summary = partition.summary(boundary_size, self.heap_bytes());
        summary.vertices = Some(skeleton.vertices.len());
        summary.edges = Some(skeleton.edges.len());
        summary.closed_edges =
            Some(skeleton.edges.iter().filter(|edge| edge.ends[0] == NO_VERTEX).count());
        summary.face_borders = total(border_counts);
        summary.face_genus = total(genera);
        [summary.tunnels, summary.cavities] =
            [0, 1].map(|k| Some(betti.iter().map(|numbers| numbers[k] as usize).sum()));
        summary.darts = Some(self.dart_count());
        summary
    }

    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        let vertices = self.vertices().map(|vertex| vertex.as_junction());
        Some(Box::new(vertices.chain(self.edges().map(|edge| edge.as_junction()))))
    }

    fn betti(&self, region: RegionId, k: usize) -> Option<usize> {
        let numbers = self.parts.betti.get(region.index()).filter(|_| region.index() > 0)?;
        Some(*numbers.get(k.checked_sub(1)?)? as usize)
    }

    fn borders_and_genus(&self, frontier: FrontierId) -> Option<(usize, usize)> {
        let borders = *self.parts.border_counts.get(frontier.index())?;
        Some((borders as usize, self.parts.genera[frontier.index()] as usize))
    }
}

impl Bounded for Map3 {
    fn outer_sides(&self, region: RegionId) -> impl Iterator<Item = Side> {
        self.shells(region).take(usize::from(region != RegionId::INFINITE)).flatten().copied()
    }

    fn inner_sides(&self, region: RegionId) -> impl Iterator<Item = impl Iterator<Item = Side>> {
        let inner = self.shells(region).skip(usize::from(region != RegionId::INFINITE));
        inner.map(|sides| sides.iter().copied())
    }
}
