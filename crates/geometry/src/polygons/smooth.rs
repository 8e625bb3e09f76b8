//! Smooth arcs: the junctions are placed first, and then each frontier between them.

use dartmap_map2::{PlaneMap, Pointel};
use dartmap_regions::Side;
use glam::{IVec3, Vec3A};
use rayon::prelude::*;

use super::arcs::{Arcs, Offset};
use crate::smoothing::{Leeway, Meetings, Membrane, Net, Proportions, Schedule, Way, in_steps};

/// A frontier as the staircase has it. The plane is that of z = 0.
struct Staircase {
    pointels: Vec<IVec3>,
    leeway: Leeway,
}

pub(super) fn smoothed(map: &impl PlaneMap, far_corner: Pointel) -> Arcs {
    let in_space = |Pointel { x, y }| IVec3::new(x as i32, y as i32, 0);
    let leeways = Leeway::of_each(map);
    let staircase = |side: Side| Staircase {
        pointels: map.curve(side).pointels().map(in_space).collect(),
        leeway: Leeway::among(
            &leeways,
            map.partition().frontier_regions()[side.frontier().index()],
        ),
    };
    let staircases: Vec<_> = map.sides().step_by(2).map(staircase).collect();

    let far_corner = in_space(far_corner);
    let mut meetings = Meetings::default();
    for Staircase { pointels, leeway } in &staircases {
        meetings.add(pointels, *leeway);
    }
    let schedule = Schedule::for_curves(Proportions::of(map.partition()));
    let arcs = staircases.into_par_iter().with_min_len(16).map(|staircase| {
        let ends = meetings.ends_of(&staircase.pointels, far_corner);
        staircase.relaxed(ends, far_corner, &schedule)
    });
    Arcs::smooth(&arcs.collect::<Vec<_>>())
}

impl Staircase {
    /// With no `ends` the frontier is closed.
    fn relaxed(
        &self,
        ends: Option<[Vec3A; 2]>,
        far_corner: IVec3,
        schedule: &Schedule,
    ) -> Vec<(Pointel, Offset)> {
        let linels = self.pointels.len() - 1;
        let count = linels + usize::from(ends.is_some());
        let vertex = |k: usize| if k == count { 0 } else { k as u32 };
        let step_from = |k: usize| self.pointels[k + 1] - self.pointels[k];

        let mut net = Net::new(&self.pointels[..count], far_corner);
        for k in 0..linels {
            let step = step_from(k);
            net.link(vertex(k), Way::of(step), vertex(k + 1));
            let (across, sign) = if step.x == 0 { (0, step.y) } else { (1, -step.x) };
            net.add_facet([vertex(k), vertex(k + 1)], across, sign as i8);
        }
        for (end, offset) in [0, linels].into_iter().zip(ends.into_iter().flatten()) {
            net.hold(vertex(end), offset);
        }

        let mut membrane = Membrane::relaxed(net, schedule);
        membrane.keep_sizes(self.leeway.swept, |membrane| {
            let swept = (0..linels).map(|k| {
                let [from, to] = [k, k + 1].map(|end| membrane.offset(vertex(end)));
                let halfway = step_from(k).as_vec3a() + (to - from) / 2.0;
                f64::from(from.midpoint(to).cross(halfway).z)
            });
            swept.sum()
        });

        let offset = |k: usize| in_steps(membrane.offset(vertex(k)));
        let is_on_a_straight = |k: usize| {
            let across = usize::from(step_from(k).y == 0);
            step_from(k - 1) == step_from(k)
                && [k - 1, k + 1].iter().all(|&other| offset(other)[across] == offset(k)[across])
        };
        let kept = (0..=linels).filter(|&k| k == 0 || k == linels || !is_on_a_straight(k));
        kept.map(|k| (self.pointels[k], offset(k)))
            .map(|(at, by)| (Pointel::new(at.x as u32, at.y as u32), [by.x as i8, by.y as i8]))
            .collect()
    }
}
