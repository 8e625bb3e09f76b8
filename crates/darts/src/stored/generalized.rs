use super::GeneralizedMap;
use super::copy::Copied;
use crate::{AsGMap, Dart, Defect, GMap, HalfDart, Map, TableError, validate_gmap};

impl GeneralizedMap {
    /// The G-map with these tables for α0 to αn, each indexed by dart number. A free dart is its
    /// own image. The result is validated.
    pub fn from_alphas(tables: &[impl AsRef<[u32]>]) -> Result<Self, TableError> {
        let mut map = Self::sized_for(0, tables)?;
        for (i, table) in tables.iter().enumerate() {
            for (number, &target) in (0..).zip(table.as_ref()) {
                let (dart, target) = (Dart::new(number), Dart::new(target));
                if !map.contains(target) {
                    return Err(Defect::UnknownDart { i, dart, target }.into());
                }
                map.set_link(i, dart, Some(target));
            }
        }
        validate_gmap(&map)?;
        Ok(map)
    }

    /// A stored copy of any G-map, and the dart that each number stands for, in ascending order.
    pub fn from_gmap<G: GMap>(map: &G) -> Copied<Self, G::Dart> {
        Self::copied(map.dimension(), map.darts().collect(), |i, dart| Some(map.alpha(i, dart)))
    }

    /// The G-map of a map, and the half dart that each number stands for: a stored [`AsGMap`].
    pub fn from_map<M: Map>(map: &M) -> Copied<Self, HalfDart<M::Dart>> {
        Self::from_gmap(&AsGMap::new(map))
    }
}

impl GMap for GeneralizedMap {
    type Dart = Dart;

    #[inline]
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn darts(&self) -> impl Iterator<Item = Dart> {
        Self::darts(self)
    }

    #[inline]
    fn alpha(&self, i: usize, dart: Dart) -> Dart {
        self.get(i, dart).unwrap_or(dart)
    }

    #[inline]
    fn dart_index(&self, dart: Dart) -> Option<usize> {
        Some(dart.index())
    }
}
