//! The rows of a block that are already coded, and what they say about the next.
//!
//! A row is predicted from three *references*: the row above it, the row behind it, and the row
//! below that one.

use super::tiling::{Block, LONGEST_SIDE};

/// The bits of a pixel whose label differs from that of the one before it along x, y and z. They
/// are spaced so that those of three pixels fit in one byte.
const ACROSS_X: u8 = 1;
const ACROSS_Y: u8 = 1 << 3;
const ACROSS_Z: u8 = 1 << 6;

/// The runs of a block's rows end to end, after that of the blank row that stands before them.
pub(super) struct BlockRuns {
    /// Counted from the block's left side.
    ends: Vec<u16>,
    /// In two's complement.
    labels: Vec<u64>,
}

impl BlockRuns {
    /// The end and the label of each run of the block.
    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = (&u16, &u64)> {
        self.ends[1..].iter().zip(&self.labels[1..])
    }
}

pub(super) struct Rows {
    /// It has room for another row.
    runs: BlockRuns,
    run_count: usize,
    width: usize,
    height: usize,
    /// Of the next row.
    z: usize,
    y: usize,
    /// The first run of the latest row at each y. A block of one slice keeps only one row.
    first_runs: Vec<usize>,
    /// The facets before each pixel of those rows.
    facets: Vec<u8>,
    /// Those of the references together, from x = -1.
    around: Box<[u8; LONGEST_SIDE + 4]>,
}

impl Rows {
    pub(super) fn new(block: &Block) -> Self {
        let (width, height) = (block.xs.len(), block.ys.len());
        let kept = if block.zs.len() == 1 { 1 } else { height };
        let runs = BlockRuns { ends: vec![width as u16], labels: vec![0] };
        let (first_runs, facets) = (vec![0; kept], vec![0; kept * width]);
        let around = Box::new([0; _]);
        Self { runs, run_count: 1, width, height, z: 0, y: 0, first_runs, facets, around }
    }

    #[inline(always)]
    pub(super) fn open_next(&mut self) -> OpenRow<'_> {
        let (own, references) = self.next_places();
        let [above, behind, below] = references.map(|y| &self.facets[y * self.width..]);
        let pixels = above.iter().zip(behind).zip(below).zip(&mut self.around[1..=self.width]);
        for (((above, behind), below), around) in pixels {
            *around = above | behind << 1 | below << 2;
        }
        let references = references.map(|y| self.first_runs[y]);
        self.first_runs[own] = self.run_count;
        (self.z, self.y) =
            if self.y + 1 == self.height { (self.z + 1, 0) } else { (self.z, self.y + 1) };

        let room = self.run_count + self.width;
        if self.runs.ends.len() < room {
            self.runs.ends.resize(room + LONGEST_SIDE, 0);
            self.runs.labels.resize(room + LONGEST_SIDE, 0);
        }
        let facets = &mut self.facets[own * self.width..][..self.width];
        facets.fill(0);
        let (ends, labels) = (&mut self.runs.ends[..room], &mut self.runs.labels[..room]);
        let (run_count, around) = (&mut self.run_count, &*self.around);
        OpenRow { ends, labels, run_count, references, facets, around }
    }

    /// Where the next row is to be kept, and where its references are. For one that the block
    /// lacks, its neighbour in the list stands in.
    fn next_places(&self) -> (usize, [usize; 3]) {
        let (y, above) = (self.y, self.y.saturating_sub(1));
        if self.first_runs.len() == 1 {
            (0, [0; 3])
        } else if self.z == 0 {
            (y, [above; 3])
        } else {
            (y, [above, y, (y + 1).min(self.height - 1)])
        }
    }

    pub(super) fn into_runs(mut self) -> BlockRuns {
        self.runs.ends.truncate(self.run_count);
        self.runs.labels.truncate(self.run_count);
        self.runs
    }
}

