//! Maps a 4D image, in which a cell moves along x and at last touches another.

use dartmap_implicit::MapN;
use dartmap_implicit::ndarray::{Array4, s};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut labels = Array4::<u8>::zeros((3, 3, 3, 7));
    for time in 0..3 {
        labels.slice_mut(s![time, 1, 1, time + 1..time + 3]).fill(1);
        labels[[time, 1, 1, 5]] = 2;
    }

    let map = MapN::extract(labels.view())?;
    let cells: Vec<_> = (0..=4).map(|dimension| map.cell_count(dimension)).collect();
    println!("{} darts; cells of dimensions 0 to 4: {cells:?}", map.dart_count());
    for frontier in map.frontiers() {
        if let (Some(one), Some(other)) = (frontier.region().label(), frontier.across().label()) {
            println!("labels {one} and {other} share a frontier of size {}", frontier.size());
        }
    }
    Ok(map.validate()?)
}
