//! The twelve surfels around a pointel, and what each set of them means.
//!
//! This is the table of 2 × 2 × 2 configurations that drives the scan (Bertrand, Damiand and
//! Fiorio, 2001). The 4140 ways to label a window give 958 sets of surfels. Each is worked out
//! here from the geometry, once, and no entry is typed in.
//!
//! A *slot* is a place for a surfel, and a *code* has one bit for each slot. Slots 0 to 7 lie at
//! or after the pointel's x, one in each of eight rows of the bit planes. Slots 8 to 11 are slots
//! 0 to 3 of the pointel before.

use std::sync::LazyLock;

use crate::direction::Direction;

pub(crate) const CODES: usize = 1 << 12;

/// From the pointel to the centre of each slot, as `[x, y, z]` in half voxels.
const CENTRES: [[i8; 3]; 12] = [
    [1, -1, 0],
    [1, 1, 0],
    [1, 0, -1],
    [1, 0, 1],
    [0, -1, -1],
    [0, 1, -1],
    [0, -1, 1],
    [0, 1, 1],
    [-1, -1, 0],
    [-1, 1, 0],
    [-1, 0, -1],
    [-1, 0, 1],
];

/// The slots whose least pointel this is, by the array axis that they lie across.
pub(crate) const NEW_SLOTS: [u8; 3] = [1, 3, 7];

/// The array axis across which a slot lies, and how far its least pointel is behind the window's,
/// as `[x, y, z]`.
pub(crate) fn surfel_in_slot(slot: u8) -> (usize, [usize; 3]) {
    let centre = CENTRES[usize::from(slot)];
    let normal = centre.iter().position(|&offset| offset == 0).unwrap_or(0);
    (2 - normal, centre.map(|offset| usize::from(offset < 0)))
}

/// One side of the surfel in a slot.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct SlotSide {
    pub(crate) slot: u8,
    /// The side of the lower coordinate, and not that of the higher.
    pub(crate) before: bool,
}

impl SlotSide {
    pub(crate) const fn far(slot: u8) -> Self {
        Self { slot, before: false }
    }

    pub(crate) fn opposite(self) -> Self {
        Self { before: !self.before, ..self }
    }

    /// The side of a slot that faces the pointel's other slots across its corner voxel's wall:
    /// the one that does not look into the voxel in the direction `corner`.
    pub(crate) fn away_from(slot: u8, corner: [i8; 3]) -> Self {
        let normal = (0..3).find(|&k| CENTRES[usize::from(slot)][k] == 0).unwrap_or(0);
        Self { slot, before: corner[normal] > 0 }
    }
}

/// The direction of the voxel that these three slots cut off.
pub(crate) fn corner_of(slots: impl Iterator<Item = u8>) -> [i8; 3] {
    slots.fold([0; 3], |sum, slot| [0, 1, 2].map(|k| sum[k] + CENTRES[usize::from(slot)][k]))
}

/// The surfels around one linel of a pointel.
///
/// They turn right-handedly about the direction that leaves the pointel, and each is given by the
/// side that looks towards the next. Seen from the linel's other end, the list is reversed.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Fan {
    sides: [SlotSide; 4],
    degree: u8,
}

impl Fan {
    fn full(direction: Direction) -> Self {
        let along = direction.coordinate();
        let (u, v) = ((along + 1) % 3, (along + 2) % 3);
        let mut sides = [(u, 1, false), (v, 1, true), (u, -1, true), (v, -1, false)].map(
            |(coordinate, sign, before)| {
                let mut centre = [0; 3];
                centre[along] = if direction.is_forward() { 1 } else { -1 };
                centre[coordinate] = sign;
                let slot = CENTRES.iter().position(|&c| c == centre).unwrap_or(0) as u8;
                SlotSide { slot, before: before == direction.is_forward() }
            },
        );
        if !direction.is_forward() {
            sides.reverse();
        }
        Self { sides, degree: 4 }
    }

