//! What is summed of a face and of a shell while a seam still crosses them.

use serde::{Deserialize, Serialize};

use crate::grid::{AXES, SurfelKey};
use crate::pieces::Moments;

/// A face, as far as it lies in a box.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Face {
    /// The bits of its first surfel's key.
    pub(super) first: u64,
    /// By the axis that they lie across.
    pub(super) surfels: [u64; 3],
    pub(super) euler: i64,
    pub(super) has_junction: bool,
    /// Those of its even and of its odd side.
    pub(super) shells: [u32; 2],
}

impl Face {
    pub(super) fn between(shells: [u32; 2]) -> Self {
        let first = SurfelKey::NONE.bits();
        Self { first, surfels: [0; 3], euler: 0, has_junction: false, shells }
    }

    /// Takes in another part of the same face, but not its shells.
    pub(super) fn add(&mut self, other: &Self) {
        self.first = self.first.min(other.first);
        self.surfels = AXES.map(|axis| self.surfels[axis] + other.surfels[axis]);
        self.euler += other.euler;
        self.has_junction |= other.has_junction;
    }
}

/// One connected part of a region's boundary, as far as it lies in a box. Shells that touch at a
/// pinch are one here. An inner shell that has closed is taken in by its host.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Shell {
    pub(super) start: ShellStart,
    pub(super) moments: Moments,
    /// By the axis that they lie across.
    pub(super) surfels: [u64; 3],
    /// The number of inner shells that it has taken in.
    pub(super) cavities: u64,
    /// In a slab, the Euler characteristic of the caps that have closed.
    pub(super) caps_euler: i64,
}

/// What is known at a shell's first surfel.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct ShellStart {
    /// The bits of its key.
    pub(super) surfel: u64,
    /// Whether the shell is on its far side, and so goes around its region.
    pub(super) is_outer: bool,
    pub(super) label: Option<i128>,
    pub(super) host: Host,
}

/// What a ray back along x meets first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Host {
    InfiniteRegion,
    /// Nothing within the box.
    InEarlierBox,
    Shell(u32),
}

impl Host {
    pub(super) fn renumbered(self, new: impl Fn(u32) -> Self) -> Self {
        if let Self::Shell(shell) = self { new(shell) } else { self }
    }
}

impl Shell {
    pub(super) const NONE: Self = Self {
        start: ShellStart {
            surfel: u64::MAX,
            is_outer: false,
            label: None,
            host: Host::InfiniteRegion,
        },
        moments: Moments::NONE,
        surfels: [0; 3],
        cavities: 0,
        caps_euler: 0,
    };

    /// Takes in another part of the same region's boundary.
    pub(super) fn add(&mut self, other: &Self) {
        if other.start.surfel < self.start.surfel {
            self.start = other.start;
        }
        self.moments.add(&other.moments, false);
        self.surfels = AXES.map(|axis| self.surfels[axis] + other.surfels[axis]);
        self.cavities += other.cavities;
        self.caps_euler += other.caps_euler;
    }
}
