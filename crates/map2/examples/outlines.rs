//! Walks round each region of a 2D image, and prints its neighbours and the curves between them.

use dartmap_map2::ndarray::array;
use dartmap_map2::{Map2, PlaneMap};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let labels = array![[5, 5, 5, 7], [5, 9, 5, 7], [5, 5, 5, 7]];
    let map = Map2::extract(labels.view())?;
    for region in map.regions() {
        let holes = region.inner_boundaries().count();
        println!("region {}: size {}, holes {holes}", region.id(), region.size());
        for frontier in region.outer_boundary() {
            let corners = map.curve(frontier.side()).corners();
            let corners: Vec<_> = corners.map(|corner| (corner.x, corner.y)).collect();
            println!("  meets region {} along {corners:?}", frontier.across().id());
        }
    }
    Ok(())
}
