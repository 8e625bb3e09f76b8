//! Lengths, curvatures and angles in 2D.

mod path;
mod vertices;

use dartmap_map2::PlaneMap;
use dartmap_regions::{Frontier, FrontierId};
use rayon::prelude::*;

use self::path::Path;
use self::vertices::Vertices;
use super::estimates::{EdgeOrVertex, Estimate};
use super::metric::Metric;
use super::tangents::Tangents;

pub(super) fn frontiers(map: &(impl PlaneMap + Sync)) -> Vec<Estimate> {
    let metric = Metric::new(map.partition().placement(), 2);
    let vertices = Vertices::new(map, &metric);
    let ids = (0..map.partition().frontier_count() as u32).into_par_iter().map(FrontierId::new);
    let estimate = |(path, tangents): &mut (Path, Tangents), id: FrontierId| {
        let Some(frontier) = Frontier::new(map, id) else { return Estimate::default() };
        path.trace(map, frontier.side());
        if path.lies_on_frame() {
            return Estimate { measure: frontier.measure(), curvature: 0.0 };
        }
        let ends = (!frontier.is_closed()).then(|| vertices.ends_of(frontier.side()));
        let (length, turning) = path.length_and_turning(ends, &metric, tangents);
        let measure = length * metric.unit;
        Estimate { measure, curvature: turning / measure }
    };
    ids.map_init(Default::default, estimate).collect()
}

pub(super) fn vertices(map: &(impl PlaneMap + Sync)) -> Vec<EdgeOrVertex> {
    Vertices::new(map, &Metric::new(map.partition().placement(), 2)).angles()
}
