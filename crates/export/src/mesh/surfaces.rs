use std::borrow::Cow;
use std::io::{self, Write};
use std::sync::OnceLock;

use dartmap_geometry::{self as geometry, Shaping};
use dartmap_map3::Map3;
use dartmap_regions::{Region, RegionId, RegionMap};

use super::options::MeshOptions;
use super::space::space_of;
use super::stream::{Builder, MeshStream};
use super::whole::Mesh;
use super::{files, glb, vtp};
use crate::ExportError;
use crate::picture::colours::Palette;

/// The surfaces of a volume's regions, shaped once and ready to be written, all or a few to a file.
///
/// They keep the promises of [`geometry::Surfaces`]. Each writer takes some of the selected regions,
/// and builds their meshes as it goes. If the placement has an origin and directions, the file says
/// `SPACE=RAS`.
///
/// ```
/// use dartmap_export::{MeshOptions, Surfaces};
/// use dartmap_map3::Map3;
///
/// let map = Map3::extract(ndarray::array![[[7_u8, 9]]].view())?;
/// let surfaces = Surfaces::of(&map, &MeshOptions::default().with_smooth(true))?;
/// let mut obj = Vec::new();
/// surfaces.write_obj(surfaces.regions(), &mut obj)?;
/// assert!(obj.starts_with(b"o region_1_label_7\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Surfaces<'m> {
    map: Cow<'m, Map3>,
    regions: Vec<RegionId>,
    shaping: Shaping,
    /// `None` for the staircase, which comes straight from the surfels.
    shaped: Option<geometry::Surfaces>,
    palette: OnceLock<Palette>,
}

impl<'m> Surfaces<'m> {
    /// Shapes the surfaces of the selected regions, on the current rayon pool.
    pub fn of(map: &'m Map3, options: &MeshOptions) -> Result<Self, ExportError> {
        Self::new(Cow::Borrowed(map), options)
    }

    /// The same as [`of`](Self::of), for a map that may be owned.
    pub fn new(map: Cow<'m, Map3>, options: &MeshOptions) -> Result<Self, ExportError> {
        let (regions, shaping) = (options.selection.regions(&*map)?, options.shaping());
        let shaped = if shaping == Shaping::default() {
            if !regions.is_empty() {
                geometry::Mesh::check(&*map)?;
            }
            None
        } else {
            Some(geometry::Surfaces::of(&*map, &regions, &shaping)?)
        };
        Ok(Self { map, regions, shaping, shaped, palette: OnceLock::new() })
    }

    /// The selected regions, ascending.
    pub fn regions(&self) -> &[RegionId] {
        &self.regions
    }

    /// The closed surface of a selected region.
    pub fn mesh(&self, region: RegionId) -> Result<Mesh, ExportError> {
        match &self.shaped {
            Some(shaped) => Ok(Mesh(shaped.mesh(region)?)),
            None => Mesh::of_region(&self.map, region),
        }
    }

    /// The shapes without the map. They also give the conforming mesh as arrays.
    pub fn into_geometry(self) -> Result<geometry::Surfaces, ExportError> {
        let staircase = || geometry::Surfaces::of(&*self.map, &self.regions, &self.shaping);
        Ok(self.shaped.map_or_else(staircase, Ok)?)
    }

    /// Writes the file of [`write_ply`](crate::write_ply).
    pub fn write_ply(&self, regions: &[RegionId], mut out: impl Write) -> io::Result<()> {
        files::stream_ply(&self.stream(regions)?, &mut out)
    }

    /// Writes the file of [`write_obj`](crate::write_obj).
    pub fn write_obj(&self, regions: &[RegionId], mut out: impl Write) -> io::Result<()> {
        files::stream_obj(&self.stream(regions)?, &mut out)
    }

    /// Writes the file of [`write_stl`](crate::write_stl).
    pub fn write_stl(&self, regions: &[RegionId], mut out: impl Write) -> io::Result<()> {
        files::stream_stl(&self.stream(regions)?, &mut out)
    }

    /// Writes binary glTF, with a node such as `region_3_label_17` for each region, in the colour
    /// that pictures give its label. Smooth meshes have normals.
    pub fn write_glb(&self, regions: &[RegionId], mut out: impl Write) -> io::Result<()> {
        let partition = self.map.partition();
        let palette = self.palette.get_or_init(|| Palette::of(partition));
        let style = glb::Style::new(partition.placement(), palette, self.shaping.smooth);
        glb::write(&self.stream(regions)?, &style, &mut out)
    }

    /// Writes the frontiers and curves that touch these regions as one conforming mesh, as
    /// [`ConformingMesh::write_vtp`](crate::ConformingMesh::write_vtp) does. A smooth or simplified
    /// mesh is of triangles, and its cell data are compressed.
    pub fn write_vtp(&self, regions: &[RegionId], mut out: impl Write) -> io::Result<()> {
        match &self.shaped {
            Some(shaped) => {
                let mesh = shaped.shared_mesh(regions).map_err(io::Error::other)?;
                vtp::write_shaped(&self.map, &mesh, &mut out)
            }
            None => {
                let mesh = geometry::ConformingMesh::of(&*self.map, regions);
                vtp::write_staircase(&self.map, &mesh.map_err(io::Error::other)?, &mut out)
            }
        }
    }

    fn stream<'a>(&'a self, regions: &'a [RegionId]) -> io::Result<MeshStream<'a>> {
        MeshStream::new(self, regions, space_of(self.map.placement()))
    }
}

impl Builder for Surfaces<'_> {
    fn build(&self, region: RegionId) -> Result<Mesh, ExportError> {
        self.mesh(region)
    }

    fn weight(&self, region: RegionId) -> u64 {
        Region::new(&*self.map, region).map_or(0, Region::boundary_size)
    }
}
