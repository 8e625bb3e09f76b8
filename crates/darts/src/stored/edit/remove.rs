//! Removal and contraction, as Damiand and Lienhardt define them on G-maps.
//!
//! Both erase an i-cell. A flag that αi led into the cell is then linked to the flag at which the
//! path αi, αk, αi, αk, … comes out again, where k is i + 1 for a removal and i − 1 for a
//! contraction. The cell's darts are marked with the map's own "erased" bits, so the cost is linear
//! in the cell, with no hashing and no allocation.

use super::{Change, Flag};
use crate::links::{Links, flags_of};
use crate::orbit::{cell, flag_orbit};
use crate::stored::FREE;
use crate::{Dart, Kind, Refusal, StoredMap};

impl<K: Kind> StoredMap<K> {
    /// Whether [`remove_cell`](Self::remove_cell) would succeed.
    pub fn is_removable(&self, i: usize, dart: Dart) -> bool {
        self.require(i, &[dart]).is_ok()
            && self.check_removal(i, dart, cell(&self.view(), i, dart)).is_ok()
    }

    /// Erases an i-cell, and merges the (i + 1)-cells on its two sides. All other darts keep their
    /// numbers.
    ///
    /// At most two (i + 1)-cells may meet there, which always holds for `i >= n - 1`. A vertex must
    /// also join two edge ends, so the tip of a dangling edge is refused.
    ///
    /// ```text
    /// o--a-->o--b-->o  =>  o------a------>o     remove_cell(0, b)
    /// ```
    ///
    /// A dangling cell vanishes with its tip. Removing a bridge splits the face around it in two.
    /// A higher cell with no other boundary vanishes too, as a loop does with its only vertex.
    pub fn remove_cell(&mut self, i: usize, dart: Dart) -> Result<Change<'_, K>, Refusal> {
        self.require(i, &[dart])?;
        self.mark_cell(i, dart);
        let allowed = self.check_removal(i, dart, self.journal.erased.iter().copied());
        allowed.inspect_err(|_| self.unmark_cell())?;
        if K::ORIENTED && i == 0 {
            self.bypass_vertex();
        } else {
            self.bypass_cell(i, i + 1);
        }
        Ok(self.erase_marked())
    }

    /// Whether [`contract_cell`](Self::contract_cell) would succeed.
    pub fn is_contractible(&self, i: usize, dart: Dart) -> bool {
        self.require(i, &[dart]).is_ok()
            && self.check_contraction(i, cell(&self.view(), i, dart)).is_ok()
    }

    /// Erases an i-cell, for `i >= 1`, and merges the (i − 1)-cells that bound it: the dual of a
    /// removal. It may have at most two, as any edge does. All other darts keep their numbers.
    ///
    /// ```text
    /// \       /      \ /
    ///  o--a--o   =>   o      contract_cell(1, a)
    /// /       \      / \
    /// ```
    pub fn contract_cell(&mut self, i: usize, dart: Dart) -> Result<Change<'_, K>, Refusal> {
        self.require(i, &[dart])?;
        self.mark_cell(i, dart);
        let allowed = self.check_contraction(i, self.journal.erased.iter().copied());
        allowed.inspect_err(|_| self.unmark_cell())?;
        self.bypass_cell(i, i - 1);
        Ok(self.erase_marked())
    }

    fn check_removal(
        &self,
        i: usize,
        dart: Dart,
        mut darts: impl Iterator<Item = Dart>,
    ) -> Result<(), Refusal> {
        if i + 2 <= self.dimension
            && let Some(dart) = darts.find(|&dart| !self.commute(i + 1, i + 2, dart))
        {
            return Err(Refusal::NotRemovable { i, dart });
        }
        if i == 0 && self.dimension > 0 {
            let view = self.view();
            let other_end = view.flip(1, Flag::origin(dart));
            if flag_orbit(&view, |j| j > 1, Flag::origin(dart)).any(|flag| flag == other_end) {
                return Err(Refusal::SingleEdge { dart });
            }
        }
        Ok(())
    }

    fn check_contraction(
        &self,
        i: usize,
        mut darts: impl Iterator<Item = Dart>,
    ) -> Result<(), Refusal> {
        match i {
            0 => Err(self.wrong_dimension(i)),
            1 => Ok(()),
            _ => darts
                .find(|&dart| !self.commute(i - 1, i - 2, dart))
                .map_or(Ok(()), |dart| Err(Refusal::NotContractible { i, dart })),
        }
    }

    /// The ends of a map's darts need no test: each shares its orbit under αi and αj with an origin,
    /// or is fixed by both.
    #[inline]
    fn commute(&self, i: usize, j: usize, dart: Dart) -> bool {
        let (view, flag) = (self.view(), Flag::origin(dart));
        view.flip(i, view.flip(j, flag)) == view.flip(j, view.flip(i, flag))
    }

    /// Starts an edit by listing the cell's darts as erased. Their links stay for now.
    fn mark_cell(&mut self, i: usize, first: Dart) {
        self.begin_edit();
        // Moved out so that they can be written while the links are read.
        let mut marks = std::mem::take(&mut self.erased);
        let mut darts = std::mem::take(&mut self.journal.erased);
        marks.set(first.index(), true);
        darts.push(first);
        let mut next = 0;
        while let Some(&dart) = darts.get(next) {
            next += 1;
            self.view().step_in_cell(i, dart, |other| {
                if other.index() < marks.len() && !marks[other.index()] {
                    marks.set(other.index(), true);
                    darts.push(other);
                }
            });
        }
        self.erased = marks;
        self.journal.erased = darts;
    }

    fn unmark_cell(&mut self) {
        for dart in self.journal.erased.drain(..) {
            self.erased.set(dart.index(), false);
        }
    }

    fn erase_marked(&mut self) -> Change<'_, K> {
        for &dart in &self.journal.erased {
            let row = self.row(dart);
            self.links[row].fill(FREE);
        }
        self.dart_count -= self.journal.erased.len();
        self.change()
    }

    /// Links the marked cell's neighbours to each other, crossing it by α`across`.
    fn bypass_cell(&mut self, i: usize, across: usize) {
        let size = self.journal.erased.len();
        // Above β1, both halves of a dart share one link.
        let halves = if i == 1 { 2 } else { 1 };
        for position in 0..size {
            for entry in flags_of::<K, _>(self.journal.erased[position]).take(halves) {
                let view = self.view();
                let outside = view.flip(i, entry);
                if !self.contains(outside.dart()) {
                    continue;
                }
                // In a valid map the path meets no flag more than twice.
                let mut exit = entry;
                for _ in 0..4 * size {
                    exit = view.flip(i, view.flip(across, exit));
                    if self.contains(exit.dart()) {
                        break;
                    }
                }
                self.relink(i, outside, exit);
                self.journal.heir = Some((across, outside));
            }
        }
    }

    /// A map cannot relink α0, so each dart that reaches the marked vertex is stretched instead, to
    /// the end of the dart that follows it.
    fn bypass_vertex(&mut self) {
        let size = self.journal.erased.len();
        for position in 0..size {
            let mut last = self.journal.erased[position];
            let Some(kept) = self.get(0, last).filter(|&dart| self.contains(dart)) else {
                continue;
            };
            // Only an edge folded onto itself comes back to the vertex.
            for _ in 0..size {
                match self.get(1, last) {
                    Some(next) if !self.contains(next) => last = next,
                    _ => break,
                }
            }
            for j in 1..=self.dimension {
                self.set_link(j, kept, self.get(j, last));
            }
            self.journal.relinked.push(kept);
            if let Some(next) = self.get(1, kept).filter(|&dart| self.contains(dart)) {
                self.relink(1, Flag::origin(next), Flag::end(kept));
            }
            self.journal.heir = Some((1, Flag::origin(kept)));
        }
    }
}
