//! The area and the mean curvature of a face.
//!
//! The tangents of the two paths through a surfel give its normal. The surfel then counts as its
//! projection on the plane of that normal, so an error in the normal is of second order. The
//! integral of the mean curvature is half the sum, over the linels, of their length times the
//! angle by which the normal turns about them.

use std::f64::consts::PI;

use dartmap_map2::Direction;
use glam::{DVec3, Vec3A};

use super::links::NO_CUT;
use super::sheet::Sheet;
use crate::measures::metric::Metric;
use crate::measures::tangents::Tangents;

/// How deep, in pixels, an arc can be and still pass for straight, with room for error.
const DEEPEST_HIDDEN_ARC: f64 = 2.5;

/// A path among the cuts of a sheet.
struct Path {
    length: usize,
    closed: bool,
    end_segments: [usize; 2],
}

/// One face after another, in memory that is used again.
#[derive(Default)]
pub(super) struct Slopes {
    /// For each cut, how far its tangent rises out of the surfel's plane in one pixel along it.
    slopes: Vec<f32>,
    /// For each surfel.
    pub(super) normals: Vec<Vec3A>,
    paths: Vec<Path>,
    /// The cuts, path after path.
    order: Vec<u32>,
    steps: Vec<Direction>,
    tangents: Tangents,
}

impl Slopes {
    /// The area of a sheet, and the integral of its mean curvature.
    pub(super) fn area_and_bending(&mut self, sheet: &Sheet, metric: &Metric) -> (f64, f64) {
        self.follow_paths(sheet);
        let mut area = 0.0;
        self.normals.clear();
        self.normals.extend(sheet.squares.iter().zip(self.slopes.as_chunks::<2>().0).map(
            |(square, slopes)| {
                let facet = metric.facets[square.axis()];
                let tilt = |slice: usize| {
                    metric.facets[square.slice_axis(1 - slice)] * f64::from(slopes[slice])
                };
                let normal: DVec3 = (facet - tilt(0) - tilt(1)).normalize();
                area += normal.dot(facet);
                (normal * square.outward()).as_vec3a()
            },
        ));
        if self.paths.iter().all(|path| path.closed) {
            // No surface is smaller than the sphere around the same volume.
            area = area.max((36.0 * PI * enclosed_volume(sheet).powi(2)).cbrt());
        }
        (area, self.bending(sheet, metric))
    }

    fn follow_paths(&mut self, sheet: &Sheet) {
        let links = sheet.links.all();
        self.slopes.clear();
        self.slopes.resize(links.len(), f32::NAN);
        self.paths.clear();
        self.order.clear();
        for (cut, _) in links.iter().enumerate().filter(|(_, [before, _])| *before == NO_CUT) {
            self.follow(sheet, cut as u32, false);
        }
        // The cuts that no open path has reached lie on closed ones.
        for cut in 0..links.len() {
            if self.order.len() == links.len() {
                break;
            } else if self.slopes[cut].is_nan() {
                self.follow(sheet, cut as u32, true);
            }
        }
    }

    fn follow(&mut self, sheet: &Sheet, first: u32, closed: bool) {
        dartmap_regions::watch::checkpoint();
        let (start, mut cut) = (self.order.len(), first);
        self.steps.clear();
        loop {
            self.order.push(cut);
            self.steps.push(sheet.squares[cut as usize / 2].step_in(cut as usize % 2));
            cut = sheet.links.all()[cut as usize][1];
            if cut == NO_CUT || cut == first {
                break;
            }
        }
        for (&cut, slope) in
            self.order[start..].iter().zip(self.tangents.slopes(&self.steps, closed))
        {
            self.slopes[cut as usize] = slope;
        }
        self.paths.push(Path {
            length: self.steps.len(),
            closed,
            end_segments: self.tangents.end_segments(),
        });
    }

    fn bending(&self, sheet: &Sheet, metric: &Metric) -> f64 {
        let (mut total, mut rest) = (0.0, &self.order[..]);
        for path in &self.paths {
            let cuts = rest.split_off(..path.length).unwrap_or_default();
            let normal = |cut: u32| self.normals[cut as usize / 2];
            let mut previous = normal(cuts[if path.closed { cuts.len() - 1 } else { 0 }]);
            let mut turning = Vec3A::ZERO;
            for &cut in cuts {
                // The factor turns the sine of the angle into the angle, nearly.
                turning += previous.cross(normal(cut)) * (3.0 / (2.0 + previous.dot(normal(cut))));
                previous = normal(cut);
            }
            let linel =
                metric.steps[sheet.squares[cuts[0] as usize / 2].slice_axis(cuts[0] as usize % 2)];
            let about_linels = turning.as_dvec3().dot(linel);
            total += about_linels * path.whole_over_seen(about_linels.abs() / linel.length());
        }
        total / 2.0
    }
}

impl Path {
    /// An open path's tangents show its turning only between the middles of its end segments. It
    /// is taken to turn on as fast beyond them, unless they are too long to hide that.
    fn whole_over_seen(&self, turning: f64) -> f64 {
        let halves = self.end_segments.map(|length| length as f64 / 2.0);
        let seen = self.length as f64 - halves[0] - halves[1];
        if self.closed || seen < 1.0 {
            return 1.0;
        }
        let sagitta = |half: f64| turning / seen * half * half / 2.0;
        let hidden: f64 =
            halves.into_iter().filter(|&half| sagitta(half) < DEEPEST_HIDDEN_ARC).sum();
        (1.0 + hidden / seen).min(3.0)
    }
}

/// The voxels inside a closed sheet, negative if its region is outside.
fn enclosed_volume(sheet: &Sheet) -> f64 {
    let across_z = sheet.squares.iter().filter(|square| square.axis() == 2);
    across_z
        .map(|square| (square.pointel / sheet.lattice.strides[2]) as f64 * square.outward())
        .sum()
}
