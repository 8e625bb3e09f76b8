//! Writes a conforming mesh as VTK's XML PolyData, with its arrays appended.

mod array;
mod cell_data;

use std::fmt::Write as _;
use std::io::{self, BufWriter, Write};

use dartmap_geometry::{ConformingMesh, SharedMesh};
use dartmap_map3::Map3;

use self::array::Array;
use self::cell_data::Cells;
use super::count::checked;
use super::space::space_of;

pub(super) fn write_staircase(
    map: &Map3,
    mesh: &ConformingMesh,
    out: &mut dyn Write,
) -> io::Result<()> {
    let runs = mesh.frontiers().chunk_by(PartialEq::eq).map(|run| (run[0], run.len()));
    let cells =
        Cells { edges: mesh.curves().map(|(edge, _)| edge).collect(), frontiers: runs.collect() };
    let file = File {
        point_count: mesh.vertices().len(),
        points: exact_points(mesh.vertices().len(), mesh.vertices().iter().copied()),
        lines: lines(mesh.curves().map(|(_, vertices)| vertices.iter().copied())),
        faces: faces(mesh.quads().len(), mesh.quads().iter().copied())?,
        cell_data: cells.data(map),
        is_compressed: false,
    };
    file.write(map, &cells, out)
}

pub(super) fn write_shaped(
    map: &Map3,
    mesh: &SharedMesh<'_>,
    out: &mut dyn Write,
) -> io::Result<()> {
    let cells = Cells {
        edges: mesh.curves().map(|(edge, _)| edge).collect(),
        frontiers: mesh.frontiers().collect(),
    };
    let point_count = mesh.vertex_count();
    let fits_32_bits =
        mesh.vertices().all(|at| at.iter().all(|&part| f64::from(part as f32) == part));
    let points = match fits_32_bits {
        true => short_points(point_count, mesh.vertices()),
        false => exact_points(point_count, mesh.vertices()),
    };
    let mut file = File {
        point_count,
        points,
        lines: lines(mesh.curves().map(|(_, vertices)| vertices)),
        faces: faces(cells.face_count(), mesh.triangles())?,
        cell_data: cells.data(map),
        is_compressed: true,
    };
    file.lines.iter_mut().chain(&mut file.faces).chain([&mut file.points]).for_each(Array::store);
    file.cell_data.iter_mut().try_for_each(Array::deflate)?;
    file.write(map, &cells, out)
}

struct File<'a> {
    point_count: usize,
    points: Array<'a>,
    lines: [Array<'a>; 2],
    faces: [Array<'a>; 2],
    cell_data: Vec<Array<'a>>,
    is_compressed: bool,
}

impl File<'_> {
    fn write(&self, map: &Map3, cells: &Cells, out: &mut dyn Write) -> io::Result<()> {
        let sections = [
            ("Points", 3, std::slice::from_ref(&self.points)),
            ("Lines", 1, &self.lines),
            ("Polys", 1, &self.faces),
            ("CellData", 1, &self.cell_data),
        ];
        let (mut layout, mut offset) = (String::new(), 0);
        for (section, components, arrays) in sections {
            let _ = writeln!(layout, "<{section}>");
            for array @ Array { name, kind, .. } in arrays {
                let _ = writeln!(
                    layout,
                    r#"<DataArray Name="{name}" type="{kind}" NumberOfComponents="{components}" format="appended" offset="{offset}"/>"#
                );
                offset += array.size();
            }
            let _ = writeln!(layout, "</{section}>");
        }

        let mut out = BufWriter::with_capacity(1 << 18, out);
        let compressor =
            if self.is_compressed { r#" compressor="vtkZLibDataCompressor""# } else { "" };
        let field_data = space_of(map.placement()).map(space_field).unwrap_or_default();
        let (points, lines, faces) = (self.point_count, cells.edges.len(), cells.face_count());
        write!(
            out,
            r#"<?xml version="1.0"?>
<VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64"{compressor}>
<PolyData>
{field_data}<Piece NumberOfPoints="{points}" NumberOfLines="{lines}" NumberOfPolys="{faces}">
{layout}</Piece>
</PolyData>
<AppendedData encoding="raw">
_"#
        )?;
        sections.iter().flat_map(|&(.., arrays)| arrays).try_for_each(|it| it.write(&mut out))?;
        write!(out, "\n</AppendedData>\n</VTKFile>\n")?;
        out.flush()
    }
}

/// VTK spells a string as the numbers of its bytes, and a 0.
fn space_field(space: &str) -> String {
    let bytes: Vec<String> = space.bytes().map(|byte| byte.to_string()).collect();
    let start = r#"<Array type="String" Name="SPACE" NumberOfTuples="1" format="ascii">"#;
    format!("<FieldData>\n{start}{} 0</Array>\n</FieldData>\n", bytes.join(" "))
}

fn exact_points<'a>(
    count: usize,
    points: impl Iterator<Item = [f64; 3]> + Clone + 'a,
) -> Array<'a> {
    Array::new("Points", "Float64", 24 * count, move |out| {
        points.clone().try_for_each(|at| out.push(at.map(f64::to_le_bytes).as_flattened()))
    })
}

fn short_points<'a>(
    count: usize,
    points: impl Iterator<Item = [f64; 3]> + Clone + 'a,
) -> Array<'a> {
    Array::new("Points", "Float32", 12 * count, move |out| {
        let short = |part: f64| (part as f32).to_le_bytes();
        points.clone().try_for_each(|at| out.push(at.map(short).as_flattened()))
    })
}

/// The vertices of all lines, and where each ends among them.
fn lines<'a>(
    lines: impl ExactSizeIterator<Item = impl ExactSizeIterator<Item = u32>> + Clone + 'a,
) -> [Array<'a>; 2] {
    let lengths = lines.clone().map(|line| line.len());
    let vertices =
        Array::new("connectivity", "Int32", 4 * lengths.clone().sum::<usize>(), move |out| {
            lines.clone().flatten().try_for_each(|vertex| out.push(&vertex.to_le_bytes()))
        });
    [vertices, ends(lengths)]
}

/// The same for faces, which all have `N` vertices.
fn faces<'a, const N: usize>(
    count: usize,
    faces: impl Iterator<Item = [u32; N]> + Clone + 'a,
) -> io::Result<[Array<'a>; 2]> {
    checked(N * count, "corners")?;
    let vertices = Array::new("connectivity", "Int32", 4 * N * count, move |out| {
        faces.clone().try_for_each(|face| out.push(face.map(u32::to_le_bytes).as_flattened()))
    });
    Ok([vertices, ends(std::iter::repeat_n(N, count))])
}

fn ends<'a>(lengths: impl ExactSizeIterator<Item = usize> + Clone + 'a) -> Array<'a> {
    Array::new("offsets", "Int32", 4 * lengths.len(), move |out| {
        let mut end = 0_u32;
        lengths.clone().try_for_each(|length| {
            end += length as u32;
            out.push(&end.to_le_bytes())
        })
    })
}
