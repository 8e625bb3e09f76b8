//! Topological equivalence of two maps, inclusion tree included.
//!
//! Shapes are named from the leaves of the tree up, as in the test for isomorphic trees by Aho,
//! Hopcroft and Ullman. A region's shape is the multiset of the connected pieces inside it. A
//! piece's shape is its least breadth-first code from a dart of its outermost face, with the shape
//! of each dart's region in it.

use std::cmp::Ordering;
use std::collections::HashMap;

use dartmap_regions::{RegionId, Side};

use crate::{Map2, PlaneMap};

impl Map2 {
    /// Whether a deformation of the plane takes the regions of one image to those of the other:
    /// the two have isomorphic darts, and the same pieces inside matching regions.
    ///
    /// Labels, sizes and shapes do not count. Orientation does, so a mirror image may differ. The
    /// time is close to linear, unless a piece has a long outer boundary that looks the same all
    /// round and an inside that does not, where it can be quadratic.
    pub fn is_equivalent(&self, other: &Self) -> bool {
        let mut names = Names::default();
        self.dart_count() == other.dart_count()
            && Shapes::of_whole(self, &mut names) == Shapes::of_whole(other, &mut names)
    }
}

/// Gives equal codes equal numbers, from 1.
#[derive(Default)]
struct Names(HashMap<Vec<u32>, u32>);

impl Names {
    fn of(&mut self, code: Vec<u32>) -> u32 {
        let unused = self.0.len() as u32 + 1;
        *self.0.entry(code).or_insert(unused)
    }
}

const UNSEEN: u32 = u32::MAX;

struct Shapes<'m> {
    map: &'m Map2,
    /// 0 until everything inside the region has its shape.
    of_region: Vec<u32>,
    /// The number of darts on each region's outer boundary.
    perimeters: Vec<usize>,
    /// Each dart's place in the search under way.
    ranks: Vec<u32>,
}

impl<'m> Shapes<'m> {
    fn of_whole(map: &'m Map2, names: &mut Names) -> u32 {
        let count = map.partition.region_count() + 1;
        let mut shapes = Self {
            map,
            of_region: vec![0; count],
            perimeters: vec![0; count],
            ranks: vec![UNSEEN; map.dart_count()],
        };
        // What lies inside a region comes after it.
        for region in (0..count as u32).rev().map(RegionId::new) {
            let pieces = map.inner_darts(region).iter();
            let mut inside: Vec<u32> =
                pieces.map(|&dart| names.of(shapes.of_piece(dart))).collect();
            inside.sort_unstable();
            shapes.of_region[region.index()] = names.of(inside);
            shapes.perimeters[region.index()] =
                map.outer_dart(region).map_or(0, |dart| map.sides_along(dart).count());
        }
        shapes.of_region[0]
    }

    /// The code of the piece whose outermost face has this dart.
    fn of_piece(&mut self, outermost: Side) -> Vec<u32> {
        let mut least = Vec::new();
        for start in self.rarest_darts(outermost) {
            match self.code_unless_above(start, &least) {
                // The piece turns onto itself, so the remaining starts repeat the ones so far.
                Some(code) if code == least => break,
                Some(code) => least = code,
                None => {}
            }
        }
        least
    }

    /// The darts of a face whose surroundings are least common on it, in order along it.
    fn rarest_darts(&self, face: Side) -> Vec<Side> {
        let look = |dart: Side| {
            let across = self.map.partition.region_on(dart.opposite()).index();
            (self.of_region[across], self.perimeters[across], self.map.sides_around(dart).count())
        };
        let mut darts: Vec<_> = self.map.sides_along(face).map(|dart| (look(dart), dart)).collect();
        darts.sort_by_key(|&(look, _)| look);
        let rarest = darts.chunk_by(|a, b| a.0 == b.0).min_by_key(|alike| alike.len());
        rarest.into_iter().flatten().map(|&(_, dart)| dart).collect()
    }

    /// For each dart in breadth-first order, the ranks of its β1 and β2 and its region's shape.
    /// Gives up as soon as that is seen to be above `bound`, unless `bound` is empty.
    fn code_unless_above(&mut self, start: Side, bound: &[u32]) -> Option<Vec<u32>> {
        let (mut order, mut code) = (vec![start], Vec::new());
        self.ranks[start.index()] = 0;
        let mut verdict = if bound.is_empty() { Ordering::Less } else { Ordering::Equal };
        while let Some(&dart) = order.get(code.len() / 3).filter(|_| verdict.is_le()) {
            let [next, opposite] = [self.map.next_side(dart), dart.opposite()].map(|linked| {
                if self.ranks[linked.index()] == UNSEEN {
                    self.ranks[linked.index()] = order.len() as u32;
                    order.push(linked);
                }
                self.ranks[linked.index()]
            });
            let entry =
                [next, opposite, self.of_region[self.map.partition.region_on(dart).index()]];
            verdict = verdict.then_with(|| entry[..].cmp(&bound[code.len()..][..3]));
            code.extend(entry);
        }
        order.into_iter().for_each(|dart| self.ranks[dart.index()] = UNSEEN);
        verdict.is_le().then_some(code)
    }
}
