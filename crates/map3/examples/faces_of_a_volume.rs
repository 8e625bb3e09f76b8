//! Maps a small volume, and prints its regions, the faces around them and the edges between those.
//!
//! Run it with `cargo run -p dartmap-map3 --example faces_of_a_volume`.

use dartmap_map3::Map3;
use dartmap_map3::ndarray::{Array3, s};
use dartmap_map3::regions::ExtractError;

fn main() -> Result<(), ExtractError> {
    // Two boxes side by side, and a voxel buried in the first. Indices are [z, y, x].
    let mut labels = Array3::from_elem([3, 3, 5], 1_u8);
    labels.slice_mut(s![.., .., 3..]).fill(2);
    labels[[1, 1, 1]] = 3;
    let map = Map3::extract(labels.view())?;

    for region in map.regions() {
        let cavities = region.cavities().unwrap_or(0);
        println!("region {}: voxels {}, cavities {cavities}", region.id(), region.size());
        for face in region.outer_boundary() {
            println!("  meets region {} on {} surfels", face.across().id(), face.size());
        }
    }
    for edge in map.edges() {
        println!(
            "edge {}: {} faces meet on {} linels",
            edge.id(),
            edge.frontiers().len(),
            edge.size()
        );
    }
    Ok(())
}
