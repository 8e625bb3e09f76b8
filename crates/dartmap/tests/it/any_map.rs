use dartmap::ndarray::{ArrayD, array};
use dartmap::{AnyMap, Error, ExtractOptions, Frontier, LabelArray, MapOptions, Method, RegionId};
use dartmap_testkit::strategies::{dynamic_images, outsides, seeded};
use dartmap_testkit::{assert_complete, assert_matches, nested};
use proptest::prelude::*;

#[test]
fn a_region_meets_its_neighbours_clockwise() {
    let map = AnyMap::extract(array![[1, 2], [3, 3]].view()).unwrap();
    let across = |side| Frontier::on(&map, side).unwrap().across().id().number();
    let sides = map.outer_sides(RegionId::new(3)).unwrap();
    let mut cycle: Vec<u32> = sides.into_iter().map(across).collect();
    let start = cycle.iter().position(|&region| region == 1).unwrap();
    cycle.rotate_left(start);
    assert_eq!(cycle, [1, 2, 0]);
    assert_eq!(map.outer_sides(RegionId::new(4)), None);
}

#[test]
fn a_buried_pixel_gives_an_inner_boundary_in_2d_and_3d() {
    let inner = |dimension| {
        let map = AnyMap::extract(nested(vec![3; dimension]).view()).unwrap();
        map.inner_sides(RegionId::new(1)).map(|boundaries| boundaries.len())
    };
    assert_eq!([2, 3, 4].map(inner), [Some(1), Some(1), None]);
}

#[test]
fn a_check_names_the_first_pixel_that_differs() {
    let map = AnyMap::extract(array![[1_u8, 2, 2], [3, 3, 3]].view()).unwrap();
    let check = |labels: LabelArray| map.check(&labels).map_err(|error| error.to_string());
    assert_eq!(check(array![[1_i64, 2, 2], [3, 3, 3]].into()), Ok(()));
    assert_eq!(
        check(array![[1_u8, 2, 2], [3, 3, 4]].into()).unwrap_err(),
        "the map paints 3 at index [1, 2], where the labels have 4"
    );
    assert!(check(array![[1_u8]].into()).unwrap_err().contains("shape [2, 3]"));
}

#[test]
fn a_spacing_needs_a_step_for_each_axis_of_space() {
    let measure = |dimension, steps: &[f64]| {
        let options = MapOptions::default().with_spacing(Some(steps.to_vec()));
        let map = AnyMap::extract_with(ArrayD::<u8>::ones(vec![1; dimension]).view(), &options)?;
        Ok::<_, Error>(map.regions().map(|region| region.measure()).sum::<f64>())
    };
    assert_eq!(measure(2, &[2.0, 3.0]).ok(), Some(6.0));
    assert_eq!(measure(4, &[2.0, 3.0, 5.0]).ok(), Some(30.0));
    assert!(matches!(measure(3, &[2.0, 3.0]), Err(Error::SpacingLength { .. })));
    assert!(matches!(measure(2, &[2.0, 0.0]), Err(Error::Placement(_))));
}

#[test]
fn methods_are_parsed_from_their_names() {
    for &method in Method::ALL {
        assert_eq!(method.to_string().parse::<Method>().ok(), Some(method));
    }
    assert!("fast".parse::<Method>().unwrap_err().to_string().contains("scan, "));
}

#[test]
fn an_array_without_axes_is_refused() {
    let error = AnyMap::extract(ArrayD::<u8>::ones(vec![]).view()).unwrap_err();
    assert!(error.to_string().contains("0 axes"), "{error}");
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn every_method_gives_the_census(
        labels in (2..=4_usize).prop_flat_map(|axes| dynamic_images(vec![1..=14 / axes; axes])),
        outside in outsides(),
    ) {
        let options = MapOptions::default().with_extract(ExtractOptions::default().with_outside(outside));
        assert_complete(&AnyMap::extract_with(labels.view(), &options).unwrap(), &labels, outside);
        for &method in Method::ALL {
            match AnyMap::extract_with(labels.view(), &options.clone().with_method(method)) {
                Ok(map) => {
                    assert_matches(&map, &labels, outside);
                    map.check(&labels.clone().into()).unwrap();
                }
                Err(error) => prop_assert!(labels.ndim() > 2 && method != Method::Implicit, "{}", error),
            }
        }
    }
}
