//! The inclusion tree, from one walk round every face: Algorithm 7 of the 2004 paper.
//!
//! A region's least dart runs along the top of its first pixel, so the region across comes
//! earlier. If the dart opposite lies on an inner boundary, that region is the parent. If not, the
//! two are in one connected piece of the map and have the same parent.

use dartmap_regions::{RegionId, Side};

/// The least dart of every face.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Faces {
    /// Of the outer boundaries of the regions from 1.
    pub(crate) outer: Vec<Side>,
    /// Of the inner boundaries, ascending. There is one for each connected piece of the map.
    pub(crate) inner: Vec<Side>,
}

#[derive(Clone, Copy, PartialEq)]
enum Face {
    Unseen,
    Outer,
    Inner,
}

impl Faces {
    /// Takes β1 and the region of each dart. Also gives the parents of the regions from 0. In the
    /// pixel grid, it passes over the edges that lie within a region.
    pub(crate) fn find(
        next: &[Side],
        regions: &[RegionId],
        count: usize,
        is_grid: bool,
    ) -> (Self, Vec<RegionId>) {
        let is_within =
            |dart: Side| is_grid && regions[dart.index()] == regions[dart.opposite().index()];
        let (mut outer, mut inner) = (Vec::with_capacity(count), Vec::new());
        let mut kinds = vec![Face::Unseen; next.len()];
        for (least, region) in (0..).map(Side::new).zip(regions) {
            if kinds[least.index()] != Face::Unseen || is_within(least) {
                continue;
            }
            let (kind, list) = match region.index() > outer.len() {
                true => (Face::Outer, &mut outer),
                false => (Face::Inner, &mut inner),
            };
            list.push(least);
            let mut dart = least;
            while std::mem::replace(&mut kinds[dart.index()], kind) == Face::Unseen {
                dart = next[dart.index()];
                while is_within(dart) {
                    dart = next[dart.opposite().index()];
                }
            }
        }
        inner.shrink_to_fit();

        let mut parents = vec![RegionId::INFINITE; count + 1];
        for (region, dart) in (1..).zip(&outer) {
            let opposite = dart.opposite().index();
            let above = regions[opposite];
            let is_inside = kinds[opposite] == Face::Inner;
            parents[region] = if is_inside { above } else { parents[above.index()] };
        }
        (Self { outer, inner }, parents)
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        size_of_val(&self.outer[..]) + size_of_val(&self.inner[..])
    }
}
