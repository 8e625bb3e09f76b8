use hashbrown::HashMap;

use super::StoredMap;
use crate::{Dart, HalfDart, Kind, Refusal};

impl<K: Kind> StoredMap<K> {
    /// Adds a polygon that is sewn to nothing, and returns its first dart. Side `k` is `k` darts
    /// further on in a map. In a G-map it starts `2k` further on, and ends at the next dart.
    pub fn add_polygon(&mut self, sides: usize) -> Result<Dart, Refusal> {
        self.require(1, &[])?;
        if sides == 0 {
            return Err(Refusal::NoSides);
        }
        let first = self.add_darts(Self::darts_of_sides(sides))?;
        self.link_polygon(first, 0, sides);
        Ok(first)
    }

    /// Adds a polygon for each list of vertex numbers, 2-sews the sides that have the same two
    /// vertices, and returns the first dart. Sides are numbered through all faces, as
    /// [`add_polygon`](Self::add_polygon) numbers them in one.
    ///
    /// An edge can lie on one face or two. In a map, two must run it in opposite directions.
    pub fn add_surface(&mut self, faces: &[impl AsRef<[usize]>]) -> Result<Dart, Refusal> {
        self.require(2, &[])?;
        if faces.is_empty() || faces.iter().any(|face| face.as_ref().is_empty()) {
            return Err(Refusal::NoSides);
        }
        let sides = faces
            .iter()
            .map(AsRef::as_ref)
            .flat_map(|face| face.iter().copied().zip(face.iter().copied().cycle().skip(1)));
        let sides: Vec<(usize, usize)> = sides.collect();
        let seams = Self::shared_sides(&sides)?;

        let first = self.add_darts(Self::darts_of_sides(sides.len()))?;
        let mut start = 0;
        for face in faces {
            self.link_polygon(first, start, face.as_ref().len());
            start += face.as_ref().len();
        }
        for (a, b) in seams {
            let mut ends = Self::ends_of_side(first, b);
            if sides[a] != sides[b] {
                ends.reverse();
            }
            for (from, to) in Self::ends_of_side(first, a).into_iter().zip(ends) {
                self.join(2, from, to);
            }
        }
        Ok(first)
    }

    /// The pairs of sides that have the same two vertices.
    fn shared_sides(sides: &[(usize, usize)]) -> Result<Vec<(usize, usize)>, Refusal> {
        // `None` once an edge has both its sides.
        let mut waiting: HashMap<(usize, usize), Option<usize>> = HashMap::new();
        let mut seams = Vec::new();
        for (side, &(from, to)) in sides.iter().enumerate() {
            let edge = (from.min(to), from.max(to));
            match waiting.insert(edge, Some(side)) {
                None if from != to => {}
                Some(Some(other)) if !(K::ORIENTED && sides[other] == (from, to)) => {
                    waiting.insert(edge, None);
                    seams.push((other, side));
                }
                _ => return Err(Refusal::BadEdge { from, to }),
            }
        }
        Ok(seams)
    }

    fn link_polygon(&mut self, first: Dart, start: usize, sides: usize) {
        for k in 0..sides {
            let [origin, end] = Self::ends_of_side(first, start + k);
            let [next, _] = Self::ends_of_side(first, start + (k + 1) % sides);
            if !K::ORIENTED {
                self.join(0, origin, end);
            }
            self.join(1, end, next);
        }
    }

    fn join(&mut self, i: usize, a: HalfDart<Dart>, b: HalfDart<Dart>) {
        self.set_alpha(i, a, b);
        self.set_alpha(i, b, a);
    }

    fn darts_of_sides(sides: usize) -> usize {
        if K::ORIENTED { sides } else { sides.saturating_mul(2) }
    }

    fn ends_of_side(first: Dart, side: usize) -> [HalfDart<Dart>; 2] {
        let number = first.number() + Self::darts_of_sides(side) as u32;
        let origin = HalfDart::origin(Dart::new(number));
        match K::ORIENTED {
            true => [origin, HalfDart::end(Dart::new(number))],
            false => [origin, HalfDart::origin(Dart::new(number + 1))],
        }
    }
}
