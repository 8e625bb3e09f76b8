use super::slot::{Code, Slot, SlotSide};
use crate::grid::{Direction, axes_around};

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
    /// All four slots around a linel.
    pub(super) fn full(direction: Direction) -> Self {
        let [u, v] = axes_around(direction.axis());
        let mut sides = [(u, 1, false), (v, 1, true), (u, -1, true), (v, -1, false)].map(
            |(axis, sign, before)| {
                let mut centre = [0; 3];
                centre[direction.axis()] = if direction.is_forward() { 1 } else { -1 };
                centre[axis] = sign;
                SlotSide {
                    slot: Slot::with_centre(centre),
                    before: before == direction.is_forward(),
                }
            },
        );
        if !direction.is_forward() {
            sides.reverse();
        }
        Self { sides, degree: 4 }
    }

    /// Those of its slots that hold a surfel.
    pub(super) fn within(self, code: Code) -> Self {
        let mut fan = Self::default();
        for side in self.sides.into_iter().filter(|side| code.has(side.slot)) {
            fan.sides[fan.degree()] = side;
            fan.degree += 1;
        }
        fan
    }

    #[inline]
    pub(crate) fn sides(&self) -> &[SlotSide] {
        &self.sides[..self.degree()]
    }

    #[inline]
    pub(crate) fn degree(&self) -> usize {
        self.degree.into()
    }
}
