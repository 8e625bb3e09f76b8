//! Meshes of a map whose kind is known only at run time.

use std::borrow::Cow;

use crate::export::{Mesh, Selection};
use crate::{AnyMap, Error, Map3, RegionId, RegionMap};

impl AnyMap {
    /// The closed surface of one finite region of a volume.
    pub fn mesh(&self, region: RegionId) -> Result<Mesh, Error> {
        Ok(Mesh::of_region(&*self.volume()?, region)?)
    }

    /// The closed surface of each selected region of a volume.
    pub fn meshes(&self, selection: &Selection) -> Result<Vec<Mesh>, Error> {
        Ok(Mesh::of_each(&*self.volume()?, selection)?)
    }

    /// Not every map of a volume has surfels, but each has runs.
    pub(crate) fn volume(&self) -> Result<Cow<'_, Map3>, Error> {
        Error::check_dimension("meshes", 3..=3, self.shape())?;
        if let Self::Map3(map) = self {
            return Ok(Cow::Borrowed(map));
        }
        Ok(Cow::Owned(Map3::from_runs(&self.label_runs()?, &self.partition().options())?))
    }
}