    fn within(self, code: usize) -> Self {
        let mut fan = Self::default();
        for side in self.sides.into_iter().filter(|side| code >> side.slot & 1 == 1) {
            fan.sides[usize::from(fan.degree)] = side;
            fan.degree += 1;
        }
        fan
    }

    #[inline]
    pub(crate) fn sides(&self) -> &[SlotSide] {
        &self.sides[..self.degree.into()]
    }

    #[inline]
    pub(crate) fn degree(&self) -> usize {
        self.degree.into()
    }
}

/// What one set of surfels around a pointel amounts to.
///
/// A *spoke* is a surfel of a junction linel's fan. Spokes are numbered fan by fan, and each
/// stands for the dart that leaves the pointel along that linel on that surfel.
#[derive(Clone, Debug, Default)]
pub(crate) struct Window {
    pub(crate) fans: [Fan; 6],
    /// A bit for each direction in which three or four surfels meet.
    pub(crate) junctions: u8,
    /// The number of each junction fan's first spoke.
    pub(crate) first_spokes: [u8; 6],
    pub(crate) spoke_count: u8,
    /// For each spoke, the one at which its face's border goes on.
    pub(crate) partners: [u8; 24],
    /// Each spoke with its partner, once.
    pub(crate) pairs: [[u8; 2]; 12],
    /// For each volume around the pointel that does not have just two spokes: one of them, and
    /// how many it has.
    pub(crate) corners: [[u8; 2]; 8],
    pub(crate) corner_count: u8,
}

impl Window {
    /// `None` if no labels give these surfels.
    fn new(code: usize, full_fans: &[Fan; 6]) -> Option<Self> {
        let is_lone = |fan: &Fan| {
            (code & fan.sides.iter().map(|side| 1 << side.slot).sum::<usize>()).is_power_of_two()
        };
        if full_fans.iter().any(is_lone) || !parts_its_voxels(code) {
            return None;
        }
        let mut window = Self { fans: full_fans.map(|fan| fan.within(code)), ..Self::default() };
        for (direction, fan) in window.fans.iter().enumerate() {
            if fan.degree > 2 {
                window.junctions |= 1 << direction;
                window.first_spokes[direction] = window.spoke_count;
                window.spoke_count += fan.degree;
            }
        }
        // Within its volume, the dart that arrives on a spoke's neighbour leaves by its partner.
        let mut turns = [0; 24];
        for direction in Direction::each_in(window.junctions).map(Direction::index) {
            let (first, fan) =
                (usize::from(window.first_spokes[direction]), window.fans[direction]);
            for (k, side) in fan.sides().iter().enumerate() {
                let (next, place) = window.follow_face(direction, side.slot, window.junctions);
                window.partners[first + k] = window.first_spokes[next] + place as u8;
                turns[first + k] = first + (k + 1) % fan.degree();
            }
        }
        let pairs = (0..window.spoke_count).zip(window.partners).filter(|(a, b)| a < b);
        window.pairs.iter_mut().zip(pairs).for_each(|(pair, spokes)| *pair = spokes.into());
        let mut seen = 0_u32;
        for first in 0..usize::from(window.spoke_count) {
            let (mut spoke, before) = (first, seen);
            while seen >> spoke & 1 == 0 {
                seen |= 1 << spoke;
                spoke = window.partners[turns[spoke]].into();
            }
            if let spokes @ (1 | 3..) = (seen ^ before).count_ones() as u8 {
                window.corners[usize::from(window.corner_count)] = [first as u8, spokes];
                window.corner_count += 1;
            }
        }
        Some(window)
    }

