//! The loop that a chain of smooth vertices makes with its chord, row of pointels by row.

use dartmap_map2::Pointel;
use glam::I64Vec2;

use crate::polygons::arcs::Arcs;

pub(super) struct SmoothLoop<'a> {
    arcs: &'a Arcs,
    first: usize,
    last: usize,
    /// Each edge of the chain by its first vertex, with each row that it reaches, ascending.
    edges: Vec<(u32, usize)>,
}

/// What a loop can hold of the vertices of one row.
pub(super) struct Row<'l> {
    outline: &'l SmoothLoop<'l>,
    edges: &'l [(u32, usize)],
    pub(super) start: Pointel,
    pub(super) end_x: u32,
}

impl<'a> SmoothLoop<'a> {
    pub(super) fn new(arcs: &'a Arcs, first: usize, last: usize) -> Self {
        let rows_of = |from: usize| {
            let [a, b] = [from, from + 1].map(|end| arcs.pointels[end].y);
            (a.min(b)..=a.max(b)).map(move |y| (y, from))
        };
        let mut edges: Vec<_> = (first..last).flat_map(rows_of).collect();
        edges.sort_unstable();
        Self { arcs, first, last, edges }
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = Row<'_>> {
        self.edges.chunk_by(|a, b| a.0 == b.0).map(|edges| {
            let y = edges[0].0;
            let ends = edges.iter().flat_map(|&(_, from)| [from, from + 1]);
            let xs = ends.map(|end| self.arcs.position(end).x).chain(self.chord_within(y));
            let (least, most) = xs.fold((f64::MAX, 0.0), |(a, b), x| (x.min(a), x.max(b)));
            let (start, end_x) = (Pointel::new(least as u32, y), most as u32 + 2);
            Row { outline: self, edges, start, end_x }
        })
    }

    /// The x at each end of the part of the chord that is within half a pixel of a row.
    fn chord_within(&self, y: u32) -> [f64; 2] {
        let [a, b] = [self.first, self.last].map(|end| self.arcs.position(end));
        if a.y == b.y {
            return [a.x, b.x];
        }
        let part_at = |y: f64| ((y - a.y) / (b.y - a.y)).clamp(0.0, 1.0);
        [-0.5, 0.5].map(|by| a.lerp(b, part_at(f64::from(y) + by)).x)
    }
}

impl Row<'_> {
    /// Whether a vertex of this row lies on the chord, or has the loop wind around it.
    pub(super) fn holds(&self, vertex: I64Vec2) -> bool {
        let SmoothLoop { arcs, first, last, .. } = *self.outline;
        let seen = |ends: [usize; 2]| ends.map(|end| arcs.steps(end) - vertex);
        let chord = seen([last, first]);
        let is_between = |axis: usize| chord[0][axis].signum() * chord[1][axis].signum() <= 0;
        let is_on_chord = turn(chord) == 0 && is_between(0) && is_between(1);

        let edges = self.edges.iter().map(|&(_, from)| seen([from, from + 1])).chain([chord]);
        let crossings = edges.map(|edge @ [from, to]| {
            let direction = i32::from(to.y > 0) - i32::from(from.y > 0);
            if direction != 0 && turn(edge) == direction { direction } else { 0 }
        });
        is_on_chord || crossings.sum::<i32>() != 0
    }
}

/// The sign of the turn from one vector to another.
fn turn([a, b]: [I64Vec2; 2]) -> i32 {
    (i128::from(a.x) * i128::from(b.y) - i128::from(a.y) * i128::from(b.x)).signum() as i32
}
