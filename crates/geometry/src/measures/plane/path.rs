//! The linels of one frontier, and their smooth length.

use std::f64::consts::PI;

use dartmap_map2::{Direction, PlaneMap, Pointel};
use dartmap_regions::Side;
use glam::DVec3;

use crate::measures::metric::{Metric, angle_about};
use crate::measures::tangents::{Tangents, unit_step};

/// The most that each end moves, as a part of the frontier's length beyond that of a speck. The
/// vertices around a speck say nothing of its shape, and would close in on it.
const MOST_MOVED: f64 = 0.15;
/// In linels.
const SPECK: usize = 3;
const FEWEST_FOR_AN_ARC: usize = 9;

/// Where a frontier truly starts, and how.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct End {
    /// From the vertex's pointel.
    pub(super) shift: DVec3,
    /// The unit normal there, out of the region of the side that starts.
    pub(super) normal: DVec3,
}

/// One side of a frontier after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Path {
    steps: Vec<Direction>,
    /// For each step.
    on_frame: Vec<bool>,
}

impl Path {
    pub(super) fn trace(&mut self, map: &impl PlaneMap, side: Side) {
        self.steps.clear();
        self.on_frame.clear();
        for (from, step) in map.curve(side).linels() {
            self.steps.push(step);
            self.on_frame.push(is_on_frame(map.partition().shape(), from, step));
        }
    }

    pub(super) fn lies_on_frame(&self) -> bool {
        !self.on_frame.contains(&false)
    }

    /// Its length, and the angle by which it turns towards its region. A closed one has no ends.
    ///
    /// Each linel counts as its projection on its tangent, so an error there is of second order.
    pub(super) fn length_and_turning(
        &mut self,
        ends: Option<[End; 2]>,
        metric: &Metric,
        tangents: &mut Tangents,
    ) -> (f64, f64) {
        let is_loop = ends.is_none() && !self.on_frame.contains(&true);
        if ends.is_none() && !is_loop {
            self.start_where_frame_does();
        }
        let (mut length, mut done) = (0.0, 0);
        let mut outer_tangents = None;
        for stretch in self.on_frame.chunk_by(|a, b| a == b) {
            let steps = &self.steps[done..done + stretch.len()];
            done += steps.len();
            for (&step, slope) in steps.iter().zip(tangents.slopes(steps, is_loop)) {
                let linel = vector_of(step);
                let aside =
                    DVec3::new(linel.y, linel.x, 0.0) * if stretch[0] { 0.0 } else { slope.into() };
                let (linel, tangent) =
                    (metric.place(linel), metric.place(linel + aside).normalize());
                length += linel.dot(tangent);
                outer_tangents.get_or_insert([tangent; 2])[1] = tangent;
            }
        }
        let (Some([start, end]), Some([first, last])) = (ends, outer_tangents) else {
            let area = self.enclosed_area();
            // No curve is shorter than the circle around the same area.
            return (length.max((4.0 * PI * area.abs()).sqrt()), (2.0 * PI).copysign(area));
        };
        let linels = self.steps.len();
        let most = MOST_MOVED * length * linels.saturating_sub(SPECK) as f64 / linels as f64;
        let moved =
            [end.shift.dot(last), -start.shift.dot(first)].map(|by| by.max(-most).min(most));
        let mut turning = self.turning_between(first, last, metric);
        if linels >= FEWEST_FOR_AN_ARC {
            // A tangent near an end is that of a whole segment. The fits see the turn beyond it.
            let (leaving, arriving) = (DVec3::Z.cross(start.normal), end.normal.cross(DVec3::Z));
            turning +=
                angle_about(DVec3::Z, leaving, first) + angle_about(DVec3::Z, last, arriving);
        }
        (length + moved[0] + moved[1], turning)
    }

    /// The angle from the first tangent to the last, with the whole turns that the linels make.
    fn turning_between(&self, first: DVec3, last: DVec3, metric: &Metric) -> f64 {
        let quarters = |pair: &[Direction]| (pair[1] as i64 - pair[0] as i64 + 5) % 4 - 1;
        let quarters: i64 = self.steps.windows(2).map(quarters).sum();
        let up = DVec3::Z;
        // In pixels each tangent is within a right angle of its linel, and the turns are square.
        let deviation =
            |step: Direction, tangent| angle_about(up, vector_of(step), metric.in_pixels(tangent));
        let in_pixels = quarters as f64 * PI / 2.0 - deviation(self.steps[0], first)
            + deviation(self.steps[self.steps.len() - 1], last);
        let within_a_turn = angle_about(up, first, last);
        within_a_turn + ((in_pixels - within_a_turn) / (2.0 * PI)).round() * 2.0 * PI
    }

    /// The pixels inside a closed path, negative if its region is outside.
    fn enclosed_area(&self) -> f64 {
        let (mut x, mut area) = (0.0, 0.0);
        for &step in &self.steps {
            let linel = vector_of(step);
            (x, area) = (x + linel.x, area + x * linel.y);
        }
        area
    }

    fn start_where_frame_does(&mut self) {
        let start =
            self.on_frame.windows(2).position(|pair| pair[0] != pair[1]).map_or(0, |k| k + 1);
        self.steps.rotate_left(start);
        self.on_frame.rotate_left(start);
    }
}

pub(super) fn is_on_frame(shape: &[usize], from: Pointel, step: Direction) -> bool {
    let (across, size) = if step.is_horizontal() { (from.y, shape[0]) } else { (from.x, shape[1]) };
    across == 0 || across as usize == size
}

#[inline]
pub(super) fn vector_of(step: Direction) -> DVec3 {
    let [x, y] = unit_step(step);
    DVec3::new(x.into(), y.into(), 0.0)
}
