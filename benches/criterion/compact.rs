//! The four operations of the 2017 paper's Table 2, on both compact encodings.

use std::cell::LazyCell;

use criterion::Criterion;
use dartmap::compact::{CompactMap, Encoding, Matrix, Rows};
use dartmap::darts::Map;
use dartmap_benches::{photograph, segment};
use ndarray::Array2;

use crate::{Group, SEED};

/// The paper's images have this shape, and about this many regions.
const SHAPE: [usize; 2] = [504, 756];
const REGIONS: usize = 4000;

type Image = LazyCell<Array2<u32>>;

pub fn operations(criterion: &mut Criterion) {
    let mut group = Group::new(criterion, "compact");
    let image: Image = LazyCell::new(|| segment(photograph(SHAPE, SEED).view(), REGIONS));
    on_encoding::<Matrix>(&mut group, "matrix", &image);
    on_encoding::<Rows>(&mut group, "rows", &image);
}

fn on_encoding<E: Encoding>(group: &mut Group<'_>, encoding: &str, image: &Image) {
    let extract = |labels: &Array2<u32>| CompactMap::<E>::extract(labels.view()).unwrap();
    let map = LazyCell::new(|| extract(image));
    let name = |operation: &str| format!("{operation}-{encoding}");
    group.bench(&name("extraction"), &SHAPE, image, extract);
    group.bench(&name("tree"), &SHAPE, &map, CompactMap::enclosure_tree);
    group.bench(&name("traversal"), &SHAPE, &map, horizontal_darts);
    group.bench(&name("segmentation"), &SHAPE, &map, darts_between_close_labels);
}

/// Follows every linel of every region's boundaries.
fn horizontal_darts<E: Encoding>(map: &CompactMap<E>) -> usize {
    let darts = map.boundaries().flat_map(|(_, least)| map.linel_layer().face(least));
    darts.filter(|dart| dart.heading().is_horizontal()).count()
}

/// The first step of region growing, with labels standing in for colours.
fn darts_between_close_labels<E: Encoding>(map: &CompactMap<E>) -> usize {
    let (layer, mut walk) = (map.minimal_layer(), map.walk());
    let mut difference = |region, dart| {
        let across = walk.region_of(layer.beta(2, dart)?)?;
        Some(map.label(region)?.value().abs_diff(map.label(across)?.value()))
    };
    let darts = map.boundaries().flat_map(|(r, least)| layer.face(least).map(move |d| (r, d)));
    darts.filter(|&(region, dart)| difference(region, dart).is_some_and(|by| by < 100)).count()
}
