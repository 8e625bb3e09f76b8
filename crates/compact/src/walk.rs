use dartmap_regions::RegionId;
use hashbrown::HashMap;

use crate::{CompactMap, Encoding, LinelDart};

/// Finds the regions of many darts, and goes round each face once at most.
///
/// It remembers the darts of the faces that it has been round. That memory is its own, and no part
/// of the map's.
#[derive(Clone, Debug)]
pub struct Walk<'m, E: Encoding> {
    map: &'m CompactMap<E>,
    regions: HashMap<LinelDart, RegionId>,
    face: Vec<LinelDart>,
    steps: usize,
}

impl<E: Encoding> CompactMap<E> {
    /// Starts a walk that knows no face yet.
    pub fn walk(&self) -> Walk<'_, E> {
        Walk { map: self, regions: HashMap::new(), face: Vec::new(), steps: 0 }
    }
}

impl<E: Encoding> Walk<'_, E> {
    /// The same as [`CompactMap::region_of`], in constant time once the face is known.
    pub fn region_of(&mut self, dart: LinelDart) -> Option<RegionId> {
        if let Some(&region) = self.regions.get(&dart) {
            return Some(region);
        }
        self.face.clear();
        self.map.linel_layer().face(dart).for_each(|dart| self.face.push(dart));
        self.steps += self.face.len();
        let region = self.map.tree.region_of_face(*self.face.iter().min()?)?;
        self.regions.extend(self.face.iter().map(|&dart| (dart, region)));
        Some(region)
    }

    /// How many times it has followed β1. That never exceeds the number of linel darts.
    pub fn steps(&self) -> usize {
        self.steps
    }
}
