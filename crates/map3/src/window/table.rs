use std::sync::LazyLock;

use super::fan::Fan;
use super::slot::{Code, Slot};
use crate::grid::{Direction, Directions};

/// The numbers that each junction linel has for its spokes, though it may have only three.
pub(crate) const SPOKES_IN_A_PORT: u8 = 4;
const MOST_SPOKES: usize = Direction::ALL.len() * SPOKES_IN_A_PORT as usize;

/// What one set of surfels around a pointel amounts to.
///
/// A *spoke* is a surfel of a junction linel's fan. It stands for the dart that leaves the pointel
/// along that linel on that surfel. The spokes of one linel are a *port*, and are numbered together.
#[derive(Clone, Debug, Default)]
pub(crate) struct Window {
    fans: [Fan; 6],
    /// The directions in which three or four surfels meet.
    pub(crate) junctions: Directions,
    ports: [u8; 6],
    pub(crate) port_count: u8,
    /// For each spoke, the one at which its face's border goes on.
    pub(crate) partners: [u8; MOST_SPOKES],
    /// Each spoke with its partner, once.
    pub(crate) pairs: ShortList<[u8; 2], { MOST_SPOKES / 2 }>,
    /// Those that do not have just two spokes, since the others add nothing to any count. There is
    /// at most one for each voxel.
    pub(crate) corners: ShortList<Corner, 8>,
}

/// The first `len` of some items. Copying them all is faster than a loop of unforeseen length.
#[derive(Clone, Debug)]
pub(crate) struct ShortList<T, const MOST: usize> {
    pub(crate) padded: [T; MOST],
    pub(crate) len: u8,
}

impl<T: Copy + Default, const MOST: usize> Default for ShortList<T, MOST> {
    fn default() -> Self {
        Self { padded: [T::default(); MOST], len: 0 }
    }
}

impl<T, const MOST: usize> ShortList<T, MOST> {
    fn push(&mut self, item: T) {
        self.padded[usize::from(self.len)] = item;
        self.len += 1;
    }
}

/// Where one volume comes to a pointel.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Corner {
    /// One of the spokes that look into it.
    pub(crate) spoke: u8,
    pub(crate) spoke_count: u8,
}

impl Window {
    /// `None` if no labels give these surfels.
    fn new(code: Code, full_fans: &[Fan; 6]) -> Option<Self> {
        let has_one_surfel =
            |fan: &Fan| fan.sides().iter().filter(|side| code.has(side.slot)).count() == 1;
        if full_fans.iter().any(has_one_surfel) || !code.parts_its_voxels() {
            return None;
        }
        let fans = full_fans.map(|fan| fan.within(code));
        let junctions = Direction::ALL.into_iter().filter(|way| fans[way.index()].degree() > 2);
        let mut window = Self { fans, junctions: junctions.collect(), ..Self::default() };
        for direction in window.junctions.iter() {
            window.ports[direction.index()] = window.port_count;
            window.port_count += 1;
        }
        window.pair_spokes();
        window.find_corners();
        Some(window)
    }

    fn pair_spokes(&mut self) {
        for direction in self.junctions.iter() {
            let (first, fan) = (usize::from(self.first_spoke(direction)), *self.fan(direction));
            for (spoke, side) in (first..).zip(fan.sides()) {
                let (next, place) = self.follow_face(direction, side.slot, self.junctions);
                self.partners[spoke] = self.first_spoke(next) + place as u8;
                if spoke < self.partners[spoke].into() {
                    self.pairs.push([spoke as u8, self.partners[spoke]]);
                }
            }
        }
    }

    /// Within its volume, the dart that arrives on a spoke's neighbour leaves by its partner.
    fn find_corners(&mut self) {
        let (mut next_in_fan, mut is_left) = ([0; MOST_SPOKES], [false; MOST_SPOKES]);
        for direction in self.junctions.iter() {
            let first = usize::from(self.first_spoke(direction));
            let degree = self.fan(direction).degree();
            (0..degree).for_each(|k| next_in_fan[first + k] = first + (k + 1) % degree);
            is_left[first..first + degree].fill(true);
        }
        for first in 0..SPOKES_IN_A_PORT * self.port_count {
            let (mut spoke, mut spoke_count) = (usize::from(first), 0);
            while std::mem::take(&mut is_left[spoke]) {
                spoke = self.partners[next_in_fan[spoke]].into();
                spoke_count += 1;
            }
            if !matches!(spoke_count, 0 | 2) {
                self.corners.push(Corner { spoke: first, spoke_count });
            }
        }
    }

