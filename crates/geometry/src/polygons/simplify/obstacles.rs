use std::ops::Range;

use dartmap_map2::Pointel;
use dartmap_regions::containers::Groups;

use super::smooth_loop::SmoothLoop;
use crate::polygons::arcs::Arcs;

/// The vertices that are still in the graph, row by row.
pub(super) struct Obstacles<'a> {
    arcs: &'a Arcs,
    is_present: Vec<bool>,
    /// For each y, the x and the index of every vertex that there has been, by its pointel.
    rows: Groups<(u32, usize)>,
    /// Where a loop crosses rows, and by how much its winding number changes from there on.
    crossings: Vec<(Pointel, i32)>,
}

impl<'a> Obstacles<'a> {
    pub(super) fn new(arcs: &'a Arcs, far_corner: Pointel) -> Self {
        let vertices = &arcs.pointels;
        let entries = vertices.iter().zip(0..).map(|(at, index)| (at.y as usize, (at.x, index)));
        let mut rows = Groups::collect(far_corner.y as usize + 1, entries);
        rows.sort_each_by_key(|&(x, _)| x);
        Self { arcs, is_present: vec![true; vertices.len()], rows, crossings: Vec::new() }
    }

    pub(super) fn has(&self, vertex: usize) -> bool {
        self.is_present[vertex]
    }

    pub(super) fn remove(&mut self, vertices: Range<usize>) {
        self.is_present[vertices].fill(false);
    }

    /// Whether another vertex lies on the chord of a chain, or has the chain and the chord wind
    /// around it. The chain has lost no vertex yet, and its ends differ.
    pub(super) fn block(&mut self, first: usize, last: usize) -> bool {
        if !self.arcs.is_smooth() {
            return self.block_staircase(first, last);
        }
        let outline = SmoothLoop::new(self.arcs, first, last);
        outline.rows().any(|row| {
            let mut others = self.others(first, last, row.start, row.end_x);
            others.any(|vertex| row.holds(self.arcs.steps(vertex)))
        })
    }

    /// The vertices that are present and not of a chain, in a row from one pointel up to an x.
    fn others(
        &self,
        first: usize,
        last: usize,
        from: Pointel,
        end_x: u32,
    ) -> impl Iterator<Item = usize> {
        let ends = [first, last].map(|end| self.arcs.pointels[end]);
        let row = self.rows.get(from.y as usize);
        let row = &row[row.partition_point(|&(x, _)| x < from.x)..];
        row.iter().take_while(move |&&(x, _)| x < end_x).filter_map(move |&(x, index)| {
            let is_own = (first..=last).contains(&index) || ends.contains(&Pointel::new(x, from.y));
            (self.is_present[index] && !is_own).then_some(index)
        })
    }

    /// All vertices of a row lie on one line, so one sweep gives all their winding numbers.
    fn block_staircase(&mut self, first: usize, last: usize) -> bool {
        self.find_crossings(first, last);
        let ends = [first, last].map(|end| self.arcs.pointels[end]);
        let any_from =
            |from: Pointel, end_x| self.others(first, last, from, end_x).next().is_some();
        // The number is back to 0 after the last crossing of each row.
        let mut winding = 0;
        let is_wound = self.crossings.windows(2).any(|pair| {
            winding += pair[0].1;
            winding != 0 && pair[0].0 != pair[1].0 && any_from(pair[0].0, pair[1].0.x)
        });
        is_wound || pointels_between(ends).any(|at| any_from(at, at.x + 1))
    }

    /// An edge crosses the rows from that of its upper end to the one before its lower end.
    fn find_crossings(&mut self, first: usize, last: usize) {
        let chain = &self.arcs.pointels[first..=last];
        let rows = |from: Pointel, to: Pointel| from.y.min(to.y)..from.y.max(to.y);
        self.crossings.clear();
        for edge in chain.windows(2) {
            let change = if edge[0].y < edge[1].y { 1 } else { -1 };
            let crossings = rows(edge[0], edge[1]).map(|y| (Pointel::new(edge[0].x, y), change));
            self.crossings.extend(crossings);
        }
        let (start, end) = (chain[0], chain[last - first]);
        let (upper, lower, change) =
            if end.y < start.y { (end, start, 1) } else { (start, end, -1) };
        let [dx, dy] = offset(upper, lower);
        self.crossings.extend(rows(upper, lower).map(|y| {
            let rounded_up = (dx * i64::from(y - upper.y) + dy - 1).div_euclid(dy);
            (Pointel::new((i64::from(upper.x) + rounded_up) as u32, y), change)
        }));
        self.crossings.sort_unstable_by_key(|&(at, _)| u64::from(at.y) << 32 | u64::from(at.x));
    }
}

/// The pointels that lie exactly on a segment, without its ends.
fn pointels_between([from, to]: [Pointel; 2]) -> impl Iterator<Item = Pointel> {
    let [dx, dy] = offset(from, to);
    let (mut parts, mut rest) = (dx.abs(), dy.abs());
    while rest > 0 {
        (parts, rest) = (rest, parts % rest);
    }
    let moved = move |start: u32, by: i64, k: i64| (i64::from(start) + by / parts * k) as u32;
    (1..parts).map(move |k| Pointel::new(moved(from.x, dx, k), moved(from.y, dy, k)))
}

/// The step `[x, y]` from one pointel to another. Axes are below 2³¹, so a sum of two products of
/// such steps fits too.
#[inline]
fn offset(from: Pointel, to: Pointel) -> [i64; 2] {
    [i64::from(to.x) - i64::from(from.x), i64::from(to.y) - i64::from(from.y)]
}
