//! Glues two tetrahedra along a face, and then removes that face.

use dartmap_darts::{CombinatorialMap, Topology, validate_map};

/// The corners of each face, all turning the same way.
const TETRAHEDRON: [[usize; 3]; 4] = [[0, 1, 2], [0, 3, 1], [1, 3, 2], [2, 3, 0]];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut map = CombinatorialMap::new(3);
    let first = map.add_surface(&TETRAHEDRON)?;
    let second = map.add_surface(&TETRAHEDRON)?;
    println!("vertices, edges, faces and volumes");
    println!("apart:  {:?}", map.cell_counts());

    map.sew(3, first, second)?;
    println!("glued:  {:?}", map.cell_counts());

    map.remove_cell(2, first)?;
    println!("merged: {:?}", map.cell_counts());
    Ok(validate_map(&map)?)
}
