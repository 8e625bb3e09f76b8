use crate::links::Links;
use crate::view::copy_view;
use crate::{GMap, Map};

/// The origin or the end of a map's dart. The half darts of a map are the darts of its G-map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct HalfDart<D> {
    dart: D,
    is_end: bool,
}

impl<D: Copy> HalfDart<D> {
    /// The half at the vertex that the dart leaves.
    #[inline]
    pub fn origin(dart: D) -> Self {
        Self { dart, is_end: false }
    }

    /// The half at the vertex that the dart reaches.
    #[inline]
    pub fn end(dart: D) -> Self {
        Self { dart, is_end: true }
    }

    /// The whole dart.
    #[inline]
    pub fn dart(self) -> D {
        self.dart
    }

    /// Whether this is the end and not the origin.
    #[inline]
    pub fn is_end(self) -> bool {
        self.is_end
    }

    /// The half of `dart` that this one can be linked to: the end for an origin, and the reverse.
    #[inline]
    pub(crate) fn facing(self, dart: D) -> Self {
        Self { dart, is_end: !self.is_end }
    }

    /// The β that holds αi of this half, for `i` above 0.
    #[inline]
    pub(crate) fn beta_of_alpha(self, i: usize) -> usize {
        if i == 1 { usize::from(self.is_end) } else { i }
    }
}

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
