use dartmap_geometry::Shaping;

use crate::Selection;

/// Which surfaces to make, and how closely they follow the voxels.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct MeshOptions {
    /// The regions that get a surface. It does not change the shape of any.
    pub selection: Selection,
    /// Whether to estimate the shape that the voxels sample. Each voxel's centre stays in its region,
    /// nothing crosses, and regions keep their volumes.
    pub smooth: bool,
    /// How far, in voxels, a surface may move to lose triangles. At 0, the default, none moves.
    ///
    /// At any distance neighbours fit, nothing crosses, and each region is closed and manifold,
    /// with its topology.
    pub simplify: f64,
}

impl MeshOptions {
    /// Sets [`selection`](Self::selection).
    pub fn with_selection(self, selection: Selection) -> Self {
        Self { selection, ..self }
    }

    /// Sets [`smooth`](Self::smooth).
    pub fn with_smooth(self, smooth: bool) -> Self {
        Self { smooth, ..self }
    }

    /// Sets [`simplify`](Self::simplify).
    pub fn with_simplify(self, voxels: f64) -> Self {
        Self { simplify: voxels, ..self }
    }

    pub(super) fn shaping(&self) -> Shaping {
        Shaping::default().with_smooth(self.smooth).with_simplify(self.simplify)
    }
}
