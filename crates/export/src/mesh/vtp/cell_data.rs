//! What a VTK file says about each line and face.

use dartmap_interpixel::SampleType;
use dartmap_map3::Map3;
use dartmap_regions::{EdgeId, FrontierId, RegionId, RegionMap};

use super::array::Array;

/// Where a kind of cell has no value.
const NONE: i64 = -1;

/// The cells of a file. VTK numbers the lines before the faces.
pub(super) struct Cells {
    pub(super) edges: Vec<EdgeId>,
    /// Each with the number of its faces.
    pub(super) frontiers: Vec<(FrontierId, usize)>,
}

impl Cells {
    pub(super) fn face_count(&self) -> usize {
        self.frontiers.iter().map(|&(_, count)| count).sum()
    }

    pub(super) fn data<'a>(&'a self, map: &'a Map3) -> Vec<Array<'a>> {
        let partition = map.partition();
        let regions = |face: FrontierId| {
            let [a, b] = partition.frontier_regions()[face.index()];
            [a.min(b), a.max(b)]
        };
        let sample_type = partition.labels().sample_type();
        let outside = partition.outside().filter(|&label| sample_type.holds(label));
        let label = move |region: RegionId| {
            partition.label(region).or(outside).unwrap_or_default().value() as i64
        };
        let degree = |edge| map.edge(edge).map_or(0, |edge| edge.frontiers().len() as i64);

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

    /// `width` is the bytes of one value, which are the lowest of its bits.
    fn column<'a>(
        &'a self,
        name: &'static str,
        (kind, width): (&'static str, usize),
        of_line: impl Fn(EdgeId) -> i64 + 'a,
        of_face: impl Fn(FrontierId) -> i64 + 'a,
    ) -> Array<'a> {
        Array::new(name, kind, width * (self.edges.len() + self.face_count()), move |out| {
            let lines = self.edges.iter().map(|&edge| (of_line(edge), 1));
            let faces = self.frontiers.iter().map(|&(face, count)| (of_face(face), count));
            lines.chain(faces).try_for_each(|(value, count)| match width {
                1 => out.push_run([value as u8], count),
                2 => out.push_run((value as u16).to_le_bytes(), count),
                4 => out.push_run((value as u32).to_le_bytes(), count),
                _ => out.push_run(value.to_le_bytes(), count),
            })
        })
    }
}

fn type_name(sample_type: SampleType) -> &'static str {
    let names = [["UInt8", "UInt16", "UInt32", "UInt64"], ["Int8", "Int16", "Int32", "Int64"]];
    names[usize::from(sample_type.is_signed())][sample_type.bytes().ilog2() as usize]
}
