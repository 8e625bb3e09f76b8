//! Hierarchies, against merges that recount every contact each time.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use dartmap_analysis::edit::{Hierarchy, MergeBy, MergeOptions, Neighbours, Rule, merge};
use dartmap_analysis::intensity::ArrayIntensities;
use dartmap_interpixel::ndarray::{Array2, ArrayD, Dimension, array};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_testkit::strategies::seeded;
use dartmap_testkit::{merged_smaller_than, picture};
use proptest::prelude::*;

use crate::image::{Image, Subject, planes, volumes};

/// Values with no simple ratios, so that no two heights tie.
fn greys(shape: &[usize]) -> ArrayD<f64> {
    let values = (1..=shape.iter().product::<usize>()).map(|k| (k as f64).powf(1.7).sin() + 1.0);
    ArrayD::from_shape_vec(shape, values.collect()).unwrap()
}

/// What a height is made of: the mean of the contact, and each region's mean and size.
type Height = fn(f64, [f64; 2], [u64; 2]) -> f64;

fn ward(_: f64, [a, b]: [f64; 2], [m, n]: [u64; 2]) -> f64 {
    (a - b).powi(2) * (m * n) as f64 / (m + n) as f64
}

/// The pair of regions of least height, the one that is absorbed first.
fn lowest(
    image: &Image,
    grey: &ArrayD<f64>,
    height: Height,
    keep: u8,
) -> Option<(f64, [usize; 2])> {
    let regions = &image.census.region_image;
    let mut contacts = BTreeMap::<[usize; 2], Vec<f64>>::new();
    for (index, &a) in regions.indexed_iter() {
        for axis in 0..index.ndim() {
            let mut next = index.clone();
            next[axis] += 1;
            if let Some(&b) = regions.get(&next).filter(|&&b| a != b && a.min(b) > 0) {
                let facet = (grey[&index] + grey[&next]) / 2.0;
                contacts.entry([a.min(b), a.max(b)]).or_default().push(facet);
            }
        }
    }
    let mean = |region| {
        let own = regions.iter().zip(grey).filter(|(at, _)| **at == region);
        own.map(|(_, value)| value).sum::<f64>() / image.size(region) as f64
    };
    contacts.retain(|pair, _| pair.iter().all(|&region| image.label(region) != keep));
    let heights = contacts.into_iter().map(|(mut pair, facets)| {
        pair.sort_by_key(|&region| (image.size(region), Reverse(region)));
        let contact = facets.iter().sum::<f64>() / facets.len() as f64;
        (height(contact, pair.map(mean), pair.map(|region| image.size(region))), pair)
    });
    heights.min_by(|a, b| a.0.total_cmp(&b.0))
}

fn check_levels<M: Subject>(hierarchy: Hierarchy<&M>, mut image: Image, height: Height, keep: u8) {
    let (grey, mut highest) = (greys(image.labels.shape()), f64::NEG_INFINITY);
    for found in hierarchy.heights() {
        let (expected, [region, into]) = lowest(&image, &grey, height, keep).unwrap();
        if expected > highest + 1e-6 {
            assert_eq!(hierarchy.cut(Some(found), None).unwrap(), M::of(&image));
        }
        highest = highest.max(expected);
        assert!((found - highest).abs() < 1e-9, "{found} is not {highest}");
        image = image.relabelled(region, image.label(into));
        assert_eq!(hierarchy.cut(None, Some(image.regions().count())).unwrap(), M::of(&image));
    }
    assert_eq!(lowest(&image, &grey, height, keep), None);
}

