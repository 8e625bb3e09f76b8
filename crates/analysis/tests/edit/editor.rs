//! The editor's numbers, refusals and costs.

use dartmap_analysis::edit::Editable;
use dartmap_interpixel::ndarray::{Array2, array};
use dartmap_interpixel::{Label, SampleType};
use dartmap_map2::Map2;
use dartmap_regions::EditError;
use dartmap_testkit::picture;

use crate::image::id;

fn map_of<const H: usize>(rows: [&str; H]) -> Map2 {
    Map2::extract(picture(rows).view()).unwrap()
}

#[test]
fn what_fuses_takes_the_number_of_the_absorber() {
    let map = map_of(["1213"]);
    let mut editor = map.edit();
    assert_eq!(editor.merge(id(2), id(3)).unwrap(), id(3));
    assert_eq!(editor.regions(), [id(3), id(4)]);
    assert_eq!(editor.neighbours(id(3)).unwrap(), [id(0), id(4)]);
    assert_eq!(editor.relabel(id(3), 3.into()).unwrap(), id(4));
    assert_eq!(editor.find(id(1)).unwrap(), id(4));
}

#[test]
fn a_refused_edit_names_its_cause_and_changes_nothing() {
    let map = map_of(["11234"]);
    let mut editor = map.edit();
    editor.merge(id(4), id(3)).unwrap();
    editor.merge(id(2), id(3)).unwrap();
    editor.undo();
    let (label, mask) = (Label::from(9), array![[true, false]]);
    let refusals = [
        editor.merge(id(1), id(3)).map(drop),
        editor.merge(id(1), id(1)).map(drop),
        editor.merge(id(1), id(0)).map(drop),
        editor.relabel(id(5), label).map(drop),
        editor.merge(id(4), id(2)).map(drop),
        editor.split(id(1), label, |_| true).map(drop),
        editor.split_by_mask(id(1), label, mask.view(), None).map(drop),
        editor.split_by_mask(id(1), label, mask.view(), Some(&[0])).map(drop),
        editor.split_by_plane(id(1), label, &[0.0, 1.0], &[1.0]).map(drop),
        editor.split_by_plane(id(1), label, &[0.0, f64::NAN], &[0.0, 1.0]).map(drop),
    ];
    assert_eq!(
        refusals.map(|refusal| refusal.unwrap_err().to_string()),
        [
            "regions 1 and 3 share no frontier",
            "regions 1 and 1 share no frontier",
            "the map has no finite region 0",
            "the map has no finite region 5",
            "region 4 is now part of region 3; `find` follows a region's number",
            "region 1 is not split: give some of its pixels, but not all, another label",
            "the mask has shape [1, 2], but the image [1, 5]",
            "the image has 2 axes, but the mask's origin has 1",
            "the image has 2 axes, but the plane's normal has 1",
            "the plane's point and normal must be finite",
        ]
    );
    assert_eq!(editor.to_map().unwrap(), map_of(["11233"]));
    assert!(editor.redo());
    assert_eq!(editor.to_map().unwrap(), map_of(["11333"]));
}

#[test]
fn the_largest_part_that_stays_keeps_the_number() {
    let map = map_of(["111112", "333333"]);
    let mut editor = map.edit();
    let mask = array![[true, false, false, true, true]];
    let parts = editor.split_by_mask(id(1), 2.into(), mask.view(), Some(&[0, 1])).unwrap();
    assert_eq!(parts, [1, 2, 4, 5].map(id));
    assert_eq!(editor.pixels(id(1)).unwrap(), [[0, 0], [2, 3]]);
    assert_eq!(editor.to_map().unwrap(), map_of(["121122", "333333"]));
}

#[test]
fn a_split_asks_only_of_the_regions_pixels_in_scan_order() {
    let map = map_of(["121", "111"]);
    let mut asked = Vec::new();
    let is_moved = |index: &[usize]| {
        asked.push([index[0], index[1]]);
        index[0] == 0
    };
    map.edit().split(id(1), 7.into(), is_moved).unwrap();
    assert_eq!(asked, [[0, 0], [0, 2], [1, 0], [1, 1], [1, 2]]);
}

#[test]
fn the_samples_widen_for_a_label_until_it_is_undone() {
    let map = map_of(["123"]);
    let mut editor = map.edit();
    editor.relabel(id(1), (-1).into()).unwrap();
    assert_eq!(editor.to_runs().unwrap().sample_type(), SampleType::I64);
    let refusal = editor.relabel(id(2), u64::MAX.into());
    assert!(matches!(refusal, Err(EditError::NoSampleType { .. })));
    editor.undo();
    assert_eq!(editor.to_runs().unwrap().sample_type(), SampleType::U8);
    editor.relabel(id(2), u64::MAX.into()).unwrap();
    assert_eq!(editor.to_runs().unwrap().sample_type(), SampleType::U64);
}

#[test]
fn the_log_of_merges_is_a_hierarchy_until_a_split() {
    let map = map_of(["12134"]);
    let mut editor = map.edit();
    editor.merge(id(2), id(1)).unwrap();
    editor.relabel(id(5), 7.into()).unwrap();
    editor.merge(id(4), id(5)).unwrap();
    let hierarchy = editor.hierarchy().unwrap();
    for (below, row) in [(1.0, "12134"), (2.0, "11134"), (3.0, "11137"), (4.0, "11177")] {
        assert_eq!(hierarchy.cut(Some(below), None).unwrap(), map_of([row]));
    }
    editor.split(id(1), 9.into(), |index| index[1] == 0).unwrap();
    assert!(editor.hierarchy().is_err());
}

/// A vast region finds its neighbours of a label from the label's side.
#[test]
fn a_vast_region_fuses_with_all_its_neighbours_of_a_label() {
    let speck =
        |(y, x): (usize, usize)| if y % 2 == 1 && x % 2 == 1 { 1 + (y * x) % 97 } else { 0 };
    let mut labels = Array2::from_shape_fn((41, 41), speck);
    let map = Map2::extract(labels.view()).unwrap();
    let mut editor = map.edit();
    let at = |index: [usize; 2]| map.region_at(&index).unwrap().unwrap().id();
    editor.relabel(at([3, 3]), 500.into()).unwrap();
    editor.relabel(at([5, 5]), 500.into()).unwrap();
    editor.split(id(1), 500.into(), |index| index == [0, 0]).unwrap();
    editor.split(id(1), 500.into(), |index| index == [40, 40]).unwrap();
    editor.undo();
    [labels[[3, 3]], labels[[5, 5]], labels[[0, 0]]] = [500; 3];
    for index in [[3, 3], [1, 7], [9, 9]] {
        let (old, new) = (labels[[0, 1]], labels[index]);
        editor.merge(editor.find(id(1)).unwrap(), at(index)).unwrap();
        labels.mapv_inplace(|label| if label == old { new } else { label });
        let fresh = Map2::extract(labels.view()).unwrap();
        assert_eq!(editor.regions().len(), fresh.regions().len());
        assert_eq!(editor.to_map().unwrap(), fresh);
    }
}
