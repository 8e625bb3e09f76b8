//! Measures each face, and then moves back the area that the staircase has moved along the edges.

use dartmap_regions::watch::checkpoint;
use dartmap_regions::{Frontier, NoGeometry, RegionId, Side};
use rayon::prelude::*;

use super::area::Slopes;
use super::rims::{Rim, missing_areas, stretch_count};
use super::sheet::Sheet;
use super::wings::Wings;
use crate::VolumeMap;
use crate::measures::estimates::Estimate;
use crate::measures::metric::Metric;

/// The most that a face gains or loses along its edges, as a part of its area beyond that of a
/// speck. The normals of so few surfels say nothing of a wedge.
const MOST_MOVED: f64 = 0.25;
/// In surfels.
const SPECK: u64 = 5;

/// A face, in the unit of the metric.
struct Face {
    /// Its area and the integral of its mean curvature. `None` if it lies on the frame.
    area_and_bending: Option<(f64, f64)>,
    rim: Rim,
}

pub(in crate::measures) fn frontiers(map: &impl VolumeMap) -> Result<Vec<Estimate>, NoGeometry> {
    let metric = Metric::new(map.partition().placement(), 3);
    let wings = Wings::new(map);
    let sides: Vec<_> = Frontier::all(map).map(Frontier::side).collect();
    let measure =
        |(sheet, slopes): &mut _, &side| Face::new(map, side, &wings, &metric, sheet, slopes);
    let faces: Vec<_> =
        sides.par_iter().map_init(Default::default, measure).collect::<Result<_, _>>()?;

    let estimate = |((frontier, face), missing): ((Frontier<_>, &Face), f64)| {
        let Some((area, bending)) = face.area_and_bending else {
            return Estimate::flat(frontier.measure());
        };
        let surfels = frontier.size();
        let most = MOST_MOVED * area * surfels.saturating_sub(SPECK) as f64 / surfels as f64;
        let measure = (area + missing.max(-most).min(most)) * metric.unit.powi(2);
        Estimate { measure, curvature: bending / area / metric.unit }.or_flat(|| frontier.measure())
    };
    let missing = missing_along_edges(map, &faces, &metric);
    Ok(Frontier::all(map).zip(&faces).zip(missing).map(estimate).collect())
}

impl Face {
    fn new(
        map: &impl VolumeMap,
        side: Side,
        wings: &Wings,
        metric: &Metric,
        sheet: &mut Sheet,
        slopes: &mut Slopes,
    ) -> Result<Self, NoGeometry> {
        let (partition, own_wings) = (map.partition(), wings.of(side.frontier()));
        if partition.region_on(side) == RegionId::INFINITE && partition.outside().is_none() {
            // The surfels are not needed, but a map without them is refused whatever it shows.
            _ = map.surfels(side)?;
            return Ok(Self { area_and_bending: None, rim: Rim::of_frame(map, own_wings, metric) });
        }
        sheet.sew(map, side, wings)?;
        let found = slopes.area_and_bending(sheet, metric);
        let rim = Rim::of_sheet(map, own_wings, sheet, &slopes.normals, metric);
        Ok(Self { area_and_bending: (!sheet.lies_on_frame()).then_some(found), rim })
    }
}

/// For each face. The sums are taken in the order of the edges, for any number of threads.
fn missing_along_edges(map: &impl VolumeMap, faces: &[Face], metric: &Metric) -> Vec<f64> {
    let mut missing = vec![0.0; faces.len()];
    let mut unread: Vec<_> = faces.iter().map(|face| &face.rim.0[..]).collect();
    let mut rims = Vec::new();
    for edge in map.edge_ids() {
        checkpoint();
        let stretches = stretch_count(map, edge);
        let around = map.sides_around(edge).map(|side| side.frontier().index());
        rims.clear();
        rims.extend(around.clone().filter_map(|face| unread[face].split_off(..stretches)));
        if let [a, b, c] = rims[..] {
            let areas = missing_areas(map, edge, [a, b, c], metric);
            around.zip(areas).for_each(|(face, area)| missing[face] += area);
        }
    }
    missing
}
