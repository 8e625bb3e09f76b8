//! The precode scan: Algorithm 2 of the 2004 paper, for levels 1 to 3.
//!
//! The window `a b / c d` visits the boundary's pointels in scan order. Its precode is read off
//! the four linels around the pointel, and each precode has a handler: `l1` to `l4` make a vertex,
//! `f1` and `f2` carry an edge straight on from level 2, and `t1` to `t4` carry it round a corner
//! at level 3. Time is linear in the boundary, plus a word for every 64 pixels.
//!
//! The paper sews a border of free darts and removes cells as it goes. Here an edge under way is
//! one or more [`strands`], which are joined at the end, so that no dart is ever deleted.

mod strands;

use dartmap_interpixel::{Label, SampleType};
use dartmap_regions::building::inconsistent;
use dartmap_regions::containers::UnionFind;
use dartmap_regions::model::Labels;
use dartmap_regions::{ExtractError, ExtractOptions, RegionId};

use crate::Direction::{East, South, West};
use crate::{Map2, Pointel};
use strands::{Joint, Strands, Tip};

/// The linels around a pointel, as the bits of a precode.
pub(crate) const UP: u8 = 1;
pub(crate) const LEFT: u8 = 2;
pub(crate) const DOWN: u8 = 4;
pub(crate) const RIGHT: u8 = 8;

const F1: u8 = LEFT | RIGHT;
const F2: u8 = UP | DOWN;
const T1: u8 = DOWN | RIGHT;
const T2: u8 = LEFT | DOWN;
const T3: u8 = LEFT | UP;
const T4: u8 = UP | RIGHT;

pub(crate) use strands::MOST_DARTS;

/// Gives a number that stands for the label of pixel x of the current row.
pub(crate) type LabelAt<'a> = &'a dyn Fn(usize) -> u64;

/// One word of the linels to the left of a row's pointels, from those to their right.
#[inline(always)]
pub(crate) fn left_linels(right: &[u64], word: usize) -> u64 {
    right[word] << 1 | word.checked_sub(1).map_or(0, |word| right[word] >> 63)
}

/// How many darts start in a row of pointels, closed edges at level 3 aside.
pub(crate) fn darts_in_row(level: usize, [up, down, right]: [&[u64]; 3]) -> u64 {
    let in_word = |word: usize| {
        let linels @ [up, left, down, right] =
            [up[word], left_linels(right, word), down[word], right[word]];
        let vertices = match level {
            1 => u64::MAX,
            2 => (up | down) & (left | right),
            _ => (up & down & (left | right)) | (left & right & (up | down)),
        };
        linels.map(|plane| u64::from((plane & vertices).count_ones())).into_iter().sum::<u64>()
    };
    (0..up.len()).map(in_word).sum()
}

/// A strand that crosses a row of pixels, and the patch to its east.
#[derive(Clone, Copy)]
struct Crossing {
    tip: Tip,
    east: u32,
}

/// A scan under way. A *patch* is a part of a region, until the scan sees where the parts meet.
pub(crate) struct Scan<const LEVEL: usize> {
    strands: Strands,
    patches: UnionFind,
    patch_labels: Vec<u64>,
    /// The crossings of the row above, of which `passed` lie left of the window.
    above: Vec<Crossing>,
    passed: usize,
    below: Vec<Crossing>,
    /// The strand along the row of pointels, and the x up to which it has its steps.
    along: (Tip, u32),
    /// The patches of the window's pixels `a` and `c`.
    a: u32,
    c: u32,
}

impl<const LEVEL: usize> Scan<LEVEL> {
    pub(crate) fn new() -> Self {
        Self {
            strands: Strands::default(),
            patches: UnionFind::new(1),
            patch_labels: vec![0],
            above: Vec::new(),
            passed: 0,
            below: Vec::new(),
            along: Default::default(),
            a: 0,
            c: 0,
        }
    }

