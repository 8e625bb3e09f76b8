//! How the junction linels pass through each window.

use std::sync::LazyLock;

use super::arrival::Turn;
use crate::grid::{Direction, Directions};
use crate::partial::JunctionPointel;
use crate::window::{Code, Window, Windows, edge_starts_among};

/// What the graph of junction linels needs of a window, kept small for the cache.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
pub(super) struct Crossing {
    pub(super) junctions: Directions,
    pub(super) has_edge_start: bool,
    /// At a vertex, the turn of the walk that arrives by each direction's linel. Elsewhere the
    /// first two are those by the lower and by the higher of its two directions.
    pub(super) turns: [Turn; 6],
}

impl Crossing {
    pub(super) fn table() -> &'static [Self; Code::COUNT] {
        static TABLE: LazyLock<[Crossing; Code::COUNT]> = LazyLock::new(|| {
            let mut table = [Crossing::default(); _];
            for (code, window) in Windows::table().iter() {
                table[code.index()] = Crossing::new(window);
            }
            table
        });
        &TABLE
    }

    fn new(window: &Window) -> Self {
        let junctions = window.junctions;
        let mut turns =
            Direction::ALL.map(|way| Turn::into_vertex(window.port(way), window.fan(way).degree()));
        if let (false, Some(low), Some(high)) =
            (window.is_vertex(), junctions.iter().next(), junctions.iter().last())
        {
            // A walk's first face is the last spoke of the fan by which it arrives.
            let onward = |from: Direction, to: Direction| {
                let last = usize::from(window.first_spoke(from)) + window.fan(from).degree() - 1;
                Turn::onward(to, window.partners[last] - window.first_spoke(to))
            };
            (turns[0], turns[1]) = (onward(low, high), onward(high, low));
        }
        Self { junctions, has_edge_start: !edge_starts_among(junctions).is_empty(), turns }
    }
}

/// What some junction pointels have in all.
#[derive(Clone, Copy, Default)]
pub(super) struct JunctionCounts {
    /// By the direction in which they leave.
    pub(super) linels: [usize; 6],
    pub(super) vertices: usize,
    pub(super) edge_starts: usize,
}

impl JunctionCounts {
    pub(super) fn of(pointels: &[JunctionPointel]) -> Self {
        let (crossings, mut by_junctions) = (Crossing::table(), [0; Directions::COUNT]);
        for pointel in pointels {
            by_junctions[crossings[pointel.code().index()].junctions.index()] += 1;
        }
        let mut counts = Self::default();
        for (junctions, count) in Directions::every_set().zip(by_junctions) {
            junctions.iter().for_each(|way| counts.linels[way.index()] += count);
            counts.vertices += count * usize::from(junctions.len() != 2);
            counts.edge_starts += count * edge_starts_among(junctions).len();
        }
        counts
    }
}
