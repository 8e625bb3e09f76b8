//! The length of each edge, and the mean angles along it.
//!
//! At each knot of an edge, each of its faces is fitted with a surface. The knot moves to where
//! those meet, and a vertex to where the faces of all its edges do. The length is that of the
//! curve through the knots.

use dartmap_regions::{EdgeId, FrontierId, NoGeometry};
use glam::DVec3;
use hashbrown::HashMap;
use rayon::prelude::*;

use super::knots::knots;
use super::lattice::{Lattice, Linel, position_of};
use super::patch::Patch;
use super::sheet::Sheet;
use super::wings::Wings;
use crate::VolumeMap;
use crate::measures::estimates::EdgeOrVertex;
use crate::measures::fit::{Fit, angles_about, shift_to_meet};
use crate::measures::metric::Metric;

/// The least part of its length that an edge keeps when its knots move.
const SHORTEST: f64 = 0.05;

/// A pointel at which an edge is measured.
struct Knot {
    pointel: u64,
    /// A linel of the edge that touches it.
    linel: Linel,
}

/// An edge with a surface for each face at each knot.
struct FittedEdge {
    knots: Vec<Knot>,
    degree: usize,
    /// Whether a region touches itself along it.
    is_pinch: bool,
    /// Knot after knot.
    fits: Vec<Fit>,
}

pub(in crate::measures) fn edges(map: &impl VolumeMap) -> Result<Vec<EdgeOrVertex>, NoGeometry> {
    let metric = Metric::new(map.partition().placement(), 3);
    let lattice = Lattice::new(map.partition().shape());
    let ids: Vec<_> = map.edge_ids().collect();
    let mut edges: Vec<_> = ids.par_iter().map(|&id| FittedEdge::new(map, id, lattice)).collect();
    fit_faces(map, &mut edges, &metric)?;

    let mut at_ends: HashMap<u64, Vec<&[Fit]>> = HashMap::new();
    for edge in &edges {
        for knot in [0, edge.knots.len() - 1] {
            at_ends.entry(edge.knots[knot].pointel).or_default().push(edge.fits_at(knot));
        }
    }
    let measure = |edge: &FittedEdge| {
        let shift = |(index, knot): (usize, &Knot)| match at_ends.get(&knot.pointel) {
            Some(around) => shift_to_meet(around.iter().copied().flatten(), &metric),
            None => shift_to_meet(edge.fits_at(index).iter(), &metric),
        };
        let shifts: Vec<_> = edge.knots.iter().enumerate().map(shift).collect();
        edge.measure(&shifts, lattice, &metric)
    };
    Ok(edges.par_iter().map(measure).collect())
}

fn fit_faces(
    map: &impl VolumeMap,
    edges: &mut [FittedEdge],
    metric: &Metric,
) -> Result<(), NoGeometry> {
    let wings = Wings::new(map);
    let fit_face = |(sheet, patch): &mut (Sheet, Patch), face: FrontierId| {
        let mut fits = Vec::new();
        if !wings.of(face).is_empty() {
            sheet.sew(map, face.sides()[0], &wings)?;
        }
        for &wing in wings.of(face) {
            for knot in &edges[wing.edge.index()].knots {
                let (seed, is_same_side) =
                    sheet.square_of(wing, knot.linel).expect("a wing has a surfel at each linel");
                let fit = patch.fit(sheet, seed, knot.pointel, metric);
                fits.push(if is_same_side { fit } else { fit.opposite() });
            }
        }
        Ok((face, fits))
    };
    let faces = (0..map.partition().frontier_count() as u32).into_par_iter().map(FrontierId::new);
    let fitted: Vec<_> =
        faces.map_init(Default::default, fit_face).collect::<Result<_, NoGeometry>>()?;
    for (face, fits) in fitted {
        let mut fits = fits.into_iter();
        for wing in wings.of(face) {
            let edge = &mut edges[wing.edge.index()];
            let places = edge.fits.iter_mut().skip(wing.place.into()).step_by(edge.degree);
            places.zip(&mut fits).for_each(|(place, fit)| *place = fit);
        }
    }
    Ok(())
}

