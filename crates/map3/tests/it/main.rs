//! The 3D map, held against a count of cells that builds no map.

mod blocks;
mod cellular;
mod edits;
mod geometry;
mod layouts;
mod levels;
mod navigation;
mod scan;
mod shards;

use dartmap_interpixel::ndarray::ArrayView3;
use dartmap_interpixel::{Label, Sample};
use dartmap_map3::Map3;
use dartmap_regions::ExtractOptions;

/// The map of a volume, once it is seen to be valid and right.
#[track_caller]
fn check<T: Sample>(labels: ArrayView3<'_, T>, outside: Option<Label>) -> Map3 {
    let map = Map3::extract_with(labels, &ExtractOptions::default().with_outside(outside)).unwrap();
    assert_eq!(map.validate(), Ok(()), "{labels:?}");
    dartmap_testkit::assert_complete(&map, labels, outside);
    map
}
