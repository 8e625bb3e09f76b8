//! Images of some of a map's labels, or of its regions' numbers.

use std::path::Path;

use crate::analysis::{ObjectOptions, Objects};
use crate::interpixel::ndarray::ArrayViewMutD;
use crate::interpixel::{Sample, SampleType, with_labels};
use crate::io::{Note, write_with};
use crate::regions::model::Runs;
use crate::{AnyMap, Error, ExportOptions, Label, LabelArray, PaintError, RegionId, RegionMap};

impl AnyMap {
    /// Writes every label, the outside one too.
    pub(super) fn save_all_labels(
        &self,
        path: &Path,
        options: &ExportOptions,
    ) -> Result<Vec<Note>, Error> {
        Ok(write_with(path, &self.paint()?, self.placement(), &options.metadata)?)
    }

    /// Writes the labels of these regions. The other pixels get the nodata label, or else 0.
    pub(super) fn save_labels(
        &self,
        path: &Path,
        regions: &[RegionId],
        options: &ExportOptions,
    ) -> Result<Vec<Note>, Error> {
        let label = |region| self.partition().label(region).unwrap_or_default();
        let sample_type = self.partition().labels().sample_type();
        let nodata = self.placement().nodata().filter(|&nodata| sample_type.holds(nodata));
        let (usual, mut notes) = (nodata.unwrap_or_default(), Vec::new());
        let mut background = usual;
        let leaves_pixels = regions.len() < self.regions().len() || self.outside().is_some();
        if leaves_pixels && regions.iter().any(|&region| label(region) == usual) {
            background = self.spare_label(regions);
            let fact =
                format!("label {usual} is kept, so the other pixels of its file are {background}");
            notes.push(Note::new(fact));
        }
        let image = self.paint_regions(regions, label, background, sample_type)?;
        notes.extend(write_with(path, &image, self.placement(), &options.metadata)?);
        Ok(notes)
    }

    /// The number of each finite region, or under any option that of its object.
    pub(super) fn numbers(&self, options: &ObjectOptions) -> Result<Vec<u32>, Error> {
        let regions = self.regions().map(|region| region.id());
        if *options == ObjectOptions::default() {
            return Ok(regions.map(RegionId::number).collect());
        }
        let objects = Objects::of(self, options)?;
        Ok(regions.map(|id| objects.of_region(id).map_or(0, |row| row as u32 + 1)).collect())
    }

    /// Writes a number for each of these regions, in the least type that holds those of the whole
    /// map. The other pixels are 0.
    pub(super) fn save_numbers(
        &self,
        path: &Path,
        regions: &[RegionId],
        numbers: &[u32],
        options: &ExportOptions,
    ) -> Result<Vec<Note>, Error> {
        let greatest = Label::from(numbers.iter().copied().max().unwrap_or(0));
        let narrow = [SampleType::U8, SampleType::U16].into_iter().find(|it| it.holds(greatest));
        let number = |region: RegionId| numbers[region.index() - 1].into();
        let image =
            self.paint_regions(regions, number, 0.into(), narrow.unwrap_or(SampleType::U32))?;
        // The nodata label would hide the region that has it as its number.
        let placement = self.placement().clone().without_nodata();
        Ok(write_with(path, &image, &placement, &options.metadata.without_colours())?)
    }

    /// The least label from 0 that the image lacks. If its type has none, one that is left out.
    fn spare_label(&self, kept: &[RegionId]) -> Label {
        let labels = self.partition().labels();
        let least_absent = |mut taken: Vec<Label>| {
            taken.sort_unstable();
            let all = (0_u64..).map(Label::from).take_while(|&it| labels.sample_type().holds(it));
            all.into_iter().find(|label| taken.binary_search(label).is_err())
        };
        let kept = kept.iter().filter_map(|&region| self.partition().label(region));
        least_absent(labels.iter().chain(self.outside()).collect())
            .or_else(|| least_absent(kept.collect()))
            .unwrap_or_else(|| labels.sample_type().label_of_bits(u64::MAX))
    }

    fn paint_regions(
        &self,
        regions: &[RegionId],
        value: impl Fn(RegionId) -> Label,
        background: Label,
        sample_type: SampleType,
    ) -> Result<LabelArray, Error> {
        let mut values = vec![background; self.regions().len() + 1];
        regions.iter().for_each(|&region| values[region.index()] = value(region));
        let mut image = LabelArray::zeros(sample_type, self.shape()).map_err(PaintError::from)?;
        with_labels!(&mut image, typed => paint(self.runs()?, &values, typed.view_mut()));
        Ok(image)
    }
}

/// Takes a value for each region from 0.
fn paint<T: Sample>(runs: &Runs, values: &[Label], mut image: ArrayViewMutD<'_, T>) {
    let values: Vec<T> = values.iter().map(|value| value.to().unwrap_or_default()).collect();
    let width = image.shape().last().copied().unwrap_or(0).max(1);
    for (row, samples) in image.as_slice_mut().unwrap_or_default().chunks_mut(width).enumerate() {
        samples.fill(values[0]);
        runs.row(row).for_each(|(xs, region)| samples[xs].fill(values[region.index()]));
    }
}
