//! The Euler characteristic of the union of each object's closed pixels, from the runs.
//!
//! Seen along x, the image is a grid of cells, and over each cell an object is a set of closed
//! intervals: the union of its runs in the rows around that cell. Each interval counts 1, with the
//! sign of the cell's dimension. The cost is a short sort for each cell.

use dartmap_regions::model::Runs;

use super::grouping::Objects;
use crate::rows::for_each_row;

pub(super) fn euler_characteristics(objects: &Objects<'_>, runs: &Runs) -> Vec<i64> {
    let mut characteristics = vec![0; objects.len()];
    let shape = objects.shape();
    if objects.is_empty() {
        return characteristics;
    }
    // Along each axis, the odd places are pixels, and the even ones lie between them.
    let mut cells: Vec<usize> = shape.iter().map(|length| 2 * length + 1).collect();
    cells[shape.len() - 1] = 1;
    // For each object, the last cell that had it, and how far along x it reached there.
    let mut reached = vec![None; objects.len()];
    let (mut rows, mut over_cell) = (Vec::new(), Vec::new());
    for_each_row(&cells, |cell| {
        list_rows_around(cell.index, shape, &mut rows);
        over_cell.clear();
        over_cell.extend(rows.iter().flat_map(|&row| runs.row(row)));
        over_cell.sort_unstable_by_key(|(xs, _)| xs.start);

        let dimension = cell.index.iter().filter(|&&place| place % 2 == 1).count();
        let sign = if dimension % 2 == 0 { 1 } else { -1 };
        for (xs, region) in &over_cell {
            let Some(object) = objects.of_region(*region) else { continue };
            if reached[object] < Some((cell.number, xs.start)) {
                characteristics[object] += sign;
            }
            reached[object] = reached[object].max(Some((cell.number, xs.end)));
        }
    });
    characteristics
}

fn list_rows_around(cell: &[usize], shape: &[usize], rows: &mut Vec<usize>) {
    rows.clear();
    rows.push(0);
    for (&place, &length) in cell.iter().zip(shape) {
        let pixels = place.saturating_sub(1) / 2..(place / 2 + 1).min(length);
        let so_far = rows.len();
        for k in 0..so_far {
            let first = rows[k] * length;
            rows.extend(pixels.clone().map(|pixel| first + pixel));
        }
        rows.drain(..so_far);
    }
}
