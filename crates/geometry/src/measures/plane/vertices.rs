//! Where the frontiers of a 2D map truly meet.

use dartmap_map2::{Direction, PlaneMap, Pointel};
use dartmap_regions::Side;
use glam::DVec3;
use rayon::prelude::*;

use super::path::{End, is_on_frame, vector_of};
use crate::measures::estimates::EdgeOrVertex;
use crate::measures::fit::{Facet, Fit, Fitter, angles_about, shift_to_meet};
use crate::measures::metric::Metric;

/// A side as it leaves its vertex. They sort by vertex, and clockwise from the east around each.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Departure {
    from: Pointel,
    step: Direction,
    side: Side,
}

pub(super) struct Vertices {
    departures: Vec<Departure>,
    /// For each side. Those of closed frontiers mean nothing.
    starts: Vec<End>,
}

pub(in crate::measures) fn vertices(map: &(impl PlaneMap + Sync)) -> Vec<EdgeOrVertex> {
    Vertices::new(map, &Metric::new(map.partition().placement(), 2)).angles()
}

impl Vertices {
    pub(super) fn new(map: &(impl PlaneMap + Sync), metric: &Metric) -> Self {
        let open = map.sides().filter(|side| !map.partition().is_closed(side.frontier()));
        let departure = |side| {
            map.curve(side).linels().next().map(|(from, step)| Departure { from, step, side })
        };
        let mut departures: Vec<_> = open.filter_map(departure).collect();
        departures.par_sort_unstable();

        let vertices = departures.par_chunk_by(|a, b| a.from == b.from);
        let ends: Vec<_> = vertices
            .map_init(Fitter::default, |fitter, around| meet(map, around, metric, fitter))
            .collect();
        let mut starts = vec![End::default(); map.sides().len()];
        for (around, ends) in departures.chunk_by(|a, b| a.from == b.from).zip(ends) {
            around
                .iter()
                .zip(ends)
                .for_each(|(departure, end)| starts[departure.side.index()] = end);
        }
        Self { departures, starts }
    }

    /// The start of a side, and that of its opposite.
    pub(super) fn ends_of(&self, side: Side) -> [End; 2] {
        [side, side.opposite()].map(|side| self.starts[side.index()])
    }

    /// The angles at each vertex, clockwise from the region of the pixel to its south-east.
    fn angles(&self) -> Vec<EdgeOrVertex> {
        let at_vertex = |around: &[Departure]| {
            let mut normals: Vec<_> =
                around.iter().map(|departure| self.starts[departure.side.index()].normal).collect();
            normals.rotate_right(usize::from(around[0].step != Direction::East));
            EdgeOrVertex::new(0.0, &angles_about(DVec3::Z, &normals))
        };
        self.departures.par_chunk_by(|a, b| a.from == b.from).map(at_vertex).collect()
    }
}

fn meet(
    map: &impl PlaneMap,
    around: &[Departure],
    metric: &Metric,
    fitter: &mut Fitter,
) -> [End; 4] {
    let shape = map.partition().shape();
    let mut fits = [Fit::default(); 4];
    for (departure, fit) in around.iter().zip(&mut fits) {
        *fit = if is_on_frame(shape, departure.from, departure.step) {
            Fit::of_frame(facet_of(DVec3::ZERO, departure.step, metric), metric)
        } else {
            let linels = map.curve(departure.side).linels();
            let linels = linels.take_while(|&(from, step)| !is_on_frame(shape, from, step));
            let mut at = DVec3::ZERO;
            let facets = linels.map(|(_, step)| {
                let from = at;
                at += vector_of(step);
                facet_of(from, step, metric)
            });
            fitter.curve(facets, metric)
        };
    }
    let shift = shift_to_meet(fits[..around.len()].iter(), metric);
    fits.map(|fit| End { shift, normal: fit.normal_at(shift) })
}

fn facet_of(from: DVec3, step: Direction, metric: &Metric) -> Facet {
    let outward = if matches!(step, Direction::South | Direction::West) { 1.0 } else { -1.0 };
    let centre = metric.place(from + vector_of(step) * 0.5);
    Facet { centre, axis: usize::from(step.is_horizontal()), outward }
}
