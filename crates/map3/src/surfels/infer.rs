//! Finds all the surfels of a row of pointels from those that are stored.

use dartmap_regions::Side;
use dartmap_regions::watch::checkpoint;

use super::rows::RowReader;
use crate::grid::{X, Y, Z};

/// After every x.
const END: u32 = u32::MAX;
const NO_MORE: (u32, Side) = (END, Side::new(0));

/// Some consecutive rows of one table, unpacked.
#[derive(Default)]
pub(super) struct UnpackedRows {
    /// Each surfel's x and far side. [`NO_MORE`] follows each row.
    surfels: Vec<(u32, Side)>,
    starts: Vec<usize>,
}

impl UnpackedRows {
    /// Replaces the rows. One before the first slice or row is `None`, and is empty.
    pub(super) fn read(
        &mut self,
        reader: &mut RowReader<'_>,
        rows: impl IntoIterator<Item = Option<[usize; 2]>>,
    ) {
        checkpoint();
        self.surfels.clear();
        self.starts.clear();
        for row in rows {
            self.starts.push(self.surfels.len());
            if let Some(row) = row {
                reader.read(row, |x, side| self.surfels.push((x as u32, side)));
            }
            self.surfels.push(NO_MORE);
        }
    }

    #[inline]
    pub(super) fn row(&self, row: usize) -> StoredRow<'_> {
        let mut rest = self.surfels[self.starts[row]..].iter();
        StoredRow { next: rest.next().copied().unwrap_or(NO_MORE), rest }
    }
}

/// What is left of one unpacked row.
pub(super) struct StoredRow<'a> {
    next: (u32, Side),
    rest: std::slice::Iter<'a, (u32, Side)>,
}

impl StoredRow<'_> {
    #[inline(always)]
    fn next_x(&self) -> u32 {
        self.next.0
    }

    #[inline(always)]
    fn take_at(&mut self, x: u32) -> Option<Side> {
        let (next_x, side) = self.next;
        (next_x == x).then(|| {
            self.next = self.rest.next().copied().unwrap_or(NO_MORE);
            side
        })
    }
}

/// The stored surfels from which those of one row of pointels follow.
pub(super) struct Neighbourhood<'a> {
    /// The row's own, for each axis.
    pub(super) own: [StoredRow<'a>; 3],
    /// Those across x of the rows before it along z and along y.
    pub(super) before: [StoredRow<'a>; 2],
}

impl Neighbourhood<'_> {
    /// Gives the x, axis and far side of each surfel of the row, in scan order.
    #[inline(always)]
    pub(super) fn infer(self, mut each: impl FnMut(usize, usize, Side)) {
        let Self { own: [mut anchors_z, mut anchors_y, mut own], before: [mut behind, mut above] } =
            self;
        // The far sides across z and y stay the same from one stored surfel to the next.
        let (mut x, mut across_z, mut across_y) = (0, None::<Side>, None::<Side>);
        loop {
            let next = own.next_x().min(behind.next_x()).min(above.next_x());
            let next = next.min(anchors_z.next_x()).min(anchors_y.next_x());
            if next == END {
                return;
            }
            if across_z.is_some() || across_y.is_some() {
                for x in x + 1..next {
                    across_z.inspect(|&side| each(x as usize, Z, side));
                    across_y.inspect(|&side| each(x as usize, Y, side));
                }
            }
            x = next;
            let across_x = own.take_at(x);
            across_z = anchors_z.take_at(x).or(after_linel(across_z, across_x, behind.take_at(x)));
            across_y = anchors_y.take_at(x).or(after_linel(across_y, across_x, above.take_at(x)));
            across_z.inspect(|&side| each(x as usize, Z, side));
            across_y.inspect(|&side| each(x as usize, Y, side));
            across_x.inspect(|&side| each(x as usize, X, side));
        }
    }
}

/// The far side of the surfel that follows a linel along x, unless that is an anchor. It takes the
/// linel's other three: the one before it, and those across x of the rows after and before it.
#[inline(always)]
fn after_linel(previous: Option<Side>, after: Option<Side>, before: Option<Side>) -> Option<Side> {
    match (previous, after, before) {
        (Some(side), None, None) | (None, Some(side), None) => Some(side),
        (None, None, Some(side)) => Some(side.opposite()),
        _ => None,
    }
}
