//! Sorts the sides of each region into simple rings.
//!
//! Where two pixels of a region touch at a corner, the map's boundary goes round each of them, and
//! so passes there twice. A valid ring may not. Crossing from one pixel to the other instead makes
//! each ring the outline of one 4-connected part of the region's complement. That is simple: the
//! part and the region cannot both touch themselves at one pointel, since their paths would cross.

use dartmap_map2::PlaneMap;
use dartmap_regions::containers::Groups;
use dartmap_regions::{RegionId, Side};

#[derive(Clone, Debug)]
pub(super) struct Rings {
    sides: Vec<Side>,
    /// For each region, where its rings begin and end in `sides`. The shell comes first.
    spans: Groups<[u32; 2]>,
}

impl Rings {
    /// The rings of the regions that are kept. They have their region on the right, seen with y
    /// down, unless they are reversed.
    pub(super) fn of(map: &impl PlaneMap, is_kept: &[bool], is_reversed: bool) -> Self {
        let (mut sides, mut spans) = (Vec::new(), Vec::new());
        let mut is_seen = vec![false; map.sides().len()];
        // A region's least side runs along the top of its first pixel, so its shell is met first.
        for first in map.sides() {
            let region = map.partition().region_on(first);
            if is_seen[first.index()] || !is_kept[region.index()] {
                continue;
            }
            let (start, mut side) = (sides.len(), first);
            while !std::mem::replace(&mut is_seen[side.index()], true) {
                sides.push(if is_reversed { side.opposite() } else { side });
                side = next_in_ring(map, side, region);
            }
            if is_reversed {
                sides[start..].reverse();
            }
            spans.push((region.index(), [start as u32, sides.len() as u32]));
        }
        Self { sides, spans: Groups::collect(is_kept.len(), spans.iter().copied()) }
    }

    pub(super) fn of_region(
        &self,
        region: RegionId,
    ) -> impl ExactSizeIterator<Item = &[Side]> + Clone {
        let spans = self.spans.get(region.index()).iter();
        spans.map(|&[start, end]| &self.sides[start as usize..end as usize])
    }

    pub(super) fn all_sides(&self) -> &[Side] {
        &self.sides
    }
}

fn next_in_ring(map: &impl PlaneMap, side: Side, region: RegionId) -> Side {
    let next = map.next_side(side);
    let facing = map.sides_around(next).nth(2);
    facing.filter(|&facing| map.partition().region_on(facing) == region).unwrap_or(next)
}
