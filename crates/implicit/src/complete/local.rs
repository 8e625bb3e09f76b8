//! The reduction of the grid around one pointel.
//!
//! Every α but α0 keeps a dart at its pointel. So which cells stay there, and β1 to βn, depend only
//! on which of the facets there are boundary. That is the pointel's *code*.

use super::star::{Axes, Cell, Star, all_axes};

/// What the reduction does with a cell of the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fate {
    /// It lies inside a cell that is two or more dimensions higher.
    Inner,
    /// It is removed, which joins these two cells of the next dimension, the lesser first.
    Joins([Cell; 2]),
    /// It is part of a cell of its own dimension.
    Kept,
}

/// The fate of each cell at a pointel, and β1 to βn of the darts there.
pub(super) struct LocalReduction<'s> {
    star: &'s Star,
    fates: Vec<Fate>,
    /// βi, for the darts whose cells from dimension i up are kept.
    betas: Vec<Vec<u32>>,
}

impl<'s> LocalReduction<'s> {
    /// Bit `k` of `code` says whether the facet `star.facets[k]` is boundary.
    pub fn new(star: &'s Star, code: &[u64]) -> Self {
        let n = star.dimension();
        let mut darts: Vec<u32> = (0..star.tables.darts_per_pixel()).collect();
        let mut betas = vec![Vec::new(); n + 1];
        betas[n] = darts.iter().map(|&dart| star.tables.alpha(n, dart)).collect();
        let mut reduction = Self { star, fates: vec![Fate::Inner; 1 << (2 * n)], betas };

        reduction.judge_facets(code);
        for i in (1..n).rev() {
            darts.retain(|&dart| reduction.is_kept(star.cell(i, dart)));
            reduction.bypass_removed(i, &darts);
            reduction.judge(i - 1, &darts);
        }
        reduction
    }

    pub fn fate(&self, cell: Cell) -> Fate {
        self.fates[cell.index(self.star.dimension())]
    }

    pub fn is_kept(&self, cell: Cell) -> bool {
        self.fate(cell) == Fate::Kept
    }

    /// The darts around an owned cell, and their links.
    pub fn link(&self, span: Axes) -> Link {
        let (star, n, i) = (self.star, self.star.dimension(), span.count_ones() as usize);
        let axis = |j: usize, dart: u32| star.cell(j, dart).span ^ star.cell(j - 1, dart).span;
        let is_around = |&dart: &u32| {
            // One flag of the cell stands for all: that which takes its axes in rising order.
            star.cell(i, dart) == Cell::owned(span)
                && (1..i).all(|j| axis(j, dart) < axis(j + 1, dart))
                && (i + 1..n).all(|j| self.is_kept(star.cell(j, dart)))
        };
        let key = |dart: u32| (star.cell(1, dart).direction(), dart);
        let mut darts: Vec<_> =
            (0..star.tables.darts_per_pixel()).filter(is_around).map(key).collect();
        darts.sort_unstable();

        let entries = || darts.iter().flat_map(|&(_, dart)| (i + 1..=n).map(move |j| (j, dart)));
        let mut cells: Vec<Cell> = entries().map(|(j, dart)| star.cell(j, dart)).collect();
        cells.sort_unstable();
        cells.dedup();
        cells.shrink_to_fit();
        let entry = |(j, dart): (usize, u32)| LinkEntry {
            beta: darts.partition_point(|&other| other < key(self.betas[j][dart as usize])) as u32,
            cell: cells.partition_point(|&other| other < star.cell(j, dart)) as u32,
        };
        let start = |direction| darts.partition_point(|&(other, _)| other < direction) as u32;
        let (entries, starts) = (entries().map(entry).collect(), (0..=2 * n).map(start).collect());
        Link { width: n - i, entries, starts, cells }
    }

    fn set_fate(&mut self, cell: Cell, fate: Fate) {
        self.fates[cell.index(self.star.dimension())] = fate;
    }

    fn judge_facets(&mut self, code: &[u64]) {
        let all = all_axes(self.star.dimension());
        for (k, &[before, after]) in self.star.facets.iter().enumerate() {
            let pixels = [after, before].map(|back| Cell { span: all, back });
            let is_boundary = code[k / 64] >> (k % 64) & 1 == 1;
            let facet = Cell { span: all ^ before ^ after, back: after };
            self.set_fate(facet, if is_boundary { Fate::Kept } else { Fate::Joins(pixels) });
            pixels.into_iter().for_each(|pixel| self.set_fate(pixel, Fate::Kept));
        }
    }

    /// An i-cell is removed if it passes the paper's test Rᵢ and lies between two distinct cells.
    fn judge(&mut self, i: usize, darts: &[u32]) {
        for &dart in darts {
            let beta = |j: usize, dart: u32| self.betas[j][dart as usize];
            let across = beta(i + 1, dart);
            let commutes = beta(i + 2, across) == beta(i + 1, beta(i + 2, dart));
            let [a, b] = [dart, across].map(|dart| self.star.cell(i + 1, dart));
            let (cell, joins) = (self.star.cell(i, dart), Fate::Joins([a.min(b), a.max(b)]));
            let is_removed = commutes && a != b && [Fate::Inner, joins].contains(&self.fate(cell));
            self.set_fate(cell, if is_removed { joins } else { Fate::Kept });
        }
    }

    /// Finds βi. Each search runs along a cycle that holds its own kept dart, so it ends.
    fn bypass_removed(&mut self, i: usize, darts: &[u32]) {
        let tables = self.star.tables;
        let mut beta = vec![0; tables.darts_per_pixel() as usize];
        for &dart in darts {
            let mut next = tables.alpha(i, dart);
            while !self.is_kept(self.star.cell(i, next)) {
                next = tables.alpha(i, self.betas[i + 1][next as usize]);
            }
            beta[dart as usize] = next;
        }
        self.betas[i] = beta;
    }
}

/// The darts around an i-cell of the grid, numbered from 0, with βj and the j-cell for `j > i`.
///
/// Around a pointel, the darts of each linel are together, and in the same order at both its ends.
pub(super) struct Link {
    width: usize,
    entries: Vec<LinkEntry>,
    /// The first dart on the linel in each direction, and then the number of darts.
    starts: Vec<u32>,
    /// The cells that the darts lie on.
    pub cells: Vec<Cell>,
}

#[derive(Clone, Copy)]
pub(super) struct LinkEntry {
    pub beta: u32,
    /// A place in [`Link::cells`].
    pub cell: u32,
}

impl Link {
    pub fn dart_count(&self) -> usize {
        self.entries.len() / self.width
    }

    /// A dart's entries, for `j` from `i + 1` to n.
    #[inline]
    pub fn entries(&self, dart: u32) -> &[LinkEntry] {
        &self.entries[dart as usize * self.width..][..self.width]
    }

    /// The darts on the linel in a [direction](Cell::direction).
    #[inline]
    pub fn darts_towards(&self, direction: usize) -> std::ops::Range<u32> {
        self.starts[direction]..self.starts[direction + 1]
    }
}
