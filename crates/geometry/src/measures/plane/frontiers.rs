//! Measures each frontier of a 2D map between its true ends.

use dartmap_map2::PlaneMap;
use dartmap_regions::{Frontier, FrontierId};
use rayon::prelude::*;

use super::path::Path;
use super::vertices::Vertices;
use crate::measures::estimates::Estimate;
use crate::measures::metric::Metric;
use crate::measures::tangents::Tangents;

pub(in crate::measures) fn frontiers(map: &(impl PlaneMap + Sync)) -> Vec<Estimate> {
    let metric = Metric::new(map.partition().placement(), 2);
    let vertices = Vertices::new(map, &metric);
    let ids = (0..map.partition().frontier_count() as u32).into_par_iter().map(FrontierId::new);
    let estimate = |(path, tangents): &mut (Path, Tangents), id: FrontierId| {
        let Some(frontier) = Frontier::new(map, id) else { return Estimate::default() };
        dartmap_regions::watch::checkpoint();
        path.trace(map, frontier.side());
        if path.lies_on_frame() {
            return Estimate::flat(frontier.measure());
        }
        let ends = (!frontier.is_closed()).then(|| vertices.ends_of(frontier.side()));
        let (length, turning) = path.length_and_turning(ends, &metric, tangents);
        let measure = length * metric.unit;
        Estimate { measure, curvature: turning / measure }.or_flat(|| frontier.measure())
    };
    ids.map_init(Default::default, estimate).collect()
}
