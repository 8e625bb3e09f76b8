//! From the files to the comparison of each pair of images. Two maps are held at a time.

use std::path::Path;

use dartmap::analysis::compare::Comparison;
use dartmap::{AnyMap, MapFile};

use super::args::Compare;
use crate::failure::{Failure, note, show_notes};
use crate::input::Level;

impl Compare {
    /// Visits each comparison, with the time point of its true side if there are frames.
    pub(super) fn for_each_pair(
        &self,
        mut visit: impl FnMut(Option<usize>, &Comparison<'_>) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let truth_path = &self.input.file;
        let found_path = self.found.as_ref().unwrap_or(truth_path);
        let mut compare = |frame: usize, truth: &AnyMap, found: &AnyMap| {
            let comparison = dartmap::compare(truth, found, &self.options(truth.shape().len()))
                .map_err(|error| Failure::of_file(found_path, &error))?;
            if frame == 0 && comparison.placements_differ() {
                let truth = truth_path.display();
                note(found_path, format_args!("it is placed otherwise than {truth}, {AS_PIXELS}"));
            }
            visit(self.frames.then_some(frame), &comparison)
        };
        let truths = self.images(truth_path)?;
        if self.found.is_none() {
            if truths.len() < 2 {
                let message = format!("{}: it has no second frame", truth_path.display());
                return Err(Failure::new(message, Some(NAME_THE_AXES)));
            }
            let mut before = None;
            for (frame, image) in truths.enumerate() {
                let map = self.map(truth_path, frame, image)?;
                before.iter().try_for_each(|before| compare(frame - 1, before, &map))?;
                before = Some(map);
            }
            return Ok(());
        }
        let founds = self.images(found_path)?;
        if truths.len() != founds.len() {
            let (path, truths, founds) = (found_path.display(), truths.len(), founds.len());
            let cause =
                format!("the true labels have {truths} frames, but the found ones {founds}");
            return Err(Failure::new(format_args!("{path}: {cause}"), Some(NAME_THE_AXES)));
        }
        truths.zip(founds).enumerate().try_for_each(|(frame, (truth, found))| {
            let fits = self.options(truth.shape().len()).check(truth.shape(), found.shape());
            fits.map_err(|error| Failure::of_file(found_path, &error.into()))?;
            let truth = self.map(truth_path, frame, truth)?;
            compare(frame, &truth, &self.map(found_path, frame, found)?)
        })
    }

    fn images(&self, path: &Path) -> Result<Box<dyn ExactSizeIterator<Item = MapFile>>, Failure> {
        let file = self.input.open(path)?;
        Ok(match self.frames {
            true => Box::new(file.into_frames().map_err(|error| Failure::of_file(path, &error))?),
            false => Box::new([file].into_iter()),
        })
    }

    fn map(&self, path: &Path, frame: usize, image: MapFile) -> Result<AnyMap, Failure> {
        show_notes(path, if frame == 0 { image.notes() } else { &[] });
        let periodic = self.options(image.shape().len()).objects.periodic;
        self.input.build(path, image, Level::default(), |file, mut options| {
            options.extract.keep_surfels = true;
            options.grow = options.grow.map(|growth| growth.with_periodic(periodic));
            file.into_map(&options)
        })
    }
}

const AS_PIXELS: &str = "and is compared pixel for pixel all the same";
const NAME_THE_AXES: &str = "if an axis is time and the file does not say so, name it: --axes tyx";
