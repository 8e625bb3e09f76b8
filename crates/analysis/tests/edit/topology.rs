//! The change of Betti numbers in a merge, against a recount.

use dartmap_analysis::edit::{Editable, MergeOptions, merge};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::RegionMap;
use dartmap_testkit::strategies::seeded;
use dartmap_testkit::{all_partitions, picture, volume, windows};
use proptest::prelude::*;

use crate::image::{Image, Subject, id, planes, volumes};

/// Tries every merge, and gives the changes that were found.
fn check_every_merge<M: Subject>(image: &Image) -> Vec<Vec<i64>> {
    let map = M::of(image);
    let (mut editor, mut changes) = (map.edit().with_keep_topology(true), Vec::new());
    for region in image.regions() {
        for into in image.finite_neighbours(region) {
            let recount = image.betti_change(region, &image.relabelled(region, image.label(into)));
            let change = editor.betti_change(id(region), id(into)).unwrap();
            assert_eq!(change, recount, "{region} into {into} in {image:?}");
            let is_allowed = change.iter().all(|&rise| rise <= 0);
            assert_eq!(editor.merge(id(region), id(into)).is_ok(), is_allowed);
            assert_eq!(editor.undo(), is_allowed);
            changes.push(change);
        }
    }
    changes
}

#[test]
fn every_merge_of_a_small_plane_changes_the_holes_as_a_recount_says() {
    let images = all_partitions((3, 3), 3).map(|labels| Image::new(labels, None));
    let changes: Vec<_> = images.flat_map(|image| check_every_merge::<Map2>(&image)).collect();
    assert!(changes.len() > 30_000 && changes.contains(&vec![1]) && changes.contains(&vec![-1]));
}

#[test]
fn every_merge_in_a_window_of_three_labels_changes_nothing_or_closes_a_ring() {
    let images = windows().filter(|labels| labels.iter().all(|&label| label < 3));
    let images = images.map(|labels| Image::new(labels, None));
    let changes: Vec<_> = images.flat_map(|image| check_every_merge::<Map3>(&image)).collect();
    assert!(changes.len() > 5000 && changes.contains(&vec![1, 0]), "{}", changes.len());
}

#[test]
fn a_refusal_names_what_would_be_new() {
    fn refusal<M: Subject>(image: Image, region: usize) -> String {
        let map = M::of(&image);
        map.edit().with_keep_topology(true).merge(id(region), id(1)).unwrap_err().to_string()
    }
    let (wall, ring, gap) = (["111", "111", "111"], ["111", "121", "111"], ["111", "121", "131"]);
    assert!(refusal::<Map2>(Image::new(picture(gap), None), 3).ends_with("a new hole"));
    assert!(refusal::<Map3>(Image::new(volume([gap]), None), 3).ends_with("a new tunnel"));
    let cup = volume([wall, ring, ["111", "131", "111"]]);
    assert!(refusal::<Map3>(Image::new(cup, None), 3).ends_with("a new cavity"));
}

/// Plugging a pipe parts the space around the plug, but the two sides meet the long way round.
#[test]
fn a_plug_in_a_pipe_makes_no_cavity() {
    let pipe = |core| ["111", core, "111"];
    let image = Image::new(volume(["121", "131", "141", "151", "161"].map(pipe)), None);
    assert_eq!(Map3::of(&image).edit().betti_change(id(4), id(1)).unwrap(), [-1, 0]);
}

fn betti_sums(map: &impl RegionMap) -> [Option<usize>; 3] {
    let summary = map.summary();
    [summary.holes, summary.tunnels, summary.cavities]
}

fn check_rules<M: Subject>(image: &Image, size: u64, corners: usize) {
    let (map, kept) = (M::of(image), MergeOptions::default().with_keep_topology(true));
    let small = kept.clone().with_smaller_than(Some(size));
    for options in [
        kept.clone().with_regions(Some(size as usize)),
        kept.with_fill([0.into()]),
        small.clone().with_into(Some(1.into())),
        small.clone().with_connectivity(Some(corners)),
        small,
    ] {
        let after = betti_sums(&merge(&map, &options, None).unwrap());
        assert!(after.iter().zip(betti_sums(&map)).all(|(now, then)| *now <= then), "{options:?}");
    }
}

#[test]
fn a_small_region_takes_the_best_neighbour_that_keeps_the_topology() {
    let map = Map2::extract(picture(["111", "121", "121", "131", "444"]).view()).unwrap();
    let options = MergeOptions::default().with_smaller_than(Some(2)).with_keep([2.into()]);
    let labels = |options| merge(&map, &options, None).unwrap().paint().unwrap();
    assert_eq!(labels(options.clone()), picture(["111", "121", "121", "111", "444"]).into());
    let kept = labels(options.with_keep_topology(true));
    assert_eq!(kept, picture(["111", "121", "121", "141", "444"]).into());
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_merge_of_a_volume_changes_what_a_recount_says(image in volumes()) {
        check_every_merge::<Map3>(&image);
    }

    #[test]
    fn no_rule_adds_a_hole(image in planes(), size in 2..9_u64) {
        check_rules::<Map2>(&image, size, 8);
    }

    #[test]
    fn no_rule_adds_a_tunnel_or_a_cavity(image in volumes(), size in 2..9_u64) {
        check_rules::<Map3>(&image, size, 26);
    }
}
