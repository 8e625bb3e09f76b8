use std::io::{self, Write};

use crate::export::{write_gmap_dump, write_map_dump};
use crate::regions::model::{Measures, Partition, Runs};
use crate::regions::{Bounded, Junction, NoGeometry, Side, region_map_methods};
use crate::{
    Error, FrontierId, LabelArray, LevelMap2, LevelMap3, Map2, Map3, MapN, MatrixMap, Placement,
    RegionId, RegionMap, RowsMap, Summary,
};

/// A map whose dimension and encoding are chosen at run time.
///
/// It offers what all maps do. Match on it for the rest, such as darts and curves.
///
/// ```
/// use dartmap::{AnyMap, ndarray::ArrayD};
///
/// let map = AnyMap::extract(ArrayD::<u8>::zeros(vec![1, 2, 2]).view())?;
/// assert!(matches!(map, AnyMap::Map3(_)));
/// assert_eq!(map.regions().map(|region| region.boundary_size()).sum::<u64>(), 16);
/// # Ok::<(), dartmap::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "a program has few maps, and matches on them")]
pub enum AnyMap {
    /// The topological map of a 2D image.
    Map2(Map2),
    /// A lower level of a 2D image.
    LevelMap2(LevelMap2),
    /// The topological map of a 2D image, as a bit matrix.
    MatrixMap(MatrixMap),
    /// The topological map of a 2D image, as stacked rows.
    RowsMap(RowsMap),
    /// The topological map of a volume.
    Map3(Map3),
    /// A lower level of a volume.
    LevelMap3(LevelMap3),
    /// The reduced G-map of an image of any dimension.
    MapN(MapN),
}

/// Evaluates an expression with whichever map is inside.
macro_rules! each {
    ($any:expr, $map:ident => $body:expr) => {
        match $any {
            AnyMap::Map2($map) => $body,
            AnyMap::LevelMap2($map) => $body,
            AnyMap::MatrixMap($map) => $body,
            AnyMap::RowsMap($map) => $body,
            AnyMap::Map3($map) => $body,
            AnyMap::LevelMap3($map) => $body,
            AnyMap::MapN($map) => $body,
        }
    };
}

impl AnyMap {
    region_map_methods!();

    /// Places the image in space. Only physical measures and exports depend on it.
    pub fn set_placement(&mut self, placement: Placement) {
        each!(self, map => map.set_placement(placement));
    }

    /// Checks that the map obeys its axioms and agrees with itself.
    pub fn validate(&self) -> Result<(), Error> {
        crate::forecast::begin("checking", self);
        each!(self, map => map.validate().map_err(|defect| Error::Invalid { defect: defect.into() }))
    }

    /// [Validates](Self::validate) the map, and checks that it paints exactly these labels.
    pub fn check(&self, labels: &LabelArray) -> Result<(), Error> {
        self.validate()?;
        if self.shape() != labels.shape() {
            let (painted, expected) = (self.shape().to_vec(), labels.shape().to_vec());
            return Err(Error::ShapeDiffers { painted, expected });
        }
        let image = self.paint()?;
        if image == *labels {
            return Ok(());
        }
        let mut pairs = image.labels().zip(labels.labels()).enumerate();
        pairs.find(|(_, (a, b))| a != b).map_or(Ok(()), |(rank, (painted, expected))| {
            Err(Error::PaintDiffers { index: index_of(rank, self.shape()), painted, expected })
        })
    }

    /// The sides of the frontiers around a region: clockwise in 2D, ascending in 3D. `None` if the
    /// map has no such region, or does not sort frontiers into boundaries.
    pub fn outer_sides(&self, region: RegionId) -> Option<Vec<Side>> {
        Some(self.bounded(region)?.outer(region))
    }

    /// The same for each boundary that lies inside the region.
    pub fn inner_sides(&self, region: RegionId) -> Option<Vec<Vec<Side>>> {
        Some(self.bounded(region)?.inner(region))
    }

    fn bounded(&self, region: RegionId) -> Option<&dyn Boundaries> {
        self.region(region)?;
        match self {
            Self::Map2(map) => Some(map),
            Self::LevelMap2(map) => Some(map),
            Self::MatrixMap(map) => Some(map),
            Self::RowsMap(map) => Some(map),
            Self::Map3(map) => Some(map),
            Self::LevelMap3(map) => Some(map),
            Self::MapN(_) => None,
        }
    }

    /// Writes the regions and the darts as canonical text, for snapshots and diffs.
    pub fn write_dump(&self, out: impl Write) -> io::Result<()> {
        match self {
            Self::Map2(map) => write_map_dump(map, map, Some, out),
            Self::LevelMap2(map) => write_map_dump(map, map, |dart| map.side_of(dart), out),
            Self::MatrixMap(map) => write_map_dump(map, map, |dart| map.side_of(dart), out),
            Self::RowsMap(map) => write_map_dump(map, map, |dart| map.side_of(dart), out),
            Self::Map3(map) => write_map_dump(map, map, |dart| map.side_of(dart), out),
            Self::LevelMap3(map) => write_map_dump(map, map, |dart| map.side_of(dart), out),
            Self::MapN(map) => write_gmap_dump(map, map, |dart| map.side_of(dart), out),
        }
    }
}

impl RegionMap for AnyMap {
    fn partition(&self) -> &Partition {
        each!(self, map => map.partition())
    }

    fn measures(&self) -> &Measures {
        each!(self, map => map.measures())
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        each!(self, map => map.runs())
    }

    fn region_of_pixel(&self, index: &[usize]) -> Result<Option<RegionId>, NoGeometry> {
        each!(self, map => map.region_of_pixel(index))
    }

    fn summary(&self) -> Summary {
        each!(self, map => RegionMap::summary(map))
    }

    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        each!(self, map => RegionMap::junctions(map))
    }

    fn betti(&self, region: RegionId, k: usize) -> Option<usize> {
        each!(self, map => map.betti(region, k))
    }

    fn borders_and_genus(&self, frontier: FrontierId) -> Option<(usize, usize)> {
        each!(self, map => map.borders_and_genus(frontier))
    }
}

/// [`Bounded`], in a form that can be a trait object.
trait Boundaries {
    fn outer(&self, region: RegionId) -> Vec<Side>;
    fn inner(&self, region: RegionId) -> Vec<Vec<Side>>;
}

impl<M: Bounded> Boundaries for M {
    fn outer(&self, region: RegionId) -> Vec<Side> {
        self.outer_sides(region).collect()
    }

    fn inner(&self, region: RegionId) -> Vec<Vec<Side>> {
        self.inner_sides(region).map(Iterator::collect).collect()
    }
}

/// The index of the pixel that has this rank in scan order.
fn index_of(mut rank: usize, shape: &[usize]) -> Vec<usize> {
    let mut index = shape.to_vec();
    for at in index.iter_mut().rev() {
        (*at, rank) = (rank % *at, rank / *at);
    }
    index
}
