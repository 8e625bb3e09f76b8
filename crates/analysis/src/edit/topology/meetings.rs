//! Where regions meet, and what each meeting adds to the Euler characteristic of their union.
//!
//! The interior of a set of pixels has the topology of the complex with a point for each pixel, a
//! segment for each pair across a facet, a square for each 2 × 2 block and a cube for each
//! 2 × 2 × 2 block. So a union's characteristic is that of its regions, plus the signed count of the
//! blocks that hold several of them and no other. Blocks of two regions make up their frontiers,
//! and blocks of more their junctions.
//!
//! The blocks are counted from runs, since a map's own junctions leave out the pointels where two
//! regions touch at a corner only. Along a stretch where no row changes, all blocks but one cancel.

use dartmap_regions::RegionId;
use dartmap_regions::containers::Groups;
use hashbrown::HashMap;

use crate::edit::pixels::Pixels;

/// The regions in a block, ascending and each once.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct RegionSet {
    regions: [u32; 8],
    len: usize,
}

impl RegionSet {
    fn with(mut self, regions: &[RegionId]) -> Self {
        for region in regions.iter().map(|region| region.number()) {
            if !self.regions[..self.len].contains(&region) {
                let mut place = self.len;
                while place > 0 && self.regions[place - 1] > region {
                    self.regions[place] = self.regions[place - 1];
                    place -= 1;
                }
                self.regions[place] = region;
                self.len += 1;
            }
        }
        self
    }
}

/// All the blocks that hold one set of regions.
#[derive(Clone, Copy, Debug)]
pub(super) struct Meeting {
    set: RegionSet,
    /// Their count, with the sign of each block's dimension.
    pub euler: i64,
}

impl Meeting {
    /// Every two of them touch, at a corner at least.
    pub fn regions(&self) -> impl Iterator<Item = RegionId> + Clone {
        self.set.regions[..self.set.len].iter().copied().map(RegionId::new)
    }
}

/// The meetings of each region. Any two regions that touch are together in one.
#[derive(Clone, Debug)]
pub(super) struct Meetings {
    all: Vec<Meeting>,
    of_region: Groups<usize>,
}

/// Where the region changes along a row, and the region from there on.
type Changes = Vec<(usize, RegionId)>;

const ROW_END: (usize, RegionId) = (usize::MAX, RegionId::INFINITE);

impl Meetings {
    /// Counts them in an image of two or three axes, whose regions are below `region_count`.
    pub fn count(pixels: Pixels<'_>, region_count: usize) -> Self {
        let (depth, height) = match *pixels.shape() {
            _ if pixels.shape().contains(&0) => (0, 0),
            [depth, height, _] => (depth, height),
            ref plane => (1, plane[0]),
        };
        let is_volume = pixels.shape().len() == 3;
        // Each slice has a row of region 0 at either end, and so has the volume a slice.
        let empty_slice = vec![vec![ROW_END]; height + 2];
        let (mut behind, mut slice) = (empty_slice.clone(), empty_slice);
        let mut tally = Tally::default();
        for z in 0..depth + usize::from(is_volume) {
            std::mem::swap(&mut behind, &mut slice);
            for (y, changes) in slice[1..=height].iter_mut().enumerate() {
                list_changes(pixels, (z < depth).then_some(z * height + y), changes);
            }
            for y in 1..height + 2 {
                tally.sweep([&slice[y]], 1);
                tally.sweep([&slice[y], &slice[y - 1]], -1);
                if is_volume {
                    tally.sweep([&slice[y], &behind[y]], -1);
                    tally.sweep([&slice[y], &slice[y - 1], &behind[y], &behind[y - 1]], 1);
                }
            }
        }
        let all: Vec<_> = tally.0.into_iter().map(|(set, euler)| Meeting { set, euler }).collect();
        let pairs = all.iter().enumerate().flat_map(|(number, meeting)| {
            meeting.regions().map(move |region| (region.index(), number))
        });
        Self { of_region: Groups::collect(region_count, pairs), all }
    }

    /// A region's meetings.
    pub fn of(&self, region: RegionId) -> impl Iterator<Item = &Meeting> {
        self.of_region.get(region.index()).iter().map(|&number| &self.all[number])
    }

    /// One of a region's meetings, by its place among them.
    pub fn nth(&self, region: RegionId, place: usize) -> Option<&Meeting> {
        self.of_region.get(region.index()).get(place).map(|&number| &self.all[number])
    }
}

fn list_changes(pixels: Pixels<'_>, row: Option<usize>, changes: &mut Changes) {
    changes.clear();
    if let Some(row) = row {
        pixels.for_each_run(row, 0..pixels.width(), |xs, region| {
            changes.pop_if(|(end, _)| *end == xs.start);
            changes.extend([(xs.start, region), (xs.end, RegionId::INFINITE)]);
        });
    }
    changes.push(ROW_END);
}

#[derive(Default)]
struct Tally(HashMap<RegionSet, i64>);

impl Tally {
    /// Counts the blocks that span exactly these rows. Those that are one pixel wide have `sign`.
    fn sweep<const N: usize>(&mut self, rows: [&Changes; N], sign: i64) {
        let (mut next, mut regions) = ([0; N], [RegionId::INFINITE; N]);
        // Counts alternate in sign, so two in a row with the same regions cancel.
        let mut held: Option<(RegionSet, i64)> = None;
        let mut count = |set: RegionSet, sign| match held.replace((set, sign)) {
            Some((earlier, _)) if earlier == set => held = None,
            Some((earlier, sign)) if earlier.len > 1 => *self.0.entry(earlier).or_default() += sign,
            _ => {}
        };
        let mut stretch = RegionSet::default().with(&regions);
        loop {
            let x = (0..N).fold(usize::MAX, |x, row| x.min(rows[row][next[row]].0));
            if x == ROW_END.0 {
                // What is still held is the last stretch, which has region 0 alone.
                return;
            }
            for row in 0..N {
                if rows[row][next[row]].0 == x {
                    regions[row] = rows[row][next[row]].1;
                    next[row] += 1;
                }
            }
            count(stretch.with(&regions), -sign);
            stretch = RegionSet::default().with(&regions);
            count(stretch, sign);
        }
    }
}
