//! Finds a band's corners in rows of bit planes.

use dartmap_interpixel::plumbing::ones;
use dartmap_regions::ExtractError;

use super::band::{Band, BandScanner};
use super::corners::{Corner, CornerId, DOWN, LEFT, RIGHT, UP};
use crate::{Direction, Pointel};

/// The linels around a row of pointels. Bit `x + 1` of each plane is that linel of pointel `x`.
#[derive(Clone, Copy)]
pub(crate) struct LinelRow<'a> {
    pub(crate) y: u32,
    pub(crate) up: &'a [u64],
    pub(crate) down: &'a [u64],
    pub(crate) right: &'a [u64],
}

impl LinelRow<'_> {
    /// One word of the linels in each direction.
    #[inline(always)]
    pub(crate) fn word(self, word: usize) -> [u64; 4] {
        let left =
            self.right[word] << 1 | word.checked_sub(1).map_or(0, |word| self.right[word] >> 63);
        [self.right[word], self.down[word], left, self.up[word]]
    }

    #[inline(always)]
    pub(crate) fn pointel(self, bit: usize) -> Pointel {
        Pointel::new(bit as u32 - 1, self.y)
    }

    /// How many darts of a level start in the row, closed edges at level 3 aside.
    pub(crate) fn dart_count(self, level: usize) -> u64 {
        let in_word = |word: usize| {
            let linels @ [right, down, left, up] = self.word(word);
            let vertices = match level {
                1 => u64::MAX,
                2 => (up | down) & (left | right),
                _ => (up & down & (left | right)) | (left & right & (up | down)),
            };
            linels.map(|plane| u64::from((plane & vertices).count_ones())).into_iter().sum::<u64>()
        };
        (0..self.up.len()).map(in_word).sum()
    }
}

/// Takes the rows of one band after another.
pub(crate) struct PlaneScanner {
    scanner: BandScanner,
    keeps_straight_pointels: bool,
    /// For each bit of a row, the last corner in its column. Empty before a band's first row.
    columns: Vec<CornerId>,
}

impl PlaneScanner {
    pub(crate) fn new(level: usize) -> Self {
        Self {
            scanner: BandScanner::new(level),
            keeps_straight_pointels: level == 1,
            columns: Vec::new(),
        }
    }

    pub(crate) fn row(&mut self, row: LinelRow<'_>) {
        let corners = &mut self.scanner.corners;
        if self.columns.is_empty() {
            self.columns.resize(64 * row.up.len(), CornerId::NONE);
            for bit in ones(row.up) {
                self.columns[bit] = corners.push_top_stub(row.pointel(bit).step(Direction::North));
            }
        }
        let straight = if self.keeps_straight_pointels { u64::MAX } else { 0 };
        let mut wall = CornerId::NONE;
        for (word, columns) in self.columns.as_chunks_mut::<64>().0.iter_mut().enumerate() {
            if row.up[word] | row.down[word] | row.right[word] & straight == 0 {
                continue;
            }
            let [right, down, left, up] = row.word(word);
            let mut pending = (up | down) & (left | right) | (down | right) & straight;
            let last_wall = |columns: &[CornerId; 64], downs: u64| {
                std::hint::select_unpredictable(
                    downs == 0,
                    wall,
                    columns[(downs | 1).ilog2() as usize],
                )
            };
            corners.add_some(|number| {
                let bit = std::num::NonZero::new(pending)?.trailing_zeros() as usize;
                let wall = last_wall(columns, down & !pending & (pending - 1));
                pending &= pending - 1;
                let has = |plane: u64, linel: u8| (plane >> bit & 1) as u8 * linel;
                let linels = has(right, RIGHT) | has(down, DOWN) | has(left, LEFT) | has(up, UP);
                let above = std::mem::replace(&mut columns[bit], number);
                Some(Corner::new(row.pointel(64 * word + bit), linels, above, wall))
            });
            wall = last_wall(columns, down);
        }
    }

    /// Ends the band after its `last` row. `label` gives the bits of a pixel's label.
    pub(crate) fn finish(
        &mut self,
        last: LinelRow<'_>,
        label: &mut dyn FnMut(Pointel) -> u64,
    ) -> Result<Band, ExtractError> {
        for bit in ones(last.down) {
            let stub = last.pointel(bit).step(Direction::South);
            self.scanner.corners.push_bottom_stub(stub, self.columns[bit]);
        }
        self.columns.clear();
        self.scanner.finish(label)
    }
}
