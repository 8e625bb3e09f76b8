//! What the physical shape of a pixel changes.
//!
//! A step between thick slices stands for a slope that is many thin pixels long. So the sweeps go
//! on until they reach as far within a slice as across. And a body that is round in space is flat
//! in the grid, so pressure moves a vertex by fewer pixels along a long side.

use dartmap_regions::model::Partition;
use glam::Vec4;

/// A side that is more than this many times the shortest counts as this long.
const LONGEST_SIDE: f64 = 16.0;

/// The sweeps grow with the longest side up to this factor, which bounds the time.
const MOST_SWEEPS: f32 = 4.0;

#[derive(Clone, Copy)]
pub(crate) struct Proportions {
    /// The pixels along x, y and z that a length of the shortest side spans, and then 1.
    pub(super) pixels_per_unit: Vec4,
}

impl Proportions {
    pub(crate) fn of(partition: &Partition) -> Self {
        let sides = partition.placement().spacing(partition.shape().len());
        let shortest = sides.iter().copied().fold(f64::INFINITY, f64::min);
        let mut pixels_per_unit = Vec4::ONE;
        for (axis, side) in sides.iter().rev().enumerate() {
            pixels_per_unit[axis] = (shortest / side).max(LONGEST_SIDE.recip()) as f32;
        }
        Self { pixels_per_unit }
    }

    /// How many times as many sweeps these pixels need as square ones.
    pub(super) fn effort(self) -> f32 {
        self.pixels_per_unit.min_element().recip().min(MOST_SWEEPS)
    }
}
