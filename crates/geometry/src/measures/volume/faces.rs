//! Measures each face, and then settles the area that faces owe each other along their edges.

use dartmap_regions::{Frontier, NoGeometry};
use rayon::prelude::*;

use super::area::Slopes;
use super::rims::{owed_areas, push_normals, stretch_count};
use super::sheet::Sheet;
use super::wings::Wings;
use crate::VolumeMap;
use crate::measures::estimates::Estimate;
use crate::measures::metric::Metric;
use crate::measures::vector::Vector;

/// A face, in the unit of the metric.
#[derive(Default)]
struct Face {
    /// `None` if it lies on the frame.
    area: Option<f64>,
    /// The integral of its mean curvature.
    bending: f64,
    /// Its normal along each stretch of its edges, wing after wing.
    rim: Vec<Vector>,
}

pub(in crate::measures) fn frontiers(map: &impl VolumeMap) -> Result<Vec<Estimate>, NoGeometry> {
    let metric = Metric::new(map.partition().placement(), 3);
    let wings = Wings::new(map);
    let sides: Vec<_> = Frontier::all(map).map(Frontier::side).collect();
    let measure = |(sheet, slopes): &mut (Sheet, Slopes), &side| {
        sheet.sew(map, side, &wings)?;
        let (area, bending) = slopes.area_and_bending(sheet, &metric);
        let mut rim = Vec::new();
        for &wing in wings.of(side.frontier()) {
            push_normals(map, wing, sheet, &slopes.normals, &metric, &mut rim);
        }
        Ok(Face { area: (!sheet.lies_on_frame()).then_some(area), bending, rim })
    };
    let faces: Vec<_> =
        sides.par_iter().map_init(Default::default, measure).collect::<Result<_, NoGeometry>>()?;

    let mut owed = vec![0.0; faces.len()];
    let mut rims: Vec<_> = faces.iter().map(|face| &face.rim[..]).collect();
    for edge in map.edge_ids() {
        let stretches = stretch_count(map, edge);
        let around: Vec<_> = map.sides_around(edge).map(|side| side.frontier().index()).collect();
        let along: Vec<_> = around
            .iter()
            .map(|&face| rims[face].split_off(..stretches).unwrap_or_default())
            .collect();
        if let [a, b, c] = along[..] {
            around
                .iter()
                .zip(owed_areas(map, edge, [a, b, c], &metric))
                .for_each(|(&face, area)| owed[face] += area);
        }
    }
    let estimate = |((frontier, face), owed): ((Frontier<_>, &Face), f64)| match face.area {
        None => Estimate { measure: frontier.measure(), curvature: 0.0 },
        Some(area) => Estimate {
            measure: (area + 1.0_f64 * owed.clamp(-0.5 * area, 0.5 * area)) * metric.unit.powi(2),
            curvature: face.bending / area / metric.unit,
        },
    };
    Ok(Frontier::all(map).zip(&faces).zip(owed).map(estimate).collect())
}
