//! The rules for small and enclosed regions, against the same on pixels.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dartmap_analysis::edit::{MergeOptions, merge};
use dartmap_interpixel::Placement;
use dartmap_interpixel::ndarray::Dimension;
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_testkit::picture;
use dartmap_testkit::strategies::seeded;
use proptest::prelude::*;

use crate::image::{Image, Subject, planes, volumes};

/// For each region, the least one of its object. A step may change up to `reach` coordinates.
fn objects(image: &Image, reach: usize) -> Vec<usize> {
    let pixels: Vec<_> = image.census.region_image.indexed_iter().filter(|at| *at.1 > 0).collect();
    let mut least: Vec<usize> = (0..=image.regions().count()).collect();
    for &(ref a, &of_a) in &pixels {
        for &(ref b, &of_b) in pixels.iter().filter(|(b, _)| image.labels[a] == image.labels[b]) {
            let steps = a.slice().iter().zip(b.slice()).map(|(a, b)| a.abs_diff(*b));
            if steps.clone().all(|step| step <= 1) && steps.sum::<usize>() <= reach {
                let (kept, gone) = (least[of_a].min(least[of_b]), least[of_a].max(least[of_b]));
                least
                    .iter_mut()
                    .filter(|object| **object == gone)
                    .for_each(|object| *object = kept);
            }
        }
    }
    least
}

/// Merges the smallest object that can be, with a new census each time.
fn sieved(mut image: Image, size: u64, reach: usize, keep: Option<u8>, into: Option<u8>) -> Image {
    loop {
        let object_of = objects(&image, reach);
        let choice = |object: usize| {
            let members = image.regions().filter(|&region| object_of[region] == object);
            let own_size = members.clone().map(|region| image.size(region)).sum::<u64>();
            let mut shared = BTreeMap::<usize, u64>::new();
            for (other, facets) in members.flat_map(|region| image.contacts(region)) {
                *shared.entry(object_of[other]).or_default() += facets;
            }
            shared.retain(|&other, _| other > 0 && Some(image.label(other)) != keep);
            let best = shared.into_iter().max_by_key(|&(other, facets)| (facets, Reverse(other)));
            let label = into.or(best.map(|(other, _)| image.label(other)))?;
            let is_fixed = [keep, into].contains(&Some(image.label(object)));
            (own_size < size && !is_fixed).then_some((own_size, object, label))
        };
        let all = image.regions().filter(|&region| object_of[region] == region);
        let Some((_, object, label)) = all.filter_map(choice).min() else { return image };
        image = image.painted(label, |_, region| object_of[region] == object);
    }
}

type Rules = (u64, usize, Option<u8>, Option<u8>);

fn rules(axes: usize) -> impl Strategy<Value = Rules> {
    (2..9_u64, 1..=axes, proptest::option::of(0..3_u8), proptest::option::weighted(0.25, 0..4_u8))
}

fn check_sieve<M: Subject>(
    image: Image,
    (size, reach, keep, into): Rules,
    connectivities: &[usize],
) {
    // What joins region 0 has no size, so objects are compared where there is none to join.
    let image = if reach > 1 { Image::new(image.labels, None) } else { image };
    let options = MergeOptions::default()
        .with_smaller_than(Some(size))
        .with_connectivity(Some(connectivities[reach - 1]))
        .with_keep(keep.map(Into::into))
        .with_into(into.map(Into::into));
    let merged = merge(&M::of(&image), &options, None).unwrap();
    assert_eq!(merged, M::of(&sieved(image, size, reach, keep, into)));
}

fn check_fill<M: Subject>(image: Image, fill: &[u8], keep: u8) {
    let mut labels = vec![0];
    for (region, facts) in image.regions().zip(&image.census.regions) {
        let (own, around) = (image.label(region), labels[facts.enclosed_by]);
        let is_filled = fill.contains(&own) && facts.enclosed_by > 0 && around != keep;
        labels.push(if is_filled { around } else { own });
    }
    let mut expected = image.labels.clone();
    expected.zip_mut_with(&image.census.region_image, |label, &region| {
        *label = if region > 0 { labels[region] } else { *label };
    });
    let options = MergeOptions::default().with_fill(fill.iter().map(|&label| label.into()));
    let filled = merge(&M::of(&image), &options.with_keep([keep.into()]), None).unwrap();
    assert_eq!(filled, M::of(&Image::new(expected, image.outside)));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_plane_is_sieved_as_its_pixels_are(image in planes(), rules in rules(2)) {
        check_sieve::<Map2>(image, rules, &[4, 8]);
    }

    #[test]
    fn a_volume_is_sieved_as_its_voxels_are(image in volumes(), rules in rules(3)) {
        check_sieve::<Map3>(image, rules, &[6, 18, 26]);
    }

    #[test]
    fn enclosed_regions_are_filled(plane in planes(), volume in volumes(), count in 1..3_usize) {
        check_fill::<Map2>(plane, &[1, 0][..count], 2);
        check_fill::<Map3>(volume, &[1, 0][..count], 2);
    }
}

#[test]
fn a_hole_inside_a_hole_is_filled_too() {
    let rings = ["1111111", "1000001", "1002001", "1030401", "1005001", "1000001", "1111111"];
    let map = Map2::extract(picture(rings).view()).unwrap();
    let filled = merge(&map, &MergeOptions::default().with_fill([0.into()]), None).unwrap();
    assert_eq!(filled.paint().unwrap(), picture(rings).mapv(|label| label.max(1)).into());
}

#[test]
fn a_measure_is_compared_as_the_tables_print_it() {
    let mut map = Map2::extract(picture(["11112223333"]).view()).unwrap();
    map.set_placement(Placement::from_spacing(&[1.0, 0.1]).unwrap());
    let left = |measure| {
        let options = MergeOptions::default().with_measure_below(Some(measure));
        merge(&map, &options, None).unwrap().regions().len()
    };
    let of_three = map.regions().nth(1).unwrap().measure();
    assert_eq!([-1.0, of_three, of_three.next_up(), f64::INFINITY].map(left), [3, 3, 2, 1]);
}

#[test]
fn options_that_cannot_apply_are_refused() {
    let (map, none) = (Map2::extract(picture(["12"]).view()).unwrap(), MergeOptions::default);
    for (options, cause) in [
        (none().with_below(Some(f64::NAN)), "not NaN"),
        (none().with_into(Some(0.into())), "no size is given"),
        (none().with_fill([1.into()]).with_keep([1.into()]), "both filled and kept"),
        (none().with_smaller_than(Some(2)).with_connectivity(Some(26)), "26"),
        (none().with_regions(Some(1)).with_by(Some("mean".parse().unwrap())), "needs intensities"),
    ] {
        let message = merge(&map, &options, None).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_measure_on_a_raster_in_degrees_is_on_the_ground() {
    // From 90° north down in steps of 20°: cells of 0.86, 2.5, 3.8, 4.6 and 4.9 million km².
    let affine = [[20.0, 0.0, 0.0, 0.0], [0.0, -20.0, 0.0, 90.0], [0.0, 0.0, 1.0, 0.0]];
    let mut map = Map2::extract(picture(["1", "2", "3", "4", "5"]).view()).unwrap();
    map.set_placement(Placement::from_affine(affine).unwrap().with_epsg(4326));
    let left = |measure| {
        let options = MergeOptions::default().with_measure_below(Some(measure));
        merge(&map, &options, None).unwrap().regions().len()
    };
    assert_eq!([1e4, 1e12, 3e12, 3.5e12].map(left), [5, 4, 4, 3]);
}
