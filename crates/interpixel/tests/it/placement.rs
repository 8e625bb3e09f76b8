use dartmap_interpixel::{BadPlacement, Placement};

#[test]
fn a_spacing_is_in_array_order() {
    let placement = Placement::from_spacing(&[40.0, 4.0, 2.0]).unwrap();
    assert_eq!(placement.to_world(&[1.0, 2.0, 3.0]), [6.0, 8.0, 40.0]);
    assert_eq!(placement.to_world(&[2.0, 3.0]), [6.0, 8.0, 0.0]);
    assert_eq!([0, 1, 2].map(|axis| placement.facet_measure(3, axis)), [8.0, 80.0, 160.0]);
    assert_eq!((placement.pixel_measure(3), placement.pixel_measure(2)), (320.0, 8.0));
    assert_eq!(placement.spacing(4), [1.0, 40.0, 4.0, 2.0]);
}

#[test]
fn measures_allow_for_shear_and_mirroring() {
    let affine = [[-2.0, 3.0, 0.0, 7.0], [0.0, 4.0, 0.0, 8.0], [0.0, 0.0, 1.0, 9.0]];
    let placement = Placement::from_affine(affine).unwrap();
    assert_eq!(placement.spacing(3), [1.0, 5.0, 2.0]);
    assert_eq!((placement.pixel_measure(3), placement.facet_measure(3, 0)), (8.0, 8.0));
    assert_eq!(placement.facet_measure(2, 1), 5.0);
}

#[test]
fn a_new_spacing_keeps_the_origin_and_the_directions() {
    let affine = [[0.0, -3.0, 0.0, 7.0], [2.0, 0.0, 0.0, 8.0], [0.0, 0.0, 1.0, 9.0]];
    let placement = Placement::from_affine(affine).unwrap().with_spacing(&[6.0, 1.0]).unwrap();
    assert_eq!(placement.to_world(&[1.0, 1.0, 1.0]), [1.0, 9.0, 10.0]);
}

#[test]
fn what_places_nothing_is_refused() {
    for step in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(matches!(Placement::from_spacing(&[1.0, step]), Err(BadPlacement::Spacing { .. })));
    }
    let flat = [[1.0, 1.0, 0.0, 0.0], [1.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, 0.0]];
    assert_eq!(Placement::from_affine(flat), Err(BadPlacement::Affine));
}
