use dartmap_analysis::Growth;
use dartmap_interpixel::ndarray::{ArrayD, Dimension, array};
use dartmap_testkit::runs_of;
use dartmap_testkit::strategies::seeded;
use proptest::sample::select;
use proptest::{prop_assert_eq, proptest};

use crate::pixels;

fn plain(labels: &ArrayD<u8>, distance: f64, spacing: &[f64], periodic: &[usize]) -> ArrayD<u8> {
    ArrayD::from_shape_fn(labels.shape(), |from| {
        let squared_distance = |to: &[usize]| -> f64 {
            let along = |axis: usize| {
                let gap = from[axis].abs_diff(to[axis]);
                let around =
                    if periodic.contains(&axis) { labels.shape()[axis] - gap } else { gap };
                (gap.min(around) as f64 * spacing[axis]).powi(2)
            };
            (0..to.len()).map(along).sum()
        };
        let labelled = labels.indexed_iter().filter(|&(_, &label)| label != 0);
        let near = labelled.map(|(to, &label)| (squared_distance(to.slice()), label));
        let within = near.filter(|near| near.0 <= distance * distance);
        within.min_by(|a, b| a.partial_cmp(b).unwrap()).map_or(0, |near| near.1)
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn each_background_pixel_takes_the_nearest_label(
        (labels, options) in pixels::cases(),
        distance in select(vec![0.0, 1.0, 1.5, 2.0, 3.0, f64::INFINITY]),
        spacing in select(vec![[1.0; 3], [2.0, 0.5, 1.0]]),
    ) {
        let growth = Growth::by(distance).with_periodic(options.periodic.clone());
        let grown = growth.apply(&runs_of(&labels), &spacing).unwrap();
        prop_assert_eq!(grown, runs_of(&plain(&labels, distance, &spacing, &options.periodic)));
    }
}

#[test]
fn any_label_can_be_the_background_and_rounded_spacings_reach_the_distance() {
    let growth = Growth::by(0.6).with_background(9.into());
    let grown = growth.apply(&runs_of(&array![[0_u8, 9, 9]]), &[1.0, f64::from(0.6_f32)]);
    assert_eq!(grown.unwrap(), runs_of(&array![[0_u8, 0, 9]]));
}

#[test]
fn a_distance_is_not_negative() {
    for distance in [-1.0, f64::NAN] {
        assert!(Growth::by(distance).apply(&runs_of(&array![[0_u8]]), &[1.0; 2]).is_err());
    }
}
