//! Meshes of a map whose kind is known only at run time.

use crate::export::{Mesh, MeshOptions, Selection, Surfaces};
use crate::{AnyMap, Error, RegionId};

impl AnyMap {
    /// The closed surface of one finite region of a volume.
    pub fn mesh(&self, region: RegionId) -> Result<Mesh, Error> {
        Ok(Mesh::of_region(&*self.volume()?, region)?)
    }

    /// The closed surface of each selected region of a volume.
    pub fn meshes(&self, selection: &Selection) -> Result<Vec<Mesh>, Error> {
        Ok(Mesh::of_each(&*self.volume()?, selection)?)
    }

    /// The surfaces of a volume, smooth or simplified if that is asked, from which any of the
    /// selected regions can be taken or written.
    pub fn surfaces(&self, options: &MeshOptions) -> Result<Surfaces<'_>, Error> {
        Ok(Surfaces::new(self.volume()?, options)?)
    }
}
