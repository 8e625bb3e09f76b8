//! The complete reduction of the implicit pixel grid.
//!
//! It follows Bogner, Hladůvka and Kropatsch (2022), section 5, but keeps the cells that they lose.
//! The labels are read once. All else, in time and in memory, follows the size of the boundary.

use dartmap_interpixel::Sample;
use dartmap_interpixel::ndarray::{ArrayView, ArrayViewD, Dimension};
use dartmap_regions::building::{check_count, inconsistent};
use dartmap_regions::containers::UnionFind;
use dartmap_regions::model::{Labels, Partition};
use dartmap_regions::watch::checkpoint;
use dartmap_regions::{ExtractError, ExtractOptions, RegionId};

use super::cells::Cells;
use super::darts::Darts;
use super::join::Site;
use super::places::Places;
use super::star::{Cell, all_axes};
use super::{MapN, geometry};
use crate::inclusion;

impl MapN {
    /// The map of an image.
    pub fn extract<T: Sample, D: Dimension>(
        labels: ArrayView<'_, T, D>,
    ) -> Result<Self, ExtractError> {
        Self::extract_with(labels, &ExtractOptions::default())
    }

    /// The map of an image, built with these options.
    pub fn extract_with<T: Sample, D: Dimension>(
        labels: ArrayView<'_, T, D>,
        options: &ExtractOptions,
    ) -> Result<Self, ExtractError> {
        extract(&labels.into_dyn(), options)
    }
}

fn extract<T: Sample>(
    labels: &ArrayViewD<'_, T>,
    options: &ExtractOptions,
) -> Result<MapN, ExtractError> {
    let cells = Cells::find(labels, options)?;
    let first_pixels = cells.firsts[labels.ndim()].get(1..).unwrap_or_default();
    let label_of = |&site: &Site| labels[&cells.pointel(site).collect::<Vec<_>>()[..]].into();
    let labels = Labels::new(T::TYPE, first_pixels.iter().map(label_of))
        .ok_or_else(|| inconsistent("no sample type holds the labels"))?;
    assemble(&cells, labels, options)
}

fn assemble(cells: &Cells, labels: Labels, options: &ExtractOptions) -> Result<MapN, ExtractError> {
    let sides = frontier_regions(cells)?;
    let ((darts, places), (measures, runs)) = rayon::join(
        || rayon::join(|| Darts::build(cells, &sides, options), || Places::new(cells)),
        || {
            rayon::join(
                || geometry::measures(cells, labels.len()),
                || options.keep_surfels.then(|| geometry::runs(cells)),
            )
        },
    );
    let (darts, closed) = darts?;
    let parents = parents(&darts, labels.len(), &sides);
    let mut partition =
        Partition::new(&cells.rows.shape, options.outside, labels, parents, sides, closed);
    partition.set_placement(options.placement.clone());
    Ok(MapN { partition, darts, places, measures, runs })
}

/// The regions after and before each frontier's first facet.
fn frontier_regions(cells: &Cells) -> Result<Vec<[RegionId; 2]>, ExtractError> {
    let n = cells.rows.dimension();
    check_count("sides of frontiers", 2 * cells.firsts[n - 1].len())?;
    let span = all_axes(n);
    let regions = |&site: &Site| {
        [0, span ^ site.span].map(|back| RegionId::new(cells.number_at(site, Cell { span, back })))
    };
    Ok(cells.firsts[n - 1].iter().map(regions).collect())
}

/// The inclusion tree. Frontiers hang together where αn−1 leads from one to another.
pub(super) fn parents(
    darts: &Darts,
    region_count: usize,
    sides: &[[RegionId; 2]],
) -> Vec<RegionId> {
    let mut pieces = UnionFind::new(sides.len() as u32);
    for dart in 0..darts.len() {
        checkpoint();
        let next = darts.alpha(darts.dimension - 1, dart) as usize;
        if next > dart {
            pieces
                .union(darts.side(dart).frontier().number(), darts.side(next).frontier().number());
        }
    }
    let contacts =
        sides.as_flattened().iter().enumerate().map(|(side, &region)| (side / 2, region));
    inclusion::parents(region_count, pieces, contacts)
}
