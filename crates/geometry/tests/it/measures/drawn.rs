//! Draws shapes by testing the pixels' centres, and reads a map's smooth measures by label.

use dartmap_geometry::measures::{SmoothJunctions, SmoothMeasures};
use dartmap_interpixel::{Label, Placement};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::{ExtractOptions, Frontier, Junction, RegionId, RegionMap};
use glam::{DMat3, DVec3};
use ndarray::{ArrayD, ArrayViewD};

/// A map of either dimension with its smooth measures.
pub struct Measured {
    pub map: Box<dyn RegionMap + Send>,
    pub frontiers: SmoothMeasures,
    pub junctions: SmoothJunctions,
}

impl Measured {
    pub fn new(labels: ArrayViewD<'_, u8>, options: &ExtractOptions) -> Self {
        if let Ok(flat) = labels.view().into_dimensionality() {
            let map = Map2::extract_with(flat, options).unwrap();
            let (frontiers, junctions) =
                (SmoothMeasures::of_plane(&map), SmoothJunctions::of_plane(&map));
            return Self { map: Box::new(map), frontiers, junctions };
        }
        let map = Map3::extract_with(labels.into_dimensionality().unwrap(), options).unwrap();
        let (frontiers, junctions) =
            (SmoothMeasures::of_volume(&map).unwrap(), SmoothJunctions::of_volume(&map).unwrap());
        Self { map: Box::new(map), frontiers, junctions }
    }

    /// A shape that lies within `reach` of the origin, turned askew to pixels with these sides.
    pub fn drawn(
        dimension: usize,
        pixel: DMat3,
        reach: f64,
        label_at: impl Fn(DVec3) -> u8,
    ) -> Self {
        let axis = if dimension == 2 { DVec3::Z } else { DVec3::new(2.0, -3.0, 6.0) / 7.0 };
        let to_world = DMat3::from_axis_angle(axis, 0.83) * pixel;
        let half = |axis: usize| (reach * to_world.inverse().row(axis).length()).ceil() + 2.0;
        let shape: Vec<_> = (0..dimension).rev().map(|axis| 2 * half(axis) as usize).collect();
        let labels = ArrayD::from_shape_fn(shape, |index| {
            let along = |axis: usize| match axis < dimension {
                true => index[dimension - 1 - axis] as f64 - half(axis) + [0.31, 0.77, 0.59][axis],
                false => 0.0,
            };
            label_at(to_world * DVec3::from([0, 1, 2].map(along)))
        });
        let affine = [0, 1, 2].map(|row| to_world.row(row).extend(0.0).to_array());
        let options =
            ExtractOptions::default().with_placement(Placement::from_affine(affine).unwrap());
        Self::new(labels.view(), &options)
    }

    pub fn all_frontiers(&self) -> impl Iterator<Item = Frontier<'_, dyn RegionMap + Send>> {
        Frontier::all(&*self.map)
    }

    pub fn all_junctions(&self) -> impl Iterator<Item = Junction> {
        self.map.junctions().unwrap()
    }

    /// The measure of the contact of two labels, and its curvature as the first one's bulge.
    pub fn contact(&self, first: u8, second: u8) -> (f64, f64) {
        let (mut measure, mut bending) = (0.0, 0.0);
        for frontier in self.all_frontiers() {
            let labels = [frontier.region(), frontier.across()].map(|region| region.label());
            for (pair, sign) in [([first, second], 1.0), ([second, first], -1.0)] {
                if labels == pair.map(|label| Some(Label::from(label))) {
                    let own = self.frontiers.measure(frontier.id());
                    measure += own;
                    bending += sign * own * self.frontiers.curvature(frontier.id());
                }
            }
        }
        (measure, bending / measure)
    }

    /// The length of the junctions of labels 1, 2 and 3, and the mean angle inside each label.
    /// A 2D vertex counts as 1.
    pub fn triple_junction(&self) -> (f64, [f64; 3]) {
        let place = |&region: &RegionId| {
            (1..=3_u8).position(|label| self.map.partition().label(region) == Some(label.into()))
        };
        let (mut length, mut sums) = (0.0, [0.0; 3]);
        for junction in self.all_junctions() {
            let places: Option<Vec<_>> = junction.regions.iter().map(place).collect();
            let angles = self.junctions.angles(&junction);
            let Some(places) = places.filter(|_| !angles.is_empty()) else { continue };
            let own = self.junctions.measure(&junction).unwrap_or(1.0);
            length += own;
            places.into_iter().zip(angles).for_each(|(place, angle)| sums[place] += own * angle);
        }
        (length, sums.map(|sum| sum / length))
    }
}

#[track_caller]
pub fn assert_within(found: f64, expected: f64, per_cent: f64) {
    assert!((found / expected - 1.0).abs() * 100.0 <= per_cent, "{found} is not {expected}");
}

#[track_caller]
pub fn assert_angles(found: &[f64], expected: &[f64], degrees: f64) {
    let are_near = found.iter().zip(expected).all(|(a, b)| (a - b).abs() <= degrees);
    assert!(are_near && found.len() == expected.len(), "{found:?} is not {expected:?}");
}
