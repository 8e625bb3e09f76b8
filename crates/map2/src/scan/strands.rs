//! Strands: pieces of edges that grow at one end and fit a word.
//!
//! They form a 2-map of their own, in which strand `s` has the dart `2s` the way it grew and
//! `2s + 1` back. They are started in the order of their first linels, and an edge's first linel
//! always starts one, so joining them in order numbers the edges with no sorting.

use dartmap_regions::building::check_limit;
use dartmap_regions::{ExtractError, RegionId, Side};

use crate::embedding::{Curves, Packed, StepTable};
use crate::map::Edges;
use crate::{Direction, Pointel};

/// What lies between a dart and its β1. It is kept in the top bit of the link.
#[derive(Clone, Copy)]
#[repr(u32)]
pub(super) enum Joint {
    /// Nothing: both are parts of one edge.
    Within = 0,
    Vertex = VERTEX,
}

const VERTEX: u32 = 1 << 31;
pub(crate) const MOST_DARTS: u64 = VERTEX as u64 - 2;
const JOINED: u64 = 1 << 63;

/// The growing end of a strand.
#[derive(Clone, Copy, Default)]
pub(super) struct Tip {
    /// A set bit and then the steps so far, the latest lowest.
    steps: u64,
    strand: u32,
}

impl Tip {
    #[inline]
    pub(super) fn backward_dart(self) -> u32 {
        self.strand << 1 | 1
    }
}

/// A strand's steps as in its last [`Tip`], last first.
#[inline]
fn latest_first(steps: u64) -> Packed {
    let len = steps.ilog2() / 2;
    Packed { bits: steps ^ 1 << (2 * len), len }
}

/// The tables are apart so that they can become those of the edges in place.
#[derive(Default)]
pub(super) struct Strands {
    /// Once a strand is joined: [`JOINED`], and the dart of the map that its even dart is part of.
    steps: Vec<u64>,
    starts: Vec<Pointel>,
    /// β1 and the [`Joint`] of each dart.
    links: Vec<[u32; 2]>,
    /// The patch of each dart.
    patches: Vec<[u32; 2]>,
}

impl Strands {
    /// Starts a strand that will have these patches on its right and on its left.
    #[inline(always)]
    pub(super) fn start(&mut self, at: Pointel, patches: [u32; 2]) -> Tip {
        let strand = self.steps.len() as u32;
        if self.steps.len() == self.steps.capacity() {
            self.make_room();
        }
        self.steps.push(0);
        self.links.push([0; 2]);
        self.starts.push(at);
        self.patches.push(patches);
        Tip { steps: 1, strand }
    }

    /// Doubling would write the tables twice over. Untouched room takes no memory, and is only a help.
    #[cold]
    fn make_room(&mut self) {
        let more = (7 * self.steps.len()).clamp(64, 1 << 22);
        let _ = self.steps.try_reserve(more).and(self.links.try_reserve(more));
        let _ = self.starts.try_reserve(more).and(self.patches.try_reserve(more));
    }

    #[inline(always)]
    pub(super) fn extend(&mut self, tip: Tip, direction: Direction, count: u32) -> Tip {
        if count > 31 || tip.steps >> (63 - 2 * count) != 0 {
            return self.extend_beyond_word(tip, direction, count);
        }
        Tip { steps: tip.steps << (2 * count) | Packed::straight(direction, count).bits, ..tip }
    }

    #[cold]
    fn extend_beyond_word(&mut self, mut tip: Tip, direction: Direction, mut count: u32) -> Tip {
        loop {
            let taken = count.min(tip.steps.leading_zeros() / 2);
            tip.steps = tip.steps << (2 * taken) | Packed::straight(direction, taken).bits;
            count -= taken;
            if count == 0 {
                return tip;
            }
            let (full, arriving) = (tip.strand as usize, self.end(tip));
            let at = latest_first(self.steps[full]).lead(self.starts[full]);
            tip = self.start(at, self.patches[full]);
            self.sew([Some(arriving), None, Some(tip.backward_dart()), None], Joint::Within);
        }
    }

    /// Ends a strand, and gives its dart that arrives at the tip.
    #[inline(always)]
    pub(super) fn end(&mut self, tip: Tip) -> u32 {
        self.steps[tip.strand as usize] = tip.steps;
        tip.strand << 1
    }

    /// Sews the darts that arrive at a pointel from above, the left, below and the right, each to
    /// the dart that leaves by the sharpest right turn.
    #[inline(always)]
    pub(super) fn sew(&mut self, arriving: [Option<u32>; 4], joint: Joint) {
        let [up, left, down, right] = arriving;
        let mut previous = right.or(down).or(left).unwrap_or_default();
        let mut turn_into = |dart: Option<u32>| {
            if let Some(dart) = dart {
                self.links.as_flattened_mut()[previous as usize] = (dart ^ 1) | joint as u32;
                previous = dart;
            }
        };
        turn_into(up);
        turn_into(left);
        turn_into(down);
        turn_into(right);
    }

    pub(super) fn check_count(&self) -> Result<(), ExtractError> {
        check_limit("darts", 2 * self.steps.len() as u64, MOST_DARTS)
    }

    /// Joins the strands into edges, and gives each dart the region of its patch.
    pub(super) fn into_edges(
        self,
        region_of: impl Fn(u32) -> RegionId,
    ) -> Result<Edges, ExtractError> {
        let Self { steps: mut grown, mut starts, mut links, mut patches } = self;
        let (mut steps, mut edge) = (StepTable::with_capacity(grown.len()), 0);
        for earliest in 0..grown.len() {
            if grown[earliest] & JOINED != 0 {
                continue;
            }
            let link = |dart: u32| links.as_flattened()[dart as usize];
            // The even dart runs east or north along the edge's first linel.
            let goes_down = (grown[earliest] >> (grown[earliest].ilog2() - 2) & 1) as usize;
            let odd = (earliest << 1 | goes_down) as u32 ^ 1;
            let mut back = odd;
            while link(back) & VERTEX == 0 {
                back = link(back);
                if back == odd {
                    break;
                }
            }

            let first = back ^ 1;
            let start = starts[first as usize / 2];
            let tip = latest_first(grown[first as usize / 2]).lead(start);
            let mut dart = first;
            loop {
                let name = JOINED | (edge as u64) << 1 | u64::from(dart & 1);
                let strand = latest_first(std::mem::replace(&mut grown[dart as usize / 2], name));
                steps
                    .extend([strand.in_reverse_order(), strand.turned_around()][dart as usize % 2]);
                dart = link(dart);
                if dart & VERTEX != 0 || dart == first {
                    break;
                }
            }
            steps.end_curve();

            // Every strand up to this one is joined, so its entries are free.
            links[edge] = [dart, link(back)];
            starts[edge] = [start, tip][first as usize % 2];
            patches[edge] = [patches[earliest][goes_down], patches[earliest][1 - goes_down]];
            edge += 1;
        }

        starts.truncate(edge);
        links.truncate(edge);
        patches.truncate(edge);
        let rename = |link: u32| Side::new(grown[(link & !VERTEX) as usize / 2] as u32 ^ link & 1);
        Ok(Edges {
            next: links.into_flattened().into_iter().map(rename).collect(),
            regions: patches.into_iter().map(|sides| sides.map(&region_of)).collect(),
            curves: Curves::new(starts, steps)?,
        })
    }
}
