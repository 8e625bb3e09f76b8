use std::ops::Range;

use dartmap_map2::{PlaneMap, Pointel};
use dartmap_regions::Side;
use glam::{DVec2, I64Vec2};

use crate::smoothing::STEPS_PER_PIXEL;

/// How many steps along x and y a smooth vertex lies from its pointel.
pub(super) type Offset = [i8; 2];

/// A polyline for each frontier, the way its even side runs. Each has two vertices at least.
/// Vertices are numbered through all of them.
#[derive(Clone, Debug)]
pub(super) struct Arcs {
    pub(super) pointels: Vec<Pointel>,
    /// For each vertex, if the arcs are smooth.
    offsets: Option<Vec<Offset>>,
    /// Where each arc's vertices begin, and then where the last one's end.
    starts: Vec<usize>,
}

impl Arcs {
    /// The ends and the corners of every frontier.
    pub(super) fn of(map: &impl PlaneMap) -> Self {
        Self::collect(map.sides().step_by(2).map(|side| map.curve(side).corners()))
    }

    pub(super) fn smooth(arcs: &[Vec<(Pointel, Offset)>]) -> Self {
        let offsets = Some(arcs.iter().flatten().map(|&(_, offset)| offset).collect());
        Self { offsets, ..Self::collect(arcs.iter().map(|arc| arc.iter().map(|&(at, _)| at))) }
    }

    /// The same arcs with only some of their vertices.
    pub(super) fn keeping(&self, is_kept: impl Fn(usize) -> bool) -> Self {
        let kept = |vertices: Range<usize>| vertices.filter(|&vertex| is_kept(vertex));
        let offsets = self.offsets.as_ref().map(|all| kept(0..all.len()).map(|k| all[k]).collect());
        let arcs = self.ranges().map(|arc| kept(arc).map(|k| self.pointels[k]));
        Self { offsets, ..Self::collect(arcs) }
    }

    fn collect(arcs: impl Iterator<Item = impl Iterator<Item = Pointel>>) -> Self {
        let (mut pointels, mut starts) = (Vec::new(), vec![0]);
        for arc in arcs {
            pointels.extend(arc);
            starts.push(pointels.len());
        }
        Self { pointels, offsets: None, starts }
    }

    pub(super) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    pub(super) fn is_smooth(&self) -> bool {
        self.offsets.is_some()
    }

    /// The vertices of each arc.
    pub(super) fn ranges(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        self.starts.windows(2).map(|bounds| bounds[0]..bounds[1])
    }

    pub(super) fn range(&self, arc: usize) -> Range<usize> {
        self.starts[arc]..self.starts[arc + 1]
    }

    /// An arc's vertices, the way one of its sides runs.
    pub(super) fn along(&self, side: Side) -> impl Iterator<Item = usize> + Clone + use<> {
        let Range { start, end } = self.range(side.frontier().index());
        let is_backward = side.index() % 2 == 1;
        (0..end - start).map(move |k| if is_backward { end - 1 - k } else { start + k })
    }

    /// Where a vertex is, in steps.
    #[inline]
    pub(super) fn steps(&self, vertex: usize) -> I64Vec2 {
        let Pointel { x, y } = self.pointels[vertex];
        let offset = self.offsets.as_ref().map_or([0; 2], |offsets| offsets[vertex]);
        I64Vec2::new(x.into(), y.into()) * i64::from(STEPS_PER_PIXEL)
            + I64Vec2::from(offset.map(i64::from))
    }

    /// Where a vertex is, in pixels.
    #[inline]
    pub(super) fn position(&self, vertex: usize) -> DVec2 {
        self.steps(vertex).as_dvec2() / f64::from(STEPS_PER_PIXEL)
    }
}
