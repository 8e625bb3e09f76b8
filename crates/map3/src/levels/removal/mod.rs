//! Levels 0 to 5 by removal: the definitions of the 2001 paper, and the slow twin of the scan.
//!
//! The cost is linear in the voxels, but for sorting the edges that are kept into scan order.

mod assemble;
mod cubes;
mod simplify;
mod skeleton;
mod snapshot;
mod voxels;

use dartmap_interpixel::ndarray::ArrayView3;
use dartmap_interpixel::{Label, Sample, SampleType};
use dartmap_regions::building::{check_darts, report_progress};
use dartmap_regions::{ExtractError, ExtractOptions};

use super::cells::{LevelCells, MOST_DARTS, TOP_LEVEL};
use crate::grid::Grid;
use crate::map::Map3;
use simplify::Simplifier;
use voxels::Voxels;

/// The links of a dart of level 0, its share of the other tables, and the room to renumber it.
const BYTES_PER_DART: u64 = 28;

/// Simplifies level 0 to the top, and keeps one level on the way.
pub(super) fn through<T: Sample>(
    labels: ArrayView3<'_, T>,
    level: usize,
    options: &ExtractOptions,
) -> Result<(LevelCells, Map3), ExtractError> {
    let label_at = |index: [usize; 3]| labels.get(index).map(|&sample| sample.into());
    let built = simplify(Grid::new(labels.dim().into())?, T::TYPE, &label_at, level, options)?;
    report_progress(options, labels.len() as u64);
    Ok(built)
}

fn simplify(
    grid: Grid,
    sample_type: SampleType,
    label_at: &dyn Fn([usize; 3]) -> Option<Label>,
    wanted: usize,
    options: &ExtractOptions,
) -> Result<(LevelCells, Map3), ExtractError> {
    let copy = if wanted == 0 { LevelCells::BYTES_PER_DART } else { 0 };
    let darts = u64::from(cubes::SQUARE_DARTS) * cubes::surfel_count(Voxels::extent(grid));
    check_darts(options, darts, MOST_DARTS, BYTES_PER_DART + copy)?;

    let voxels = Voxels::label(grid, sample_type, options.outside, label_at)?;
    let (mut map, mut kept) = (Simplifier::level_0(&voxels)?, None);
    for level in 0..TOP_LEVEL {
        if level == wanted {
            kept = Some(snapshot::take(&map, options)?);
        }
        map = map.rise_to(level + 1);
    }
    let last = snapshot::take(&map, options)?;
    let far_sides = assemble::far_sides(&map, &last);
    let top = assemble::map(&map, &last, &far_sides, options)?;

    let mut kept = kept.unwrap_or(last);
    let mut boundary = map.surfels.iter().zip(far_sides);
    for face in kept.faces.iter_mut().filter(|face| face.regions[0] != face.regions[1]) {
        face.side =
            boundary.find(|(surfel, _)| **surfel == face.first_surfel).map(|(_, side)| side);
    }
    Ok((kept, top))
}
