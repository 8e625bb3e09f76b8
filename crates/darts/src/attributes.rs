use hashbrown::{HashMap, HashSet};

use crate::links::flags_of;
use crate::orbit::{cell, dart_in_cell};
use crate::{Change, Dart, Kind, Refusal, StoredMap};

/// No slot has this number, since each belongs to at least one dart.
const NONE: u32 = u32::MAX;

/// A value for some of the i-cells of a stored map, kept outside it, and read in constant time.
///
/// Hand every [`Change`] of the map to [`follow`](Self::follow), and the values follow their cells
/// through merges and splits.
///
/// ```
/// use dartmap_darts::{CellAttributes, CombinatorialMap, Dart};
///
/// let halve = |area: &mut f64| {
///     *area /= 2.0;
///     *area
/// };
/// let mut areas = CellAttributes::new(2, |a, b| a + b, halve);
///
/// let mut map = CombinatorialMap::new(2);
/// let square = map.add_polygon(4)?;
/// areas.insert(&map, square, 6.0)?;
/// areas.follow(map.insert_edge(square, Dart::new(2))?);
/// assert_eq!(areas.get(square), Some(&3.0));
/// areas.follow(map.remove_cell(1, Dart::new(4))?);
/// assert_eq!(areas.get(square), Some(&6.0));
/// # Ok::<(), dartmap_darts::Refusal>(())
/// ```
#[derive(Clone, Debug)]
pub struct CellAttributes<T> {
    i: usize,
    merge: fn(T, T) -> T,
    split: fn(&mut T) -> T,
    slot_of_dart: Vec<u32>,
    slots: Vec<Option<T>>,
    vacant: Vec<u32>,
}

/// A cell that an edit touched, and the slots of the older cells that it is made of.
struct Touched {
    darts: Vec<Dart>,
    slots: Vec<u32>,
}

impl<T> CellAttributes<T> {
    /// No values yet, for cells of dimension `i`. `merge` makes one value of two. `split` takes a
    /// part off a value for a cell that has come apart, and leaves the rest in place.
    pub fn new(i: usize, merge: fn(T, T) -> T, split: fn(&mut T) -> T) -> Self {
        Self { i, merge, split, slot_of_dart: Vec::new(), slots: Vec::new(), vacant: Vec::new() }
    }

    /// The value of the cell that holds `dart`.
    pub fn get(&self, dart: Dart) -> Option<&T> {
        self.slots.get(self.slot(dart)? as usize)?.as_ref()
    }

    /// The value of the cell that holds `dart`, to change.
    pub fn get_mut(&mut self, dart: Dart) -> Option<&mut T> {
        let slot = self.slot(dart)?;
        self.slots.get_mut(slot as usize)?.as_mut()
    }

    /// Every value, once, in no set order.
    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.slots.iter().flatten()
    }

    /// Gives the cell of `dart` a value, and returns the one that it had.
    pub fn insert<K: Kind>(
        &mut self,
        map: &StoredMap<K>,
        dart: Dart,
        value: T,
    ) -> Result<Option<T>, Refusal> {
        map.require(self.i, &[dart])?;
        let old = self.slot(dart).and_then(|slot| self.vacate(slot));
        self.assign(cell(&map.view(), self.i, dart), Some(value));
        Ok(old)
    }

    /// Takes the value off the cell of `dart`.
    pub fn remove<K: Kind>(&mut self, map: &StoredMap<K>, dart: Dart) -> Option<T> {
        let old = self.vacate(self.slot(dart)?);
        self.assign(cell(&map.view(), self.i, dart), None);
        old
    }

    /// Splits and merges the values as an edit split and merged their cells, and drops those of
    /// cells that vanished. A cell without a value adds nothing to a merge. The cost is linear in
    /// the i-cells that the edit touched.
    pub fn follow<K: Kind>(&mut self, change: Change<'_, K>) {
        let touched = self.touched_cells(change);
        let mut claims: HashMap<u32, usize> = HashMap::new();
        for &slot in touched.iter().flat_map(|cell| &cell.slots) {
            *claims.entry(slot).or_default() += 1;
        }
        let merge = self.merge;
        let values: Vec<Option<T>> = touched
            .iter()
            .map(|cell| {
                cell.slots.iter().filter_map(|&slot| self.claim(slot, &mut claims)).reduce(merge)
            })
            .collect();
        for &dart in change.erased() {
            if let Some(slot) = self.slot(dart) {
                self.vacate(slot);
            }
        }
        self.assign(change.erased().iter().copied(), None);
        for (cell, value) in touched.into_iter().zip(values) {
            self.assign(cell.darts, value);
        }
    }

    /// Follows a [`compact`](StoredMap::compact), given what it returned.
    pub fn renumber(&mut self, old_names: &[Dart]) {
        self.slot_of_dart = old_names.iter().map(|&dart| self.slot(dart).unwrap_or(NONE)).collect();
    }

    fn touched_cells<K: Kind>(&self, change: Change<'_, K>) -> Vec<Touched> {
        let view = change.map().view();
        let heir = change.heir(self.i).and_then(|flag| dart_in_cell(&view, self.i, flag));
        let first_added = change.added().next();
        let flags = change.relinked().iter().copied().chain(change.added());
        let starts = flags.flat_map(flags_of::<K, _>);

        let mut seen = HashSet::new();
        let mut touched = Vec::new();
        for start in starts.filter_map(|flag| dart_in_cell(&view, self.i, flag)) {
            if seen.contains(&start) {
                continue;
            }
            let darts: Vec<Dart> = cell(&view, self.i, start).collect();
            seen.extend(darts.iter().copied());
            let absorbed = heir.filter(|heir| darts.contains(heir)).map(|_| change.erased());
            let has_new_dart = first_added.is_some_and(|first| darts.iter().any(|&d| d >= first));
            let source = change.source(self.i).filter(|_| has_new_dart);
            let ancestors = darts.iter().chain(absorbed.unwrap_or_default()).chain(&source);
            let mut slots: Vec<u32> = ancestors.filter_map(|&dart| self.slot(dart)).collect();
            slots.sort_unstable();
            slots.dedup();
            touched.push(Touched { darts, slots });
        }
        touched
    }

    /// A part of the slot's value, or all that is left of it for the last cell to claim it.
    fn claim(&mut self, slot: u32, claims: &mut HashMap<u32, usize>) -> Option<T> {
        let remaining = claims.get_mut(&slot)?;
        *remaining -= 1;
        if *remaining == 0 {
            self.vacate(slot)
        } else {
            self.slots[slot as usize].as_mut().map(self.split)
        }
    }

    fn slot(&self, dart: Dart) -> Option<u32> {
        self.slot_of_dart.get(dart.index()).copied().filter(|&slot| slot != NONE)
    }

    fn vacate(&mut self, slot: u32) -> Option<T> {
        self.slots[slot as usize].take().inspect(|_| self.vacant.push(slot))
    }

    fn assign(&mut self, darts: impl IntoIterator<Item = Dart>, value: Option<T>) {
        let slot = value.map_or(NONE, |value| {
            let slot = self.vacant.pop().unwrap_or_else(|| {
                self.slots.push(None);
                (self.slots.len() - 1) as u32
            });
            self.slots[slot as usize] = Some(value);
            slot
        });
        for dart in darts {
            if dart.index() >= self.slot_of_dart.len() {
                self.slot_of_dart.resize(dart.index() + 1, NONE);
            }
            self.slot_of_dart[dart.index()] = slot;
        }
    }
}
