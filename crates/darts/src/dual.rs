use crate::links::Links;
use crate::view::copy_view;
use crate::{ConversionError, GMap, HalfDart, Map};

/// The dual of a G-map, on the same darts: its i-cells are the (n − i)-cells of the original.
/// Nothing is copied.
#[derive(Debug)]
pub struct DualGMap<'m, G>(&'m G);

copy_view!(DualGMap);

impl<'m, G: GMap> DualGMap<'m, G> {
    /// The dual of `map`.
    pub fn new(map: &'m G) -> Self {
        Self(map)
    }
}

impl<G: GMap> GMap for DualGMap<'_, G> {
    type Dart = G::Dart;

    fn dimension(&self) -> usize {
        self.0.dimension()
    }

    fn darts(&self) -> impl Iterator<Item = G::Dart> {
        self.0.darts()
    }

    #[inline]
    fn alpha(&self, i: usize, dart: G::Dart) -> G::Dart {
        self.dimension().checked_sub(i).map_or(dart, |opposite| self.0.alpha(opposite, dart))
    }

    #[inline]
    fn dart_index(&self, dart: G::Dart) -> Option<usize> {
        self.0.dart_index(dart)
    }
}

/// The dual of a map, on the same darts: its i-cells are the (n − i)-cells of the original.
/// Nothing is copied.
#[derive(Debug)]
pub struct DualMap<'m, M>(&'m M);

copy_view!(DualMap);

impl<'m, M: Map> DualMap<'m, M> {
    /// The dual of `map`. No dart may be n-free, since its dual edge would have only one end.
    pub fn new(map: &'m M) -> Result<Self, ConversionError<M::Dart>> {
        let i = map.dimension();
        match map.every_flag().find(|&flag| map.flip(i, flag) == flag) {
            Some(flag) => Err(ConversionError::FreeDart { i, dart: flag.dart() }),
            None => Ok(Self(map)),
        }
    }
}

impl<M: Map> Map for DualMap<'_, M> {
    type Dart = M::Dart;

    fn dimension(&self) -> usize {
        self.0.dimension()
    }

    fn darts(&self) -> impl Iterator<Item = M::Dart> {
        self.0.darts()
    }

    #[inline]
    fn beta(&self, i: usize, dart: M::Dart) -> Option<M::Dart> {
        let top = self.dimension();
        let opposite = top.checked_sub(i.max(1))?;
        let (first, second) = if i == 0 { (opposite, top) } else { (top, opposite) };
        let reached = self.0.flip(second, self.0.flip(first, HalfDart::origin(dart)));
        // Each α that is not free changes halves, so stopping at an end means that one was free.
        (!reached.is_end()).then(|| reached.dart())
    }

    #[inline]
    fn dart_index(&self, dart: M::Dart) -> Option<usize> {
        self.0.dart_index(dart)
    }
}
