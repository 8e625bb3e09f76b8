use std::ops::Range;

use dartmap_map2::{PlaneMap, Pointel};
use dartmap_regions::Side;

/// A polyline for each frontier, the way its even side runs. Each has two vertices at least.
#[derive(Clone, Debug)]
pub(super) struct Arcs {
    pub(super) vertices: Vec<Pointel>,
    /// Where each arc's vertices begin, and then where the last one's end.
    offsets: Vec<usize>,
}

impl Arcs {
    /// The ends and the corners of every frontier.
    pub(super) fn of(map: &impl PlaneMap) -> Self {
        Self::collect(map.sides().step_by(2).map(|side| map.curve(side).corners()))
    }

    pub(super) fn collect(arcs: impl Iterator<Item = impl Iterator<Item = Pointel>>) -> Self {
        let (mut vertices, mut offsets) = (Vec::new(), vec![0]);
        for arc in arcs {
            vertices.extend(arc);
            offsets.push(vertices.len());
        }
        Self { vertices, offsets }
    }

    pub(super) fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Where each arc lies in `vertices`.
    pub(super) fn ranges(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        self.offsets.windows(2).map(|bounds| bounds[0]..bounds[1])
    }

    pub(super) fn get(&self, arc: usize) -> &[Pointel] {
        &self.vertices[self.offsets[arc]..self.offsets[arc + 1]]
    }

    /// An arc's vertices, the way one of its sides runs.
    pub(super) fn along(&self, side: Side) -> impl Iterator<Item = Pointel> + Clone {
        let (arc, is_backward) = (self.get(side.frontier().index()), side.index() % 2 == 1);
        (0..arc.len()).map(move |k| arc[if is_backward { arc.len() - 1 - k } else { k }])
    }
}

/// The step `[x, y]` from one pointel to another. Axes are below 2³¹, so a sum of two products of
/// such steps fits too.
#[inline]
pub(super) fn offset(from: Pointel, to: Pointel) -> [i64; 2] {
    [i64::from(to.x) - i64::from(from.x), i64::from(to.y) - i64::from(from.y)]
}
