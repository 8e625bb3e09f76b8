//! From the arguments to a map.

use dartmap::io::ReadOptions;
use dartmap::{AnyMap, Error, ExtractOptions, MapFile, MapOptions};

use crate::failure::{Failure, show_notes};
use crate::input::{Input, Level};
use crate::machine;
use crate::progress::Progress;

impl Input {
    /// The file's map without its surfels, which counts, tables and darts do not need.
    pub fn map(&self, level: Level) -> Result<&'static AnyMap, Failure> {
        self.load(level, |file, mut options| {
            options.extract.keep_surfels = false;
            file.into_map(&options)
        })
    }

    /// Opens the file, and has `build` map it with the options that the arguments stand for.
    pub fn load(
        &self,
        Level { level }: Level,
        build: impl FnOnce(MapFile, MapOptions) -> Result<AnyMap, Error>,
    ) -> Result<&'static AnyMap, Failure> {
        machine::start_threads(self.threads)?;
        let failed = |error| Failure::of_file(&self.file, &error);
        let memory = machine::available_memory();
        let file =
            MapFile::open_within(&self.file, &self.read_options(), memory.unwrap_or(u64::MAX));
        let file = file.map_err(failed)?;
        show_notes(&self.file, file.notes());

        let progress = Progress::new(file.shape());
        let mut extract = progress.attach(ExtractOptions::default().with_outside(self.outside));
        extract.memory_limit = memory;
        let options = MapOptions::default()
            .with_extract(extract)
            .with_spacing(self.spacing.clone().map(|spacing| spacing.0))
            .with_method(self.method)
            .with_level(level);
        // The process ends with the map's last use, and freeing it first would only take time.
        Ok(Box::leak(Box::new(build(file, options).map_err(failed)?)))
    }

    fn read_options(&self) -> ReadOptions {
        ReadOptions::default()
            .with_round(self.round)
            .with_nan_as(self.nan_as)
            .with_channel(self.channel)
            .with_frame(self.frame)
            .with_axes(self.axes.clone())
            .with_dataset(self.dataset.clone())
    }
}
