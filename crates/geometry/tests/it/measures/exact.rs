//! Upright shapes, whose staircase is the truth, and the frame.

use dartmap_geometry::measures::{SmoothJunctions, SmoothMeasures};
use dartmap_interpixel::Placement;
use dartmap_map3::Map3;
use dartmap_regions::ExtractOptions;
use dartmap_testkit::framed_by;
use ndarray::{Array2, Array3, s};

use super::drawn::{Measured, assert_angles, assert_within};

fn spaced(spacing: &[f64]) -> ExtractOptions {
    ExtractOptions::default().with_placement(Placement::from_spacing(spacing).unwrap())
}

#[test]
fn upright_boxes_keep_their_measure() {
    let mut labels = Array3::zeros([12, 15, 20]);
    labels.slice_mut(s![2..10, 2..13, 3..17]).fill(1);
    let solid = Measured::new(labels.view().into_dyn(), &spaced(&[3.0, 1.0, 0.5]));
    assert_within(solid.contact(1, 0).0, 2.0 * (24.0 * 11.0 + 11.0 * 7.0 + 7.0 * 24.0), 0.1);
    let flat = Measured::new(labels.slice(s![5, .., ..]).into_dyn(), &spaced(&[1.0, 0.5]));
    assert_within(flat.contact(1, 0).0, 2.0 * (11.0 + 7.0), 0.1);
}

#[test]
fn upright_junctions_are_square() {
    let label = |y: usize, x: usize| if y < 6 { 1 } else { 2 + u8::from(x >= 8) };
    let flat = Array2::from_shape_fn([12, 16], |(y, x)| label(y, x));
    let flat = Measured::new(flat.view().into_dyn(), &spaced(&[2.0, 1.0]));
    assert_angles(&flat.triple_junction().1, &[180.0, 90.0, 90.0], 1e-3);
    assert_within(flat.contact(2, 3).0, 12.0, 1e-3);

    let solid = Array3::from_shape_fn([9, 12, 16], |(_, y, x)| label(y, x));
    let solid = Measured::new(solid.view().into_dyn(), &spaced(&[3.0, 2.0, 1.0]));
    assert_angles(&solid.triple_junction().1, &[180.0, 90.0, 90.0], 1e-3);
    assert_within(solid.triple_junction().0, 27.0, 1e-3);
    assert_within(solid.contact(2, 3).0, 27.0 * 12.0, 1e-3);
}

#[test]
fn blocks_that_touch_along_a_line_keep_it() {
    let labels = Array3::from_shape_fn([20, 12, 12], |(_, y, x)| u8::from((y < 6) == (x < 6)));
    let blocks = Measured::new(labels.view().into_dyn(), &ExtractOptions::default());
    let line =
        blocks.all_junctions().find(|edge| edge.size == 20 && edge.regions.len() == 4).unwrap();
    assert_within(blocks.junctions.measure(&line).unwrap(), 20.0, 1e-3);
    assert_angles(blocks.junctions.angles(&line), &[90.0; 4], 1e-3);
}

#[test]
fn a_frontier_with_the_outside_is_smooth_only_off_the_frame() {
    let is_inside = |y: usize, x: usize| (y as f64 + 0.5).hypot(x as f64 - 24.2) < 20.0;
    let labels = Array2::from_shape_fn([24, 50], |(y, x)| u8::from(is_inside(y, x)));
    let half_disc = Measured::new(labels.view().into_dyn(), &framed_by(Some(0.into())));
    let rim = half_disc.all_frontiers().next().unwrap().id();
    assert_within(half_disc.frontiers.measure(rim), 40.0 + 20.0 * std::f64::consts::PI, 0.5);
}

#[test]
fn a_map_without_surfels_is_refused() {
    let options = ExtractOptions::default().with_keep_surfels(false);
    for colours in [1, 2] {
        let labels = Array3::from_shape_fn([2, 2, 2], |(z, _, _)| z as u8 % colours);
        let map = Map3::extract_with(labels.view(), &options).unwrap();
        assert!(SmoothMeasures::of_volume(&map).is_err());
        // With no edge there is nothing to measure.
        assert_eq!(SmoothJunctions::of_volume(&map).is_err(), map.edges().len() > 0);
    }
}
