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
        let (bits, mut face) = (&self.map.encoding, self.map.linel_layer().face(dart));
        self.face.clear();
        for dart in face.by_ref().take(SPACING) {
            self.steps += 1;
            if let Some(&region) = self.regions.get(&dart) {
                return Some(region);
            }
            self.face.push(dart);
        }
        let before = self.face.len();
        face.for_each(|dart| self.face.push(dart));
        self.steps += self.face.len() - before;

        let region = self.map.tree.region_of_face(*self.face.iter().min()?)?;
        let kept = self
            .face
            .iter()
            .enumerate()
            .filter(|(k, dart)| k % SPACING == 0 || bits.is_on(dart.slot()));
        self.regions.extend(kept.map(|(_, &dart)| (dart, region)));
        Some(region)
    }

    /// How many darts it has stepped on: at most all of them once, and 8 for each question.
    pub fn steps(&self) -> usize {
        self.steps
    }
}
