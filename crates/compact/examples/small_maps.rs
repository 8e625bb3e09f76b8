//! Stores one map in both compact encodings, and merges two regions in place.

use dartmap_compact::ndarray::Array2;
use dartmap_compact::regions::RegionId;
use dartmap_compact::{MatrixMap, RowsMap};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let tiles = Array2::from_shape_fn((256, 256), |(y, x)| (y / 64 * 4 + x / 64) as u8);
    let rows = RowsMap::extract(tiles.view())?;
    let mut matrix = MatrixMap::from_map(&rows)?;
    println!("labels: {} bytes", tiles.len());
    println!("matrix: {} bytes", matrix.heap_bytes());
    println!("rows:   {} bytes", rows.heap_bytes());

    let [first, second] = [1, 2].map(RegionId::new);
    let dart = rows.outer_dart(second).ok_or("there is no second region")?;
    let linels = rows.linel_layer().face(dart).count();
    let edges = rows.minimal_layer().face(dart).count();
    println!("region {second} is bounded by {linels} linels, in {edges} edges");

    matrix.merge_in_place(second, first)?;
    println!("{} regions, and {} after a merge", rows.region_count(), matrix.region_count());
    Ok(())
}
