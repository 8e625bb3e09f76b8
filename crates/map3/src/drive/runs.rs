//! Drives the block scan from runs, so that no voxel is ever painted.

use dartmap_interpixel::LabelRuns;
use dartmap_regions::building::check_axes;
use dartmap_regions::merging::FromRuns;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::threads::scan_tiles;
use super::tiling::tiles;
use crate::block::Block;
use crate::grid::Grid;
use crate::map::Map3;
use crate::partial::ScanSettings;

/// Strides that fall as those of an array in scan order do.
const SCAN_ORDER: [isize; 3] = [3, 2, 1];

impl Map3 {
    /// The map of a volume that is given as runs.
    pub fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        let shape = check_axes(runs.shape())?;
        let settings = ScanSettings::new(Grid::new(shape)?, runs.sample_type(), options);
        let tiles = match shape.contains(&0) {
            true => Vec::new(),
            false => tiles(&Block::whole(shape)?, &SCAN_ORDER, rayon::current_num_threads()),
        };
        let scanned =
            scan_tiles(settings, &tiles, &|scanner, tile| scanner.scan_runs(tile, runs, options))?;
        Ok(scanned.finish()?.placed(options))
    }

    dartmap_regions::merge_methods!();
}

impl FromRuns for Map3 {
    fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        Self::from_runs(runs, options)
    }
}