/// The row that is being coded, with a place in each of its references.
pub(super) struct OpenRow<'a> {
    ends: &'a mut [u16],
    labels: &'a mut [u64],
    run_count: &'a mut usize,
    /// The run of each at the pixel in hand.
    references: [usize; 3],
    facets: &'a mut [u8],
    around: &'a [u8; LONGEST_SIDE + 4],
}

impl OpenRow<'_> {
    #[inline(always)]
    pub(super) fn width(&self) -> usize {
        self.facets.len().min(LONGEST_SIDE)
    }

    /// Moves to a new pixel, no further than [`next_change`](Self::next_change), and gives the
    /// references' labels there.
    #[inline(always)]
    pub(super) fn move_to(&mut self, x: usize) -> [u64; 3] {
        let changes = self.facets_around(x).across_x();
        for (reference, run) in self.references.iter_mut().enumerate() {
            *run += changes >> reference & 1;
        }
        self.reference_labels()
    }

    #[inline(always)]
    pub(super) fn reference_labels(&self) -> [u64; 3] {
        let [above, behind, below] = self.references;
        [self.labels[above], self.labels[behind], self.labels[below]]
    }

    /// The next x at which a reference changes, or else the width.
    #[inline(always)]
    pub(super) fn next_change(&self) -> usize {
        let [above, behind, below] = self.references;
        self.ends[above].min(self.ends[behind]).min(self.ends[below]).into()
    }

    /// The label that starts at [`next_change`](Self::next_change), in the first reference that
    /// changes there.
    #[inline(always)]
    pub(super) fn upcoming_label(&self) -> Option<u64> {
        let changes = self.facets_around(self.next_change()).across_x();
        let references = self.references;
        references.get(changes.trailing_zeros() as usize).map(|run| self.labels[run + 1])
    }

    #[inline(always)]
    pub(super) fn facets_around(&self, x: usize) -> Facets {
        Facets(u32::from_le_bytes(self.around[x..x + 4].try_into().expect("it has four bytes")))
    }

    /// Notes whether a run starts at a pixel, and which references differ from it.
    #[inline(always)]
    pub(super) fn set_facets(&mut self, x: usize, starts_run: bool, differing: Differing) {
        const OF_DIFFERING: [u8; 4] = [0, ACROSS_Y, ACROSS_Z, ACROSS_Y | ACROSS_Z];
        self.facets[x] = OF_DIFFERING[differing.bits() % 4] + u8::from(starts_run) * ACROSS_X;
    }

    #[inline(always)]
    pub(super) fn push_run(&mut self, end: usize, label: u64) {
        let run = *self.run_count;
        (self.labels[run], self.ends[run]) = (label, end as u16);
        *self.run_count = run + 1;
    }
}

/// Which of the references differ from a label, in a bit each.
#[derive(Clone, Copy)]
pub(super) struct Differing(usize);

impl Differing {
    #[inline(always)]
    pub(super) fn new([above, behind, below]: [u64; 3], label: u64) -> Self {
        let bit = |reference| usize::from(reference != label);
        Self(bit(above) + 2 * bit(behind) + 4 * bit(below))
    }

    #[inline(always)]
    pub(super) fn bits(self) -> usize {
        self.0
    }

    #[inline(always)]
    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub(super) fn has_above(self) -> bool {
        self.0 & 1 == 1
    }
}

/// The facets of the references at x - 1, x and x + 1, in a byte each. Those across x are its three
/// low bits.
#[derive(Clone, Copy)]
pub(super) struct Facets(u32);

impl Facets {
    /// The 8 at x.
    #[inline(always)]
    pub(super) fn here(self) -> usize {
        (self.0 >> 8 & 0xFF) as usize
    }

    /// The 3 across x at x.
    #[inline(always)]
    pub(super) fn across_x(self) -> usize {
        self.here() & 7
    }

    /// The 8 at x, and the 3 across x on either side.
    #[inline(always)]
    pub(super) fn near(self) -> usize {
        (self.0 >> 8 & 0x7FF | (self.0 & 7) << 11) as usize
    }
}
