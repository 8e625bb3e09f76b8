use dartmap_interpixel::ndarray::Array1;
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

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn runs_give_the_map_that_pixels_give(labels in images([0..=12, 0..=12]), outside in outsides()) {
        let map = Map2::from_runs(&runs_of(&labels), &framed_by(outside))?;
        prop_assert_eq!(map, map_of(&labels, outside));
    }
}
