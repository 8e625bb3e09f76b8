use dartmap_darts::{CombinatorialMap, Dart};
use dartmap_regions::building::{check_count, inconsistent};
use dartmap_regions::{ExtractError, NoGeometry};

use super::side::LevelSide;
use crate::grid::{PointelKey, SurfelKey};
use crate::map::Map3;
use crate::skeleton::{FICTIVE_DARTS, beta3};

/// The darts of a 3-map, each with the pointel that it leaves and the side of a face that it is on.
///
/// It is made at its final size, and filled edge by edge. β3 of dart `d` is always `d ^ 1`.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct EmbeddedDarts {
    pub(super) links: CombinatorialMap,
    /// For each dart so far.
    pub(super) origins: Vec<PointelKey>,
    /// For each dart so far.
    pub(super) sides: Vec<LevelSide>,
}

impl EmbeddedDarts {
    pub(super) fn new(darts: usize) -> Result<Self, ExtractError> {
        Ok(Self {
            links: free_darts(darts)?,
            origins: Vec::with_capacity(darts),
            sides: Vec::with_capacity(darts),
        })
    }

    /// The real edges of a map under their own dart numbers, and room for `fictive_edges` more.
    pub(super) fn of_edges(map: &Map3, fictive_edges: usize) -> Result<Self, ExtractError> {
        let skeleton = &map.parts.skeleton;
        let real = map.dart_count() - FICTIVE_DARTS * map.parts.partition.closed_count();
        let mut embedded = Self::new(real + FICTIVE_DARTS * fictive_edges)?;
        for edge in map.edges() {
            let ends = [edge.keys().next(), edge.keys().last()];
            let sides =
                edge.darts().step_by(2).map(|dart| LevelSide::of_frontier(skeleton.side(dart)));
            embedded.add_edge(sides, ends.map(Option::unwrap_or_default));
        }
        for dart in (0..real as u32).map(Dart::new) {
            embedded.links.link(1, dart, skeleton.beta(1, dart));
        }
        Ok(embedded)
    }

    /// Takes the next darts for an edge, two for each side around it, and sews them by β2 and β3.
    /// The even ones run from the first end to the second. Returns the first.
    pub(super) fn add_edge(
        &mut self,
        sides: impl ExactSizeIterator<Item = LevelSide>,
        ends: [PointelKey; 2],
    ) -> u32 {
        let (first, count) = (self.sides.len() as u32, 2 * sides.len() as u32);
        for (side, k) in sides.zip((0..).step_by(2)) {
            let dart = Dart::new(first + k);
            self.links.link(3, dart, Dart::new(first + k + 1));
            // The next wing's backward dart.
            self.links.link(2, dart, Dart::new(first + (k + 3) % count));
            self.sides.extend([side, side.flipped_if(true)]);
            self.origins.extend(ends);
        }
        first
    }

    /// Adds an edge with one face on both hands. Returns its dart forth and its dart back, on the
    /// face's even side.
    pub(super) fn add_fictive_edge(&mut self, face: usize, ends: [PointelKey; 2]) -> [Dart; 2] {
        let first =
            self.add_edge([false, true].map(|odd| LevelSide::new(face, odd)).into_iter(), ends);
        [first, first + 3].map(Dart::new)
    }

    /// Makes these darts a cycle of β1, and their β3 the reverse cycle.
    pub(super) fn close_border(&mut self, darts: &[Dart]) {
        for (&dart, &next) in darts.iter().zip(darts.iter().cycle().skip(1)) {
            self.links.link(1, dart, next);
            self.links.link(1, beta3(next), beta3(dart));
        }
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.links.heap_bytes() + size_of_val(&self.origins[..]) + size_of_val(&self.sides[..])
    }
}

pub(super) fn free_darts(count: usize) -> Result<CombinatorialMap, ExtractError> {
    check_count("darts", count)?;
    CombinatorialMap::with_darts(3, count).map_err(inconsistent)
}

/// Where the fictive edge of a closed face lies: along x on its first surfel, which is across z.
pub(super) fn fictive_ends(first_surfel: SurfelKey) -> [PointelKey; 2] {
    [first_surfel.pointel(), first_surfel.pointel().along_x(1)]
}

/// The first surfel of each face in scan order.
pub(super) fn first_surfels(map: &Map3) -> Result<Vec<SurfelKey>, NoGeometry> {
    let mut firsts = vec![SurfelKey::NONE; map.frontiers().len()];
    map.geometry()?.for_each(|pointel, axis, side| {
        let first = &mut firsts[side.frontier().index()];
        *first = SurfelKey::new(map.parts.grid.key(pointel), axis).min(*first);
    });
    Ok(firsts)
}

/// Implements `Map` for a type from the path to its [`EmbeddedDarts`].
macro_rules! impl_map {
    ($name:ty, $($embedded:ident).+) => {
        impl Map for $name {
            type Dart = Dart;

            fn dimension(&self) -> usize {
                3
            }

            fn darts(&self) -> impl Iterator<Item = Dart> {
                self.$($embedded).+.links.darts()
            }

            #[inline]
            fn beta(&self, i: usize, dart: Dart) -> Option<Dart> {
                self.$($embedded).+.links.beta(i, dart)
            }

            #[inline]
            fn dart_index(&self, dart: Dart) -> Option<usize> {
                Some(dart.index())
            }
        }
    };
}

pub(super) use impl_map;