    /// Scans the row of pointels `y`. Bit `x + 1` of each plane is that linel of pointel `x`.
    pub(crate) fn row(
        &mut self,
        y: u32,
        [up, down, right]: [&[u64]; 3],
        label: LabelAt<'_>,
    ) -> Result<(), ExtractError> {
        for (word, (&up, &down)) in up.iter().zip(down).enumerate() {
            // From level 2, `f1` has nothing to do, and every other precode has a vertical linel.
            let mut pending = up | down | if LEVEL == 1 { right[word] } else { 0 };
            if pending == 0 {
                continue;
            }
            let (left, right) = (left_linels(right, word), right[word]);
            let x_of = |bit: u32| 64 * word as u32 + bit - 1;
            while pending != 0 {
                let bit = pending.trailing_zeros();
                pending &= pending - 1;
                let has = |plane: u64, linel: u8| (plane >> bit & 1) as u8 * linel;
                let linels = has(up, UP) | has(left, LEFT) | has(down, DOWN) | has(right, RIGHT);
                let following = pending & pending.wrapping_neg();
                if LEVEL == 3 && (linels == T1) & (following & !(down | right) != 0) {
                    self.t1_then_t3(following.trailing_zeros() - bit);
                    pending ^= following;
                } else {
                    self.visit(Pointel::new(x_of(bit), y), linels, label);
                }
            }
        }
        self.end_row()
    }

    /// Handles one pointel of the boundary. From level 2, those of `f1` may be left out.
    #[inline(always)]
    pub(crate) fn visit(&mut self, at: Pointel, linels: u8, label: LabelAt<'_>) {
        match linels {
            F1 if LEVEL >= 2 => self.f1(),
            F2 if LEVEL >= 2 => self.f2(),
            T1 if LEVEL == 3 => self.t1(at, label),
            T2 if LEVEL == 3 => self.t2(at),
            T3 if LEVEL == 3 => self.t3(at),
            T4 if LEVEL == 3 => self.t4(at),
            _ => match linels & (DOWN | RIGHT) {
                0 => self.l1(at, linels),
                RIGHT => self.l2(at, linels),
                DOWN => self.l3(at, linels),
                _ => self.l4(at, linels, label),
            },
        }
    }

    pub(crate) fn end_row(&mut self) -> Result<(), ExtractError> {
        std::mem::swap(&mut self.above, &mut self.below);
        self.below.clear();
        (self.passed, self.a, self.c) = (0, 0, 0);
        self.strands.check_count()
    }

    /// Numbers the regions and the edges. `label_of` reads what a [`LabelAt`] gave.
    pub(crate) fn finish(
        self,
        shape: [usize; 2],
        sample_type: SampleType,
        label_of: impl Fn(u64) -> Label + Clone,
        options: &ExtractOptions,
    ) -> Result<Map2, ExtractError> {
        let (region_of, count) = self.patches.into_sets();
        let mut labels = self.patch_labels;
        for (patch, &region) in region_of.iter().enumerate() {
            labels[region as usize] = labels[patch];
        }
        let labels = labels[1..count as usize].iter().copied().map(label_of);
        let labels = Labels::new(sample_type, labels)
            .ok_or_else(|| inconsistent("no sample type holds every label"))?;
        let edges = self.strands.into_edges(|patch| RegionId::new(region_of[patch as usize]))?;
        Ok(Map2::assemble(LEVEL, shape, labels, edges, options))
    }

    /// `d = c = b`: a vertex at which two edges end.
    #[inline(always)]
    fn l1(&mut self, at: Pointel, linels: u8) {
        let [up, left] = self.end_edges(at, linels);
        self.patches.union(self.a, self.c);
        self.strands.sew([up, left, None, None], Joint::Vertex);
    }

    /// `d = c`, `d ≠ b`: a vertex from which an edge leaves to the right.
    #[inline(always)]
    fn l2(&mut self, at: Pointel, linels: u8) {
        let [up, left] = self.end_edges(at, linels);
        let right = self.start_right(at, self.c);
        self.strands.sew([up, left, None, Some(right)], Joint::Vertex);
    }

    /// `d ≠ c`, `d = b`: a vertex from which an edge leaves downwards.
    #[inline(always)]
    fn l3(&mut self, at: Pointel, linels: u8) {
        let [up, left] = self.end_edges(at, linels);
        let down = self.start_down(at, self.a);
        self.strands.sew([up, left, Some(down), None], Joint::Vertex);
    }

