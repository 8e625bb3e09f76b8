//! Polygons and pictures of a map whose kind is known only at run time.

use crate::export::{Picture, PolygonOptions, Polygons};
use crate::top_level::with_plane;
use crate::{AnyMap, Error, ExportOptions};

impl AnyMap {
    /// The polygons of a 2D map.
    pub fn polygons(&self, options: &PolygonOptions) -> Result<Polygons, Error> {
        Ok(with_plane!(self.plane()?, map => Polygons::of(map, options))?)
    }

    /// A picture of a 2D map's regions or darts, or of a slice of a volume.
    pub fn picture(&self, options: &ExportOptions) -> Result<Picture, Error> {
        options.check_picture(self.shape())?;
        let polygons = options.polygon_options();
        Ok(match options.darts {
            Some(level) => Picture::of_darts(self, level, &options.selection)?,
            None if self.shape().len() == 2 => {
                with_plane!(self.plane()?, map => Picture::of_regions(map, &polygons))?
            }
            None => Picture::of_slice(self, options.slice.unwrap_or_default(), &polygons)?,
        })
    }
}
