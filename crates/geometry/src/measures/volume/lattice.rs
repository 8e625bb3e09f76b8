//! Pointels, linels and surfels as single numbers. Axes count from x here.

use dartmap_map2::Direction;
use dartmap_map3::Surfel;
use glam::DVec3;

/// Numbers the pointels of a volume in scan order.
#[derive(Clone, Copy, Default)]
pub(super) struct Lattice {
    pub(super) strides: [u64; 3],
}

impl Lattice {
    pub(super) fn new(shape: &[usize]) -> Self {
        let [rows, per_row] = [1, 2].map(|axis| shape[axis] as u64 + 1);
        Self { strides: [1, per_row, per_row * rows] }
    }

    #[inline]
    pub(super) fn number(self, [z, y, x]: [usize; 3]) -> u64 {
        x as u64 + y as u64 * self.strides[1] + z as u64 * self.strides[2]
    }

    #[inline]
    pub(super) fn position(self, pointel: u64) -> DVec3 {
        let in_slice = pointel % self.strides[2];
        let [x, y] = [in_slice % self.strides[1], in_slice / self.strides[1]];
        DVec3::from([x, y, pointel / self.strides[2]].map(|coordinate| coordinate as f64))
    }

    pub(super) fn linel(self, from: [usize; 3], to: [usize; 3]) -> Linel {
        let axis = (0..2).find(|&axis| from[2 - axis] != to[2 - axis]).unwrap_or(2);
        Linel { pointel: self.number(from.min(to)), axis, is_forward: from < to }
    }

    #[inline]
    pub(super) fn square(self, surfel: Surfel, is_on_frame: bool) -> Square {
        let pointel = self.number(surfel.pointel);
        Square {
            pointel,
            axis: 2 - surfel.axis as u8,
            faces_forward: !surfel.region_is_after,
            is_on_frame,
        }
    }
}

/// A linel as a curve runs along it.
#[derive(Clone, Copy)]
pub(super) struct Linel {
    /// Its lesser end.
    pub(super) pointel: u64,
    pub(super) axis: usize,
    /// Whether the curve runs the way of the axis.
    pub(super) is_forward: bool,
}

/// A surfel, seen from one of its regions.
#[derive(Clone, Copy)]
pub(super) struct Square {
    /// Its least corner.
    pub(super) pointel: u64,
    axis: u8,
    /// Whether the way out of the region is the way of the axis.
    pub(super) faces_forward: bool,
    pub(super) is_on_frame: bool,
}

impl Square {
    /// The axis that it lies across.
    #[inline]
    pub(super) fn axis(self) -> usize {
        self.axis.into()
    }

    #[inline]
    pub(super) fn outward(self) -> f64 {
        if self.faces_forward { 1.0 } else { -1.0 }
    }

    /// The axis across the first or the second slice of the volume that cuts it.
    #[inline]
    pub(super) fn slice_axis(self, slice: usize) -> usize {
        axis_after(self.axis(), 1 + slice)
    }

    /// Whether its path in a slice runs the way of an axis, and not against.
    #[inline]
    pub(super) fn runs_forward_in(self, slice: usize) -> bool {
        self.faces_forward != (slice == 0)
    }

    /// The step that it is in a slice, whose x and y are the two axes after that of the slice.
    #[inline]
    pub(super) fn step_in(self, slice: usize) -> Direction {
        Direction::ALL[slice + 2 * usize::from(!self.runs_forward_in(slice))]
    }
}

/// A pointel that is given as `[z, y, x]`.
pub(super) fn position_of([z, y, x]: [usize; 3]) -> DVec3 {
    DVec3::new(x as f64, y as f64, z as f64)
}

/// The axis this many further on in the cycle of x, y and z, which is at most 2.
#[inline]
pub(super) fn axis_after(axis: usize, further: usize) -> usize {
    let sum = axis + further;
    if sum < 3 { sum } else { sum - 3 }
}
