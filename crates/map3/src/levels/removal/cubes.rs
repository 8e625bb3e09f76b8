//! Level 0: every surfel of the grid, sewn into a cube for each voxel and one volume around them.
//!
//! Surfel `s` has darts `8s` to `8s + 7`. With u and v the two axes around its normal, its
//! corners go (0, 0), (1, 0), (1, 1), (0, 1). Dart `8s + 2k` runs from corner `k` to the next, on
//! the side after the surfel, and dart `8s + 2k + 1` runs back, on the side before it.

use dartmap_darts::{CombinatorialMap, Dart};
use dartmap_regions::ExtractError;

use super::voxels::points;
use crate::grid::{AXES, Direction, Grid, LinelKey, PointelKey, SurfelKey, X, Y, axes_around};
use crate::levels::embedded_darts::free_darts;

pub(super) const SQUARE_DARTS: u32 = 8;

const CORNERS: [[usize; 2]; 4] = [[0, 0], [1, 0], [1, 1], [0, 1]];

/// The surfels around a linel lie towards +u, +v, −u and −v, with u and v the axes around
/// the linel's own. These are their darts that run forward along it, and look towards the next.
const WINGS: [u32; 4] = [0, 7, 5, 2];

/// Where a dart of a square lies. Merged darts keep the place of their first linel.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) surfel: SurfelKey,
    /// Which of the surfel's eight darts it is.
    pub(super) dart: u32,
}

impl Place {
    pub(super) fn is_before(self) -> bool {
        self.dart % 2 == 1
    }

    /// The axis that it runs along.
    pub(super) fn axis(self) -> usize {
        self.spanned()[self.dart as usize / 2 % 2]
    }

    /// The key of the pointel that it leaves.
    pub(super) fn origin(self, grid: Grid) -> PointelKey {
        let mut offset = [0; 3];
        let ([u, v], corner) = (self.spanned(), self.dart.div_ceil(2) as usize % 4);
        [offset[u], offset[v]] = CORNERS[corner];
        self.surfel.pointel().moved_by(grid.key(offset))
    }

    /// If it runs forward, its linel and its place in the turn about that.
    pub(super) fn wing(self, grid: Grid) -> Option<(LinelKey, u8)> {
        let wing = WINGS.iter().position(|&dart| dart == self.dart)?;
        Some((LinelKey::new(self.origin(grid), Direction::forward_along(self.axis())), wing as u8))
    }

    fn spanned(self) -> [usize; 2] {
        axes_around(self.surfel.axis())
    }
}

pub(super) fn surfel_count(extent: [usize; 3]) -> u64 {
    let [z, y, x] = extent.map(|length| length as u64);
    3 * x * y * z + x * y + y * z + z * x
}

/// The map, and its surfels in scan order.
pub(super) fn build(
    grid: Grid,
    extent: [usize; 3],
) -> Result<(CombinatorialMap, Vec<SurfelKey>), ExtractError> {
    let count = surfel_count(extent) as usize;
    let (mut map, mut surfels) =
        (free_darts(SQUARE_DARTS as usize * count)?, Vec::with_capacity(count));
    let bounds = extent.map(|length| length + 1);
    let strides = [bounds[Y] * bounds[X], bounds[X], 1];
    // For each pointel so far, the first dart of its surfel across each axis.
    let mut squares: Vec<[Option<u32>; 3]> = Vec::with_capacity(bounds.iter().product());
    for (here, pointel) in points(bounds).enumerate() {
        let reaches = |k: usize| pointel[k] < extent[k];
        squares.push([None; 3]);
        for normal in
            AXES.into_iter().filter(|&normal| axes_around(normal).into_iter().all(reaches))
        {
            let first = SQUARE_DARTS * surfels.len() as u32;
            surfels.push(SurfelKey::new(grid.key(pointel), normal));
            squares[here][normal] = Some(first);
            link_square(&mut map, first);
        }
        for [u, v] in AXES.into_iter().filter(|&along| reaches(along)).map(axes_around) {
            let behind = |k: usize, normal: usize| {
                (pointel[k] > 0).then(|| squares[here - strides[k]][normal]).flatten()
            };
            let around = [squares[here][v], squares[here][u], behind(u, v), behind(v, u)];
            let wings = around.into_iter().zip(WINGS).filter_map(|(first, k)| Some(first? + k));
            for (dart, next) in wings.clone().zip(wings.cycle().skip(1)) {
                map.link(2, Dart::new(dart), Dart::new(next ^ 1));
            }
        }
    }
    Ok((map, surfels))
}

fn link_square(map: &mut CombinatorialMap, first: u32) {
    let dart = |k: u32| Dart::new(first + k % SQUARE_DARTS);
    for k in [0, 2, 4, 6] {
        map.link(1, dart(k), dart(k + 2));
        map.link(1, dart(k + 3), dart(k + 1));
        map.link(3, dart(k), dart(k + 1));
    }
}
