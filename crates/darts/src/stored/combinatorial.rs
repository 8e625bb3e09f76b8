use super::CombinatorialMap;
use crate::{Dart, Defect, Map, TableError, validate_map};

impl CombinatorialMap {
    /// The map with these tables for β1 to βn, each indexed by dart number, `None` where a dart is
    /// free. β0 is derived, and the result is validated.
    pub fn from_betas(tables: &[impl AsRef<[Option<u32>]>]) -> Result<Self, TableError> {
        let mut map = Self::sized_for(1, tables)?;
        for (i, table) in (1..).zip(tables) {
            for (number, target) in (0..).zip(table.as_ref()) {
                let dart = Dart::new(number);
                let Some(target) = target.map(Dart::new) else { continue };
                if !map.contains(target) {
                    return Err(Defect::UnknownDart { i, dart, target }.into());
                }
                match i {
                    1 => map.link(1, dart, target),
                    _ => map.set_link(i, dart, Some(target)),
                }
            }
        }
        validate_map(&map)?;
        Ok(map)
    }
}

impl Map for CombinatorialMap {
    type Dart = Dart;

    #[inline]
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn darts(&self) -> impl Iterator<Item = Dart> {
        Self::darts(self)
    }

    #[inline]
    fn beta(&self, i: usize, dart: Dart) -> Option<Dart> {
        self.get(i, dart)
    }

    #[inline]
    fn dart_index(&self, dart: Dart) -> Option<usize> {
        Some(dart.index())
    }
}
