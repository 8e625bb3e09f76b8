//! Shapes whose measures follow from formulas, on square, oblong, sheared and mirrored pixels.

use std::f64::consts::{PI, TAU};

use glam::{DMat3, DVec3};

use super::drawn::{Measured, assert_angles, assert_within};

fn pixels() -> [DMat3; 3] {
    let sheared =
        DMat3::from_cols(DVec3::NEG_X, DVec3::new(0.5, 0.9, 0.0), DVec3::new(-0.3, 0.4, 1.1));
    [DMat3::IDENTITY, DMat3::from_diagonal(DVec3::new(0.7, 1.2, 2.5)), sheared]
}

#[test]
fn discs_and_balls_have_their_measure_and_curvature() {
    for pixel in pixels() {
        for (dimension, measure) in [(2, TAU * 18.0), (3, 2.0 * TAU * 18.0 * 18.0)] {
            let ball = Measured::drawn(dimension, pixel, 18.0, |at| u8::from(at.length() < 18.0));
            assert_within(ball.contact(1, 0).0, measure, 0.5);
            assert_within(ball.contact(1, 0).1, 1.0 / 18.0, 1.0);
        }
    }
}

#[test]
fn a_torus_has_half_the_curvature_of_its_tube() {
    let in_tube = |at: DVec3| (at.truncate().length() - 14.0).hypot(at.z) < 5.0;
    let torus = Measured::drawn(3, DMat3::IDENTITY, 19.0, |at| in_tube(at).into());
    assert_within(torus.contact(1, 0).0, TAU * 14.0 * TAU * 5.0, 0.5);
    assert_within(torus.contact(1, 0).1, 0.1, 2.0);
}

#[test]
fn slanted_squares_and_cubes_keep_their_corners() {
    for (dimension, measure) in [(2, 4.0 * 28.0), (3, 6.0 * 28.0 * 28.0)] {
        let cube = Measured::drawn(dimension, DMat3::IDENTITY, 25.0, |at| {
            u8::from(at.abs().max_element() < 14.0)
        });
        assert_within(cube.contact(1, 0).0, measure, 1.5);
    }
}

#[test]
fn a_drop_on_a_plane_has_its_contact_angle() {
    let (radius, angle) = (20.0, 65_f64.to_radians());
    let (height, rim) = (radius * angle.cos(), radius * angle.sin());
    let label_at = |at: DVec3| if at.x < height { 3 } else { 1 + u8::from(at.length() < radius) };
    for pixel in pixels() {
        let flat = Measured::drawn(2, pixel, 2.0 * radius, label_at);
        assert_within(flat.contact(2, 1).0, 2.0 * radius * angle, 1.5);
        assert_within(flat.contact(2, 1).1, 1.0 / radius, 5.0);
        assert_within(flat.contact(2, 3).0, 2.0 * rim, 1.5);
        assert_angles(&flat.triple_junction().1, &[115.0, 65.0, 180.0], 3.0);

        let solid = Measured::drawn(3, pixel, radius + 3.0, label_at);
        assert_within(solid.contact(2, 1).0, TAU * radius * (radius - height), 2.0);
        assert_within(solid.contact(2, 1).1, 1.0 / radius, 8.0);
        assert_within(solid.contact(2, 3).0, PI * rim * rim, 3.0);
        assert!(solid.contact(2, 3).1.abs() < 0.05 / radius);
        assert_within(solid.triple_junction().0, TAU * rim, 1.5);
        assert_angles(&solid.triple_junction().1, &[115.0, 65.0, 180.0], 1.5);
    }
}

#[test]
fn three_wedges_have_their_angles_in_the_order_of_their_regions() {
    let wedge_at = |at: DVec3| match at.y.atan2(at.x).to_degrees().rem_euclid(360.0) {
        ..80.0 => 1,
        80.0..205.0 => 2,
        _ => 3,
    };
    for (pixel, dimension) in pixels().into_iter().flat_map(|pixel| [(pixel, 2), (pixel, 3)]) {
        let wedges = Measured::drawn(dimension, pixel, 22.0, wedge_at);
        assert_angles(&wedges.triple_junction().1, &[80.0, 125.0, 155.0], 1.5);
    }
}

#[test]
fn roughness_does_not_decide_an_angle() {
    let rough = |at: DVec3| {
        at + 0.35
            * DVec3::new((2.3 * at.y + 1.1 * at.z).sin(), (1.9 * at.z + 2.9 * at.x).sin(), 0.0)
    };
    let wedge_at = |at: DVec3| match at.y.atan2(at.x).to_degrees() {
        ..-100.0 => 1,
        -100.0..30.0 => 2,
        _ => 3,
    };
    for dimension in [2, 3] {
        let wedges = Measured::drawn(dimension, DMat3::IDENTITY, 22.0, |at| wedge_at(rough(at)));
        assert_angles(&wedges.triple_junction().1, &[80.0, 130.0, 150.0], 4.0);
    }
}
