use std::sync::LazyLock;

use super::fan::Fan;
use super::slot::{Code, Slot};
use crate::grid::{Direction, Directions};

/// Six linels, with four surfels each.
const MOST_SPOKES: usize = 6 * 4;

/// What one set of surfels around a pointel amounts to.
///
/// A *spoke* is a surfel of a junction linel's fan. Spokes are numbered fan by fan, and each
/// stands for the dart that leaves the pointel along that linel on that surfel.
#[derive(Clone, Debug, Default)]
pub(crate) struct Window {
    fans: [Fan; 6],
    /// The directions in which three or four surfels meet.
    pub(crate) junctions: Directions,
    first_spokes: [u8; 6],
    pub(crate) spoke_count: u8,
    /// For each spoke, the one at which its face's border goes on.
    pub(crate) partners: [u8; MOST_SPOKES],
    pairs: [[u8; 2]; MOST_SPOKES / 2],
    /// At most one for each voxel.
    corners: [Corner; 8],
    corner_count: u8,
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
            window.first_spokes[direction.index()] = window.spoke_count;
            window.spoke_count += window.fan(direction).degree() as u8;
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
            }
        }
        let pairs = (0..self.spoke_count).zip(self.partners).filter(|(a, b)| a < b);
        self.pairs.iter_mut().zip(pairs).for_each(|(pair, spokes)| *pair = spokes.into());
    }

    /// Within its volume, the dart that arrives on a spoke's neighbour leaves by its partner.
    fn find_corners(&mut self) {
        let mut next_in_fan = [0; MOST_SPOKES];
        for direction in self.junctions.iter() {
            let first = usize::from(self.first_spoke(direction));
            let degree = self.fan(direction).degree();
            (0..degree).for_each(|k| next_in_fan[first + k] = first + (k + 1) % degree);
        }
        let mut is_seen = [false; MOST_SPOKES];
        for first in 0..self.spoke_count {
            let (mut spoke, mut spoke_count) = (usize::from(first), 0);
            while !std::mem::replace(&mut is_seen[spoke], true) {
                spoke = self.partners[next_in_fan[spoke]].into();
                spoke_count += 1;
            }
            if !matches!(spoke_count, 0 | 2) {
                self.corners[usize::from(self.corner_count)] = Corner { spoke: first, spoke_count };
                self.corner_count += 1;
            }
        }
    }

    #[inline]
    pub(crate) fn fan(&self, direction: Direction) -> &Fan {
        &self.fans[direction.index()]
    }

    pub(crate) fn first_spoke(&self, junction: Direction) -> u8 {
        self.first_spokes[junction.index()]
    }

    /// Each spoke with its partner, once.
    #[inline]
    pub(crate) fn pairs(&self) -> &[[u8; 2]] {
        &self.pairs[..usize::from(self.spoke_count / 2)]
    }

    /// The corners that do not have just two spokes. The others add nothing to any count.
    #[inline]
    pub(crate) fn corners(&self) -> &[Corner] {
        &self.corners[..self.corner_count.into()]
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
            let degree = window.spoke_count / 2;
            for spoke in 0..degree {
                let turned = (window.partners[0] + degree - spoke) % degree;
                assert_eq!(window.partners[usize::from(spoke)], degree + turned, "{code:?}");
            }
            checked += 1;
        }
        assert!(checked > 100);
    }
}