impl FittedEdge {
    fn new(map: &impl VolumeMap, id: EdgeId, lattice: Lattice) -> Self {
        let curve: Vec<_> = map.curve(id).collect();
        let positions: Vec<_> = curve.iter().copied().map(position_of).collect();
        let knot = |place: usize| {
            let from = place.min(curve.len() - 2);
            Knot {
                pointel: lattice.number(curve[place]),
                linel: lattice.linel(curve[from], curve[from + 1]),
            }
        };
        let knots: Vec<_> = knots(&positions).into_iter().map(knot).collect();
        let regions: Vec<_> =
            map.sides_around(id).map(|side| map.partition().region_on(side)).collect();
        let (degree, is_pinch) = (
            regions.len(),
            regions.len() == 4 && (regions[0] == regions[2] || regions[1] == regions[3]),
        );
        Self { fits: vec![Fit::default(); degree * knots.len()], knots, degree, is_pinch }
    }

    fn fits_at(&self, knot: usize) -> &[Fit] {
        &self.fits[knot * self.degree..][..self.degree]
    }

    fn measure(&self, shifts: &[DVec3], lattice: Lattice, metric: &Metric) -> EdgeOrVertex {
        let pixels = |k: usize| {
            lattice.position(self.knots[k + 1].pointel) - lattice.position(self.knots[k].pointel)
        };
        let pieces = 0..self.knots.len() - 1;
        let unmoved: Vec<_> = pieces.clone().map(|k| metric.place(pixels(k))).collect();
        let chords: Vec<_> = pieces.map(|k| unmoved[k] + shifts[k + 1] - shifts[k]).collect();
        let is_loop = self.knots[0].pointel == self.knots[chords.len()].pointel;
        let shortest = SHORTEST * unmoved.iter().map(|chord| chord.length()).sum::<f64>();

        let (mut angles, mut total, mut closed_up) = ([0.0; 4], 0.0, 0.0);
        for (knot, &shift) in shifts.iter().enumerate() {
            let beside = &unmoved[knot.saturating_sub(1)..unmoved.len().min(knot + 1)];
            let weight: f64 = beside.iter().map(|chord| chord.length()).sum();
            let normals: Vec<_> =
                self.fits_at(knot).iter().map(|fit| fit.normal_at(shift)).collect();
            let here = angles_about(tangent(&normals, beside), &normals);
            angles.iter_mut().zip(&here).for_each(|(sum, angle)| *sum += weight * angle);
            total += weight;
            closed_up += if self.is_pinch && here.contains(&0.0) { weight } else { 0.0 };
        }
        // A pinch whose wedge closes up is only the thin tip of that wedge. The true line is
        // measured on the edges beside it.
        let length = (length_through(&chords, is_loop) * (1.0 - closed_up / total)).max(shortest);
        EdgeOrVertex::new(length * metric.unit, &angles.map(|sum| sum / total)[..self.degree])
    }
}

/// The direction in which surfaces with these normals meet. Chords of the edge decide where they
/// do not.
fn tangent(normals: &[DVec3], chords: &[DVec3]) -> DVec3 {
    let chord =
        chords.iter().copied().sum::<DVec3>().normalize_or(chords[0].normalize_or(DVec3::X));
    let next = normals.iter().cycle().skip(1);
    let crossings = normals.iter().zip(next).map(|(a, &b)| a.cross(b));
    let along: DVec3 = crossings.map(|line| line * line.dot(chord)).sum();
    (along + chord * 0.05).normalize_or(chord)
}

/// The length of a curve with these chords. Each is the chord of an arc that bends as the curve
/// does at the gentler of its two ends, so that a corner adds nothing.
fn length_through(chords: &[DVec3], is_loop: bool) -> f64 {
    let count = chords.len();
    let curvature_before = |k: usize| {
        let (a, b) = (chords[(k + count - 1) % count], chords[k % count]);
        let angle = a.cross(b).length().atan2(a.dot(b));
        (is_loop || !k.is_multiple_of(count))
            .then(|| 2.0 * angle / (a.length() + b.length() + 1e-9))
    };
    let arc = |k: usize| {
        let curvature =
            curvature_before(k).into_iter().chain(curvature_before(k + 1)).reduce(f64::min);
        let chord = chords[k].length();
        chord * (1.0 + (curvature.unwrap_or(0.0) * chord).min(2.0).powi(2) / 24.0)
    };
    (0..count).map(arc).sum()
}
