use super::GeneralizedMap;
use crate::{Dart, Defect, GMap, TableError, validate_gmap};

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
