//! What a chunk adds to the Euler characteristic of each label, under the least connectivity.
//!
//! That is the label's pixels, less its pairs of neighbours, plus its squares, less its cubes. Each
//! counts in the chunk of its last pixel. Along x they cancel, but for one at the start of each
//! stretch that a label has in one row, in two neighbouring rows, or in a square of four.

use dartmap_regions::RegionId;

use super::chunk_runs::{ChunkRuns, own_region};
use crate::rows::for_each_row;

/// Where a label starts or ends along x, with its region from there on, or else region 0.
type Changes = Vec<(usize, RegionId)>;

/// For each of the chunk's regions from 0. Those of the margin have none.
pub(super) fn euler_characteristics(chunk: &ChunkRuns) -> Vec<i64> {
    let (image, mut characteristics) = (chunk.image(), vec![0; chunk.region_count() + 1]);
    let (&first_x, margin) = chunk.margin.split_last().unwrap_or((&0, &[]));
    // For each set of axes, what the row shares with all that lie just before it along those.
    let mut shared: Vec<Changes> = vec![Vec::new(); 1 << margin.len()];
    for_each_row(image.shape, |row| {
        if row.index.iter().zip(margin).any(|(at, margin)| at < margin) {
            return;
        }
        let axes_of = |set: usize| (0..margin.len()).filter(move |axis| set >> axis & 1 == 1);
        for set in (0..shared.len()).filter(|&set| axes_of(set).all(|axis| row.index[axis] > 0)) {
            let corner = row.number - axes_of(set).map(|axis| image.stride(axis)).sum::<usize>();
            let corner = image.runs.changes(corner).map(|(x, region)| (x, own_region(region)));
            let mut common = std::mem::take(&mut shared[set]);
            // A set's rows are its far corner, and those of the sets with one axis less.
            let mut smaller = axes_of(set).map(|axis| &shared[set ^ 1 << axis][..]);
            let first = smaller.next();
            intersect(
                corner,
                [first, smaller.next().or(first)].map(Option::unwrap_or_default),
                &mut common,
            );
            let sign = if set.count_ones() % 2 == 0 { 1 } else { -1 };
            for &(_, region) in common.iter().filter(|(x, _)| *x >= first_x) {
                characteristics[region.index()] += sign;
            }
            shared[set] = common;
        }
    });
    characteristics
}

/// Lists where a row has the same region as both others. An empty list agrees with any.
fn intersect(
    row: impl Iterator<Item = (usize, RegionId)>,
    mut others: [&[(usize, RegionId)]; 2],
    common: &mut Changes,
) {
    common.clear();
    let mut row = row.peekable();
    let (mut x, mut own, mut theirs) = (0, RegionId::INFINITE, [None; 2]);
    while x < usize::MAX {
        own = row.next_if(|change| change.0 == x).map_or(own, |change| change.1);
        let mut next = row.peek().map_or(usize::MAX, |change| change.0);
        for (changes, region) in others.iter_mut().zip(&mut theirs) {
            if let [(at, new), rest @ ..] = *changes
                && *at == x
            {
                (*changes, *region) = (rest, Some(*new));
            }
            next = changes.first().map_or(next, |change| next.min(change.0));
        }
        let agree = theirs.iter().flatten().all(|&region| region == own);
        let region = if agree { own } else { RegionId::INFINITE };
        if common.last().is_none_or(|last| last.1 != region) {
            common.push((x, region));
        }
        x = next;
    }
}
