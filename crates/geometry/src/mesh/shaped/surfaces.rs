use dartmap_regions::containers::Groups;
use dartmap_regions::model::Partition;
use dartmap_regions::{Frontier, FrontierId, RegionId, watch};
use rayon::prelude::*;

use super::draft::Setting;
use super::patch::Patch;
use super::sewing::sewn;
use super::skeleton::Skeleton;
use super::thinning::thin;
use crate::mesh::grid::{Space, checked_size, in_space};
use crate::mesh::surface::Mesh;
use crate::smoothing::{Leeway, Proportions, STEPS_PER_PIXEL, Schedule};
use crate::{GeometryError, Shaping, VolumeMap, kept};

/// The longest axis whose positions, in steps, fit 32 bits with a sign.
const LONGEST_AXIS: usize = (i32::MAX as u32 / STEPS_PER_PIXEL) as usize - 1;

/// The frontiers and junction curves of a volume, each shaped once for all regions around it.
///
/// With any shaping, neighbours share every vertex, the frame stays flat, and each region's
/// surface is closed and manifold, with the topology of its staircase. No two triangles cross.
/// Unless they are simplified, each voxel's centre stays in its region.
///
/// ```
/// use dartmap_geometry::{Shaping, Surfaces};
/// use dartmap_map3::{Map3, ndarray::Array3};
/// use dartmap_regions::RegionId;
///
/// let from_centre = |k: usize| (k as f64 - 5.5).powi(2);
/// let is_in_ball = |(z, y, x)| from_centre(z) + from_centre(y) + from_centre(x) < 25.0;
/// let map = Map3::extract(Array3::from_shape_fn([12; 3], |at| u8::from(is_in_ball(at))).view())?;
///
/// let ball = RegionId::new(2);
/// let smooth = Shaping::default().with_smooth(true);
/// let fine = Surfaces::of(&map, &[ball], &smooth)?.mesh(ball)?;
/// let coarse = Surfaces::of(&map, &[ball], &smooth.with_simplify(0.5))?.mesh(ball)?;
/// assert!(coarse.triangles().len() < fine.triangles().len() / 5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Surfaces {
    pub(super) partition: Partition,
    pub(super) space: Space,
    pub(super) skeleton: Skeleton,
    /// For each frontier. It is empty unless the frontier was needed.
    pub(super) patches: Vec<Patch>,
    /// For each region, the skeleton's curves that it touches.
    pub(super) curves_of: Groups<u32>,
    is_kept: Vec<bool>,
}

impl Surfaces {
    /// Shapes the surfaces of these finite regions, on the current rayon pool. The choice of
    /// regions does not change the shape of any.
    pub fn of(
        map: &impl VolumeMap,
        regions: &[RegionId],
        shaping: &Shaping,
    ) -> Result<Self, GeometryError> {
        shaping.check()?;
        let partition = map.partition();
        let is_kept = kept::mask(partition, regions)?;
        let space = Space::of(partition)?;
        let shape = [0, 1, 2].map(|axis| partition.shape()[axis]);
        if let Some(length) = shape.into_iter().find(|&length| length > LONGEST_AXIS) {
            return Err(GeometryError::TooLong { length, limit: LONGEST_AXIS });
        }

        // A curve is thinned only as far as all frontiers around it allow.
        let is_simplified = shaping.simplify > 0.0;
        let regions_of = |face: FrontierId| partition.frontier_regions()[face.index()];
        let is_needed =
            |face| is_simplified || regions_of(face).iter().any(|it| is_kept[it.index()]);
        let surfels = checked_size(
            Frontier::all(map).filter(|face| is_needed(face.id())).map(Frontier::size).sum(),
        )?;
        let sides: Vec<_> = Frontier::all(map).map(|face| (face.side(), face.size())).collect();
        watch::stage(if shaping.smooth { "smoothing" } else { "meshing" }, surfels as u64);
        Mesh::check(map)?;

        let (leeways, far_corner) = (Leeway::of_each(map), in_space(shape));
        let leeway_of = |face| Leeway::among(&leeways, regions_of(face));
        let (mut skeleton, anchors) =
            Skeleton::of(map, shaping.smooth.then_some(&leeways), far_corner);
        let schedule = Schedule::for_surfaces(Proportions::of(partition));
        let setting = Setting { skeleton: &skeleton, anchors: &anchors, far_corner, schedule };
        let is_on_frame =
            |face| partition.outside().is_none() && regions_of(face).contains(&RegionId::INFINITE);
        let patches = sides.par_iter().map(|&(side, size)| {
            let face = side.frontier();
            if !is_needed(face) {
                return Ok(Patch::default());
            }
            let may_sweep = (shaping.smooth && !is_on_frame(face)).then(|| leeway_of(face).swept);
            Ok(setting.patch(map.surfels(side)?, size as usize, may_sweep))
        });
        let mut patches: Vec<Patch> = patches.collect::<Result<_, GeometryError>>()?;
        drop(anchors);
        if is_simplified {
            let tolerances = sides
                .iter()
                .map(|(side, _)| leeway_of(side.frontier()).tolerance(shaping.simplify));
            thin(&mut skeleton, &mut patches, tolerances.collect(), far_corner);
        }

        let touches = (0..).zip(&skeleton.curves).flat_map(|(number, curve)| {
            curve.regions.iter().map(move |region| (region.index(), number))
        });
        let curves_of = Groups::collect(is_kept.len(), touches);
        Ok(Self { partition: partition.clone(), space, skeleton, patches, curves_of, is_kept })
    }

    /// The closed surface of one of the regions, those of its cavities included.
    pub fn mesh(&self, region: RegionId) -> Result<Mesh, GeometryError> {
        let label = kept::label_of(&self.partition, region)?;
        self.check(region)?;
        let patches = self.partition.sides_of(region).iter().map(|side| {
            let faces_inwards = self.partition.region_on(side.opposite()) < region;
            (&self.patches[side.frontier().index()], faces_inwards)
        });
        let (points, mut triangles) = sewn(&self.skeleton, &patches.collect::<Vec<_>>());
        if self.space.is_mirrored {
            triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
        }
        let vertices = points.into_iter().map(|point| self.space.place_steps(point)).collect();
        Ok(Mesh { region, label, vertices, triangles })
    }

    pub(super) fn check(&self, region: RegionId) -> Result<(), GeometryError> {
        kept::label_of(&self.partition, region)?;
        if self.is_kept[region.index()] { Ok(()) } else { Err(GeometryError::NotShaped { region }) }
    }
}
