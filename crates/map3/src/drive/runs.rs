//! Drives the block scan from runs, so that no voxel is ever painted.

use dartmap_interpixel::LabelRuns;
use dartmap_regions::plumbing::check_axes;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::{scan_tiles, tile_lengths};
use crate::grid::Grid;
use crate::partial::Terms;
use crate::{Block, Map3, PartialMap};

impl Map3 {
    /// The map of a volume that is given as runs.
    pub fn from_runs(runs: &LabelRuns, options: &ExtractOptions) -> Result<Self, ExtractError> {
        let shape = check_axes(runs.shape())?;
        let terms = Terms::new(Grid::new(shape)?, runs.sample_type(), options);
        if shape.contains(&0) {
            return Self::placed(PartialMap::empty(terms), options);
        }
        let whole = Block::whole(shape)?;
        let tiles = whole.tiles(tile_lengths(&whole, &SCAN_ORDER, rayon::current_num_threads()));
        let scanned =
            scan_tiles(terms, &tiles, &|scanner, tile| scanner.scan_runs(tile, runs, options))?;
        Self::placed(scanned, options)
    }

    dartmap_regions::merge_methods!();
}

/// Strides that fall as those of an array in scan order do.
const SCAN_ORDER: [isize; 3] = [3, 2, 1];
