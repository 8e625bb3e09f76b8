//! Section 3 of the 2017 paper: one set of bits read as two maps.

use dartmap_darts::Map;

use crate::{CompactMap, Encoding, LinelDart};

/// The geometry: a 2-map with an edge for each linel of the boundary.
pub type LinelLayer<'m, E> = Layer<'m, E, false>;

/// The topology: the minimal 2-map, with an edge for each frontier. A dart is named by its last
/// [`LinelDart`], and each β walks the length of an edge.
pub type MinimalLayer<'m, E> = Layer<'m, E, true>;

/// A [`CompactMap`] as a [`Map`]: its [`LinelLayer`] or its [`MinimalLayer`].
#[derive(Debug)]
pub struct Layer<'m, E, const MINIMAL: bool>(&'m E);

impl<E: Encoding> CompactMap<E> {
    /// The map with an edge for each linel.
    pub fn linel_layer(&self) -> LinelLayer<'_, E> {
        Layer(&self.encoding)
    }

    /// The map with an edge for each frontier.
    pub fn minimal_layer(&self) -> MinimalLayer<'_, E> {
        Layer(&self.encoding)
    }
}

impl<'m, E: Encoding, const MINIMAL: bool> Layer<'m, E, MINIMAL> {
    /// Whether a dart is of this layer.
    #[inline]
    pub fn contains(self, dart: LinelDart) -> bool {
        self.0.contains(dart) && self.keeps(dart)
    }

    /// This layer's darts on the face of any linel dart, in order from there. There are none if
    /// the map has no such dart.
    #[inline]
    pub fn face(self, dart: LinelDart) -> impl Iterator<Item = LinelDart> + Clone {
        let face = self.0.contains(dart).then(|| self.0.face(dart));
        face.into_iter().flatten().filter(move |&dart| self.keeps(dart))
    }

    #[inline]
    fn keeps(self, dart: LinelDart) -> bool {
        !MINIMAL || self.0.is_on(dart.slot())
    }
}

impl<E, const MINIMAL: bool> Clone for Layer<'_, E, MINIMAL> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E, const MINIMAL: bool> Copy for Layer<'_, E, MINIMAL> {}

impl<E: Encoding, const MINIMAL: bool> Map for Layer<'_, E, MINIMAL> {
    type Dart = LinelDart;

    fn dimension(&self) -> usize {
        2
    }

    fn darts(&self) -> impl Iterator<Item = LinelDart> {
        let around = |slot| (0..4).map(move |n| LinelDart::new(slot, n));
        self.0.boundary().flat_map(around).filter(|&dart| self.contains(dart))
    }

    #[inline]
    fn beta(&self, i: usize, dart: LinelDart) -> Option<LinelDart> {
        let (first, onward): (_, fn(&E, LinelDart) -> LinelDart) = match i {
            _ if !self.contains(dart) => return None,
            0 => (self.0.beta0(dart), E::beta0),
            1 => (self.0.beta1(dart), E::beta1),
            2 => (self.0.beta2(dart), E::beta1),
            _ => return None,
        };
        let mut dart = first;
        while !self.keeps(dart) {
            dart = onward(self.0, dart);
        }
        Some(dart)
    }

    #[inline]
    fn dart_index(&self, dart: LinelDart) -> Option<usize> {
        Some(dart.index())
    }
}