    /// `d ≠ c`, `d ≠ b`: a vertex from which two edges leave, with a new patch between them.
    #[inline(always)]
    fn l4(&mut self, at: Pointel, linels: u8, label: LabelAt<'_>) {
        let [up, left] = self.end_edges(at, linels);
        let [down, right] = self.start_patch(at, label);
        self.strands.sew([up, left, Some(down), Some(right)], Joint::Vertex);
    }

    /// `a = b`, `c = d`: the edge runs on, and gets its steps when it next turns or ends.
    #[inline(always)]
    fn f1(&mut self) {}

    /// `a = c`, `b = d`: the edge runs on downwards.
    #[inline(always)]
    fn f2(&mut self) {
        let tip = self.take_up();
        self.go_down(tip, self.a);
    }

    /// `a = b = c`: the top of an edge, which grows both ways from here.
    #[inline(always)]
    fn t1(&mut self, at: Pointel, label: LabelAt<'_>) {
        let [down, right] = self.start_patch(at, label);
        self.strands.sew([None, None, Some(down), Some(right)], Joint::Within);
    }

    /// `a = b = d`: the edge from the left turns downwards.
    #[inline(always)]
    fn t2(&mut self, at: Pointel) {
        let tip = self.take_left(at);
        self.go_down(tip, self.a);
    }

    /// `b = c = d`: two strands of an edge meet, and so do the patches beside them.
    #[inline(always)]
    fn t3(&mut self, at: Pointel) {
        let [up, left] = self.end_edges(at, T3);
        self.patches.union(self.a, self.c);
        self.strands.sew([up, left, None, None], Joint::Within);
    }

    /// `a = c = d`: the edge from above turns to the right.
    #[inline(always)]
    fn t4(&mut self, at: Pointel) {
        self.along = (self.take_up(), at.x);
    }

    /// A stair down to the left, which is common, needs neither the strands nor the patch of `t1`.
    #[inline(always)]
    fn t1_then_t3(&mut self, distance: u32) {
        let tip = self.take_up();
        let tip = self.strands.extend(tip, West, distance);
        self.go_down(tip, self.a);
    }

    /// Passes the linel above the pointel, after which `a` is the patch of pixel `b`.
    #[inline(always)]
    fn take_up(&mut self) -> Tip {
        let Crossing { tip, east } = self.above[self.passed];
        self.passed += 1;
        self.a = east;
        tip
    }

    #[inline(always)]
    fn take_left(&mut self, at: Pointel) -> Tip {
        let (tip, since) = self.along;
        self.strands.extend(tip, East, at.x - since)
    }

    /// Passes the linel below the pointel, after which `c` is the patch `d`.
    #[inline(always)]
    fn go_down(&mut self, tip: Tip, d: u32) {
        let tip = self.strands.extend(tip, South, 1);
        self.below.push(Crossing { tip, east: d });
        self.c = d;
    }

    /// Ends the strands from above and from the left, and gives their darts that arrive here.
    #[inline(always)]
    fn end_edges(&mut self, at: Pointel, linels: u8) -> [Option<u32>; 2] {
        let up = (linels & UP != 0).then(|| {
            let tip = self.take_up();
            self.strands.end(tip)
        });
        let left = (linels & LEFT != 0).then(|| {
            let tip = self.take_left(at);
            self.strands.end(tip)
        });
        [up, left]
    }

    /// Starts two strands around a new patch. The right one is first, as its linel is.
    #[inline(always)]
    fn start_patch(&mut self, at: Pointel, label: LabelAt<'_>) -> [u32; 2] {
        self.patch_labels.push(label(at.x as usize));
        let d = self.patches.push();
        let right = self.start_right(at, d);
        [self.start_down(at, d), right]
    }

    /// Starts a strand, and gives its dart that arrives here.
    #[inline(always)]
    fn start_right(&mut self, at: Pointel, d: u32) -> u32 {
        let tip = self.strands.start(at, [d, self.a]);
        self.along = (tip, at.x);
        tip.backward_dart()
    }

    #[inline(always)]
    fn start_down(&mut self, at: Pointel, d: u32) -> u32 {
        let tip = self.strands.start(at, [self.c, d]);
        self.go_down(tip, d);
        tip.backward_dart()
    }
}
