//! Writes a conforming mesh as VTK's XML PolyData, with its arrays appended raw.

use std::fmt::Write as _;
use std::io::{self, BufWriter, Write};

use dartmap_interpixel::SampleType;
use dartmap_regions::{EdgeId, FrontierId, RegionId, RegionMap};

use super::ConformingMesh;

/// Where a kind of cell has no value.
const NONE: i64 = -1;

impl ConformingMesh<'_> {
    /// Writes a `.vtp` file for ParaView.
    ///
    /// Quads have the cell data `frontier`, `region_a` and `region_b` (the lower first), `label_a`
    /// and `label_b`. Lines have `edge`, and `degree`, the number of faces around it. An id that a
    /// cell does not have is −1, and a label or degree 0. Region 0 has the outside label, or 0.
    pub fn write_vtp(&self, out: impl Write) -> io::Result<()> {
        let points = self.vertices().iter().flatten().map(|coordinate| coordinate.to_bits());
        let points = Array::new("Points", "Float64", 8, 3 * self.vertices().len(), points);
        let sections = [
            ("Points", vec![Array { components: 3, ..points }]),
            ("Lines", topology(self.curves().map(|(_, vertices)| vertices))),
            ("Polys", topology(self.quads().iter().map(|quad| &quad[..]))),
            ("CellData", self.cell_data()),
        ];

        let (mut layout, mut offset) = (String::new(), 0);
        for (section, arrays) in &sections {
            let _ = writeln!(layout, "<{section}>");
            for Array { name, kind, components, width, len, .. } in arrays {
                let _ = writeln!(
                    layout,
                    r#"<DataArray Name="{name}" type="{kind}" NumberOfComponents="{components}" format="appended" offset="{offset}"/>"#
                );
                offset += 8 + width * len;
            }
            let _ = writeln!(layout, "</{section}>");
        }

        let mut out = BufWriter::new(out);
        let (points, lines, quads) =
            (self.vertices().len(), self.curves().len(), self.quads().len());
        write!(
            out,
            r#"<?xml version="1.0"?>
<VTKFile type="PolyData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
<PolyData>
<Piece NumberOfPoints="{points}" NumberOfLines="{lines}" NumberOfPolys="{quads}">
{layout}</Piece>
</PolyData>
<AppendedData encoding="raw">
_"#
        )?;
        for Array { width, len, mut bits, .. } in sections.into_iter().flat_map(|(_, all)| all) {
            out.write_all(&((width * len) as u64).to_le_bytes())?;
            bits.try_for_each(|bits| out.write_all(&bits.to_le_bytes()[..width]))?;
        }
        write!(out, "\n</AppendedData>\n</VTKFile>\n")?;
        out.flush()
    }

    fn cell_data(&self) -> Vec<Array<'_>> {
        let partition = self.map.partition();
        let regions = |face: FrontierId| {
            let [a, b] = partition.frontier_regions()[face.index()];
            [a.min(b), a.max(b)]
        };
        let sample_type = partition.labels().sample_type();
        let outside = partition.outside().filter(|&label| sample_type.holds(label));
        let label = move |region: RegionId| {
            partition.label(region).or(outside).unwrap_or_default().value() as i64
        };
        let degree = |edge| self.map.edge(edge).map_or(0, |edge| edge.frontiers().len() as i64);

        let id = ("Int32", 4);
        let labels = (type_name(sample_type), sample_type.bytes());
        vec![
            self.column("frontier", id, |_| NONE, |face| face.number().into()),
            self.column("region_a", id, |_| NONE, move |face| regions(face)[0].number().into()),
            self.column("region_b", id, |_| NONE, move |face| regions(face)[1].number().into()),
            self.column("label_a", labels, |_| 0, move |face| label(regions(face)[0])),
            self.column("label_b", labels, |_| 0, move |face| label(regions(face)[1])),
            self.column("edge", id, |edge| edge.number().into(), |_| NONE),
            self.column("degree", ("UInt8", 1), degree, |_| 0),
        ]
    }

    /// VTK numbers the lines before the polygons.
    fn column<'a>(
        &'a self,
        name: &'static str,
        (kind, width): (&'static str, usize),
        of_line: impl Fn(EdgeId) -> i64 + 'a,
        of_quad: impl Fn(FrontierId) -> i64 + 'a,
    ) -> Array<'a> {
        let lines = self.curves().map(move |(edge, _)| of_line(edge));
        let values = lines.chain(self.frontiers().iter().copied().map(of_quad));
        let len = self.curves().len() + self.quads().len();
        Array::new(name, kind, width, len, values.map(i64::cast_unsigned))
    }
}

struct Array<'a> {
    name: &'static str,
    kind: &'static str,
    components: usize,
    /// The bytes of one value, which are the lowest of its bits.
    width: usize,
    len: usize,
    bits: Box<dyn Iterator<Item = u64> + 'a>,
}

impl<'a> Array<'a> {
    fn new(
        name: &'static str,
        kind: &'static str,
        width: usize,
        len: usize,
        bits: impl Iterator<Item = u64> + 'a,
    ) -> Self {
        Self { name, kind, components: 1, width, len, bits: Box::new(bits) }
    }
}

/// The vertices of all cells, and where each cell ends among them.
fn topology<'a>(cells: impl ExactSizeIterator<Item = &'a [u32]> + Clone + 'a) -> Vec<Array<'a>> {
    let (count, corners) = (cells.len(), cells.clone().map(<[u32]>::len).sum());
    let vertices = cells.clone().flatten().map(|&vertex| vertex.into());
    let ends = cells.scan(0, |end, cell| {
        *end += cell.len() as u64;
        Some(*end)
    });
    vec![
        Array::new("connectivity", "Int32", 4, corners, vertices),
        Array::new("offsets", "Int32", 4, count, ends),
    ]
}

fn type_name(sample_type: SampleType) -> &'static str {
    let names = [["UInt8", "UInt16", "UInt32", "UInt64"], ["Int8", "Int16", "Int32", "Int64"]];
    names[usize::from(sample_type.is_signed())][sample_type.bytes().ilog2() as usize]
}
