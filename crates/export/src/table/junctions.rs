use dartmap_geometry::VolumeMap;
use dartmap_geometry::measures::SmoothJunctions;
use dartmap_interpixel::Label;
use dartmap_regions::{EdgeId, Junction, JunctionKind, RegionMap};

use super::axes::axis_name;
use super::column::Column;
use super::layout::Layout;
use super::rows::Table;
use super::skipped::Skipped;
use crate::ExportError;

impl<'m> Table<'m> {
    /// A row for each vertex and then, in 3D, for each edge: `kind`, `id`, `x`, `y`, `z`, `size`
    /// and `regions`. Beyond 3D no map lists its junctions.
    pub fn junctions(map: &'m dyn RegionMap) -> Result<Self, ExportError> {
        Self::junctions_without(map, &[])
    }

    /// The same, without the junctions that have one of these labels around them.
    pub fn junctions_without(map: &'m dyn RegionMap, skip: &[Label]) -> Result<Self, ExportError> {
        let (partition, skipped) = (map.partition(), Skipped::new(skip));
        let dimension = partition.shape().len();
        let junctions = map.junctions().ok_or(ExportError::NoJunctions { dimension })?;
        let is_kept = skipped.kept(junctions, |junction| {
            junction.regions.iter().any(|&region| skipped.has_region(partition, region))
        });
        Ok(Self::of_map(partition, layout(map)).keeping(is_kept))
    }

    /// Gives the junctions of a 2D map a column of this name that has their measure, which is 0.
    #[doc(hidden)]
    pub fn with_vertex_measures(self, name: &str, map: &dyn RegionMap) -> Self {
        self.with_column(name, Column::Reals(all(map).map(|_| 0.0).collect()))
    }

    /// Gives the junctions of a volume `measure`: an edge's physical length, and 0 for a vertex.
    #[doc(hidden)]
    pub fn with_edge_measures(self, volume: &impl VolumeMap) -> Self {
        let spacing = volume.partition().placement().spacing(3);
        let length = |edge: EdgeId| -> f64 {
            let (curve, mut linels) = (volume.curve(edge), [0; 3]);
            for (from, to) in curve.clone().zip(curve.skip(1)) {
                (0..3).for_each(|axis| linels[axis] += from[axis].abs_diff(to[axis]));
            }
            linels.iter().zip(&spacing).map(|(&count, step)| count as f64 * step).sum()
        };
        let vertices = all(volume).take_while(|at| at.kind == JunctionKind::Vertex).map(|_| 0.0);
        self.with_column(
            "measure",
            Column::Reals(vertices.chain(volume.edge_ids().map(length)).collect()),
        )
    }

    /// Gives junctions `smooth_measure` in 3D, and `angles`, one for each entry of `regions`.
    #[doc(hidden)]
    pub fn with_smooth_junctions(mut self, map: &dyn RegionMap, smooth: &SmoothJunctions) -> Self {
        if map.partition().shape().len() == 3 {
            let lengths = all(map).map(|junction| smooth.measure(&junction).unwrap_or(0.0));
            self = self.with_column("smooth_measure", Column::Reals(lengths.collect()));
        }
        let angles = all(map).map(|junction| as_listed(&junction, smooth.angles(&junction)));
        self.with_column("angles", Column::RealLists(angles.collect()))
    }
}

fn all(map: &dyn RegionMap) -> impl Iterator<Item = Junction> {
    map.junctions().into_iter().flatten()
}

fn layout<'m>(map: &'m dyn RegionMap) -> Layout<'m, Junction> {
    let mut table = Layout::new(move || all(map));
    let kind = |at: &Junction| if at.kind == JunctionKind::Vertex { "vertex" } else { "edge" };
    table.add("kind", Column::Words, kind);
    table.integer("id", |junction| junction.id.into());
    for k in 0..3 {
        table.count(&axis_name(k), move |junction| {
            junction.pointel.iter().rev().nth(k).copied().unwrap_or(0)
        });
    }
    table.integer("size", |junction| junction.size);
    table.add("regions", Column::Regions, |junction| as_listed(junction, &junction.regions));
    table
}

/// Puts what a junction has for each of its regions in the order in which its row lists those.
///
/// A row does not say which way an edge runs, and encodings differ in that. So of the ways to read
/// the cycle around an edge, from any region and in either direction, the table has the least.
fn as_listed<T: Copy>(junction: &Junction, values: &[T]) -> Vec<T> {
    if junction.kind != JunctionKind::Edge {
        return values.to_vec();
    }
    let count = values.len();
    let places =
        |(first, step): (usize, usize)| (0..count).map(move |k| (first + k * step) % count);
    let regions = |reading| places(reading).map(|place| junction.regions[place]);
    let readings = (0..count).flat_map(|first| [(first, 1), (first, count - 1)]);
    let least = readings.min_by(|&a, &b| regions(a).cmp(regions(b)));
    least.into_iter().flat_map(places).map(|place| values[place]).collect()
}