    /// Goes round the pointel from a surfel of one fan, across linels with two surfels, to one of
    /// the directions in `stops`, which must hold the junctions. Gives it, and the place in its fan.
    pub(crate) fn follow_face(
        &self,
        mut direction: usize,
        mut slot: u8,
        stops: u8,
    ) -> (usize, usize) {
        loop {
            let holds = |d: usize| self.fans[d].sides().iter().position(|side| side.slot == slot);
            let Some((next, k)) =
                (0..6).filter(|&d| d != direction).find_map(|d| Some((d, holds(d)?)))
            else {
                unreachable!("a surfel has two linels at each of its corners")
            };
            if stops >> next & 1 == 1 {
                return (next, k);
            }
            (direction, slot) = (next, self.fans[next].sides[1 - k].slot);
        }
    }

    /// Whether one, or three or more, junction linels meet here.
    #[inline]
    pub(crate) fn is_vertex(&self) -> bool {
        // Two fans of up to four have at most 8 spokes, one has at most 4, and three at least 9.
        !matches!(self.spoke_count, 0 | 6..=8)
    }

    /// The junction linels that can be the first of their edge.
    #[inline]
    pub(crate) fn heads(&self) -> u8 {
        heads_among(self.junctions)
    }
}

/// Those that lead on from a vertex, or the first of two when neither leads back.
pub(crate) fn heads_among(junctions: u8) -> u8 {
    match junctions.count_ones() {
        2 if junctions < 8 => junctions & junctions.wrapping_neg(),
        2 => 0,
        _ => junctions % 8,
    }
}

/// Whether no surfel has two voxels that are connected around it.
fn parts_its_voxels(code: usize) -> bool {
    let voxels = |slot: usize| {
        let octant = |zero: i8| {
            CENTRES[slot].iter().fold(0, |bits, &c| 2 * bits + usize::from(2 * c + zero > 0))
        };
        [octant(-1), octant(1)]
    };
    let mut colours: [usize; 8] = std::array::from_fn(|voxel| voxel);
    for slot in (0..12).filter(|slot| code >> slot & 1 == 0) {
        let [a, b] = voxels(slot).map(|voxel| colours[voxel]);
        colours = colours.map(|colour| if colour == b { a } else { colour });
    }
    (0..12).filter(|slot| code >> slot & 1 == 1).map(voxels).all(|[a, b]| colours[a] != colours[b])
}

/// The window of each code. Codes that no labels give have the empty one.
pub(crate) struct Windows {
    places: [u16; CODES],
    windows: Vec<Window>,
}

impl Windows {
    pub(crate) fn table() -> &'static Self {
        static TABLE: LazyLock<Windows> = LazyLock::new(|| {
            let full_fans = Direction::ALL.map(Fan::full);
            let mut table = Windows { places: [0; CODES], windows: Vec::with_capacity(1024) };
            for code in 0..CODES {
                if let Some(window) = Window::new(code, &full_fans) {
                    table.places[code] = table.windows.len() as u16;
                    table.windows.push(window);
                }
            }
            table
        });
        &TABLE
    }

    /// Reads the code from the low 12 bits.
    #[inline]
    pub(crate) fn get(&self, code: u64) -> &Window {
        &self.windows[usize::from(self.places[code as usize % CODES])]
    }

    /// Every code with a surfel that labels can give, with its window.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (usize, &Window)> {
        (0..CODES).filter(|&code| self.places[code] > 0).map(|code| (code, self.get(code as u64)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn there_are_958_sets_of_surfels() {
        assert_eq!(Windows::table().iter().count() + 1, 958);
    }

    #[test]
    fn a_pointel_with_two_junction_linels_is_removable() {
        let mut checked = 0;
        for (code, window) in Windows::table().iter() {
            assert_eq!(window.is_vertex(), !matches!(window.junctions.count_ones(), 0 | 2));
            if window.junctions.count_ones() == 2 {
                let degree = window.spoke_count / 2;
                for spoke in 0..degree {
                    let turned = (window.partners[0] + degree - spoke) % degree;
                    assert_eq!(window.partners[usize::from(spoke)], degree + turned, "code {code}");
                }
                checked += 1;
            }
        }
        assert!(checked > 100);
    }
}
