//! Traces a band's edges along its segments.
//!
//! An edge's first linel lies at an *opening*: it leads east or south from a vertex, or from a
//! corner at which the edge runs both those ways. So the first opening that no edge has taken
//! gives the next edge.

use std::hint::select_unpredictable;

use super::corners::{Corner, CornerId, DOWN, Pose, UP};
use super::recorder::Recorder;
use crate::Direction::{East, North, South};
use crate::embedding::{Curves, Packed, StepTable};

/// Darts of a band are numbered as those of a map are. Where one arrives at a stub, its β1 is the
/// number of darts plus that of the crossing, those on the top coming first.
pub(super) struct Darts {
    pub(super) next: Vec<u32>,
    /// The darts that run south over the crossings on the top, and over those on the bottom.
    pub(super) crossings: [Vec<u32>; 2],
}

#[derive(Clone, Copy)]
struct Edge {
    /// Where its first linel starts.
    first: CornerId,
    /// How its two darts end.
    arrivals: [Pose; 2],
}

#[derive(Default)]
pub(super) struct Tracer {
    edges: Vec<Edge>,
}

impl Tracer {
    pub(super) fn trace(&mut self, corners: &mut [Corner], openings: &[Pose]) -> (Darts, Curves) {
        let steps = self.follow_segments(corners, openings);
        let starts = self.edges.iter().map(|edge| corners[edge.arrivals[1].corner().index()].at);
        (self.sew(corners), Curves { starts: starts.collect(), steps })
    }

    pub(super) fn first_corner(&self, dart: u32) -> CornerId {
        self.edges[dart as usize / 2].first
    }

    /// Not inlined, so that its loops have the registers to themselves.
    #[inline(never)]
    fn follow_segments(&mut self, corners: &mut [Corner], openings: &[Pose]) -> StepTable {
        // Bands are much alike.
        let mut steps = Recorder::with_capacity(self.edges.len() * 5 / 4);
        self.edges.clear();

        for &opening in openings {
            let (first, heading) = (opening.corner(), opening.heading());
            if corners[first.index()].is_taken(heading) {
                continue;
            }
            let runs_both_ways = !corners[first.index()].is_vertex();
            // If the edge is closed, it ends here.
            corners[first.index()].make_vertex();
            // The even dart runs east or north along the first linel, so the odd one runs south.
            let (even, is_odd) = (2 * self.edges.len() as u32, heading == South);
            let far = walk(corners, opening, even + u32::from(is_odd), &mut steps);
            let near = match runs_both_ways && far.corner() != first {
                true => walk(corners, Pose::new(first, East), even, &mut steps),
                false => Pose::new(first, heading.opposite()),
            };
            steps.table.end_curve();
            self.edges.push(Edge {
                first,
                arrivals: select_unpredictable(is_odd, [near, far], [far, near]),
            });
        }
        steps.table
    }

    /// Sews each dart to the one that leaves by the sharpest right turn.
    fn sew(&self, corners: &[Corner]) -> Darts {
        let next = |arrival: Pose| {
            let corner = &corners[arrival.corner().index()];
            corner.dart_leaving(corner.right_turn(arrival.heading()))
        };
        let next: Vec<_> = self.edges.iter().map(|edge| edge.arrivals.map(next)).collect();
        let mut next = next.into_flattened();

        let top = corners[1..].iter().take_while(|corner| corner.linels == DOWN);
        let top: Vec<_> = top.map(|stub| stub.dart_leaving(South)).collect();
        let bottom = corners.rsplit(|corner| corner.linels != UP).next().unwrap_or_default();
        let bottom: Vec<_> = bottom.iter().map(|stub| stub.dart_leaving(North) ^ 1).collect();
        let outwards = top.iter().map(|dart| dart ^ 1).chain(bottom.iter().copied());
        for (dart, crossing) in outwards.zip(next.len() as u32..) {
            next[dart as usize] = crossing;
        }
        Darts { next, crossings: [top, bottom] }
    }
}

/// Follows a dart to the next vertex. Its steps join the curve as the even dart takes them.
#[inline(always)]
fn walk(corners: &mut [Corner], start: Pose, dart: u32, steps: &mut Recorder) -> Pose {
    let (mut here, mut heading, mut word) = (start.corner(), start.heading(), Packed::NONE);
    let mut corner = &mut corners[here.index()];
    loop {
        let (from, there) = (corner.at, corner.give(heading, dart));
        (here, corner) = (there, &mut corners[there.index()]);
        corner.give(heading.opposite(), dart ^ 1);

        word = steps.go(word, heading, from.distance_in_line(corner.at));
        heading = corner.onward(heading);
        if corner.is_vertex() {
            break;
        }
    }
    steps.end_walk(word, dart % 2 == 1);
    Pose::new(here, heading)
}
