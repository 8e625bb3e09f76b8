use std::sync::atomic::{AtomicU64, Ordering};

use dartmap_darts::Dart;
use dartmap_regions::building::check_darts;
use dartmap_regions::{ExtractError, ExtractOptions};
use rayon::prelude::*;

use super::local::{Fate, Link, LinkEntry, LocalReduction};
use super::star::{Axes, Cell, Star, X, all_axes};

pub(super) const MOST_DARTS: u64 = Dart::LIMIT as u64;

/// What to do at every pointel that has one code.
pub(super) struct Window {
    pub code: Box<[u64]>,
    /// The spans of the kept cells that the pointel owns, ascending. The last is its pixel.
    pub kept: Vec<Axes>,
    /// For each span, its place in `kept`.
    places: Vec<u8>,
    /// The pairs of kept cells that the pointel's removed cells join.
    pub joins: Vec<[Cell; 2]>,
    /// The darts at the pointel, as they are before vertices are removed.
    pub link: Link,
}

impl Window {
    /// The window of each code. With many axes their darts alone can be too many, so it stops as
    /// soon as they are.
    pub fn for_all(
        star: &Star,
        codes: Vec<Box<[u64]>>,
        options: &ExtractOptions,
    ) -> Result<Vec<Self>, ExtractError> {
        let (total, bytes_each) = (AtomicU64::new(0), star.dimension() * size_of::<LinkEntry>());
        let windows = codes.into_par_iter().map(|code| {
            let window = Self::new(star, code);
            let darts = window.link.dart_count() as u64;
            let so_far = total.fetch_add(darts, Ordering::Relaxed) + darts;
            check_darts(options, so_far, MOST_DARTS, bytes_each as u64).map(|()| window)
        });
        windows.collect()
    }

    fn new(star: &Star, code: Box<[u64]>) -> Self {
        let reduction = LocalReduction::new(star, &code);
        let (mut kept, mut places, mut joins) = (Vec::new(), Vec::new(), Vec::new());
        for cell in (0..=all_axes(star.dimension())).map(Cell::owned) {
            places.push(kept.len() as u8);
            match reduction.fate(cell) {
                Fate::Kept => kept.push(cell.span),
                Fate::Joins(pair) if !is_joined_already(&reduction, cell, pair) => joins.push(pair),
                Fate::Joins(_) | Fate::Inner => {}
            }
        }
        Self { kept, places, joins, link: reduction.link(0), code }
    }

    /// The place in `kept` of a span that is there.
    #[inline]
    pub fn place(&self, span: Axes) -> u32 {
        self.places[usize::from(span)].into()
    }

    /// Whether the pointel is a vertex of the map.
    #[inline]
    pub fn is_vertex(&self) -> bool {
        self.kept[0] == 0
    }
}

/// Whether the two cells continue two that were joined one step back along x.
fn is_joined_already(reduction: &LocalReduction<'_>, cell: Cell, pair: [Cell; 2]) -> bool {
    let behind = |cell: Cell| Cell { back: cell.back | X, ..cell };
    let continues = |cell: Cell| {
        reduction.fate(Cell { span: cell.span ^ X, ..cell }) == Fate::Joins([cell, behind(cell)])
    };
    cell.span & X != 0
        && reduction.fate(behind(cell)) == Fate::Joins(pair.map(behind))
        && pair.into_iter().all(continues)
}
