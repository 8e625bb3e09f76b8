//! Label files in, and tables and polygons out.

use std::cell::LazyCell;
use std::io::sink;

use criterion::Criterion;
use dartmap::export::{PolygonOptions, Polygons, Table};
use dartmap::io::ReadOptions;
use dartmap::{LabelArray, Map2, Placement};
use dartmap_benches::land_cover;

use crate::{Group, SEED};

const SHAPE: [usize; 2] = [1000; 2];

pub fn io(criterion: &mut Criterion) {
    let (mut group, folder) = (Group::new(criterion, "read"), tempfile::tempdir().unwrap());
    for extension in ["npy", "nii.gz", "tif", "png"] {
        let file = LazyCell::new(|| {
            let path = folder.path().join(format!("cover.{extension}"));
            let labels = LabelArray::from(land_cover(SHAPE, SEED));
            dartmap::io::write(&path, &labels, &Placement::default()).unwrap();
            path
        });
        let options = ReadOptions::default();
        group.bench(extension, &SHAPE, &file, |path| dartmap::io::read(path, &options).unwrap());
    }
}

pub fn export(criterion: &mut Criterion) {
    let mut group = Group::new(criterion, "export");
    let map = LazyCell::new(|| Map2::extract(land_cover(SHAPE, SEED).view()).unwrap());
    group.bench("regions-csv", &SHAPE, &map, |map| Table::regions(map).write_csv(sink()).unwrap());
    for (name, simplify) in [("geojson", 0.0), ("geojson-simplified", 2.0)] {
        let options = PolygonOptions::default().with_simplify(simplify);
        group.bench(name, &SHAPE, &map, |map| {
            Polygons::of(map, &options).unwrap().write_geojson(sink()).unwrap();
        });
    }
}
