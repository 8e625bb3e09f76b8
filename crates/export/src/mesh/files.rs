//! Writes the surfaces of regions as PLY, OBJ and STL.

use std::io::{self, BufWriter, Write};

use super::Mesh;
use crate::text::Text;

/// Writes binary PLY, with 64-bit coordinates and a `region` on each face. Meshes share no vertex.
pub fn write_ply(meshes: &[Mesh], out: impl Write) -> io::Result<()> {
    let vertices = total(meshes, "vertices", |mesh| mesh.vertices().len())?;
    let triangles = total(meshes, "triangles", |mesh| mesh.triangles().len())?;
    let mut out = BufWriter::new(out);
    write!(
        out,
        "ply\nformat binary_little_endian 1.0\n\
         element vertex {vertices}\nproperty double x\nproperty double y\nproperty double z\n\
         element face {triangles}\nproperty list uchar int vertex_indices\nproperty int region\n\
         end_header\n"
    )?;
    for vertex in meshes.iter().flat_map(Mesh::vertices) {
        out.write_all(vertex.map(f64::to_le_bytes).as_flattened())?;
    }
    let mut first = 0;
    for mesh in meshes {
        for &[a, b, c] in mesh.triangles() {
            let fields = [first + a, first + b, first + c, mesh.region().number()];
            out.write_all(&[3])?;
            out.write_all(fields.map(u32::to_le_bytes).as_flattened())?;
        }
        first += mesh.vertices().len() as u32;
    }
    out.flush()
}

/// Writes Wavefront OBJ, with an object such as `region_3_label_17` for each mesh.
pub fn write_obj(meshes: &[Mesh], mut out: impl Write) -> io::Result<()> {
    let (mut out, mut first) = (Text::new(&mut out), 1);
    for mesh in meshes {
        writeln!(out, "o region_{}_label_{}", mesh.region(), mesh.label())?;
        for &[x, y, z] in mesh.vertices() {
            out.push("v ").float(x).push(" ").float(y).push(" ").float(z).push("\n").drain()?;
        }
        for triangle in mesh.triangles() {
            let [a, b, c] = triangle.map(|vertex| first + u64::from(vertex));
            out.push("f ").integer(a).push(" ").integer(b).push(" ").integer(c).push("\n");
            out.drain()?;
        }
        first += mesh.vertices().len() as u64;
    }
    out.flush()
}

/// Writes binary STL, which has only positions: a reader joins the sheets of a region that
/// touches itself, and the regions that touch each other.
///
/// Its coordinates have 32 bits. A mesh that they would flatten is refused.
pub fn write_stl(meshes: &[Mesh], out: impl Write) -> io::Result<()> {
    let triangles = total(meshes, "triangles", |mesh| mesh.triangles().len())?;
    let mut out = BufWriter::new(out);
    write!(out, "{:80}", "dartmap")?;
    out.write_all(&triangles.to_le_bytes())?;
    for mesh in meshes {
        for triangle in mesh.triangles() {
            let corners = triangle.map(|k| mesh.vertices()[k as usize].map(|exact| exact as f32));
            let normal = unit_normal(corners).ok_or_else(|| {
                let at = mesh.vertices()[triangle[0] as usize];
                io::Error::other(format!(
                    "the 32-bit coordinates of STL cannot tell apart the corners of a voxel at \
                     {at:?}; write PLY or OBJ"
                ))
            })?;
            for vector in [normal].iter().chain(&corners) {
                out.write_all(vector.map(f32::to_le_bytes).as_flattened())?;
            }
            out.write_all(&[0; 2])?;
        }
    }
    out.flush()
}

/// `None` if the triangle has no area.
fn unit_normal([a, b, c]: [[f32; 3]; 3]) -> Option<[f32; 3]> {
    let [u, v] = [b, c].map(|to| [0, 1, 2].map(|k| f64::from(to[k]) - f64::from(a[k])));
    let normal = [[1, 2], [2, 0], [0, 1]].map(|[i, j]| u[i] * v[j] - u[j] * v[i]);
    let length = normal.iter().map(|part| part * part).sum::<f64>().sqrt();
    length.is_normal().then(|| normal.map(|part| (part / length) as f32))
}

fn total(meshes: &[Mesh], what: &str, count: impl Fn(&Mesh) -> usize) -> io::Result<i32> {
    let total: usize = meshes.iter().map(count).sum();
    let too_many = |_| format!("one file cannot hold {total} {what}; write fewer regions to each");
    i32::try_from(total).map_err(too_many).map_err(io::Error::other)
}