    #[inline]
    pub(crate) fn fan(&self, direction: Direction) -> &Fan {
        &self.fans[direction.index()]
    }

    pub(crate) fn port(&self, junction: Direction) -> u8 {
        self.ports[junction.index()]
    }

    pub(crate) fn first_spoke(&self, junction: Direction) -> u8 {
        SPOKES_IN_A_PORT * self.port(junction)
    }

    /// Goes round the pointel from a surfel of one fan, across linels with two surfels, to one of
    /// the directions in `stops`, which must hold the junctions. Gives it, and the place in its fan.
    pub(crate) fn follow_face(
        &self,
        mut direction: Direction,
        mut slot: Slot,
        stops: Directions,
    ) -> (Direction, usize) {
        loop {
            let place_in = |way| self.fan(way).sides().iter().position(|side| side.slot == slot);
            let (next, place) = (Direction::ALL.into_iter())
                .filter(|&way| way != direction)
                .find_map(|way| Some((way, place_in(way)?)))
                .expect("a surfel has two linels at each of its corners");
            if stops.contains(next) {
                return (next, place);
            }
            (direction, slot) = (next, self.fan(next).sides()[1 - place].slot);
        }
    }

    /// Whether one, or three or more, junction linels meet here.
    pub(crate) fn is_vertex(&self) -> bool {
        !matches!(self.junctions.len(), 0 | 2)
    }
}

/// Which of a pointel's junction linels can be the first of their edge in scan order: those that
/// lead forward from a vertex, or the first of two that both lead forward.
pub(crate) fn edge_starts_among(junctions: Directions) -> Directions {
    let forward = junctions & Directions::FORWARD;
    match junctions.len() {
        2 if forward == junctions => forward.iter().take(1).collect(),
        2 => Directions::NONE,
        _ => forward,
    }
}

/// The window of each code. Codes that no labels give have the empty one.
pub(crate) struct Windows {
    places: [u16; Code::COUNT],
    windows: Vec<Window>,
}

impl Windows {
    /// The sets of surfels that labels can give, the empty one included.
    const COUNT: usize = 958;

    pub(crate) fn table() -> &'static Self {
        static TABLE: LazyLock<Windows> = LazyLock::new(|| {
            let full_fans = Direction::ALL.map(Fan::full);
            let (mut places, mut windows) = ([0; _], Vec::with_capacity(Windows::COUNT));
            for code in Code::all() {
                if let Some(window) = Window::new(code, &full_fans) {
                    places[code.index()] = windows.len() as u16;
                    windows.push(window);
                }
            }
            Windows { places, windows }
        });
        &TABLE
    }

    #[inline]
    pub(crate) fn get(&self, code: Code) -> &Window {
        &self.windows[usize::from(self.places[code.index()])]
    }

    /// Every code with a surfel that labels can give, with its window.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (Code, &Window)> {
        Code::all().filter(|code| self.places[code.index()] > 0).map(|code| (code, self.get(code)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn there_are_958_sets_of_surfels() {
        assert_eq!(Windows::table().iter().count() + 1, Windows::COUNT);
    }

    #[test]
    fn a_pointel_with_two_junction_linels_is_removable() {
        let mut checked = 0;
        for (code, window) in Windows::table().iter().filter(|(_, w)| w.junctions.len() == 2) {
            let degree = window.pairs.len;
            for spoke in 0..degree {
                let turned = (window.partners[0] - SPOKES_IN_A_PORT + degree - spoke) % degree;
                assert_eq!(
                    window.partners[usize::from(spoke)],
                    SPOKES_IN_A_PORT + turned,
                    "{code:?}"
                );
            }
            checked += 1;
        }
        assert!(checked > 100);
    }
}
