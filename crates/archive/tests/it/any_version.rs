use dartmap_archive::{Archive, ArchiveError};
use dartmap_interpixel::{Label, LabelArray, Placement};
use dartmap_map2::Map2;
use dartmap_map3::Map3;
use dartmap_regions::ExtractOptions;
use dartmap_testkit::strategies;
use ndarray::{Array2, array};
use proptest::collection::vec;
use proptest::{prop_assert_eq, proptest};

use crate::support::{fields, open, read, shells, stored, with_checksum};

#[test]
fn the_files_of_every_version_open() {
    for version in [1, 2] {
        let kept = |name| read(&stored(&format!("version-{version}-{name}.dmap"))).unwrap();
        assert_eq!(kept("2d").to_map2().unwrap(), fields());
        assert_eq!(kept("3d").to_map3().unwrap(), shells());
    }
}

#[test]
fn maps_and_their_labels_come_back() {
    let volumes = strategies::images([0..=4, 1..=6, 0..=40]);
    proptest!(strategies::seeded(150), |(labels in volumes, outside in strategies::outsides())| {
        let labels = labels.mapv(|label| i32::from(label) * 70_000 - i32::from(label > 2) * 900_000);
        let options = ExtractOptions::default().with_outside(outside);
        let map = Map3::extract_with(labels.view(), &options).unwrap();
        let back = read(&Archive::of(&map).unwrap().to_bytes()).unwrap().to_map3().unwrap();
        prop_assert_eq!(back.paint().unwrap(), LabelArray::from(labels.clone()));
        prop_assert_eq!(back, map);

        let (depth, height, width) = labels.dim();
        let flat: Array2<_> = labels.into_shape_with_order((depth * height, width)).unwrap();
        let map = Map2::extract_with(flat.view(), &options).unwrap();
        let back = read(&Archive::of(&map).unwrap().to_bytes()).unwrap().to_map2().unwrap();
        prop_assert_eq!(back.paint().unwrap(), LabelArray::from(flat));
        prop_assert_eq!(back, map);
    });
}

#[test]
fn a_placement_comes_back_to_the_last_bit() {
    let cases = (vec(-9.0..9.0, 12), vec(0.001..99.0, 0..=3));
    proptest!(strategies::seeded(200), |((entries, spacing) in cases)| {
        let affine = std::array::from_fn(|i| std::array::from_fn(|k| entries[4 * i + k]));
        for placement in [Placement::default(), Placement::from_affine(affine).unwrap()] {
            let placement = placement.with_spacing(&spacing).unwrap().with_unit("\"\\\n");
            let mut map = Map2::extract(array![[1]].view()).unwrap();
            map.set_placement(placement.with_nodata(Label::from(u64::MAX)).with_proj("+proj=cea"));
            let back = read(&Archive::of(&map).unwrap().to_bytes()).unwrap();
            prop_assert_eq!(&back.options().placement, map.placement());
        }
    });
}

#[test]
fn every_cut_and_every_flipped_bit_is_refused() {
    for bytes in
        ["1-2d", "1-3d", "2-2d", "2-3d"].map(|name| stored(&format!("version-{name}.dmap")))
    {
        let content = &bytes[..bytes.len() - 4];
        for length in 0..bytes.len() {
            assert!(read(&bytes[..length]).is_err());
            assert!(
                length >= content.len()
                    || open(&with_checksum(content[..length].to_vec())).is_err()
            );
        }
        for bit in 0..8 * bytes.len() {
            let mut flipped = bytes.clone();
            flipped[bit / 8] ^= 1 << (bit % 8);
            assert!(read(&flipped).is_err());
            // With the checksum mended it may be another archive, but never an invalid map.
            flipped.truncate(content.len());
            open(&with_checksum(flipped)).ok();
        }
    }
}

#[test]
fn a_map_without_surfels_is_not_archived() {
    let options = ExtractOptions::default().with_keep_surfels(false);
    let map = Map3::extract_with(array![[[1]]].view(), &options).unwrap();
    assert!(matches!(Archive::of(&map), Err(ArchiveError::NoGeometry(_))));
}