fn check_rules<M: Subject>(image: Image, is_unique: bool, keep: u8) {
    // With a label for each region, nothing fuses.
    let numbers = image.census.region_image.mapv(|region| region as u8);
    let image = if is_unique { Image::new(numbers, Some(0.into())) } else { image };
    let (map, grey) = (M::of(&image), greys(image.labels.shape()));
    let options = MergeOptions::default().with_keep([keep.into()]);
    let by = |by| {
        Hierarchy::of(
            &map,
            &options.clone().with_by(Some(by)),
            Some(&mut ArrayIntensities::new(&grey)),
        )
        .unwrap()
    };
    check_levels(by(MergeBy::Contact), image.clone(), |contact, _, _| contact, keep);
    check_levels(by(MergeBy::Mean), image.clone(), |_, [a, b], _| (a - b).abs(), keep);
    let rule = |pair: &Neighbours| ward(0.0, pair.means.unwrap(), pair.sizes);
    let own =
        Hierarchy::by_rule(&map, &options, Some(&mut ArrayIntensities::new(&grey)), rule).unwrap();
    check_levels(own, image.clone(), ward, keep);

    let by_size = Hierarchy::of(&map, &MergeOptions::default(), None).unwrap();
    let sieved = Image::new(merged_smaller_than(&image.labels, image.outside, 4), image.outside);
    assert_eq!(by_size.cut(Some(4.0), None).unwrap(), M::of(&sieved));

    let stopped = options.clone().with_below(Some(0.9)).with_regions(Some(3));
    let merged = merge(&map, &stopped, Some(&mut ArrayIntensities::new(&grey))).unwrap();
    assert_eq!(merged, by(MergeBy::Contact).cut(Some(0.9), Some(3)).unwrap());
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn every_level_of_a_plane_is_right(image in planes(), is_unique: bool, keep in 0..9_u8) {
        check_rules::<Map2>(image, is_unique, keep);
    }

    #[test]
    fn every_level_of_a_volume_is_right(image in volumes(), is_unique: bool, keep in 0..9_u8) {
        check_rules::<Map3>(image, is_unique, keep);
    }
}

#[test]
fn the_linkage_is_one_tree_in_scipys_form() {
    let map = Map2::extract(picture(["12394"]).view()).unwrap();
    let grey = array![[4.0, 2.0, 0.0, 0.0, 0.0]].into_dyn();
    let options = MergeOptions::default().with_keep([9.into()]);
    let hierarchy = Hierarchy::of(&map, &options, Some(&mut ArrayIntensities::new(&grey))).unwrap();
    let mut csv = Vec::new();
    hierarchy.write_linkage(&mut csv).unwrap();
    let expected = "# first,second,height,regions\n1,2,1,2\n0,5,3,3\n3,6,inf,4\n4,7,inf,5\n";
    assert_eq!(String::from_utf8(csv).unwrap(), expected);
}

#[test]
fn a_contact_without_a_mean_is_never_merged_across() {
    let map = Map2::extract(picture(["1234"]).view()).unwrap();
    let grey = array![[0.0, 1.0, f64::NAN, 1.0]].into_dyn();
    for by in [MergeBy::Contact, MergeBy::Mean] {
        let options = MergeOptions::default().with_by(Some(by)).with_regions(Some(1));
        let merged = merge(&map, &options, Some(&mut ArrayIntensities::new(&grey))).unwrap();
        assert_eq!(merged.paint().unwrap(), picture(["1134"]).into());
    }
}

#[test]
fn a_vast_region_does_not_have_its_contacts_weighed_again() {
    struct Counted<'c>(&'c mut usize);
    impl Rule for Counted<'_> {
        fn height(&mut self, neighbours: &Neighbours) -> f64 {
            *self.0 += 1;
            neighbours.contact_size as f64
        }
        fn depends_on_regions(&self) -> bool {
            false
        }
    }
    let speck = |(y, x): (usize, usize)| y % 2 * (x % 2) * (y * 1000 + x);
    let labels = Array2::from_shape_fn((401, 501), speck);
    let (map, mut asked) = (Map2::extract(labels.view()).unwrap(), 0);
    let own = Hierarchy::by_rule(&map, &MergeOptions::default(), None, Counted(&mut asked));
    assert_eq!((own.unwrap().heights().len(), asked), (50_000, 50_000));

    let grey = greys(labels.shape());
    let options = MergeOptions::default().with_by(Some(MergeBy::Mean));
    let by_mean = Hierarchy::of(&map, &options, Some(&mut ArrayIntensities::new(&grey))).unwrap();
    assert_eq!(by_mean.heights().len(), 50_000);
}
