//! The implicit reduction as published (Bogner, Hladůvka and Kropatsch 2022, section 5).
//!
//! It follows the paper's definitions to the letter, so it is slow, and loses the cells that the
//! paper loses. Unlike the paper's, its searches always end.

mod construction;
mod search;

use dartmap_darts::GMap;

pub use self::construction::{Construction, ReductionError};
use self::search::Search;

/// A labelled G-map, seen with its cells of one label merged and its needless lower cells removed.
/// Nothing is stored: every answer is worked out from the αs when it is asked for.
///
/// `label` must give the same value for all darts of an n-cell. A cell whose whole border is
/// removable has no darts here. To map an image with no such loss, use [`MapN`](crate::MapN).
///
/// ```
/// use dartmap_implicit::darts::Topology;
/// use dartmap_implicit::{PixelGrid, Reduction};
/// use dartmap_implicit::ndarray::array;
///
/// let labels = array![[1, 1, 2], [1, 1, 2]];
/// let grid = PixelGrid::new(labels.view())?;
/// let reduction = Reduction::new(&grid, |dart| grid.label(dart));
///
/// let whole = reduction.construct(reduction.seeds().take(1))?;
/// assert_eq!(whole.map().cell_counts(), [2, 3, 3]);
/// let bounded = whole.without(|dart| grid.label(dart).is_none());
/// assert_eq!(bounded.map().cell_counts(), [2, 3, 2]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reduction<'g, G, F> {
    map: &'g G,
    label: F,
    needs_distinct_ends: bool,
}

impl<'g, G: GMap, L: PartialEq, F: Fn(G::Dart) -> L> Reduction<'g, G, F> {
    /// The reduction of a map whose darts have these labels.
    pub fn new(map: &'g G, label: F) -> Self {
        Self { map, label, needs_distinct_ends: false }
    }

    /// Also keeps a cell that has only one end to join, such as the tip of an edge that stops in
    /// the middle of a face. The paper removes it, which folds the edge onto itself.
    pub fn with_distinct_ends(self) -> Self {
        Self { needs_distinct_ends: true, ..self }
    }

    /// Rᵢ: whether a dart's i-cell is removed. No n-cell is, nor an (n − 1)-cell that is n-free.
    ///
    /// It is meant for darts whose higher cells stay. On others, it also holds wherever a search
    /// for a β finds no end.
    pub fn is_removable(&self, i: usize, dart: G::Dart) -> bool {
        self.search().is_removable(i, dart)
    }

    /// βᵢ of a dart: αᵢ, carried on past the removed i-cells. `None` if that search only comes
    /// round again, which in a valid map it never does from a [seed](Self::is_seed).
    pub fn beta(&self, i: usize, dart: G::Dart) -> Option<G::Dart> {
        self.search().beta(i, dart)
    }

    /// Whether none of a dart's cells is removed, so that it is a dart of the reduced map.
    pub fn is_seed(&self, dart: G::Dart) -> bool {
        self.search().is_seed(dart)
    }

    /// Every seed, in ascending order. The paper takes the first, and so finds one connected piece.
    pub fn seeds(&self) -> impl Iterator<Item = G::Dart> {
        let mut search = self.search();
        self.map.darts().filter(move |&dart| search.is_seed(dart))
    }

    /// Stores the pieces of the reduced map in which these seeds lie.
    pub fn construct(
        &self,
        seeds: impl IntoIterator<Item = G::Dart>,
    ) -> Result<Construction<G::Dart>, ReductionError<G::Dart>> {
        Construction::grow(self.search(), seeds)
    }

    fn search(&self) -> Search<'_, G, F> {
        Search::new(self.map, &self.label, self.needs_distinct_ends)
    }
}
