//! Walks the rows of an image, and lays two of them side by side.

use std::ops::Range;

use dartmap_regions::RegionId;
use dartmap_regions::model::Runs;

/// A row: what has one index on every axis but x.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    /// Its place in scan order.
    pub(crate) number: usize,
    /// Its index on each axis but x.
    pub(crate) index: &'a [usize],
}

/// Visits the rows of an image in scan order, until one visit fails.
pub(crate) fn try_for_each_row<E>(
    shape: &[usize],
    mut visit: impl FnMut(Row<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let Some((_, across)) = shape.split_last().filter(|_| !shape.contains(&0)) else {
        return Ok(());
    };
    let mut index = vec![0; across.len()];
    for number in 0..across.iter().product() {
        visit(Row { number, index: &index })?;
        for (at, &length) in index.iter_mut().zip(across).rev() {
            *at = if *at + 1 == length { 0 } else { *at + 1 };
            if *at > 0 {
                break;
            }
        }
    }
    Ok(())
}

/// Visits the rows of an image in scan order.
pub(crate) fn for_each_row(shape: &[usize], mut visit: impl FnMut(Row<'_>)) {
    let Ok(()) = try_for_each_row::<std::convert::Infallible>(shape, |row| {
        visit(row);
        Ok(())
    });
}

/// The number of the row that has this index on each axis but x.
pub(crate) fn row_number(shape: &[usize], index: &[usize]) -> usize {
    index.iter().zip(shape).fold(0, |number, (at, length)| number * length + at)
}

/// Cuts two rows of this width wherever either changes. Gives each stretch with the region of
/// each row there, region 0 included. The rows may be of different maps.
pub(crate) fn side_by_side<'r>(
    rows: [(&'r Runs, usize); 2],
    width: usize,
) -> impl Iterator<Item = (Range<usize>, [RegionId; 2])> + 'r {
    let none_left = (width, RegionId::INFINITE);
    let mut changes = rows.map(|(runs, row)| runs.changes(row));
    let (mut x, mut regions) = (0, [RegionId::INFINITE; 2]);
    let mut ahead = [(0, RegionId::INFINITE); 2];
    std::iter::from_fn(move || {
        if x >= width {
            return None;
        }
        for k in 0..2 {
            while ahead[k].0 <= x {
                regions[k] = ahead[k].1;
                ahead[k] = changes[k].next().unwrap_or(none_left);
            }
        }
        let end = ahead[0].0.min(ahead[1].0).min(width);
        Some((std::mem::replace(&mut x, end)..end, regions))
    })
}
