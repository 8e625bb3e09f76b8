//! Sewing glues two i-cells along a whole (i − 1)-cell: the orbit of every α but α(i − 1), αi and
//! α(i + 1). The cost is linear in that orbit.

use hashbrown::HashMap;

use super::{Change, Flag};
use crate::links::Links;
use crate::orbit::{flag_orbit, search};
use crate::{Dart, Kind, Refusal, StoredMap};

impl<K: Kind> StoredMap<K> {
    /// Whether [`sew`](Self::sew) would succeed.
    pub fn is_sewable(&self, i: usize, a: Dart, b: Dart) -> bool {
        self.seam(i, a, b).is_ok()
    }

    /// Makes `b` link `i` of `a`, and links the rest of their two sides to match. The darts must be
    /// free, and the sides of one shape. A side can be sewn to itself, but a dart only by β1.
    ///
    /// ```text
    /// +---+   +---+      +---+---+
    /// |  a|   |b  |  =>  |  a|b  |     sew(2, a, b)
    /// +---+   +---+      +---+---+
    /// ```
    pub fn sew(&mut self, i: usize, a: Dart, b: Dart) -> Result<Change<'_, K>, Refusal> {
        let seam = self.seam(i, a, b)?;
        let (alpha, _) = Self::alpha_of_link(i, a);
        self.begin_edit();
        for (from, to) in seam {
            self.relink(alpha, from, to);
            self.relink(alpha, to, from);
        }
        Ok(self.change())
    }

    /// Undoes [`sew`](Self::sew): frees link `i` all along the side that `dart` lies on.
    pub fn unsew(&mut self, i: usize, dart: Dart) -> Result<Change<'_, K>, Refusal> {
        self.require(i, &[dart])?;
        if self.is_free(i, dart) {
            return Err(Refusal::AlreadyFree { i, dart });
        }
        let (alpha, start) = Self::alpha_of_link(i, dart);
        let view = self.view();
        let side = flag_orbit(&view, |j| j.abs_diff(alpha) > 1, start);
        let flags: Vec<Flag> = side.flat_map(|flag| [flag, view.flip(alpha, flag)]).collect();
        self.begin_edit();
        for flag in flags {
            self.relink(alpha, flag, flag);
        }
        Ok(self.change())
    }

    /// The pairs of flags that a sewing links.
    fn seam(&self, i: usize, a: Dart, b: Dart) -> Result<Vec<(Flag, Flag)>, Refusal> {
        self.require(i, &[a, b])?;
        for (i, dart) in [(i, a), (Self::inverse(i), b)] {
            if !self.is_free(i, dart) {
                return Err(Refusal::NotFree { i, dart });
            }
        }
        let (alpha, from) = Self::alpha_of_link(i, a);
        let to = if K::ORIENTED { from.facing(b) } else { Flag::origin(b) };
        let seam = self.pair_orbits(|j| j.abs_diff(alpha) > 1, from, to);
        seam.filter(|seam| alpha == 1 || seam.iter().all(|(from, to)| from.dart() != to.dart()))
            .ok_or(Refusal::Mismatch { a, b })
    }

    /// Walks the orbits of two flags under the chosen αs in step. `None` unless the pairs that
    /// come up give each flag one partner, other than itself.
    pub(super) fn pair_orbits(
        &self,
        chosen: impl Fn(usize) -> bool,
        a: Flag,
        b: Flag,
    ) -> Option<Vec<(Flag, Flag)>> {
        let view = self.view();
        let mut partners = HashMap::new();
        search((a, b), |(a, b), found| {
            for j in (0..=self.dimension).filter(|&j| chosen(j)) {
                found.add((view.flip(j, a), view.flip(j, b)));
            }
        })
        .map(|(a, b)| {
            let mut agrees = |from, to| *partners.entry(from).or_insert(to) == to;
            (a != b && agrees(a, b) && agrees(b, a)).then_some((a, b))
        })
        .collect()
    }

    /// The α and the flag that stand for link `i` of a dart.
    fn alpha_of_link(i: usize, dart: Dart) -> (usize, Flag) {
        match i {
            0 if K::ORIENTED => (1, Flag::origin(dart)),
            1 if K::ORIENTED => (1, Flag::end(dart)),
            _ => (i, Flag::origin(dart)),
        }
    }
}
