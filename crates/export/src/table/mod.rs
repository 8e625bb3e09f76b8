//! The tables of regions, frontiers and junctions.

mod fields;
mod layouts;

use std::fmt;
use std::io::{self, BufWriter, Write};

use dartmap_interpixel::Label;
use dartmap_regions::{RegionId, RegionMap};

use crate::ExportError;
pub(crate) use layouts::axis_name;

/// One of a map's three tables. Rows are made as they are written, and never held together.
///
/// A column that the map's dimension or encoding does not have is left out. Positions are in
/// pixels, and measures in the units of the map's placement.
pub struct Table<'m>(Box<dyn Rows + 'm>);

/// The values of one column of a [`Table`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Column {
    /// Ids, counts and indices.
    Integers(Vec<u64>),
    /// Centroids and physical measures.
    Reals(Vec<f64>),
    /// Labels. Region 0 has none, unless the map has an outside label.
    Labels(Vec<Option<Label>>),
    /// Names from a fixed list.
    Words(Vec<&'static str>),
    /// A list of regions for each row.
    Regions(Vec<Vec<RegionId>>),
}

/// A table, whatever the type of its rows.
trait Rows {
    fn write_csv(&self, out: &mut BufWriter<&mut dyn Write>) -> io::Result<()>;
    fn columns(&self) -> Vec<(String, Column)>;
}

impl<'m> Table<'m> {
    /// A row for each finite region: `region`, `label`, `size`, `parent`, `enclosed_by`,
    /// `neighbours`; `holes` in 2D, `tunnels` and `cavities` in 3D; `x_start` and `x_end` (one
    /// past the last pixel) and `centroid_x` for each axis; `boundary_size`, `measure` and
    /// `boundary_measure`.
    pub fn regions(map: &'m dyn RegionMap) -> Self {
        Self(Box::new(layouts::regions(map)))
    }

    /// A row for each frontier: `frontier`, `region_a`, `region_b` (the smaller first), `size`,
    /// `closed`; `borders` and `genus` in 3D; `label_a`, `label_b` and `measure`.
    pub fn frontiers(map: &'m dyn RegionMap) -> Self {
        Self(Box::new(layouts::frontiers(map)))
    }

    /// A row for each vertex and then, in 3D, for each edge: `kind`, `id`, `x`, `y`, `z`, `size`
    /// and `regions`. Beyond 3D no map lists its junctions.
    pub fn junctions(map: &'m dyn RegionMap) -> Result<Self, ExportError> {
        match map.junctions() {
            Some(_) => Ok(Self(Box::new(layouts::junctions(map)))),
            None => Err(ExportError::NoJunctions { dimension: map.partition().shape().len() }),
        }
    }

    /// Writes a header and the rows. It does its own buffering.
    pub fn write_csv(&self, mut out: impl Write) -> io::Result<()> {
        let mut out = BufWriter::with_capacity(1 << 16, &mut out as &mut dyn Write);
        self.0.write_csv(&mut out)?;
        out.flush()
    }

    /// The columns in order, each with its name.
    pub fn columns(&self) -> Vec<(String, Column)> {
        self.0.columns()
    }
}

impl fmt::Debug for Table<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").finish_non_exhaustive()
    }
}
