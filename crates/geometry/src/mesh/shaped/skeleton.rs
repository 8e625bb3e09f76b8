//! The junction curves of a volume, whose vertices the frontiers around them share.

use dartmap_regions::{EdgeId, RegionId, watch};
use glam::{IVec3, Vec3A};
use rayon::prelude::*;

use super::anchors::Anchors;
use crate::VolumeMap;
use crate::mesh::grid::{in_space, moved};
use crate::smoothing::{Leeway, Meetings, Proportions, Schedule, relax_curve};

#[derive(Clone, Debug)]
pub(super) struct Curve {
    pub(super) edge: EdgeId,
    /// From end to end. A closed curve ends with its first again.
    pub(super) vertices: Vec<u32>,
    pub(super) regions: Vec<RegionId>,
}

impl Curve {
    /// Whether a region touches itself along the curve.
    pub(super) fn is_doubled(&self) -> bool {
        matches!(self.regions[..], [a, b, c, d] if a == c || b == d)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Skeleton {
    /// In steps.
    pub(super) points: Vec<IVec3>,
    pub(super) curves: Vec<Curve>,
}

impl Skeleton {
    /// The curves are smooth if the leeway of each region is given.
    pub(super) fn of(
        map: &impl VolumeMap,
        leeways: Option<&[Leeway]>,
        far_corner: IVec3,
    ) -> (Self, Anchors) {
        let curve = |edge| {
            let regions = map.sides_around(edge).map(|side| map.partition().region_on(side));
            Curve { edge, vertices: Vec::new(), regions: regions.collect() }
        };
        let mut curves: Vec<Curve> = map.edge_ids().map(curve).collect();
        let lines: Vec<Vec<IVec3>> =
            map.edge_ids().map(|edge| map.curve(edge).map(in_space).collect()).collect();
        let offsets = match leeways {
            Some(leeways) => {
                let schedule = Schedule::for_curves(Proportions::of(map.partition()));
                relaxed(&curves, &lines, leeways, far_corner, &schedule)
            }
            None => lines.iter().map(|line| vec![Vec3A::ZERO; line.len()]).collect(),
        };

        let linels = lines.iter().map(|line| line.len() - 1).sum();
        let (mut points, mut anchors) = (Vec::new(), Anchors::with_capacity(linels));
        for ((curve, line), offsets) in curves.iter_mut().zip(lines).zip(offsets) {
            watch::checkpoint();
            let vertices = line.into_iter().zip(offsets).map(|(pointel, offset)| {
                anchors.vertex_or_insert(pointel, || {
                    points.push(moved(pointel, offset));
                    points.len() as u32 - 1
                })
            });
            curve.vertices = vertices.collect();
            // A region's two sheets along a curve have vertices of their own, except perhaps at its
            // ends. With only those, indices could not tell the sheets' edges apart.
            if let (&[a, b], true) = (&curve.vertices[..], curve.is_doubled()) {
                let (from, to) = (points[a as usize], points[b as usize]);
                anchors.insert_midpoint(a, b, points.len() as u32);
                curve.vertices.insert(1, points.len() as u32);
                points.push(from + (to - from) / 2);
            }
        }
        (Self { points, curves }, anchors)
    }

    /// The number of shared vertices. A patch numbers its own on from here.
    #[inline]
    pub(super) fn len(&self) -> u32 {
        self.points.len() as u32
    }
}

fn relaxed(
    curves: &[Curve],
    lines: &[Vec<IVec3>],
    leeways: &[Leeway],
    far_corner: IVec3,
    schedule: &Schedule,
) -> Vec<Vec<Vec3A>> {
    let leeway = |curve: &Curve| Leeway::among(leeways, curve.regions.iter().copied());
    let mut meetings = Meetings::default();
    curves.iter().zip(lines).for_each(|(curve, line)| meetings.add(line, leeway(curve)));
    let each = curves.par_iter().zip(lines).with_min_len(16);
    each.map(|(curve, line)| {
        watch::checkpoint();
        relax_curve(line, meetings.ends_of(line, far_corner), leeway(curve), far_corner, schedule)
    })
    .collect()
}
