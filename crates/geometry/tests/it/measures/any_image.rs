//! What holds for every image, noise included.

use dartmap_interpixel::Placement;
use dartmap_regions::{ExtractOptions, JunctionKind, RegionId};
use dartmap_testkit::{all_partitions, framed_by, strategies, windows};
use ndarray::{ArrayD, ArrayViewD};
use proptest::prelude::*;

use super::drawn::{Measured, assert_within};

/// Every value is finite, and the angles are whole turns. Returns what it has checked.
fn check_finite(labels: ArrayViewD<'_, u8>, options: &ExtractOptions) -> Measured {
    let found = Measured::new(labels.view(), options);
    for frontier in found.all_frontiers() {
        let (measure, curvature) =
            (found.frontiers.measure(frontier.id()), found.frontiers.curvature(frontier.id()));
        assert!(measure > 0.0 && measure.is_finite() && curvature.is_finite(), "{labels}");
        if frontier.region().id() == RegionId::INFINITE && options.outside.is_none() {
            assert_eq!((measure, curvature), (frontier.measure(), 0.0));
        }
    }
    for junction in found.all_junctions() {
        let (length, angles) =
            (found.junctions.measure(&junction), found.junctions.angles(&junction));
        assert_eq!(length.is_some(), junction.kind == JunctionKind::Edge);
        assert!(length.is_none_or(|length| length > 0.0 && length.is_finite()), "{labels}");
        if labels.ndim() == 3 && junction.kind == JunctionKind::Vertex {
            assert!(angles.is_empty());
        } else {
            assert_eq!(angles.len(), junction.regions.len());
            assert!(angles.iter().all(|&angle| angle >= 0.0), "{labels}");
            assert_within(angles.iter().sum(), 360.0, 1e-9);
        }
    }
    found
}

/// On square pixels, no frontier is far from its staircase or more curved than a speck.
fn check(labels: ArrayViewD<'_, u8>, options: &ExtractOptions) {
    let found = check_finite(labels.view(), options);
    for frontier in found.all_frontiers() {
        let (measure, staircase) = (found.frontiers.measure(frontier.id()), frontier.measure());
        assert!(0.2 * staircase < measure && measure < 1.3 * staircase, "{measure} in {labels}");
        assert!(found.frontiers.curvature(frontier.id()).abs() < 3.0, "{labels}");
    }
}

fn images() -> impl Strategy<Value = ArrayD<u8>> {
    prop_oneof![
        strategies::dynamic_images(vec![1..=30, 1..=30]),
        strategies::dynamic_images(vec![1..=6, 1..=7, 1..=9]),
    ]
}

#[test]
fn every_tiny_image_has_sensible_measures() {
    let flat = all_partitions([3, 3], 3).map(|labels| labels.into_dyn());
    let mut count = 0;
    for labels in flat.chain(windows().map(|labels| labels.into_dyn())) {
        check(labels.view(), &framed_by((count % 2 == 0).then(|| 1.into())));
        count += 1;
    }
    assert_eq!(count, 3281 + 4140);
}

#[test]
fn a_speck_between_regions_keeps_its_size() {
    let mut count = 0;
    for mut labels in all_partitions([3, 3], 3) {
        labels[[1, 1]] = 9;
        let found = Measured::new(labels.view().into_dyn(), &ExtractOptions::default());
        let contacts =
            (0..3).map(|label| found.contact(9, label)).filter(|contact| contact.0 > 0.0);
        let perimeter: f64 = contacts.clone().map(|(measure, _)| measure).sum();
        // It lies between the pixel's square and the diamond inside that.
        assert!((2.828..4.001).contains(&perimeter), "{perimeter} in {labels}");
        assert!(contacts.clone().all(|(_, curvature)| curvature > -1e-9), "{labels}");
        count += 1;
    }
    assert_eq!(count, 3281);
}

#[test]
fn an_empty_image_has_none() {
    for shape in [vec![0, 3], vec![2, 0, 3]] {
        check(ArrayD::zeros(shape).view(), &ExtractOptions::default());
    }
}

proptest! {
    #![proptest_config(strategies::seeded(64))]

    #[test]
    fn noise_has_sensible_measures(labels in images(), outside in strategies::outsides()) {
        check(labels.view(), &framed_by(outside));
    }

    #[test]
    fn any_spacing_gives_finite_measures(labels in images(), powers in [-40..40, -40..40, -40..40]) {
        let spacing = powers.map(|power| 10_f64.powi(power));
        let placement = Placement::from_spacing(&spacing[..labels.ndim()]).unwrap();
        check_finite(labels.view(), &ExtractOptions::default().with_placement(placement));
    }

    #[test]
    fn measures_scale_with_the_unit(labels in images()) {
        let placement = Placement::from_spacing(&[4096.0; 3][..labels.ndim()]).unwrap();
        let small = Measured::new(labels.view(), &ExtractOptions::default());
        let large = Measured::new(labels.view(), &ExtractOptions::default().with_placement(placement));
        let scale = 4096_f64.powi(labels.ndim() as i32 - 1);
        for id in small.all_frontiers().map(|frontier| frontier.id()) {
            assert_within(large.frontiers.measure(id), scale * small.frontiers.measure(id), 1e-3);
            let curvature = 4096.0 * large.frontiers.curvature(id);
            prop_assert!((curvature - small.frontiers.curvature(id)).abs() < 1e-5);
        }
    }

    #[test]
    fn the_thread_count_changes_nothing(labels in images()) {
        let [one, three] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| Measured::new(labels.view(), &ExtractOptions::default()))
        });
        prop_assert_eq!((one.frontiers, one.junctions), (three.frontiers, three.junctions));
    }
}
