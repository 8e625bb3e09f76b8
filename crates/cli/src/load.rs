//! From the arguments to a map.

use std::path::Path;

use dartmap::io::ReadOptions;
use dartmap::{AnyMap, Error, ExtractOptions, MapFile, MapOptions, watch};

use crate::failure::{Failure, note, show_notes};
use crate::input::{Input, Level};
use crate::{machine, progress};

impl Input {
    /// The file's map without its surfels, which counts and darts do not need.
    pub fn map(&self, level: Level) -> Result<&'static AnyMap, Failure> {
        self.load(level, |file, mut options| {
            options.extract.keep_surfels = false;
            file.into_map(&options)
        })
    }

    /// Starts the threads, opens the file, and [builds](Self::build) its map.
    pub fn load(
        &self,
        level: Level,
        build: impl FnOnce(MapFile, MapOptions) -> Result<AnyMap, Error>,
    ) -> Result<&'static AnyMap, Failure> {
        machine::start_threads(self.threads)?;
        let file = self.open(&self.file)?;
        show_notes(&self.file, file.notes());
        // The process ends with the map's last use, and freeing it first would only take time.
        Ok(Box::leak(Box::new(self.build(&self.file, file, level, build)?)))
    }

    /// Opens this file or another as the arguments say. Its notes are the caller's to show.
    pub fn open(&self, path: &Path) -> Result<MapFile, Failure> {
        machine::set_input(path);
        MapFile::open_within(path, &self.read_options(), watch::room(u64::MAX))
            .map_err(|error| Failure::of_file(path, &error))
    }

    /// Has `build` map an open file with the options that the arguments stand for.
    pub fn build(
        &self,
        path: &Path,
        file: MapFile,
        Level { level }: Level,
        build: impl FnOnce(MapFile, MapOptions) -> Result<AnyMap, Error>,
    ) -> Result<AnyMap, Failure> {
        machine::set_input(path);
        progress::resume();
        let options = MapOptions::default()
            .with_extract(ExtractOptions::default().with_outside(self.outside))
            .with_spacing(self.spacing.clone().map(|spacing| spacing.0))
            .with_method(self.method)
            .with_level(level)
            .with_grow(self.growth());
        let map = build(file, options).map_err(|error| Failure::of_file(path, &error))?;
        if let Some(label) = self.outside.filter(|&label| !map.has_label(label)) {
            note(path, format_args!("no pixel has the outside label {label}"));
        }
        Ok(map)
    }

    pub fn read_options(&self) -> ReadOptions {
        ReadOptions::default()
            .with_round(self.round)
            .with_nan_as(self.nan_as)
            .with_channel(self.channel)
            .with_frame(self.frame)
            .with_axes(self.axes.clone())
            .with_dataset(self.dataset.clone())
    }
}
