use super::CombinatorialMap;
use super::copy::Copied;
use crate::orbit::orientation;
use crate::{ConversionError, Dart, Defect, GMap, Map, TableError, validate_map};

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

    /// A stored copy of any map, and the dart that each number stands for, in ascending order.
    pub fn from_map<M: Map>(map: &M) -> Copied<Self, M::Dart> {
        Self::copied(map.dimension(), map.darts().collect(), |i, dart| map.beta(i, dart))
    }

    /// The map of an orientable G-map, and the dart that each number stands for, in ascending
    /// order. It keeps half of the darts, among them the least of each component, and βi is α0
    /// followed by αi.
    pub fn from_gmap<G: GMap>(map: &G) -> Copied<Self, G::Dart> {
        if let Some(dart) = map.darts().find(|&dart| map.alpha(0, dart) == dart) {
            return Err(ConversionError::FreeDart { i: 0, dart });
        }
        let reversed = orientation(map).map_err(|dart| ConversionError::NotOrientable { dart })?;
        let kept = map.darts().filter(|&dart| !reversed.contains(dart, map.dart_index(dart)));
        let cross = |i, dart| Some(map.alpha(i, dart)).filter(|&other| other != dart);
        Self::copied(map.dimension(), kept.collect(), |i, dart| match i {
            0 => cross(0, cross(1, dart)?),
            _ => cross(i, cross(0, dart)?),
        })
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
