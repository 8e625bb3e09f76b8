//! Polygons and pictures of a map whose kind is known only at run time.

use std::borrow::Cow;

use crate::export::{Picture, PolygonOptions, Polygons};
use crate::{AnyMap, Error, ExportOptions, Map2, RegionMap};

impl AnyMap {
    /// The polygons of a 2D map.
    pub fn polygons(&self, options: &PolygonOptions) -> Result<Polygons, Error> {
        Error::check_dimension("polygons", 2..=2, self.shape())?;
        Ok(Polygons::of(&*self.plane()?, options)?)
    }

    /// A picture of a 2D map's regions or darts, or of a slice of a volume.
    pub fn picture(&self, options: &ExportOptions) -> Result<Picture, Error> {
        options.check_picture(self.shape())?;
        let polygons = options.polygon_options();
        Ok(match options.darts {
            Some(level) => Picture::of_darts(self, level, &options.selection)?,
            None if self.shape().len() == 2 => Picture::of_regions(&*self.plane()?, &polygons)?,
            None => Picture::of_slice(self, options.slice.unwrap_or_default(), &polygons)?,
        })
    }

    /// Not every map of a 2D image has curves, but each has runs.
    pub(crate) fn plane(&self) -> Result<Cow<'_, Map2>, Error> {
        Ok(match self {
            Self::Map2(map) => Cow::Borrowed(map),
            Self::LevelMap2(map) => Cow::Borrowed(map.top()),
            _ => Cow::Owned(Map2::from_runs(&self.label_runs()?, &self.partition().options())?),
        })
    }
}
