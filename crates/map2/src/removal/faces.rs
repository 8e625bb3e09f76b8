//! The inclusion tree, after Algorithm 7 of the 2004 paper, in time linear in the darts.
//!
//! A region's least dart runs along the top of its first pixel, so the region across comes
//! earlier. If the dart opposite lies on an inner boundary, that region is the parent. If not, the
//! two are in one connected piece of the map and have the same parent.
//!
//! An inner boundary is first met at its least dart. So a walk along a face that is not yet known
//! can stop at the first lesser dart: the face is then an outer one.

use dartmap_regions::{RegionId, Side};

use crate::map::Faces;

#[derive(Clone, Copy, PartialEq)]
enum Face {
    Unseen,
    Outer,
    Inner,
}

impl Faces {
    /// Takes β1 and the region of each dart. Also gives the parents of the regions from 0. In the
    /// pixel grid, it passes over the edges that lie within a region.
    pub(super) fn find(
        next: &[Side],
        regions: &[RegionId],
        count: usize,
        is_grid: bool,
    ) -> (Self, Vec<RegionId>) {
        let is_within =
            |dart: Side| is_grid && regions[dart.index()] == regions[dart.opposite().index()];
        let along = |dart: Side| {
            let mut dart = next[dart.index()];
            while is_within(dart) {
                dart = next[dart.opposite().index()];
            }
            dart
        };
        let mut outer = Vec::with_capacity(count);
        for (even, region) in (0..).step_by(2).zip(regions.iter().step_by(2)) {
            if region.index() > outer.len() {
                outer.push(Side::new(even));
            }
        }

        let (mut inner, mut kinds) = (Vec::new(), vec![Face::Unseen; next.len()]);
        let mut parents = vec![RegionId::INFINITE; count + 1];
        for (region, top) in (1..).zip(&outer) {
            let (first, above) = (top.opposite(), regions[top.opposite().index()]);
            let mut dart = first;
            while dart >= first && kinds[dart.index()] == Face::Unseen {
                kinds[dart.index()] = Face::Outer;
                dart = along(dart);
                if dart == first {
                    inner.push(first);
                    while std::mem::replace(&mut kinds[dart.index()], Face::Inner) != Face::Inner {
                        dart = along(dart);
                    }
                }
            }
            let is_inside = kinds[first.index()] == Face::Inner;
            parents[region] = [parents[above.index()], above][usize::from(is_inside)];
        }
        (Self::new(outer, inner), parents)
    }
}
