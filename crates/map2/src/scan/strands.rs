//! Strands: pieces of edges that grow at one end and fit a word.
//!
//! They form a 2-map of their own, in which strand `s` has the dart `2s` the way it grew and
//! `2s + 1` back. They are started in the order of their first linels, and an edge's first linel
//! always starts one, so joining them in order numbers the edges with no sorting.

use dartmap_regions::{ExtractError, RegionId, Side};

use crate::curves::{Curves, Packed, StepTable};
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
const UNNAMED: u32 = u32::MAX;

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

#[derive(Clone, Copy, Default)]
struct Strand {
    /// As in its last [`Tip`].
    steps: u64,
    links: [u32; 2],
}

impl Strand {
    /// The steps of the way it grew, last first.
    #[inline]
    fn latest_first(self) -> Packed {
        let len = self.steps.ilog2() / 2;
        Packed { bits: self.steps ^ 1 << (2 * len), len }
    }
}

/// The last two tables are apart so that they can become those of the edges in place.
#[derive(Default)]
pub(super) struct Strands {
    strands: Vec<Strand>,
    starts: Vec<Pointel>,
    /// The patch of each dart.
    patches: Vec<[u32; 2]>,
}

impl Strands {
    /// Starts a strand that will have these patches on its right and on its left.
    #[inline(always)]
    pub(super) fn start(&mut self, at: Pointel, patches: [u32; 2]) -> Tip {
        let strand = self.strands.len() as u32;
        self.strands.push(Strand::default());
        self.starts.push(at);
        self.patches.push(patches);
        Tip { steps: 1, strand }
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
            let at = self.strands[full].latest_first().lead(self.starts[full]);
            tip = self.start(at, self.patches[full]);
            self.sew([Some(arriving), None, Some(tip.backward_dart()), None], Joint::Within);
        }
    }

    /// Ends a strand, and gives its dart that arrives at the tip.
    #[inline(always)]
    pub(super) fn end(&mut self, tip: Tip) -> u32 {
        self.strands[tip.strand as usize].steps = tip.steps;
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
                self.strands[previous as usize / 2].links[previous as usize % 2] =
                    (dart ^ 1) | joint as u32;
                previous = dart;
            }
        };
        turn_into(up);
        turn_into(left);
        turn_into(down);
        turn_into(right);
    }

    pub(super) fn check_count(&self) -> Result<(), ExtractError> {
        let (needed, limit) = (2 * self.strands.len() as u64, MOST_DARTS);
        match needed <= limit {
            true => Ok(()),
            false => Err(ExtractError::TooMany { what: "darts", needed, limit }),
        }
    }

    /// Joins the strands into edges, and gives each dart the region of its patch.
    pub(super) fn into_edges(
        self,
        region_of: impl Fn(u32) -> RegionId,
    ) -> Result<Edges, ExtractError> {
        let Self { strands, mut starts, mut patches } = self;
        let link = |dart: u32| strands[dart as usize / 2].links[dart as usize % 2];
        // For each strand, the dart of the map that its even dart is a part of.
        let mut names = vec![UNNAMED; strands.len()];
        let mut steps = StepTable::with_capacity(strands.len());
        let mut next = Vec::with_capacity(2 * strands.len());
        for (earliest, strand) in strands.iter().enumerate() {
            if names[earliest] != UNNAMED {
                continue;
            }
            // The even dart runs east or north along the edge's first linel.
            let goes_down = (strand.steps >> (strand.steps.ilog2() - 2) & 1) as u32;
            let even = (earliest as u32) << 1 | goes_down;
            let mut back = even ^ 1;
            while link(back) & VERTEX == 0 {
                back = link(back);
                if back == even ^ 1 {
                    break;
                }
            }

            let (edge, first) = (next.len() / 2, back ^ 1);
            let mut dart = first;
            let after = loop {
                names[dart as usize / 2] = (edge as u32) << 1 | dart & 1;
                let grown = strands[dart as usize / 2].latest_first();
                let ways = [grown.in_reverse_order(), grown.turned_around()];
                steps.extend(ways[dart as usize % 2]);
                dart = link(dart);
                if dart & VERTEX != 0 || dart == first {
                    break dart;
                }
            };
            steps.end_curve();
            next.extend([after, link(back)]);

            let start = starts[first as usize / 2];
            starts[edge] = match first % 2 {
                0 => start,
                _ => strands[first as usize / 2].latest_first().lead(start),
            };
            let sides = patches[earliest];
            patches[edge] = [sides[goes_down as usize], sides[1 - goes_down as usize]];
        }

        starts.truncate(next.len() / 2);
        patches.truncate(next.len() / 2);
        let rename = |link: u32| Side::new(names[(link & !VERTEX) as usize / 2] ^ link & 1);
        Ok(Edges {
            next: next.into_iter().map(rename).collect(),
            regions: patches.into_iter().map(|sides| sides.map(&region_of)).collect(),
            curves: Curves::new(starts, steps)?,
        })
    }
}
