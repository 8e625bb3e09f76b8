//! Sizes and runs, read off the events.

use dartmap_regions::model::{Measures, Runs};
use dartmap_regions::{FrontierId, RegionId};

use super::cells::Cells;
use super::scan::Event;

pub(super) fn measures(cells: &Cells, region_count: usize) -> Measures {
    let n = cells.rows.dimension();
    let mut measures = Measures::new(n, region_count, cells.firsts[n - 1].len());
    let mut index = Vec::new();
    for (row, events, numbers) in cells.all_rows() {
        index.clear();
        index.extend(cells.rows.index(row));
        let mut run = (0, RegionId::INFINITE);
        for (x, region) in changes(cells, events, numbers) {
            measures.add_run(run.1, &index, run.0..x);
            run = (x, region);
        }
    }
    cells.for_each_part(n as u32 - 1, |frontier, span, facets| {
        let axis = n - 1 - span.trailing_ones() as usize;
        measures.add_facets(FrontierId::new(frontier), axis, facets);
    });
    measures
}

pub(super) fn runs(cells: &Cells) -> Runs {
    let shape = &cells.rows.shape;
    let all_changes = cells.all_rows().flat_map(|(row, events, numbers)| {
        let pixel_row = cells.rows.index(row).zip(shape).fold(0, |row, (i, n)| row * n + i);
        changes(cells, events, numbers).map(move |(x, region)| (pixel_row, x, region))
    });
    Runs::from_changes(shape, all_changes)
}

/// Where the region changes along the row of pixels that a row of pointels owns, and to what.
fn changes(
    cells: &Cells,
    events: &[Event],
    numbers: &[u32],
) -> impl Iterator<Item = (usize, RegionId)> + Clone {
    let mut current = 0;
    events.iter().filter_map(move |event| {
        let region = numbers[event.first_part as usize + cells.window(event).kept.len() - 1];
        let is_change = std::mem::replace(&mut current, region) != region;
        is_change.then_some((event.x as usize, RegionId::new(region)))
    })
}
