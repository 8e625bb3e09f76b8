//! The lengths, areas, curvatures and angles of the shapes that the pixels sample.
//!
//! There is nothing to tune, and every value is in the map's physical units. The manual's page on
//! smooth measures gives the method and its errors.
//!
//! ```
//! use dartmap_geometry::measures::SmoothMeasures;
//! use dartmap_map2::{Map2, ndarray::Array2};
//!
//! let distance = |y: usize, x: usize| (y as f64 - 24.3).hypot(x as f64 - 24.8);
//! let disc = Array2::from_shape_fn([50, 50], |(y, x)| u8::from(distance(y, x) < 20.0));
//! let map = Map2::extract(disc.view())?;
//! let rim = map.frontiers().last().unwrap();
//! let smooth = SmoothMeasures::of_plane(&map);
//! assert_eq!(rim.measure(), 160.0);
//! assert_eq!(smooth.measure(rim.id()).round(), 126.0); // 2π × 20
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod estimates;
mod fit;
mod metric;
mod plane;
mod segments;
mod tangents;
mod volume;

use dartmap_map2::PlaneMap;
use dartmap_regions::{FrontierId, Junction, JunctionKind, NoGeometry};

use self::estimates::{EdgeOrVertex, Estimate};
use crate::VolumeMap;

/// The smooth length or area, and the curvature, of every frontier of a map.
#[derive(Clone, Debug, PartialEq)]
pub struct SmoothMeasures {
    frontiers: Vec<Estimate>,
}

impl SmoothMeasures {
    /// Measures the frontiers of a 2D map.
    pub fn of_plane(map: &(impl PlaneMap + Sync)) -> Self {
        Self { frontiers: plane::frontiers(map) }
    }

    /// Measures the faces of a 3D map, which must have kept its surfels.
    pub fn of_volume(map: &impl VolumeMap) -> Result<Self, NoGeometry> {
        Ok(Self { frontiers: volume::frontiers(map)? })
    }

    /// A frontier's physical length (2D) or area (3D). On the frame it is that of the staircase.
    ///
    /// # Panics
    /// If the map has no such frontier.
    pub fn measure(&self, frontier: FrontierId) -> f64 {
        self.frontiers[frontier.index()].measure
    }

    /// A frontier's mean curvature: `1 / r` for a circle or a sphere of radius `r`. It is positive
    /// where the region with the lower number bulges, and 0 on the frame.
    ///
    /// # Panics
    /// If the map has no such frontier.
    pub fn curvature(&self, frontier: FrontierId) -> f64 {
        self.frontiers[frontier.index()].curvature
    }
}

/// The angles at the vertices of a 2D map, or the angles and smooth lengths of a 3D map's edges.
#[derive(Clone, Debug, PartialEq)]
pub struct SmoothJunctions {
    kind: JunctionKind,
    junctions: Vec<EdgeOrVertex>,
}

impl SmoothJunctions {
    /// Measures the vertices of a 2D map.
    pub fn of_plane(map: &(impl PlaneMap + Sync)) -> Self {
        Self { kind: JunctionKind::Vertex, junctions: plane::vertices(map) }
    }

    /// Measures the edges of a 3D map, which must have kept its surfels.
    pub fn of_volume(map: &impl VolumeMap) -> Result<Self, NoGeometry> {
        Ok(Self { kind: JunctionKind::Edge, junctions: volume::edges(map)? })
    }

    /// The physical length of a 3D edge. `None` for a vertex.
    pub fn measure(&self, junction: &Junction) -> Option<f64> {
        Some(self.get(junction).filter(|_| self.kind == JunctionKind::Edge)?.length)
    }

    /// The angle inside each of the junction's `regions`, in degrees: at a 2D vertex, or as the
    /// mean along a 3D edge. They add up to 360. A 3D vertex has none.
    pub fn angles(&self, junction: &Junction) -> &[f64] {
        self.get(junction).map_or(&[], EdgeOrVertex::angles)
    }

    fn get(&self, junction: &Junction) -> Option<&EdgeOrVertex> {
        self.junctions.get(junction.id as usize).filter(|_| junction.kind == self.kind)
    }
}
