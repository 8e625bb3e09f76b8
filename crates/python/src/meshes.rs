//! The surface of a region, and the conforming mesh of a volume.

use std::iter::repeat_n;
use std::sync::{Arc, PoisonError};

use dartmap::export::{ExportError, MeshOptions};
use dartmap::geometry::{Shaping, SharedMesh, Surfaces};
use dartmap::{AnyMap, Error, RegionId, RegionMap};
use numpy::{IntoPyArray, PyArray2};
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::arrays::rows;
use crate::errors::exception;
use crate::handles::Region;
use crate::map::Map;
use crate::polygons::kept_labels;

type MeshArrays<'py> = (Bound<'py, PyArray2<f64>>, Bound<'py, PyArray2<u32>>);

#[pymethods]
impl Region {
    /// In 3D, its closed surface: the world's `(X, Y, Z)` of each vertex, and the vertices of
    /// each triangle, anticlockwise when seen from outside.
    ///
    /// With `smooth` or `simplify` (in voxels), the first call shapes the whole volume, so that
    /// neighbours fit. The map keeps those shapes for the calls that follow.
    #[pyo3(signature = (*, smooth = false, simplify = 0.0))]
    fn mesh<'py>(&self, py: Python<'py>, smooth: bool, simplify: f64) -> PyResult<MeshArrays<'py>> {
        let shaping = Shaping::default().with_smooth(smooth).with_simplify(simplify);
        let arrays = self.map.ask(py, |core| {
            if shaping == Shaping::default() {
                return Ok(core.mesh(self.id)?.into_arrays());
            }
            let mesh = self.map.surfaces(&shaping)?.mesh(self.id).map_err(ExportError::from)?;
            Ok::<_, Error>(mesh.into_arrays())
        });
        let (vertices, triangles) = arrays?.map_err(exception)?;
        Ok((rows(py, vertices), rows(py, triangles)))
    }
}

#[pymethods]
impl Map {
    /// In 3D, the frontiers and junction curves as one conforming mesh, without those that touch
    /// only the labels in `skip`.
    ///
    /// `vertices` has the world's `(X, Y, Z)`. Each of the `triangles` has a `frontier`, and faces
    /// from `region_a` and `label_a` into `region_b` and `label_b`. Each of the `curves` is an array
    /// of vertices and has an `edge`. `lines` has them all, each after its length, as VTK wants.
    #[pyo3(signature = (*, region = None, label = None, skip = None, smooth = false, simplify = 0.0))]
    fn mesh<'py>(
        &self,
        py: Python<'py>,
        region: Option<u32>,
        label: Option<&Bound<'_, PyAny>>,
        skip: Option<&Bound<'_, PyAny>>,
        smooth: bool,
        simplify: f64,
    ) -> PyResult<Bound<'py, PyDict>> {
        let selection = self.selection(region, skip)?.with_label(kept_labels(label)?);
        let shaping = Shaping::default().with_smooth(smooth).with_simplify(simplify);
        let arrays = self.ask(py, |core| {
            let (regions, surfaces) = (selection.regions(core)?, self.surfaces(&shaping)?);
            let mesh = surfaces.shared_mesh(&regions).map_err(ExportError::from)?;
            Ok::<_, Error>(SharedArrays::of(core, &mesh))
        });
        arrays?.map_err(exception)?.into_dict(py, self.core())
    }
}

impl Map {
    /// The surfaces of all regions. No lock is held while they are shaped on the pool.
    fn surfaces(&self, shaping: &Shaping) -> Result<Arc<Surfaces>, Error> {
        let last = || self.last_surfaces().lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, surfaces)) = last().as_ref().filter(|(known, _)| known == shaping) {
            return Ok(Arc::clone(surfaces));
        }
        let options =
            MeshOptions::default().with_smooth(shaping.smooth).with_simplify(shaping.simplify);
        let surfaces = Arc::new(self.core().surfaces(&options)?.into_geometry()?);
        *last() = Some((shaping.clone(), Arc::clone(&surfaces)));
        Ok(surfaces)
    }
}

struct SharedArrays {
    vertices: Vec<[f64; 3]>,
    triangles: Vec<[u32; 3]>,
    /// Each frontier, its regions with the lower first, and the number of its triangles.
    frontiers: Vec<(u32, [RegionId; 2], usize)>,
    edges: Vec<u32>,
    curves: Vec<Vec<u32>>,
}

impl SharedArrays {
    fn of(map: &AnyMap, mesh: &SharedMesh<'_>) -> Self {
        let frontiers = mesh.frontiers().map(|(face, count)| {
            let [a, b] = map.partition().frontier_regions()[face.index()];
            (face.number(), [a.min(b), a.max(b)], count)
        });
        let (edges, curves) =
            mesh.curves().map(|(edge, curve)| (edge.number(), curve.collect())).unzip();
        let (vertices, triangles) = (mesh.vertices().collect(), mesh.triangles().collect());
        Self { vertices, triangles, frontiers: frontiers.collect(), edges, curves }
    }

    fn into_dict<'py>(self, py: Python<'py>, map: &AnyMap) -> PyResult<Bound<'py, PyDict>> {
        let (arrays, partition) = (PyDict::new(py), map.partition());
        let column = |value: &dyn Fn(u32, [RegionId; 2]) -> i64| {
            let runs =
                self.frontiers.iter().map(|&(face, on, count)| repeat_n(value(face, on), count));
            runs.flatten().collect::<Vec<i64>>().into_pyarray(py)
        };
        let sample_type = partition.labels().sample_type();
        let outside = partition.outside().filter(|&label| sample_type.holds(label));
        let label = |region| partition.label(region).or(outside).unwrap_or_default().value() as i64;
        let sign = if sample_type.is_signed() { "i" } else { "u" };
        let label_type = format!("{sign}{}", sample_type.bytes());

        arrays.set_item("vertices", rows(py, self.vertices))?;
        arrays.set_item("triangles", rows(py, self.triangles))?;
        arrays.set_item(
            "frontier",
            column(&|face, _| face.into()).call_method1("astype", ("u4",))?,
        )?;
        for (k, side) in ["a", "b"].into_iter().enumerate() {
            let regions = column(&|_, on| on[k].number().into()).call_method1("astype", ("u4",))?;
            let labels = column(&|_, on| label(on[k])).call_method1("astype", (&label_type,))?;
            arrays.set_item(format!("region_{side}"), regions)?;
            arrays.set_item(format!("label_{side}"), labels)?;
        }

        let counted = self.curves.iter().flat_map(|curve| {
            [curve.len() as i64].into_iter().chain(curve.iter().map(|&vertex| vertex.into()))
        });
        arrays.set_item("lines", counted.collect::<Vec<i64>>().into_pyarray(py))?;
        arrays.set_item(
            "curves",
            Vec::from_iter(self.curves.into_iter().map(|it| it.into_pyarray(py))),
        )?;
        arrays.set_item("edge", self.edges.into_pyarray(py))?;
        Ok(arrays)
    }
}
