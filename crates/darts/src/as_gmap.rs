use crate::links::Links;
use crate::view::copy_view;
use crate::{GMap, HalfDart, Map};

/// A map read as a G-map, with two [`HalfDart`]s for each dart. Nothing is copied.
#[derive(Debug)]
pub struct AsGMap<'m, M>(&'m M);

copy_view!(AsGMap);

impl<'m, M: Map> AsGMap<'m, M> {
    /// The G-map of `map`.
    pub fn new(map: &'m M) -> Self {
        Self(map)
    }
}

impl<M: Map> GMap for AsGMap<'_, M> {
    type Dart = HalfDart<M::Dart>;

    fn dimension(&self) -> usize {
        self.0.dimension()
    }

    fn darts(&self) -> impl Iterator<Item = Self::Dart> {
        self.0.every_flag()
    }

    #[inline]
    fn alpha(&self, i: usize, half: Self::Dart) -> Self::Dart {
        self.0.flip(i, half)
    }

    #[inline]
    fn dart_index(&self, half: Self::Dart) -> Option<usize> {
        self.0.flag_index(half)
    }
}
