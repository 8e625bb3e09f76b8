//! Writes the surfaces of regions as PLY, OBJ and STL.

use std::io::{self, BufWriter, Write};

use super::count::checked;
use super::normal::{area_vector, unit};
use super::stream::MeshStream;
use super::whole::Mesh;
use crate::text::Text;

/// Writes binary PLY, with 64-bit coordinates and a `region` on each face. Meshes share no vertex.
pub fn write_ply(meshes: &[Mesh], mut out: impl Write) -> io::Result<()> {
    stream_ply(&MeshStream::of_built(meshes), &mut out)
}

/// Writes Wavefront OBJ, with an object such as `region_3_label_17` for each mesh.
pub fn write_obj(meshes: &[Mesh], mut out: impl Write) -> io::Result<()> {
    stream_obj(&MeshStream::of_built(meshes), &mut out)
}

/// Writes binary STL, which has only positions: a reader joins the sheets of a region that
/// touches itself, and the regions that touch each other.
///
/// Its coordinates have 32 bits. A mesh that they would flatten is refused.
pub fn write_stl(meshes: &[Mesh], mut out: impl Write) -> io::Result<()> {
    stream_stl(&MeshStream::of_built(meshes), &mut out)
}

pub(super) fn stream_ply(meshes: &MeshStream<'_>, out: &mut dyn Write) -> io::Result<()> {
    let [vertices, triangles] = totals(meshes)?;
    let (vertices, triangles) = (checked(vertices, "vertices")?, checked(triangles, "triangles")?);
    let comment = space_between("comment ", meshes, "\n");
    let mut out = BufWriter::new(out);
    write!(
        out,
        "ply\nformat binary_little_endian 1.0\n{comment}\
         element vertex {vertices}\nproperty double x\nproperty double y\nproperty double z\n\
         element face {triangles}\nproperty list uchar int vertex_indices\nproperty int region\n\
         end_header\n"
    )?;
    meshes.for_each(|mesh| {
        let mut vertices = mesh.vertices().iter();
        vertices.try_for_each(|vertex| out.write_all(vertex.map(f64::to_le_bytes).as_flattened()))
    })?;
    let mut first = 0;
    meshes.for_each(|mesh| {
        for &[a, b, c] in mesh.triangles() {
            let fields = [first + a, first + b, first + c, mesh.region().number()];
            out.write_all(&[3])?;
            out.write_all(fields.map(u32::to_le_bytes).as_flattened())?;
        }
        first += mesh.vertices().len() as u32;
        Ok(())
    })?;
    out.flush()
}

pub(super) fn stream_obj(meshes: &MeshStream<'_>, out: &mut dyn Write) -> io::Result<()> {
    let (mut out, mut first) = (Text::new(out), 1);
    out.push(&space_between("# ", meshes, "\n"));
    meshes.for_each(|mesh| {
        writeln!(out, "o {}", mesh.name())?;
        for &[x, y, z] in mesh.vertices() {
            out.push("v ").float(x).push(" ").float(y).push(" ").float(z).push("\n").drain()?;
        }
        for triangle in mesh.triangles() {
            let [a, b, c] = triangle.map(|vertex| first + u64::from(vertex));
            out.push("f ").integer(a).push(" ").integer(b).push(" ").integer(c).push("\n");
            out.drain()?;
        }
        first += mesh.vertices().len() as u64;
        Ok(())
    })?;
    out.flush()
}

pub(super) fn stream_stl(meshes: &MeshStream<'_>, out: &mut dyn Write) -> io::Result<()> {
    let triangles = checked(totals(meshes)?[1], "triangles")?;
    let mut out = BufWriter::new(out);
    write!(out, "dartmap{:73}", space_between(" ", meshes, ""))?;
    out.write_all(&triangles.to_le_bytes())?;
    meshes.for_each(|mesh| {
        for triangle in mesh.triangles() {
            let corners = triangle.map(|k| mesh.vertices()[k as usize].map(|exact| exact as f32));
            let normal =
                unit(area_vector(corners.map(|at| at.map(f64::from)))).ok_or_else(|| {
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
        Ok(())
    })?;
    out.flush()
}

/// The words that name the world, if it has a name.
fn space_between(before: &str, meshes: &MeshStream<'_>, after: &str) -> String {
    meshes.space.map(|space| format!("{before}SPACE={space}{after}")).unwrap_or_default()
}

/// The numbers of vertices and of triangles.
fn totals(meshes: &MeshStream<'_>) -> io::Result<[usize; 2]> {
    let (mut vertices, mut triangles) = (0, 0);
    meshes.for_each(|mesh| {
        vertices += mesh.vertices().len();
        triangles += mesh.triangles().len();
        Ok(())
    })?;
    Ok([vertices, triangles])
}
