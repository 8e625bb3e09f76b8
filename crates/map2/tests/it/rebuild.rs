use dartmap_interpixel::ndarray::{Array1, Array2};
use dartmap_map2::Map2;
use dartmap_testkit::strategies::{images, outsides, seeded};
use dartmap_testkit::{framed_by, runs_of};
use proptest::prelude::*;

use crate::map_of;

#[test]
fn runs_with_another_number_of_axes_are_refused() {
    let refusal = Map2::from_runs(&runs_of(&Array1::<u8>::zeros(3)), &framed_by(None)).unwrap_err();
    assert_eq!(refusal.to_string(), "the image has 1 axes, but this map takes 2");
}

#[test]
fn many_bands_of_runs_on_any_number_of_threads() {
    // Stripes of outside rows, which the curves leave out, part the noise.
    let noise = |y: usize, x: usize| (((x / 2 + 1) * (y / 2 + 7)).pow(2) % 1009 % 3) as u8;
    let labels = Array2::from_shape_fn([450, 400], |(y, x)| noise(y, x) * u8::from(y % 50 > 2));
    for outside in [None, Some(0.into())] {
        let expected = Map2::by_removal(labels.view(), &framed_by(outside)).unwrap();
        for threads in [1, 2, 5] {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| {
                assert!(map_of(&labels, outside) == expected);
                assert!(
                    Map2::from_runs(&runs_of(&labels), &framed_by(outside)).unwrap() == expected
                );
                assert!(Map2::from_map(&expected).unwrap() == expected);
            });
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn runs_give_the_map_that_pixels_give(labels in images([0..=12, 0..=12]), outside in outsides()) {
        let map = Map2::from_runs(&runs_of(&labels), &framed_by(outside))?;
        prop_assert_eq!(map, map_of(&labels, outside));
    }
}
