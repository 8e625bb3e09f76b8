use dartmap_darts::GMap;
use hashbrown::{HashMap, HashSet};

/// A search forgets its verdicts when it has this many, so that its memory never follows the map.
const MOST_VERDICTS: usize = 1 << 18;

/// Works out βᵢ and Rᵢ. Each calls those of higher dimensions, so the depth is below 2n, but
/// without the verdicts that it remembers the number of calls would grow exponentially with n.
pub(super) struct Search<'r, G: GMap, F> {
    map: &'r G,
    label: &'r F,
    needs_distinct_ends: bool,
    verdicts: HashMap<(usize, G::Dart), bool>,
}

impl<'r, G: GMap, L: PartialEq, F: Fn(G::Dart) -> L> Search<'r, G, F> {
    pub fn new(map: &'r G, label: &'r F, needs_distinct_ends: bool) -> Self {
        Self { map, label, needs_distinct_ends, verdicts: HashMap::new() }
    }

    pub fn dimension(&self) -> usize {
        self.map.dimension()
    }

    pub fn is_seed(&mut self, dart: G::Dart) -> bool {
        (0..self.dimension()).rev().all(|i| !self.is_removable(i, dart))
    }

    pub fn beta(&mut self, i: usize, dart: G::Dart) -> Option<G::Dart> {
        let map = self.map;
        let mut next = map.alpha(i, dart);
        // Brent's test finds a cycle even if the αs are no involutions.
        let (mut landmark, mut steps) = (next, 0_u64);
        while self.is_removable(i, next) {
            next = map.alpha(i, self.beta(i + 1, next)?);
            if next == landmark {
                return None;
            }
            steps += 1;
            if steps.is_power_of_two() {
                landmark = next;
            }
        }
        Some(next)
    }

    pub fn is_removable(&mut self, i: usize, dart: G::Dart) -> bool {
        let (map, label) = (self.map, self.label);
        match self.dimension().saturating_sub(i) {
            0 => false,
            1 => {
                let across = map.alpha(i + 1, dart);
                across != dart && label(across) == label(dart)
            }
            _ => match self.verdicts.get(&(i, dart)) {
                Some(&verdict) => verdict,
                None => self.judge(i, dart).unwrap_or(true),
            },
        }
    }

    /// Rᵢ for `i < n − 1`, which is the same all over the orbit that it tests.
    fn judge(&mut self, i: usize, dart: G::Dart) -> Option<bool> {
        let (mut orbit, mut pending) = (HashSet::<G::Dart>::from([dart]), vec![dart]);
        let mut commutes = true;
        while let Some(member) = pending.pop() {
            for j in i + 2..=self.dimension() {
                let image = self.beta(j, member)?;
                pending.extend(orbit.insert(image).then_some(image));
            }
            let mut round = [i + 2, i + 1, i + 2, i + 1].into_iter();
            commutes = commutes && round.try_fold(member, |at, j| self.beta(j, at))? == member;
        }
        let has_one_end = orbit.contains(&self.beta(i + 1, dart)?);
        let verdict = commutes && !(self.needs_distinct_ends && has_one_end);

        if self.verdicts.len() >= MOST_VERDICTS {
            self.verdicts.clear();
        }
        self.verdicts.extend(orbit.into_iter().map(|member| ((i, member), verdict)));
        Some(verdict)
    }
}
