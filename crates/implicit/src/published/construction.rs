use std::fmt::Debug;
use std::hash::Hash;

use dartmap_darts::{Dart, GMap, GeneralizedMap, TooManyDarts, Topology, validate_gmap};
use hashbrown::HashMap;
use hashbrown::hash_map::Entry;

use super::search::Search;

/// The part of a [`Reduction`](super::Reduction) that grows from some seeds, as a stored G-map.
#[derive(Clone, Debug)]
pub struct Construction<D> {
    map: GeneralizedMap,
    origins: Vec<D>,
}

/// Why a reduction was not constructed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReductionError<D: Debug> {
    /// A dart that was given as a seed lies on a removed cell.
    #[error("{dart:?} is no seed: one of its cells is removed")]
    #[non_exhaustive]
    NotASeed {
        /// That dart.
        dart: D,
    },
    /// The search for a β found no end, or the βs are no G-map.
    #[error("the map is no valid G-map, or an n-cell has several labels: its reduction breaks")]
    Broken,
    /// The reduced map is too large to store.
    #[error(transparent)]
    TooManyDarts(#[from] TooManyDarts),
}

impl<D: Copy + Eq + Hash + Debug> Construction<D> {
    /// The map, whose αs are the reduction's βs. Darts are numbered as they were reached.
    pub fn map(&self) -> &GeneralizedMap {
        &self.map
    }

    /// The dart of the unreduced map that each dart stands for, by [`Dart::index`].
    pub fn origins(&self) -> &[D] {
        &self.origins
    }

    /// The map, to keep or edit.
    pub fn into_map(self) -> GeneralizedMap {
        self.map
    }

    /// Drops each n-cell that has a dart whose origin `is_outside` accepts, and leaves its
    /// neighbours n-free. The other darts are numbered afresh, in the same order.
    pub fn without(mut self, is_outside: impl Fn(D) -> bool) -> Self {
        for (dart, &origin) in (0..).map(Dart::new).zip(&self.origins) {
            if self.map.contains(dart) && is_outside(origin) {
                let cell: Vec<Dart> = self.map.cell(self.map.dimension(), dart).collect();
                cell.into_iter().for_each(|dart| _ = self.map.erase_dart(dart));
            }
        }
        let origins = self.map.compact().iter().map(|dart| self.origins[dart.index()]).collect();
        Self { origins, ..self }
    }

    pub(super) fn grow<G: GMap<Dart = D>, L: PartialEq>(
        mut search: Search<'_, G, impl Fn(D) -> L>,
        seeds: impl IntoIterator<Item = D>,
    ) -> Result<Self, ReductionError<D>> {
        let mut built = Self { map: GeneralizedMap::new(search.dimension()), origins: Vec::new() };
        let (mut numbers, mut linked) = (HashMap::new(), 0);
        for seed in seeds {
            if !numbers.contains_key(&seed) && !search.is_seed(seed) {
                return Err(ReductionError::NotASeed { dart: seed });
            }
            built.number(&mut numbers, seed)?;
            while let Some(&origin) = built.origins.get(linked) {
                for i in 0..=search.dimension() {
                    let image = search.beta(i, origin).ok_or(ReductionError::Broken)?;
                    let image = built.number(&mut numbers, image)?;
                    built.map.set_link(i, Dart::new(linked as u32), Some(image));
                }
                linked += 1;
            }
        }
        validate_gmap(&built.map).map_err(|_| ReductionError::Broken)?;
        Ok(built)
    }

    fn number(&mut self, numbers: &mut HashMap<D, Dart>, origin: D) -> Result<Dart, TooManyDarts> {
        Ok(match numbers.entry(origin) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(unknown) => {
                self.origins.push(origin);
                *unknown.insert(self.map.add_dart()?)
            }
        })
    }
}
