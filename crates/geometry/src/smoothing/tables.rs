//! What a set of ways means for a vertex, looked up so that a sweep has no branch.

use std::sync::LazyLock;

use glam::Vec4;

use super::net::Node;
use super::offsets::{REACH, Ways};

/// What the linels of a vertex do to it.
#[derive(Clone, Copy)]
pub(super) struct Pull {
    /// The sum of the steps along them.
    pub(super) tension: Vec4,
    /// One over their number.
    pub(super) share: Vec4,
}

/// How each number of a state may change.
#[derive(Clone, Copy)]
pub(super) struct Freedom {
    /// 1 or 0.
    pub(super) is_free: Vec4,
    pub(super) least: Vec4,
    pub(super) most: Vec4,
}

/// For each set of ways.
pub(super) struct Tables {
    pulls: [Pull; 64],
    freedoms: [Freedom; 64],
}

pub(super) static TABLES: LazyLock<Tables> = LazyLock::new(|| Tables {
    pulls: Ways::each().map(|linels| {
        let [forwards, back] = linels.forwards_and_back();
        let share = Vec4::splat(1.0 / linels.len().max(1) as f32);
        Pull { tension: (forwards - back).extend(0.0), share }
    }),
    freedoms: Ways::each().map(|may_move| {
        let [forwards, back] = may_move.forwards_and_back();
        let is_free = forwards.max(back);
        // A vertex that is held keeps whatever offset it was given.
        let [most, least] =
            [forwards, back].map(|way| ((way + 1.0 - is_free) * REACH).extend(f32::MAX));
        Freedom { is_free: is_free.extend(1.0), least: -least, most }
    }),
});

impl Tables {
    #[inline]
    pub(super) fn pull(&self, node: &Node) -> Pull {
        self.pulls[node.linels.index()]
    }

    #[inline]
    pub(super) fn freedom(&self, node: &Node) -> Freedom {
        self.freedoms[node.may_move.index()]
    }
}
