use std::path::Path;

use crate::interpixel::LabelStream;
use crate::io::{self, LabelReader, ReadOptions};
use crate::{AnyMap, Error, MapOptions, Placement};

/// The top-level map of a file, in any format that [`io`] reads.
pub fn open(path: impl AsRef<Path>) -> Result<AnyMap, Error> {
    MapFile::open(path, &ReadOptions::default())?.into_map(&MapOptions::default())
}

/// A file whose header has been read, and which is ready to be mapped.
#[derive(Debug)]
pub struct MapFile {
    reader: LabelReader,
}

impl MapFile {
    /// Opens a file. Its format is found from its content.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self, Error> {
        Ok(Self { reader: io::open(path, options)? })
    }

    /// The length of each axis, slowest first.
    pub fn shape(&self) -> &[usize] {
        self.reader.shape()
    }

    /// Where the file says that the image lies in space.
    pub fn placement(&self) -> &Placement {
        self.reader.placement()
    }

    /// Builds the map. The 2D and 3D scans read a few slices at a time, and never hold the image.
    pub fn into_map(mut self, options: &MapOptions) -> Result<AnyMap, Error> {
        let options = self.placed(options);
        match AnyMap::try_from_stream(&mut self.reader, &options)? {
            Some(map) => Ok(map),
            None => AnyMap::from_labels(&self.reader.into_image()?.labels, &options),
        }
    }

    /// Builds the map with its geometry, and [checks](AnyMap::check) it against the file's labels.
    /// It holds the image in memory twice.
    pub fn into_checked_map(self, options: &MapOptions) -> Result<AnyMap, Error> {
        let mut options = self.placed(options);
        options.extract.keep_surfels = true;
        let labels = self.reader.into_image()?.labels;
        let map = AnyMap::from_labels(&labels, &options)?;
        map.check(&labels)?;
        Ok(map)
    }

    fn placed(&self, options: &MapOptions) -> MapOptions {
        let mut options = options.clone();
        options.extract.placement = self.placement().clone();
        options
    }
}
