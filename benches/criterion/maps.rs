//! From labels to each kind of map.

use std::cell::LazyCell;

use criterion::Criterion;
use dartmap::darts::{Topology, validate_map};
use dartmap::implicit::BorderMap;
use dartmap::interpixel::plumbing::{BoundaryPlanes, Frame, Kernel};
use dartmap::map2::LevelMap2;
use dartmap::map3::LevelMap3;
use dartmap::{ExtractOptions, Map2, Map3, MapN, MatrixMap, RowsMap};
use dartmap_benches::{Tissue, checkerboard, land_cover, noise};

use crate::{Group, SEED};

pub fn planes(criterion: &mut Criterion) {
    let (mut group, shape) = (Group::new(criterion, "planes"), [128; 3]);
    let cells = LazyCell::new(|| Tissue::new(shape, 64, SEED).into_array());
    for (name, kernel) in [("portable", Kernel::PORTABLE), ("fastest", Kernel::fastest())] {
        let mut planes = BoundaryPlanes::with_kernel(kernel);
        group.bench(name, &shape, &cells, |it| planes.fill(it.view(), Frame::all_around(None)));
    }
}

pub fn flat(criterion: &mut Criterion) {
    let (mut group, shape) = (Group::new(criterion, "2d"), [1000; 2]);
    let cells = LazyCell::new(|| Tissue::new(shape, 1000, SEED).into_array());
    let speckle = LazyCell::new(|| noise(shape, 4, SEED));
    let cover = LazyCell::new(|| land_cover(shape, SEED));
    group.bench("tissue", &shape, &cells, |it| Map2::extract(it.view()).unwrap());
    group.bench("tissue-fortran", &shape, &cells, |it| Map2::extract(it.t()).unwrap());
    group.bench("noise", &shape, &speckle, |it| Map2::extract(it.view()).unwrap());
    group.bench("cover", &shape, &cover, |it| Map2::extract(it.view()).unwrap());
    for level in 1..LevelMap2::TOP {
        let name = format!("cover-level-{level}");
        group.bench(&name, &shape, &cover, |it| LevelMap2::extract(it.view(), level).unwrap());
    }
    group.bench("cover-matrix", &shape, &cover, |it| MatrixMap::extract(it.view()).unwrap());
    group.bench("cover-rows", &shape, &cover, |it| RowsMap::extract(it.view()).unwrap());
}

pub fn solid(criterion: &mut Criterion) {
    let (mut group, shape, small) = (Group::new(criterion, "3d"), [128; 3], [40; 3]);
    let cells = LazyCell::new(|| Tissue::new(shape, 64, SEED).into_array());
    let speckle = LazyCell::new(|| noise(small, 4, SEED));
    let bare = ExtractOptions::default().with_keep_surfels(false);
    group.bench("tissue", &shape, &cells, |it| Map3::extract(it.view()).unwrap());
    group.bench("tissue-fortran", &shape, &cells, |it| Map3::extract(it.t()).unwrap());
    group.bench("tissue-no-surfels", &shape, &cells, |it| {
        Map3::extract_with(it.view(), &bare).unwrap()
    });
    group.bench("tissue-level-3", &shape, &cells, |it| LevelMap3::extract(it.view(), 3).unwrap());
    group.bench("noise", &small, &speckle, |it| Map3::extract(it.view()).unwrap());
}

/// Removal is linear if each pair, ten times apart in pixels, has about the same throughput.
pub fn removal(criterion: &mut Criterion) {
    let (mut group, options) = (Group::new(criterion, "removal"), ExtractOptions::default());
    for shape in [[316; 2], [1000; 2]] {
        let cells = LazyCell::new(|| Tissue::new(shape, shape[0].pow(2) / 400, SEED).into_array());
        let name = format!("2d-{}", shape[0]);
        group.bench(&name, &shape, &cells, |it| Map2::by_removal(it.view(), &options).unwrap());
    }
    for shape in [[32; 3], [69; 3]] {
        let cells = LazyCell::new(|| Tissue::new(shape, shape[0].pow(3) / 1000, SEED).into_array());
        let name = format!("3d-{}", shape[0]);
        group.bench(&name, &shape, &cells, |it| Map3::by_removal(it.view(), &options).unwrap());
    }
}

pub fn implicit(criterion: &mut Criterion) {
    let (mut group, shape) = (Group::new(criterion, "implicit"), [400; 3]);
    let board = LazyCell::new(|| checkerboard(shape, 20));
    group.bench("checkerboard-400", &shape, &board, |it| MapN::extract(it.view()).unwrap());
    group.bench("checkerboard-400-by-scan", &shape, &board, |it| Map3::extract(it.view()).unwrap());
    let board = LazyCell::new(|| checkerboard([24; 4], 8));
    group.bench("checkerboard-4d", &[24; 4], &board, |it| MapN::extract(it.view()).unwrap());
    let cells = LazyCell::new(|| Tissue::new([48; 3], 8, SEED).into_array());
    group.bench("border-map", &[48; 3], &cells, |it| BorderMap::extract(it.view()).unwrap());
}

pub fn darts(criterion: &mut Criterion) {
    let (mut group, shape) = (Group::new(criterion, "darts"), [48; 3]);
    let map = LazyCell::new(|| {
        let cells = Tissue::new(shape, 8, SEED).into_array();
        LevelMap3::extract(cells.view(), 1).unwrap().as_stored().clone()
    });
    group.bench("count-cells", &shape, &map, Topology::cell_counts);
    group.bench("validate", &shape, &map, |it| validate_map(it).unwrap());
}
