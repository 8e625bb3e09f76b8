//! Cuts a large frontier into slabs of slices, so that smoothing never holds all of it.
//!
//! A slab is relaxed with a margin on each side, which is then thrown away. Where it joins the slab
//! before, it keeps that one's vertices. That leaves a swell of some hundredths of a voxel.

use std::ops::Range;

/// A slab has at least this many surfels, and this many slices.
const LEAST_SURFELS: usize = 1 << 18;
const LEAST_SLICES: usize = 32;

/// In slices. What lies farther off hardly moves a vertex.
const MARGIN: usize = 6;

/// Ranges of a frontier's surfels, in scan order.
pub(super) struct Slab {
    /// With the margins.
    pub(super) all: Range<usize>,
    /// Those that it shapes for good, counted from the first of `all`.
    pub(super) core: Range<usize>,
    /// How many of those are in its last slice, if another slab follows.
    pub(super) seam: usize,
}

impl Slab {
    /// Takes the number of surfels, and the slice of each.
    pub(super) fn each(count: usize, slices: impl Iterator<Item = usize>) -> Vec<Self> {
        if count < 2 * LEAST_SURFELS {
            return vec![Self { all: 0..count, core: 0..count, seam: 0 }];
        }
        let mut last = None;
        let firsts = slices.enumerate().filter(|&(_, slice)| last.replace(slice) != Some(slice));
        let firsts: Vec<usize> = firsts.map(|(surfel, _)| surfel).collect();
        let start_of = |slice: usize| firsts.get(slice).copied().unwrap_or(count);

        let (mut slabs, mut from) = (Vec::new(), 0);
        while from < firsts.len() {
            let enough = firsts.partition_point(|&first| first < firsts[from] + LEAST_SURFELS);
            let to = enough.max(from + LEAST_SLICES);
            let all = start_of(from.saturating_sub(MARGIN))..start_of(to + MARGIN);
            let core = start_of(from) - all.start..start_of(to) - all.start;
            let seam = if to < firsts.len() { firsts[to] - firsts[to - 1] } else { 0 };
            slabs.push(Self { all, core, seam });
            from = to;
        }
        slabs
    }
}
