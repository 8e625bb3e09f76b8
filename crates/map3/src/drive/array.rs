//! Drives the block scan over an array in memory.

use dartmap_interpixel::Sample;
use dartmap_interpixel::ndarray::ArrayView3;
use dartmap_regions::building::inconsistent;
use dartmap_regions::{ExtractError, ExtractOptions};

use super::threads::scan_tiles;
use super::tiling::{labels_of_tile, tiles};
use crate::block::Block;
use crate::grid::Grid;
use crate::map::Map3;
use crate::partial::{PartialMap, ScanSettings};

impl Map3 {
    /// The map of labels indexed `[z, y, x]`, in any memory order.
    pub fn extract<T: Sample>(labels: ArrayView3<'_, T>) -> Result<Self, ExtractError> {
        Self::extract_with(labels, &ExtractOptions::default())
    }

    /// The same, with options.
    pub fn extract_with<T: Sample>(
        labels: ArrayView3<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let shape = labels.dim().into();
        let scanned = match labels.is_empty() {
            true => PartialMap::empty(ScanSettings::new(Grid::new(shape)?, T::TYPE, options)),
            false => PartialMap::scan(&Block::whole(shape)?, labels, options)?,
        };
        Ok(scanned.finish()?.placed(options))
    }
}

impl PartialMap {
    /// Scans one block. `labels` holds the voxels that [`Block::with_margin`] names.
    ///
    /// The options' placement plays no part: give it to the finished map.
    pub fn scan<T: Sample>(
        block: &Block,
        labels: ArrayView3<'_, T>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        let needed = block.with_margin().map(|range| range.len());
        if labels.shape() != needed {
            let found = labels.shape();
            let cause =
                format!("the block with its margin has shape {needed:?}, but the labels {found:?}");
            return Err(inconsistent(cause));
        }
        let tiles = tiles(block, labels.strides(), rayon::current_num_threads());
        scan_tiles(ScanSettings::new(block.grid, T::TYPE, options), &tiles, &|scanner, tile| {
            scanner.scan(tile, labels_of_tile(labels, block, tile), options)
        })
    }
}
