use dartmap_regions::RegionId;
use hashbrown::HashMap;

use crate::{CompactMap, Encoding, LinelDart};

/// A walk remembers one dart in this many along a face, and those of the minimal layer.
const SPACING: usize = 8;

/// Finds the regions of many darts, and goes round each face once at most.
///
/// It remembers some darts of each face that it has been round, so a later question takes a few
/// steps at most. That memory is its own, and no part of the map's.
#[derive(Clone, Debug)]
pub struct Walk<'m, E: Encoding> {
    map: &'m CompactMap<E>,
    regions: HashMap<LinelDart, RegionId>,
    /// The darts that the last question stepped on, until it met a known one.
    face: Vec<LinelDart>,
}

impl<E: Encoding> CompactMap<E> {
    /// Starts a walk that knows no face yet.
    pub fn walk(&self) -> Walk<'_, E> {
        Walk { map: self, regions: HashMap::new(), face: Vec::new() }
    }
}

impl<E: Encoding> Walk<'_, E> {
    /// The same as [`CompactMap::region_of`], in constant time once the face is known.
    pub fn region_of(&mut self, dart: LinelDart) -> Option<RegionId> {
        let (bits, mut face) = (&self.map.encoding, self.map.linel_layer().face(dart));
        self.face.clear();
        for dart in face.by_ref().take(SPACING) {
            if let Some(&region) = self.regions.get(&dart) {
                return Some(region);
            }
            self.face.push(dart);
        }
        face.for_each(|dart| self.face.push(dart));

        let region = self.map.tree.region_of_face(*self.face.iter().min()?)?;
        let kept = self
            .face
            .iter()
            .enumerate()
            .filter(|(k, dart)| k % SPACING == 0 || bits.is_on(dart.slot()));
        self.regions.extend(kept.map(|(_, &dart)| (dart, region)));
        Some(region)
    }
}

#[cfg(test)]
mod tests {
    use dartmap_darts::Map;
    use dartmap_interpixel::ndarray::Array2;

    use super::*;
    use crate::RowsMap;

    #[test]
    fn a_walk_goes_round_a_long_boundary_once() {
        let comb = Array2::from_shape_fn([300, 300], |(y, x)| u8::from(y > 0 && x % 2 == 1));
        let map = RowsMap::extract(comb.view()).unwrap();
        let (layer, mut walk) = (map.linel_layer(), map.walk());
        let (mut on_comb, mut steps) = (0, 0);
        for dart in layer.darts() {
            on_comb += usize::from(walk.region_of(dart) == Some(RegionId::new(1)));
            steps += walk.face.len();
        }
        assert_eq!(on_comb, 2 * (300 + 1) + 150 * 2 * 299);
        let darts = layer.darts().count();
        assert!((darts..=(1 + SPACING) * darts).contains(&steps));
    }
}
