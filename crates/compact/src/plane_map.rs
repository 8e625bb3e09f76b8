//! A compact map as any other 2D map. Curves and βs are read off the bits at each call.

use dartmap_darts::Map;
use dartmap_map2::plumbing;
use dartmap_map2::{Curve, Direction, PlaneMap};
use dartmap_regions::model::{Measures, Partition, Runs};
use dartmap_regions::{Bounded, Junction, NoGeometry, RegionId, RegionMap, Side, Summary};

use crate::{CompactMap, Encoding, LinelDart};

impl<E: Encoding> CompactMap<E> {
    /// The number of darts of this [`Map`]: two for each frontier.
    pub fn dart_count(&self) -> usize {
        self.sides().len()
    }

    /// The side of the frontier on which a dart of this [`Map`] lies, which is the dart itself.
    /// `None` if the map has no such dart.
    pub fn side_of(&self, dart: Side) -> Option<Side> {
        (dart.index() < self.dart_count()).then_some(dart)
    }

    fn side_of_own(&self, dart: LinelDart) -> Side {
        self.side_of_linel(dart).expect("every dart of the map lies on a frontier")
    }
}

impl<E: Encoding> RegionMap for CompactMap<E> {
    fn partition(&self) -> &Partition {
        &self.numbered().partition
    }

    fn measures(&self) -> &Measures {
        self.derived.measures(self)
    }

    fn runs(&self) -> Result<&Runs, NoGeometry> {
        Ok(self.derived.runs(self))
    }

    fn summary(&self) -> Summary {
        let around = self.tree.openers.iter().map(|&opener| self.tree.parent_of_opener(opener));
        plumbing::summary(self.partition(), around, self.encoding.linel_count(), self.heap_bytes())
    }

    fn junctions(&self) -> Option<Box<dyn Iterator<Item = Junction> + '_>> {
        Some(Box::new(plumbing::junctions(self)))
    }

    fn betti(&self, region: RegionId, k: usize) -> Option<usize> {
        (k == 1).then(|| self.inner_darts(region).len())
    }
}

/// A boundary's least side is the one along the top of a first pixel.
impl<E: Encoding> Bounded for CompactMap<E> {
    fn outer_sides(&self, region: RegionId) -> impl Iterator<Item = Side> {
        let along_top = self.outer_dart(region).map(|dart| self.encoding.beta1(dart));
        along_top.into_iter().flat_map(|dart| self.sides_along(self.side_of_own(dart)))
    }

    fn inner_sides(&self, region: RegionId) -> impl Iterator<Item = impl Iterator<Item = Side>> {
        self.inner_darts(region).map(|dart| self.sides_along(self.side_of_own(dart)))
    }
}

impl<E: Encoding> PlaneMap for CompactMap<E> {
    fn next_side(&self, side: Side) -> Side {
        self.side_of_own(self.encoding.beta1(self.last_dart(side).0))
    }

    fn curve(&self, side: Side) -> Curve<impl Iterator<Item = Direction> + Clone> {
        let (back, start) = self.last_dart(side.opposite());
        let darts = self.encoding.rest_of_edge(self.encoding.beta2(back));
        Curve::new(start, darts.map(LinelDart::heading))
    }
}

/// The minimal map, with the same dart numbers as a [`Map2`](dartmap_map2::Map2).
impl<E: Encoding> Map for CompactMap<E> {
    type Dart = Side;

    fn dimension(&self) -> usize {
        2
    }

    fn darts(&self) -> impl Iterator<Item = Side> {
        self.sides()
    }

    fn beta(&self, i: usize, dart: Side) -> Option<Side> {
        self.side_of_linel(self.minimal_layer().beta(i, self.dart_on(dart)?)?)
    }

    fn dart_index(&self, dart: Side) -> Option<usize> {
        Some(dart.index())
    }
}
